import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { inTurn, split } from './actions.js';
import type { Commit } from './commit.js';
import { HOST_MESSAGES } from './messages.js';
import { hostStays } from './names.js';

/** Gives each of these devices a node of its own, beside its host or its way. */
export function splitting(editor: Editor, devices: Entity[]): Commit & { select: string[] } {
  const edits = devices.map(({ id }) => split(editor, id));
  const notices = new Set(devices.map((device) => hostStays(editor, device, 'host.beside')));
  return {
    action: inTurn(...edits.map(({ action }) => action)),
    annotation: editor.translator(HOST_MESSAGES)('host.split.done'),
    select: edits.map(({ deviceId }) => deviceId),
    notice: [...notices].join(' '),
  };
}
