import {
  deviceAlone,
  DIRECTION_KEYS,
  inState,
  mergeDevices,
  separate,
  withDevice,
  type Tags,
} from '../../../tagging/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { type NoticeChoice } from '../page/notice.js';
import { deleteDevice, inTurn, removeDevice, setDevice } from './actions.js';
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

interface Merge {
  olderId: string;
  newerId: string;
  /** The tags of the one device, from those of the two. */
  combine: typeof mergeDevices;
  annotation: string;
}

/** Makes one device of two, on the older node. `dropped` lists the tags that it cannot keep. */
function merging(editor: Editor, merge: Merge): { dropped: string; choose(): void } {
  const { context, vocabulary } = editor;
  const t = editor.translator(HOST_MESSAGES);
  const { olderId, newerId } = merge;
  const [older, newer] = [context.entity(olderId), context.entity(newerId)];
  const merged = merge.combine(
    deviceAlone(older.tags, vocabulary),
    separate(newer, vocabulary).device,
    vocabulary,
  );
  // A shared node has no room for the device's `ref` or `height`.
  const kept = deviceAlone(withDevice(older.tags, merged.tags, vocabulary), vocabulary);
  const homeless = Object.entries(merged.tags).filter(
    ([key, value]) =>
      hasDevice({ tags: kept }) && kept[key] !== value && kept[`camera:${key}`] !== value,
  );
  const dropped = tagList({ ...merged.dropped, ...Object.fromEntries(homeless) });

  function choose(): void {
    // iD validates at leisure, so either may have changed since the choice was offered.
    if ([older, newer].some(({ id, tags }) => context.hasEntity(id)?.tags !== tags)) return;
    const { action, deviceId } = setDevice(editor, olderId, merged.tags);
    const edit = {
      annotation: merge.annotation,
      select: [deviceId],
      notice: dropped && t('host.dropped', { tags: dropped }),
    };
    commit(editor, {
      ...edit,
      action: inTurn(action, deleteDevice(editor, newerId, deviceId)),
      sparing: {
        ...edit,
        action: inTurn(action, removeDevice(editor, newerId, deviceId)),
        label: t('host.merge.only'),
      },
    });
  }
  return { dropped, choose };
}

/** The label names every tag that would be dropped. */
export function mergeChoice(editor: Editor, a: string, b: string): NoticeChoice {
  const t = editor.translator(HOST_MESSAGES);
  const [olderId, newerId] = olderFirst(a, b);
  const annotation = t('host.merge.done');
  const { dropped, choose } = merging(editor, {
    olderId,
    newerId,
    combine: mergeDevices,
    annotation,
  });
  return { label: dropped ? t('host.merge.dropping', { tags: dropped }) : t('host.merge'), choose };
}

/** The mapper has just seen which way it faces, so that bearing replaces the old one. */
function revived(off: Tags, seen: Tags): ReturnType<typeof mergeDevices> {
  const isAimed = DIRECTION_KEYS.some((key) => seen[key] !== undefined);
  const isOutdated = ([key]: [string, string]): boolean =>
    isAimed && DIRECTION_KEYS.some((each) => each === key);
  const former = Object.entries(inState(off, 'in-use'));
  const { tags, dropped } = mergeDevices(
    Object.fromEntries(former.filter((tag) => !isOutdated(tag))),
    seen,
  );
  const outdated = former.filter(isOutdated).filter(([key, value]) => tags[key] !== value);
  return { tags, dropped: { ...Object.fromEntries(outdated), ...dropped } };
}

/** Puts a device that was switched off back in use, in place of the new one that repeats it. */
export function reviveChoice(editor: Editor, offId: string, newId: string): NoticeChoice {
  const t = editor.translator(HOST_MESSAGES);
  const merge = {
    olderId: offId,
    newerId: newId,
    combine: revived,
    annotation: t('host.revive.done'),
  };
  return { label: t('host.revive'), choose: merging(editor, merge).choose };
}
