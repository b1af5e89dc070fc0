import { html } from '../../../../support/browser/elements.js';
import type { DeviceRow } from '../../../overview/device-rows.js';
import type { Editor } from '../../page/editor.js';
import { symbolIcon } from '../../page/symbols.js';
import { symbolFor, tagsOf } from '../kinds.js';
import { textsOf } from '../texts.js';

const [FOOT, MILE] = [0.3048, 1609.344];

/** In the units of iD's scale bar. */
function lengthOf(metres: number, metric: boolean): [size: number, unit: string] {
  if (metric) return metres < 1000 ? [Math.round(metres), 'meter'] : [metres / 1000, 'kilometer'];
  return metres < MILE / 5 ? [Math.round(metres / FOOT), 'foot'] : [metres / MILE, 'mile'];
}

/** One device in the list. */
export function rowButton(
  editor: Editor,
  { id, profile, checked }: DeviceRow,
  metres: number,
): HTMLButtonElement {
  const { t, number, ruleTitle } = textsOf(editor);
  const name = editor.iD.presetManager.matchTags(tagsOf(profile), 'point').name();
  const [size, unit] = lengthOf(metres, editor.iD.localizer.usesMetric());
  const distance = number(size, { style: 'unit', unit, maximumFractionDigits: size < 10 ? 1 : 0 });
  const date = String(checked)
    .replace(/(\d\d)(\d\d)$/, '-$1-$2')
    .replaceAll('-00', '');
  const line = (className: string, parts: (string | 0)[]): HTMLElement =>
    html('span', { class: className, dir: 'auto' }, parts.filter(Boolean).join(' · '));
  return html(
    'button',
    { class: 'todo-row', 'data-id': id },
    symbolIcon(symbolFor(profile, editor.vocabulary)),
    line('todo-name', [name]),
    line('todo-distance', [distance]),
    line('todo-details', [profile.maker, profile.operator, checked && t('todo.checked', { date })]),
    line('todo-rules', profile.rules.map(ruleTitle)),
  );
}
