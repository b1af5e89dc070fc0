import { html } from '../../../support/browser/elements.js';
import { groupBy } from '../../../support/group-by.js';
import type { Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import './effect-list.css';
import { HOST_MESSAGES } from './messages.js';
import { hostName } from './names.js';
import type { SideEffect } from './side-effects.js';

/** A row for each thing, by its name in the map `before`, with the tags that it loses and gains. */
export function effectList(editor: Editor, effects: SideEffect[], before: Graph): HTMLElement {
  const t = editor.translator(HOST_MESSAGES);
  const rows = [...groupBy(effects, ({ thing }) => thing.id)].map(([id, own]) => {
    const host = hostName(editor, before.entity(id), before);
    const title = own.map(({ what }) => t(`host.save.${what}`, { host })).join(' · ');
    const lines = own
      .flatMap(({ lost = {}, gained = {} }) => editor.iD.utilTagDiff(lost, gained))
      .map(({ display }) => html('div', {}, display));
    return html('li', { 'data-id': id }, html('strong', {}, title), ...lines);
  });
  return html('ul', { class: 'side-effects' }, ...rows);
}
