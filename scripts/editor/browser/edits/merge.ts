import { deviceAlone, mergeDevices, withDevice } from '../../../tagging/index.js';
import type { Editor } from '../page/editor.js';
import { type NoticeChoice } from '../page/notice.js';
import { inTurn, removeDevice, setDevice } from './actions.js';
import { commit } from './commit.js';
import { HOST_MESSAGES } from './messages.js';
import { tagList } from './names.js';

/** New nodes are numbered -1, -2, … and come after all that are saved. */
function age(id: string): number {
  const number = Number(id.slice(1));
  return number > 0 ? number : Number.MAX_SAFE_INTEGER / 2 - number;
}

export const olderFirst = (a: string, b: string): [string, string] =>
  age(a) < age(b) ? [a, b] : [b, a];

/** Makes one device of two, on the older node. The label names every tag that it cannot keep. */
export function mergeChoice(editor: Editor, a: string, b: string): NoticeChoice {
  const { context } = editor;
  const t = editor.translator(HOST_MESSAGES);
  const [olderId, newerId] = olderFirst(a, b);
  const [older, newer] = [context.entity(olderId), context.entity(newerId)];
  const merged = mergeDevices(deviceAlone(older.tags), deviceAlone(newer.tags));
  // A shared node has no room for the device's `ref` or `height`.
  const kept = deviceAlone(withDevice(older.tags, merged.tags));
  const homeless = Object.entries(merged.tags).filter(
    ([key, value]) => kept[key] !== value && kept[`camera:${key}`] !== value,
  );
  const dropped = tagList({ ...merged.dropped, ...Object.fromEntries(homeless) });
  return {
    label: dropped ? t('host.merge.dropping', { tags: dropped }) : t('host.merge'),
    choose() {
      // iD validates at leisure, so either may have changed since the choice was offered.
      if ([older, newer].some(({ id, tags }) => context.hasEntity(id)?.tags !== tags)) return;
      const { action, deviceId } = setDevice(editor, olderId, merged.tags);
      commit(editor, {
        action: inTurn(action, removeDevice(editor, newerId)),
        annotation: t('host.merge.done'),
        select: [deviceId],
        notice: dropped && t('host.dropped', { tags: dropped }),
      });
    },
  };
}
