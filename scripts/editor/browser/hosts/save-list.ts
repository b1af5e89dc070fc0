// iD's save screen names a shared node by its device alone. This lists what happened to hosts.
import { html } from '../../../support/browser/elements.js';
import { hostChanges, stateOf } from '../../../tagging/index.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { hostName } from '../edits/names.js';
import type { Change } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';

function rowFor(editor: Editor, { base, head }: Change): HTMLElement[] {
  const { context, iD } = editor;
  const change = base && (base.loc || stateOf(base.tags)) && hostChanges(base.tags, head?.tags);
  if (!base || !change) return [];
  const lines = iD.utilTagDiff(change.lost, change.gained).map(({ display }) => display);
  const isMoved = String(head?.loc) !== String(base.loc);
  if (!change.removed && !isMoved && lines.length === 0) return [];

  const t = editor.translator(HOST_MESSAGES);
  const names = { host: hostName(editor, base, context.history().base()) };
  const titles = change.removed
    ? [t('host.save.removed', names)]
    : [
        ...(lines.length > 0 ? [t('host.save.changed', names)] : []),
        ...(isMoved ? [t('host.save.moved', names)] : []),
      ];
  const title = html('strong', {}, titles.join(' · '));
  return [html('li', {}, title, ...lines.map((line) => html('div', {}, line)))];
}

export function installSaveList(editor: Editor): void {
  const { context, hooks } = editor;
  const section = html('div', { class: 'modal-section host-changes' });
  hooks.drawSaveSection = (body) => {
    const changes = Object.values(context.history().difference().changes());
    const touchesDevice = changes.some(({ base, head }) =>
      [base, head].some((entity) => entity && stateOf(entity.tags)),
    );
    const rows = touchesDevice ? changes.flatMap((change) => rowFor(editor, change)) : [];
    if (rows.length === 0) return section.remove();
    const title = editor.translator(HOST_MESSAGES)('host.save.title');
    section.replaceChildren(html('h3', {}, title), html('ul', {}, ...rows));
    if (section.parentNode !== body) body.append(section);
  };
}
