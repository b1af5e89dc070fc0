// Negative ids mean something only inside one file, and some files give no ids at all.
import { isDeepStrictEqual } from 'node:util';
import type { OsmElement } from './element.js';
import type { ElementStore } from './element-store.js';

const lowestId = (elements: OsmElement[]): number =>
  elements.reduce((lowest, { id }) => Math.min(lowest, id), 0);

const TELLING_RUN = 10;
/** Few objects in use have a lower id, and few tables have more rows. */
const FIRST_LIKELY_ID = 1_000_000;

/** For an object whose id is a bare number under the name `id`, where tools put a row number. */
export function doubtIfSmall(element: OsmElement): void {
  if (element.id > 0 && element.id < FIRST_LIKELY_ID) element.doubtfulId = true;
}

/** No real extract runs 1, 2, 3, …, whatever its ids are called. */
export function doubtIfCountingUp(elements: OsmElement[]): void {
  if (elements.length < TELLING_RUN || elements.some(({ id }, index) => id !== index + 1)) return;
  for (const element of elements) element.doubtfulId = true;
}

/** Numbers the objects that came without an id, below the ids of `others` from the same file. */
export function numberUnnamed(unnamed: OsmElement[], others: OsmElement[]): void {
  let id = lowestId(others);
  for (const element of unnamed) element.id = --id;
}

/** Moves one file's negative ids out of the way if `earlier` uses any for another object. */
export function separateLocalIds(elements: OsmElement[], earlier: ElementStore): void {
  const clashes = elements.some((element) => {
    const other = element.id < 0 && earlier.get(element.type, element.id);
    return other && !isDeepStrictEqual(essence(element), essence(other));
  });
  if (!clashes) return;
  const shift = lowestId(earlier.elements);
  const moved = (id: number): number => (id < 0 ? id + shift : id);
  for (const element of elements) {
    element.id = moved(element.id);
    element.nodes &&= element.nodes.map(moved);
    element.members &&= element.members.map((member) => ({ ...member, ref: moved(member.ref) }));
  }
}

const essence = ({ lat, lon, tags }: OsmElement): unknown[] => [lat, lon, tags];
