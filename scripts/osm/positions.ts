// A centre for the ways and relations whose file gives only their nodes and members.
import type { ElementType, OsmElement } from './element.js';
import type { ElementStore } from './element-store.js';
import { type IdSets, noIds } from './reader.js';
import { centreOf, hasPosition, outermostOf, type Position } from './values.js';

/** Enough to get from a relation to its ways, and from those to their nodes. */
const LEVELS = 2;

function eachPart(
  { nodes = [], members }: OsmElement,
  use: (type: ElementType, id: number) => void,
): void {
  if (members) for (const { type, ref } of members) use(type, ref);
  else for (const ref of nodes) use('node', ref);
}

/**
 * Gives each of `elements` that lacks a position the centre of its parts. `lookUp` is asked to
 * add to `store` the parts that are not there yet.
 */
export async function addCentres(
  elements: OsmElement[],
  store: ElementStore,
  lookUp?: (ids: IdSets) => Promise<void>,
): Promise<void> {
  const unplaced = elements.filter((element) => !hasPosition(element));
  function found(wholes: OsmElement[]): OsmElement[] {
    const parts = new Set<OsmElement>();
    for (const whole of wholes) {
      eachPart(whole, (type, id) => {
        const part = store.get(type, id);
        if (part) parts.add(part);
      });
    }
    return [...parts];
  }

  for (let level = 0, wholes = unplaced; lookUp && level < LEVELS; level++) {
    const missing = noIds();
    for (const whole of wholes) {
      eachPart(whole, (type, id) => store.get(type, id) ?? missing[type].add(id));
    }
    if (Object.values(missing).some(({ size }) => size > 0)) await lookUp(missing);
    wholes = found(wholes).filter((part) => !hasPosition(part));
  }

  // Any number of relations may share one long way, so each part is measured once.
  const outlines = new Map<OsmElement, Position[]>();
  function outlineOf(part: OsmElement): Position[] {
    if (hasPosition(part)) return [part];
    const outline = outlines.get(part) ?? outermostOf(found([part]).filter(hasPosition));
    outlines.set(part, outline);
    return outline;
  }
  const centres = unplaced.map((element) => centreOf(found([element]).flatMap(outlineOf)));
  unplaced.forEach((element, index) => Object.assign(element, centres[index]));
}
