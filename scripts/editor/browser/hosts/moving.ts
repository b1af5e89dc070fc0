// Moving a device moves nothing else. iD has many ways to move a node (a drag, Move, Rotate, the
// arrow keys). Each makes steps of its history, so that is where the device parts from its node.
import { split, type DeviceEdit } from '../edits/actions.js';
import { isDeviceOnly } from '../edits/map-view.js';
import type { Action, Entity, Graph, Mode } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { commitMove, type WholeMoves } from './move-commit.js';

type Step = (Action | string)[];

/** The steps from the press to the release. */
interface Gesture {
  before: Graph;
  /** The selected devices whose nodes are also a host, a vertex or an address. */
  nodes: Entity[];
  /** How each leaves its node, by that node's id, once it has begun to move. */
  departures: Map<string, DeviceEdit>;
}

const isDeviceNode = (entity: Entity | undefined): entity is Entity =>
  hasDevice(entity) && entity.type === 'node';

/** `action`, but where it would move one of the gesture's nodes, only the device goes. */
function alone(editor: Editor, { nodes, departures }: Gesture, action: Action): Action {
  return (before) =>
    nodes.reduce((graph, { id, loc }) => {
      const target = graph.hasEntity(id)?.loc;
      if (!target || String(target) === String(loc)) return graph;
      if (!departures.has(id)) departures.set(id, split(editor, id));
      const { action: leave, deviceId } = departures.get(id)!;
      const unmoved = graph.replace(before.entity(id));
      const left = unmoved.hasEntity(deviceId) ? unmoved : leave(unmoved);
      return editor.iD.actionMoveNode(deviceId, target)(left);
    }, action(before));
}

/** Takes the gesture's steps off the history. Returns false if they have been undone or refused. */
function takeBack({ context }: Editor, { departures }: Gesture): boolean {
  const isThere = (): boolean =>
    [...departures.values()].some(({ deviceId }) => context.hasEntity(deviceId));
  const wasThere = isThere();
  while (isThere()) context.pop();
  return wasThere;
}

export function installMoving(editor: Editor): void {
  const { context, hooks } = editor;
  const whole: WholeMoves = { ids: [], actions: new WeakSet() };
  let unfinished: Gesture | undefined;
  let formerSelection: string[] = [];

  function presentGesture(): Gesture | undefined {
    if (unfinished) return unfinished;
    const before = context.graph();
    const selected = context.selectedIDs().map((id) => before.hasEntity(id));
    // Whoever moves other things with a device, or a corner of the selected building, means the node.
    if (!selected.every(isDeviceNode)) return undefined;
    const isCorner = (node: Entity): boolean =>
      context.mode()?.id === 'drag-node' &&
      before.parentWays(node).some(({ id }) => formerSelection.includes(id));
    const nodes = selected
      .filter((node) => !isDeviceOnly(node, before, editor.vocabulary))
      .filter((node) => !isCorner(node) && !whole.ids.includes(node.id));
    return nodes.length > 0 ? { before, nodes, departures: new Map() } : undefined;
  }

  function finish(gesture: Gesture, annotation: string): void {
    const moved = context.graph();
    if (takeBack(editor, gesture)) commitMove(editor, { ...gesture, moved, annotation }, whole);
  }

  function make(step: Step, stock: (...step: Step) => void): void {
    const [first, last] = [step[0] as Action, step.at(-1)];
    const annotation = typeof last === 'string' ? last : undefined;
    const gesture = whole.actions.has(first) ? undefined : presentGesture();
    if (!gesture) return stock(...step);

    const result = stock(
      ...step.map((one) => (typeof one === 'function' ? alone(editor, gesture, one) : one)),
    );
    const hasMoved = gesture.departures.size > 0;
    unfinished = hasMoved && !annotation ? gesture : undefined;
    // iD has yet to select what it moved.
    if (hasMoved && annotation) queueMicrotask(() => finish(gesture, annotation));
    return result;
  }

  wrap(
    editor,
    'context.replace',
    (stock) =>
      (...step) =>
        make(step, stock),
    'device-alone',
  );
  // In a drag, iD performs only its bounce back from a forbidden place, which takes the step off again.
  wrap(
    editor,
    'context.perform',
    (stock) =>
      (...step) =>
        context.mode()?.id === 'drag-node' ? stock(...step) : make(step, stock),
    'device-alone',
  );
  context.on('exit.device-moves', () => (formerSelection = context.selectedIDs()));
  context.on('enter.device-moves', ({ id }: Mode) => {
    whole.ids = whole.ids.filter((one) => context.selectedIDs().includes(one));
    // Move and Rotate hand over to each other. Any other mode means that the gesture was given up.
    if (!unfinished || id === 'move' || id === 'rotate') return;
    const gesture = unfinished;
    unfinished = undefined;
    takeBack(editor, gesture);
  });

  hooks.mayJoin = (dragged, { entity, nope }) => {
    // `nope` keeps a way from crossing itself, which it cannot do if its node stays.
    if (nope) return presentGesture() === undefined;
    return !(hasDevice(dragged) || isDeviceNode(entity));
  };
}
