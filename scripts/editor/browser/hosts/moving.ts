// Moving a device moves nothing else. iD has many ways to move a node: a drag, Move, Rotate, the
// arrow keys. Each makes steps of its history, so those are rewritten to move the device alone.
// When the gesture ends, its steps are taken back, and move-commit.ts makes the move for good.
import { split } from '../edits/actions.js';
import { isCommitted } from '../edits/commit.js';
import { isDeviceOnly } from '../edits/map-view.js';
import type { Action, DragMode, Entity, Mode } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { MoveCommitter, type Gesture } from './move-commit.js';

type Step = (Action | string)[];

const isDeviceNode = (entity: Entity | undefined): entity is Entity =>
  hasDevice(entity) && entity.type === 'node';

/** `action`, but where it would move one of the gesture's nodes, only the device goes. */
function alone(editor: Editor, { nodes, departures }: Gesture, action: Action): Action {
  const move = editor.iD.actionMoveNode;
  return (before) => {
    // iD may go on from where its last step put the node, and only the device is there.
    const asItExpects = [...departures].reduce((graph, [id, { deviceId }]) => {
      const loc = before.hasEntity(deviceId)?.loc;
      return loc ? move(id, loc)(graph) : graph;
    }, before);
    return nodes.reduce((graph, { id, loc }) => {
      const target = graph.hasEntity(id)?.loc;
      if (!target || String(target) === String(loc)) return graph;
      if (!departures.has(id)) departures.set(id, split(editor, id));
      const { action: leave, deviceId } = departures.get(id)!;
      const unmoved = graph.replace(before.entity(id));
      return move(deviceId, target)(unmoved.hasEntity(deviceId) ? unmoved : leave(unmoved));
    }, action(asItExpects));
  };
}

/** Takes the gesture's steps off the history. Returns false if they have been undone or refused. */
function takeBack({ context }: Editor, { departures }: Gesture): boolean {
  // Those nodes are new, so at the latest the saved map has none of them.
  const hasNewNodes = (): boolean =>
    [...departures.values()].some(({ deviceId }) => context.hasEntity(deviceId));
  const hadSteps = hasNewNodes();
  while (hasNewNodes()) context.pop();
  return hadSteps;
}

export function installMoving(editor: Editor): void {
  const { context, hooks, iD } = editor;
  const committer = new MoveCommitter(editor);
  /** From the first step that moves a device until the one that ends the gesture. */
  let unfinished: Gesture | undefined;

  /** Undefined if nothing that is selected has to leave its node. */
  function presentGesture(): Gesture | undefined {
    if (unfinished) return unfinished;
    const [before, selected] = [context.graph(), context.selectedIDs()];
    const nodes = selected
      .map((id) => before.hasEntity(id))
      .filter(isDeviceNode)
      .filter(
        (node) =>
          !isDeviceOnly(node, before, editor.vocabulary) && !committer.mayMoveWhole(node.id),
      )
      // A device goes along with a way that is moved.
      .filter((node) => !before.parentWays(node).some(({ id }) => selected.includes(id)));
    return nodes.length > 0 ? { before, selected, nodes, departures: new Map() } : undefined;
  }

  function finish(gesture: Gesture, annotation: string): void {
    const moved = context.graph();
    if (takeBack(editor, gesture)) committer.commit(gesture, moved, annotation);
  }

  function make(step: Step, stock: (...step: Step) => void): void {
    const [first, last] = [step[0] as Action, step.at(-1)];
    // Only the last step of a gesture has a name.
    const annotation = typeof last === 'string' ? last : undefined;
    const gesture = isCommitted(first) ? undefined : presentGesture();
    // Square is about the corner, whatever is on it.
    const n = gesture?.selected.length ?? 0;
    if (!gesture || annotation === iD.t('operations.orthogonalize.annotation.corner', { n }))
      return stock(...step);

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
  function giveUp(): void {
    const gesture = unfinished;
    unfinished = undefined;
    if (gesture) takeBack(editor, gesture);
  }
  let drag: DragMode | undefined;
  context.on('enter.device-moves', (mode: Mode) => {
    // Move and Rotate hand over to each other. Any other mode means that the gesture was given up.
    if (mode.id !== 'move' && mode.id !== 'rotate') giveUp();
    if (mode.id === 'drag-node' && presentGesture()) drag = mode as DragMode;
  });
  context.on('exit.device-moves', () => {
    if (!drag) return;
    // After a shortcut iD would go on dragging the whole node, in a mode that selects nothing.
    drag.behavior.cancel();
    drag = undefined;
    giveUp();
  });
  // The Enter that ends a move would also press a button of the question that follows.
  window.addEventListener(
    'keydown',
    (event) => event.key === 'Enter' && unfinished && event.preventDefault(),
    { capture: true },
  );

  hooks.mayJoin = (dragged, { entity, nope }) => {
    // `nope` keeps a way from crossing itself, which it cannot do if its node stays.
    if (nope) return presentGesture() === undefined;
    return !(hasDevice(dragged) || isDeviceNode(entity));
  };
}
