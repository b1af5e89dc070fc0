import { SELECTORS } from '../id/selectors.js';
import type { Editor } from '../page/editor.js';
import { radiusOf, type Cluster } from './clusters.js';
import { countsOf } from './key.js';

/** A press that moves further than this pans the map. */
const CLICK_PIXELS = 8;
/** Half of a target of 44 px. */
const FINGER_REACH = 22;
/** The second half of a double click would land on whatever the first brought under the pointer. */
const DOUBLE_CLICK_MS = 350;

/** Names the marker under the pointer, and reports a click or tap on one. */
export function watchPointer(
  editor: Editor,
  map: HTMLElement,
  clusters: () => Cluster[],
  onPick: (cluster: Cluster) => void,
): void {
  function clusterAt(event: PointerEvent): Cluster | undefined {
    if (clusters().length === 0) return undefined;
    // The surface moves with a pan that has not been drawn yet, and the markers with it.
    const surface = map.querySelector(SELECTORS.movingSurface)!.getBoundingClientRect();
    const scale = surface.width / map.clientWidth;
    const [x, y] = [(event.clientX - surface.left) / scale, (event.clientY - surface.top) / scale];
    const distance = (cluster: Cluster): number => Math.hypot(cluster.x - x, cluster.y - y);
    const leastReach = event.pointerType === 'touch' ? FINGER_REACH : 0;
    return clusters()
      .filter((cluster) => distance(cluster) <= Math.max(leastReach, radiusOf(cluster) + 2))
      .sort((a, b) => distance(a) - distance(b))[0];
  }

  let press: PointerEvent | undefined;
  let lastPick = -Infinity;
  let hovered: Cluster | undefined;
  // iD stops these events on their way up.
  const on = (
    name: `pointer${'down' | 'move' | 'up'}`,
    listener: (event: PointerEvent) => void,
  ): void => map.addEventListener(name, listener, { capture: true });

  on('pointerdown', (event) => (press = event.isPrimary && event.button === 0 ? event : undefined));
  on('pointermove', (event) => {
    const moved = press
      ? Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY)
      : 0;
    if (moved > CLICK_PIXELS) press = undefined;
    const cluster = event.buttons === 0 ? clusterAt(event) : undefined;
    if (cluster === hovered) return;
    hovered = cluster;
    map.classList.toggle('over-marker', cluster !== undefined);
    map.title = countsOf(editor, cluster ? [cluster] : [])
      .map(({ text }) => text)
      .join('\n');
  });
  on('pointerup', (event) => {
    const cluster = press && clusterAt(event);
    press = undefined;
    if (!cluster || event.timeStamp - lastPick < DOUBLE_CLICK_MS) return;
    lastPick = event.timeStamp;
    // After iD has ended its gesture, and cleared its selection for a click on nothing.
    setTimeout(() => onPick(cluster));
  });
}
