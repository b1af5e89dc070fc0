// While an upload is in doubt, a step may touch only nodes that were made since, and undo stops at
// the upload. Whether it arrived or not, there is then nothing to reconstruct.
import { isNew } from '../id/new-objects.js';
import type { Action, Graph } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor } from '../page/editor.js';
import { showNotice } from '../page/notice.js';
import type { Backup } from './backup.js';
import { UPLOAD_MESSAGES } from './messages.js';
import { isInDoubt } from './sent-upload.js';

type Step = (Action | string)[];

const DRAWING_MODES = ['add-line', 'add-area', 'draw-line', 'draw-area'];
/** In pixels. Less than this is a click. */
const SHORTEST_DRAG = 5;

export function installGuard(editor: Editor, backup: Backup): void {
  const { context, hooks, iD } = editor;
  const t = editor.translator(UPLOAD_MESSAGES);
  const explain = (): void => showNotice(editor, t('upload.guarded'));
  const isOn = (): boolean => isInDoubt(backup.upload);
  const isLaterNode = (id: string): boolean =>
    id.startsWith('n') &&
    isNew(id) &&
    !backup.upload?.listed.created.some((sent) => sent.id === id);
  const isAllowed = (before: Graph, after: Graph): boolean =>
    Object.keys(iD.coreDifference(before, after).changes()).every(isLaterNode);

  /** The last graph that was allowed, while the steps after it wait to be taken back. */
  let allowed: Graph | undefined;
  let excessSteps = 0;

  // Whoever performs a step counts on its result, so it is taken back only once they are done.
  function takeBack(): void {
    if (context.mode()?.id !== 'select') context.enter(iD.modeBrowse(context));
    for (; excessSteps > 0 && context.graph() !== allowed; excessSteps--) context.pop();
    [allowed, excessSteps] = [undefined, 0];
    explain();
  }

  wrap(
    editor,
    'context.perform',
    (perform) =>
      (...step: Step) => {
        if (!isOn()) return perform(...step);
        const before = context.graph();
        // A plain function is not animated, so its result is there at once.
        const result = perform(
          ...step.map((one) => (typeof one === 'function' ? (graph: Graph) => one(graph) : one)),
        );
        if (!allowed && !isAllowed(before, context.graph())) {
          allowed = before;
          queueMicrotask(takeBack);
        }
        if (allowed) excessSteps++;
        return result;
      },
    'upload-in-doubt',
  );

  wrap(
    editor,
    'context.replace',
    (replace) =>
      (...step: Step) => {
        if (!isOn() || allowed) return replace(...step);
        const before = context.graph();
        const actions = step.filter((one) => typeof one === 'function');
        const after = actions.reduce((graph, action) => action(graph), before);
        if (!isAllowed(before, after)) return queueMicrotask(explain);
        return replace(() => after, ...step.slice(actions.length));
      },
    'upload-in-doubt',
  );

  wrap(editor, 'context.undo', (undo) => () => {
    if (!isOn()) return undo();
    const index = context.history().toJSON()?.index ?? 0;
    return index <= backup.upload!.step ? explain() : undo();
  });

  // These two gestures go on after their first step, so they must not start.
  wrap(editor, 'context.enter', (enter) => (mode) => {
    if (!isOn() || !DRAWING_MODES.includes(mode.id)) return enter(mode);
    queueMicrotask(explain);
  });
  (hooks.dragVetoes ??= []).push((press, target) => {
    const isNote = target.type !== 'node' && target.type !== 'midpoint';
    if (!isOn() || isNote || (target.type === 'node' && isLaterNode(target.id))) return false;
    const explainIfDragged = ({ x, y, pointerType }: PointerEvent): void => {
      // A finger on something that is not selected means to pan.
      const isMeant = pointerType !== 'touch' || context.selectedIDs().length > 0;
      if (isMeant && Math.hypot(x - press.x, y - press.y) > SHORTEST_DRAG) explain();
    };
    window.addEventListener('pointerup', explainIfDragged, { once: true, capture: true });
    return true;
  });
}
