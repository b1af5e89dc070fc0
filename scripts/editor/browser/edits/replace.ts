import type { Editor } from '../page/editor.js';
import { type NoticeChoice } from '../page/notice.js';
import { replaceWithDevice } from './actions.js';
import { commit } from './commit.js';
import { HOST_MESSAGES } from './messages.js';
import { hostName } from './names.js';

/** The one way to lose a host: by name, as for a speed camera that proves to be a plate reader. */
export function replaceChoice(editor: Editor, id: string, newId: string): NoticeChoice {
  const { context } = editor;
  const t = editor.translator(HOST_MESSAGES);
  const host = hostName(editor, context.entity(id), context.graph());
  const label = t('host.replace', { host });
  return {
    label,
    choose() {
      if (!context.hasEntity(id) || !context.hasEntity(newId)) return;
      const { action, deviceId } = replaceWithDevice(editor, id, newId);
      commit(editor, {
        action,
        annotation: t('host.replace.done'),
        select: [deviceId],
        label,
      });
    },
  };
}
