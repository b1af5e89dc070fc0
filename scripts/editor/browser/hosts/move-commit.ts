// What becomes of a device that the mapper has moved away from its host, its way or its address.
import { withDevice } from '../../../tagging/index.js';
import { inTurn, removeDevice, type DeviceEdit } from '../edits/actions.js';
import { commit, type Commit } from '../edits/commit.js';
import { isVertex } from '../edits/map-view.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { hostStays, isShared } from '../edits/names.js';
import type { Entity, Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import type { NoticeChoice } from '../page/notice.js';

/** What the mapper has agreed to move with all that it is. */
export interface WholeMoves {
  /** For as long as these nodes stay selected, so that each arrow key does not ask again. */
  ids: string[];
  actions: WeakSet<object>;
}

interface Move {
  before: Graph;
  /** The map with every device moved alone. */
  moved: Graph;
  departures: ReadonlyMap<string, DeviceEdit>;
  annotation: string;
}

/** A node as it was with its device, and the id of the node that the device has now. */
type Parted = [former: Entity, deviceId: string];

function asOneStep({ context, iD }: Editor, edits: DeviceEdit[], whole: WholeMoves): Commit {
  const action = inTurn(...edits.map((edit) => edit.action));
  const ids = edits.map(({ deviceId }) => deviceId);
  whole.actions.add(action);
  const select = (): void => {
    context.enter(iD.modeSelect(context, ids));
    whole.ids = ids;
  };
  return { action, select };
}

/** Puts the device back on its node, and that node where the device is. */
function rejoin(editor: Editor, [former, deviceId]: Parted): DeviceEdit {
  const { context, iD, vocabulary } = editor;
  const { id } = former;
  const device = context.entity(deviceId);
  const tags = isShared(former)
    ? withDevice(former.tags, device.tags, vocabulary)
    : { ...context.entity(id).tags, ...device.tags };
  const action = inTurn(
    iD.actionChangeTags(id, tags),
    iD.actionMoveNode(id, device.loc!),
    removeDevice(editor, deviceId, id),
  );
  return { action, deviceId: id };
}

/** For a mapper who meant the building's corner. */
function rejoinChoice(
  editor: Editor,
  parted: Parted[],
  annotation: string,
  whole: WholeMoves,
): NoticeChoice {
  return {
    label: editor.translator(HOST_MESSAGES)('host.left.rejoin'),
    choose() {
      if (!parted.every(([, id]) => hasDevice(editor.context.hasEntity(id)))) return;
      const edits = parted.map((one) => rejoin(editor, one));
      commit(editor, { ...asOneStep(editor, edits, whole), annotation, isMeant: true });
    },
  };
}

/** Makes the move as one step. A device always leaves a way. Whether it leaves a lamp, the mapper says. */
export function commitMove(editor: Editor, move: Move, whole: WholeMoves): void {
  const { iD } = editor;
  const { before, moved, departures, annotation } = move;
  const t = editor.translator(HOST_MESSAGES);
  const nodes = Object.values(iD.coreDifference(before, moved).changes()).flatMap(({ base }) =>
    base?.loc ? base : [],
  );

  function editOf(leaves: (node: Entity) => boolean): Commit {
    const parted: Parted[] = [];
    const edits = nodes.map((node): DeviceEdit => {
      const departure = departures.get(node.id);
      const loc = moved.entity(departure?.deviceId ?? node.id).loc!;
      if (!departure || !leaves(node))
        return { action: iD.actionMoveNode(node.id, loc), deviceId: node.id };
      const { action, deviceId } = departure;
      parted.push([node, deviceId]);
      return { action: inTurn(action, iD.actionMoveNode(deviceId, loc)), deviceId };
    });
    return {
      ...asOneStep(editor, edits, whole),
      annotation,
      notice: [...new Set(parted.map(([node]) => hostStays(editor, node, 'host.left')))].join(' '),
      choice: rejoinChoice(editor, parted, annotation, whole),
    };
  }

  commit(editor, {
    ...editOf((node) => isVertex(node, before)),
    label: t('host.move.both'),
    sparing: { ...editOf(() => true), label: t('host.move.only') },
  });
}
