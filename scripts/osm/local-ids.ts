// Negative ids mean something only inside one file, and some files give no ids at all.
import { isDeepStrictEqual } from 'node:util';
import type { OsmElement } from './element.js';
import type { ElementStore } from './element-store.js';

const lowestId = (elements: OsmElement[]): number =>
  elements.reduce((lowest, { id }) => Math.min(lowest, id), 0);

const TELLING_RUN = 10;

/** Many tools put a row number where an id goes, and no real extract runs 1, 2, 3, … */
export function lookLikeRowNumbers(elements: OsmElement[]): boolean {
  return elements.length >= TELLING_RUN && elements.every(({ id }, index) => id === index + 1);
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
