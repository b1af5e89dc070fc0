import { SELECTORS } from '../id/selectors.js';
import type { Editor } from '../page/editor.js';

/** On a phone, a swipe over a list of values or members scrolls the form and reorders nothing. */
export function keepListsInOrder(container: HTMLElement): void {
  const shield = (event: TouchEvent): void => {
    if ((event.target as Element).closest(`.phone :is(${SELECTORS.reorderable})`))
      event.stopPropagation();
  };
  container.addEventListener('touchstart', shield, { capture: true, passive: true });
}

/** A finger drags only what is selected, and the nodes of a selected line. Elsewhere it pans. */
export function installTouchDrag({ context, hooks }: Editor): void {
  (hooks.dragVetoes ??= []).push(({ pointerType }, target) => {
    if (pointerType !== 'touch' || target.type !== 'node') return false;
    const selected = context.selectedIDs();
    return ![target, ...context.graph().parentWays(target)].some(({ id }) => selected.includes(id));
  });
}
