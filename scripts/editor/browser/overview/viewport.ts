// The part of the map that the mapper can see, which is less than all of it while a pane is open.
import type { Bbox } from '../../../osm/bbox.js';
import type { Position } from '../../../tagging/index.js';
import { SELECTORS } from '../id/selectors.js';
import type { Vec2 } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import type { DeviceList } from './device-list.js';

/** The toolbar above and the footer below cover this much of the map, with room for a marker. */
const MARGIN = 90;
/** At which one device is shown. */
export const DEVICE_ZOOM = 19;

/** In the map's pixels. */
function visiblePart({ context }: Editor): { left: number; width: number; height: number } {
  const container = context.container().node();
  const [width, height] = context.map().dimensions();
  const paneWidth = container.querySelector<HTMLElement>(SELECTORS.openPane)?.offsetWidth ?? 0;
  // A pane that is about as wide as the map lies below it, or hides all of it.
  const hidden = paneWidth > 0.85 * width ? 0 : paneWidth;
  return { left: container.dir === 'rtl' ? hidden : 0, width: width - hidden, height };
}

/** iD draws nothing beyond the antimeridian. */
export function boxInView(editor: Editor): Bbox {
  const { left, width, height } = visiblePart(editor);
  const [west, north] = editor.context.projection.invert([left, 0]);
  const [east, south] = editor.context.projection.invert([left + width, height]);
  const onEarth = (lon: number): number => Math.min(180, Math.max(-180, lon));
  return { west: onEarth(west), south, east: onEarth(east), north };
}

export function middleOfView(editor: Editor): Position {
  const { left, width, height } = visiblePart(editor);
  const [lon, lat] = editor.context.projection.invert([left + width / 2, height / 2]);
  return { lon, lat };
}

/** Brings a place to the middle, and draws it at once; iD by itself would wait up to 750 ms. */
export function moveMap(editor: Editor, loc: Vec2, zoom: number): void {
  const map = editor.context.map();
  const { left, width } = visiblePart(editor);
  map.centerZoom(loc, zoom);
  map.pan([left + (width - map.dimensions()[0]) / 2, 0]);
}

/** Brings devices into view, but for the share `outliers` on each side, such as a far island's. */
export function fitDevices(
  editor: Editor,
  list: DeviceList,
  indexes: readonly number[],
  { leastZoom = 0, outliers = 0 }: { leastZoom?: number; outliers?: number },
): void {
  if (indexes.length === 0) return;
  const { context } = editor;
  const { x, y, k } = context.projection.transform();
  const skip = Math.floor(indexes.length * outliers);
  const spanOf = (column: number[]): { middle: number; size: number } => {
    const sorted = Float64Array.from(indexes, (index) => k * column[index]!).sort();
    const [least, most] = [sorted.at(skip)!, sorted.at(-1 - skip)!];
    return { middle: (least + most) / 2, size: most - least };
  };
  const [across, down] = [spanOf(list.x), spanOf(list.y)];
  const { width, height } = visiblePart(editor);
  const room = (size: number): number => Math.max(size / 2, size - 2 * MARGIN);
  const factor = Math.min(room(width) / across.size, room(height) / down.size);
  const zoom = Math.min(DEVICE_ZOOM, Math.max(leastZoom, context.map().zoom() + Math.log2(factor)));
  moveMap(editor, context.projection.invert([x + across.middle, y + down.middle]), zoom);
}

export const isOverviewZoom = ({ context }: Editor): boolean =>
  context.map().zoom() < context.minEditableZoom() && !context.inIntro();
