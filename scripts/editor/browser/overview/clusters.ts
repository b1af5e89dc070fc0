// Groups the devices in view. A clustering library would index every zoom anew for each filter and
// each edit, while this is one pass over them.
import { needsAttention } from '../../overview/device-rows.js';
import type { DeviceList } from './device-list.js';

/** iD's transform, and the size of the map in pixels. */
export interface View {
  x: number;
  y: number;
  k: number;
  width: number;
  height: number;
}

export interface Cluster {
  /** On the screen. */
  x: number;
  y: number;
  count: number;
  /** How many there are of each kind, by the numbers in `kindOfProfile`. */
  byKind: number[];
  needAttention: number;
  /** Indexes into the list. */
  members: number[];
}

export const zoomOf = ({ k }: View): number => Math.log2((k * 2 * Math.PI) / 256);

export const radiusOf = ({ count }: Cluster): number =>
  count === 1 ? 9 : Math.min(22, 11 + 2.6 * Math.log10(count));

/** A town's devices are told apart sooner than a continent's. */
const cellPixelsAt = (zoom: number): number => (zoom < 11 ? 64 : zoom < 14 ? 40 : 20);

/** `kindOfProfile` gives a number below `kinds` for each of the list's profiles. */
export function clustersIn(
  view: View,
  list: DeviceList,
  shown: readonly number[],
  kindOfProfile: readonly number[],
  kinds: number,
): Cluster[] {
  // The cells are fixed to the world, so that panning leaves the clusters as they are.
  const zoom = Math.round(zoomOf(view));
  const side = cellPixelsAt(zoom) * 2 ** (zoomOf(view) - zoom);
  const margin = 2;
  const [left, top] = [Math.floor(-view.x / side) - margin, Math.floor(-view.y / side) - margin];
  const columns = Math.ceil(view.width / side) + 2 * margin + 1;
  const rows = Math.ceil(view.height / side) + 2 * margin + 1;
  const cells = new Array<Cluster | undefined>(columns * rows).fill(undefined);
  const hasFinding = list.profiles.map((profile) => Number(needsAttention(profile)));

  for (const index of shown) {
    const x = list.x[index]! * view.k;
    const column = Math.floor(x / side) - left;
    if (column < 0 || column >= columns) continue;
    const y = list.y[index]! * view.k;
    const row = Math.floor(y / side) - top;
    if (row < 0 || row >= rows) continue;
    const cell = (cells[row * columns + column] ??= emptyCluster(kinds));
    const profile = list.profile[index]!;
    cell.count++;
    cell.x += (x + view.x - cell.x) / cell.count;
    cell.y += (y + view.y - cell.y) / cell.count;
    cell.byKind[kindOfProfile[profile]!]!++;
    cell.needAttention += hasFinding[profile]!;
    cell.members.push(index);
  }
  return withoutOverlaps(cells.filter((cell) => cell !== undefined));
}

function emptyCluster(kinds: number): Cluster {
  return { x: 0, y: 0, count: 0, byKind: Array(kinds).fill(0), needAttention: 0, members: [] };
}

/** A town on the edge of two cells would be two markers on one spot, so the larger takes both. */
function withoutOverlaps(cells: Cluster[]): Cluster[] {
  const kept: Cluster[] = [];
  for (const cell of cells.sort((a, b) => b.count - a.count)) {
    const larger = kept.find(
      (other) =>
        Math.abs(other.x - cell.x) < 50 &&
        Math.hypot(other.x - cell.x, other.y - cell.y) < radiusOf(other) + radiusOf(cell),
    );
    if (!larger) {
      kept.push(cell);
      continue;
    }
    larger.count += cell.count;
    larger.needAttention += cell.needAttention;
    cell.byKind.forEach((count, kind) => (larger.byKind[kind]! += count));
    for (const index of cell.members) larger.members.push(index);
  }
  return kept;
}
