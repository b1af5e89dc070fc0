// Which object of the later set is which of the earlier one.
import { haveSameTags, type OsmElement } from '../../osm/element.js';
import { ElementStore } from '../../osm/element-store.js';
import { hasPosition } from '../../osm/values.js';
import { groupBy } from '../../support/group-by.js';
import { METRES_PER_DEGREE } from '../../tagging/index.js';
import type { Pair } from './change.js';
import { Neighbours } from './places.js';
import { metresMoved } from './rounding.js';

type Candidates = (after: OsmElement) => OsmElement[];

/** A file that does not give types has its ways read as nodes. */
function sameNumber(gone: Set<OsmElement>): Candidates {
  const byId = groupBy(gone, ({ id }) => (id > 0 ? id : undefined));
  return (after) =>
    (byId.get(after.id) ?? []).filter((one) => one.guessedType || after.guessedType);
}

/** A negative id means nothing outside its file, so such an object is known by its position. */
function samePosition(gone: Set<OsmElement>, tolerance: number): Candidates {
  const neighbours = new Neighbours(
    [...gone].filter(hasPosition).map((position) => ({ position })),
  );
  return (after) =>
    (hasPosition(after) ? neighbours.within(2 * tolerance * METRES_PER_DEGREE, after) : [])
      .map(({ position }) => position)
      .filter((one) => Math.min(one.id, after.id) < 0 && !metresMoved(one, after, tolerance));
}

/** Pairs every object but those that are the very same in both sets. */
export function matchUp(
  before: readonly OsmElement[],
  after: readonly OsmElement[],
  tolerance: number,
): Pair[] {
  const earlier = ElementStore.of(before);
  const isPaired = new Uint8Array(earlier.elements.length);
  const pairs: Pair[] = [];
  const fresh = new Set<OsmElement>();
  for (const element of after) {
    const place = earlier.placeOf(element.type, element.id) ?? -1;
    const twin = earlier.elements[place];
    if (twin === element || (twin && element.id > 0)) {
      isPaired[place] = 1;
      if (twin !== element) pairs.push({ before: twin, after: element });
    } else fresh.add(element);
  }
  const gone = new Set(earlier.elements.filter((_, place) => !isPaired[place]));

  function pairRest(candidatesFor: Candidates, isMatch: typeof haveSameTags = () => true): void {
    for (const element of fresh) {
      const twin = candidatesFor(element).find((one) => gone.has(one) && isMatch(one, element));
      if (!twin) continue;
      pairs.push({ before: twin, after: element });
      gone.delete(twin);
      fresh.delete(element);
    }
  }
  const unpaired = [...gone, ...fresh];
  if (unpaired.some(({ guessedType }) => guessedType)) pairRest(sameNumber(gone));
  if (unpaired.some(({ id }) => id < 0)) {
    const candidatesFor = samePosition(gone, tolerance);
    // Where several share a pole, those that have not changed find each other first.
    pairRest(candidatesFor, haveSameTags);
    pairRest(candidatesFor);
  }

  for (const element of gone) pairs.push({ before: element });
  for (const element of fresh) pairs.push({ after: element });
  return pairs;
}

/** The same pairs, where a new object's negative id is not that of an earlier one. */
export function pairUp(
  before: readonly OsmElement[],
  after: readonly OsmElement[],
  tolerance: number,
): Pair[] {
  const shift = before.reduce((lowest, { id }) => Math.min(lowest, id), 0);
  return matchUp(before, after, tolerance).map((pair) => {
    const fresh = pair.before ? undefined : pair.after;
    const isTaken = fresh && fresh.id < 0 && shift < 0;
    return isTaken ? { after: { ...fresh, id: fresh.id + shift } } : pair;
  });
}
