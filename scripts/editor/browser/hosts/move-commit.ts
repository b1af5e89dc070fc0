// What becomes of a device that the mapper has moved away from its host, its way or its address.
import { inTurn, type DeviceEdit } from '../edits/actions.js';
import { commit, type Commit } from '../edits/commit.js';
import { isVertex } from '../edits/map-view.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { hostStays } from '../edits/names.js';
import type { Action, Entity, Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { clearNotice, showNotice } from '../page/notice.js';

/** One move, from the press to the release. */
export interface Gesture {
  before: Graph;
  selected: string[];
  /** The selected devices whose nodes are also a host, a vertex or an address. */
  nodes: Entity[];
  /** How each leaves its node, by that node's id, once it has begun to move. */
  departures: Map<string, DeviceEdit>;
}

/** The gesture as one action, in which only the devices of the nodes `leaving` move alone. */
function replay(
  { iD }: Editor,
  { before, departures }: Gesture,
  moved: Graph,
  leaving: string[],
): Action {
  const ours = new Set([...departures].flatMap(([id, { deviceId }]) => [id, deviceId]));
  const others = Object.entries(iD.coreDifference(before, moved).changes())
    // A relation changes only as its device leaves.
    .filter(([id, { base }]) => !ours.has(id) && !base?.members)
    .map(
      ([, { base, head }]): Action =>
        (graph) =>
          head ? graph.replace(head) : graph.remove(base!),
    );
  const devices = [...departures].map(([id, { action, deviceId }]) => {
    const loc = moved.entity(deviceId).loc!;
    return leaving.includes(id)
      ? inTurn(action, iD.actionMoveNode(deviceId, loc))
      : iD.actionMoveNode(id, loc);
  });
  return inTurn(...others, ...devices);
}

export class MoveCommitter {
  readonly #editor: Editor;
  /** The nodes that the mapper has agreed to move whole, so that each arrow key does not ask again. */
  #agreed: string[] = [];

  constructor(editor: Editor) {
    this.#editor = editor;
    const { context } = editor;
    context.history().on('undone.move-commit', () => (this.#agreed = []));
    context.on('enter.move-commit', () => {
      this.#agreed = this.#agreed.filter((id) => context.selectedIDs().includes(id));
    });
  }

  mayMoveWhole(id: string): boolean {
    return this.#agreed.includes(id);
  }

  /** `moved` is the map with every device moved alone. The history is as before the gesture. */
  commit(gesture: Gesture, moved: Graph, annotation: string): void {
    const editor = this.#editor;
    const { context, iD } = editor;
    const t = editor.translator(HOST_MESSAGES);
    const { before, selected, departures } = gesture;

    const editOf = (leaving: string[]): Commit => ({
      action: replay(editor, gesture, moved, leaving),
      annotation,
      select: () => {
        const ids = selected.map((id) =>
          leaving.includes(id) ? departures.get(id)!.deviceId : id,
        );
        context.enter(iD.modeSelect(context, ids));
        this.#agreed.push(...[...departures.keys()].filter((id) => !leaving.includes(id)));
        if (leaving.length > 0)
          this.#offerWhole(
            leaving.map((id) => before.entity(id)),
            before,
            editOf([]),
          );
      },
    });

    // A device leaves a way unasked. Among other things that are moved, its corner may well be meant.
    const isOnlyDevices = selected.every((id) => hasDevice(before.hasEntity(id)));
    const all = [...departures.keys()];
    commit(editor, {
      ...editOf(all.filter((id) => isOnlyDevices && isVertex(before.entity(id), before))),
      label: isOnlyDevices ? t('host.move.both') : undefined,
      sparing: {
        ...editOf(all),
        label: t(isOnlyDevices ? 'host.move.only' : 'host.move.apart'),
        isMeant: true,
      },
    });
  }

  /** For a mapper who meant the building's corner. The offer ends with the next edit. */
  #offerWhole(nodes: Entity[], before: Graph, whole: Commit): void {
    const editor = this.#editor;
    const { context } = editor;
    const texts = new Set(nodes.map((node) => hostStays(editor, node, 'host.left', before)));
    showNotice(editor, [...texts].join(' '), {
      label: editor.translator(HOST_MESSAGES)('host.left.rejoin'),
      choose() {
        context.pop();
        commit(editor, { ...whole, isMeant: true });
      },
    });
    const offeredOn = context.graph();
    context.history().on('change.move-commit', () => {
      if (context.graph() === offeredOn) return;
      context.history().on('change.move-commit', null);
      clearNotice();
    });
  }
}
