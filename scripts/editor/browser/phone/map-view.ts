import { SELECTORS } from '../id/selectors.js';
import type { Vec2 } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';

/** In pixels: the reach of the handle that aims a device. */
const MARGIN = 110;

/**
 * Tells iD when the sheet has changed the map's size, and keeps the selection in view. The map
 * stays put as the sheet moves, and keeps its middle as the phone is turned.
 */
export function watchMapSize({ context }: Editor, isPhone: () => boolean): ResizeObserver {
  const container = context.container().node();
  let last: DOMRectReadOnly | undefined;
  let wasPhone = false;
  return new ResizeObserver(([entry]) => {
    if (!entry!.target.isConnected) return;
    const { width, height } = entry!.contentRect;
    const before = last;
    last = entry!.contentRect;
    const concernsPhone = wasPhone || isPhone();
    wasPhone = isPhone();
    if (!concernsPhone) return;
    context.ui().onResize();
    if (before && before.width !== width) {
      context.map().pan([(width - before.width) / 2, (height - before.height) / 2]);
    }

    const [id] = context.mode()?.id === 'select' ? context.selectedIDs() : [];
    const loc = id && context.hasEntity(id)?.loc;
    if (!loc) return;
    const [x, y] = context.projection(loc);
    const toolbar = container.querySelector(SELECTORS.toolbar)!.clientHeight;
    const shift: Vec2 = [shiftInto(x, 0, width), shiftInto(y, toolbar, height)];
    if (shift.some(Boolean)) context.map().pan(shift);
  });
}

function shiftInto(position: number, start: number, end: number): number {
  const margin = Math.min(MARGIN, (end - start) / 2);
  return Math.min(Math.max(position, start + margin), end - margin) - position;
}
