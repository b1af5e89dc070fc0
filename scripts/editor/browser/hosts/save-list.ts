// iD's save screen names a shared node by its device alone. This lists what happened to all else.
import { html } from '../../../support/browser/elements.js';
import { stateOf } from '../../../tagging/index.js';
import { effectList } from '../edits/effect-list.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { sideEffects } from '../edits/side-effects.js';
import type { Editor } from '../page/editor.js';

export function installSaveList(editor: Editor): void {
  const { context, hooks } = editor;
  const section = html('div', { class: 'modal-section host-changes' });
  hooks.drawSaveSection = (body) => {
    const saved = context.history().base();
    const changes = Object.values(context.history().difference().changes());
    const touchesDevice = changes.some(({ base, head }) =>
      [base, head].some((entity) => entity && stateOf(entity.tags)),
    );
    const effects = touchesDevice ? sideEffects(saved, changes, editor.vocabulary) : [];
    if (effects.length === 0) return section.remove();
    const title = editor.translator(HOST_MESSAGES)('host.save.title');
    section.replaceChildren(html('h3', {}, title), effectList(editor, effects, saved));
    if (section.parentNode !== body) body.append(section);
  };
}
