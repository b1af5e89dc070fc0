import { html } from '../../../../support/browser/elements.js';
import { OTHER, symbolsOf } from '../../../symbols.js';
import type { Editor } from '../../page/editor.js';
import { symbolName } from '../../page/symbols.js';
import { symbolFor } from '../kinds.js';
import { textsOf } from '../texts.js';
import { boxInView } from '../viewport.js';
import { GENERAL_TASKS, tally } from './filter.js';
import type { WorkList } from './work-list.js';

/** The field takes any text, so only the commonest operators need be offered. */
const OPERATORS_OFFERED = 30;

interface Choice {
  value: string | undefined;
  label: string;
}

/** Tells "any" from the empty value. */
const codeOf = (value: string | undefined): string => (value === undefined ? '' : `=${value}`);
const valueIn = ({ value }: HTMLSelectElement): string | undefined =>
  value ? value.slice(1) : undefined;

function offer(select: HTMLSelectElement, choices: Choice[], chosen: string | undefined): void {
  // Replacing the options would shut the list while the mapper is choosing.
  const drawn = JSON.stringify(choices);
  if (select.dataset.drawn !== drawn) {
    select.dataset.drawn = drawn;
    select.replaceChildren(...choices.map(({ value, label }) => new Option(label, codeOf(value))));
  }
  select.value = codeOf(chosen);
}

export function createFilterForm(
  editor: Editor,
  work: WorkList,
): { element: HTMLElement; draw(): void } {
  const { t, number, ruleTitle } = textsOf(editor);
  const [task, kind, maker] = ['task', 'kind', 'maker'].map((name) => html('select', { name })) as [
    HTMLSelectElement,
    HTMLSelectElement,
    HTMLSelectElement,
  ];
  const operators = html('datalist', { id: 'todo-operators' });
  const operator = html('input', {
    name: 'operator',
    type: 'text',
    list: operators.id,
    autocomplete: 'off',
  });
  const years = html('input', { name: 'years', type: 'number', min: 0, step: 1 });
  const area = html('input', { name: 'area', type: 'checkbox' });
  operator.placeholder = years.placeholder = t('todo.filter.any');

  task.onchange = () => work.setFilter({ task: valueIn(task) });
  kind.onchange = () => work.setFilter({ kind: valueIn(kind) });
  maker.onchange = () => work.setFilter({ maker: valueIn(maker) });
  operator.oninput = () => work.setFilter({ operator: operator.value.trim() || undefined });
  area.onchange = () => work.setFilter({ area: area.checked ? boxInView(editor) : undefined });
  years.oninput = () => {
    const value = years.valueAsNumber >= 0 ? Math.floor(years.valueAsNumber) : undefined;
    // Whoever starts to look for unchecked devices wants those with good tags too.
    const widens =
      value !== undefined && work.filter.years === undefined && work.filter.task === 'attention';
    work.setFilter({ years: value, ...(widens && { task: 'all' }) });
  };

  const field = (label: string, input: HTMLElement, className = ''): HTMLElement =>
    html('label', { class: className }, html('span', {}, label), input);
  const element = html(
    'div',
    { class: 'todo-filters', role: 'group', 'aria-label': t('todo.filters') },
    field(t('todo.filter.task'), task, 'wide'),
    field(t('todo.filter.kind'), kind),
    field(t('todo.filter.maker'), maker),
    field(t('todo.filter.operator'), operator),
    field(t('todo.filter.years'), years),
    field(t('todo.filter.area'), area, 'wide tick'),
    operators,
  );

  /** What is chosen stays on offer when its last device has been mended. */
  function counted(
    counts: [string, number][],
    chosen: string | undefined,
    labelOf: (value: string) => string,
  ): Choice[] {
    const isMissing = chosen !== undefined && !counts.some(([value]) => value === chosen);
    return [...counts, ...(isMissing ? [[chosen, 0] as const] : [])].map(([value, count]) => ({
      value,
      label: `${labelOf(value)} (${number(count)})`,
    }));
  }

  function draw(): void {
    const { list, filter } = work;
    const any = { value: undefined, label: t('todo.filter.any') };
    const general = GENERAL_TASKS.map((value) => ({ value, label: t(`todo.filter.${value}`) }));
    const rule = general.some(({ value }) => value === filter.task) ? undefined : filter.task;
    offer(
      task,
      [
        ...general,
        ...counted(
          tally(list, ({ rules }) => rules),
          rule,
          ruleTitle,
        ),
      ],
      filter.task,
    );
    const { vocabulary } = editor;
    const kindName = (value: string): string =>
      symbolName(editor, symbolsOf(vocabulary).find(({ id }) => id === value) ?? OTHER, 'plural');
    const kinds = tally(list, (one) => symbolFor(one, vocabulary).id);
    offer(kind, [any, ...counted(kinds, filter.kind, kindName)], filter.kind);
    const makerName = (value: string): string => value || t('todo.filter.unknown');
    offer(
      maker,
      [
        any,
        ...counted(
          tally(list, (one) => one.maker),
          filter.maker,
          makerName,
        ),
      ],
      filter.maker,
    );

    const typed = filter.operator?.toLowerCase() ?? '';
    const names = tally(list, (one) => one.operator).filter(
      ([name]) => name && name.toLowerCase().includes(typed),
    );
    operators.replaceChildren(
      ...names.slice(0, OPERATORS_OFFERED).map(([name]) => new Option(name)),
    );
    if (document.activeElement !== operator) operator.value = filter.operator ?? '';
    if (document.activeElement !== years) years.value = String(filter.years ?? '');
    area.checked = filter.area !== undefined;
  }
  return { element, draw };
}
