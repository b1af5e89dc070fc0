// A centre for the ways and relations whose file gives only their nodes and members.
import type { Member, OsmElement } from './element.js';
import type { ElementStore } from './element-store.js';
import { type IdSets, noIds } from './reader.js';
import { centreOf, hasPosition, type Position } from './values.js';

/** Enough to get from a relation to its ways, and from those to their nodes. */
const LEVELS = 2;

function partsOf({ nodes, members }: OsmElement): Omit<Member, 'role'>[] {
  return members ?? nodes?.map((ref) => ({ type: 'node', ref })) ?? [];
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
  const found = (wholes: OsmElement[]): OsmElement[] =>
    wholes.flatMap(partsOf).flatMap(({ type, ref }) => store.get(type, ref) ?? []);

  for (let level = 0, wholes = unplaced; lookUp && level < LEVELS; level++) {
    const missing = wholes.flatMap(partsOf).filter(({ type, ref }) => !store.get(type, ref));
    const ids = noIds();
    for (const { type, ref } of missing) ids[type].add(ref);
    if (missing.length > 0) await lookUp(ids);
    wholes = found(wholes).filter((part) => !hasPosition(part));
  }

  const outline = (element: OsmElement, levels: number): Position[] => {
    if (hasPosition(element)) return [element];
    return levels === 0 ? [] : found([element]).flatMap((part) => outline(part, levels - 1));
  };
  const centres = unplaced.map((element) => centreOf(outline(element, LEVELS)));
  unplaced.forEach((element, index) => Object.assign(element, centres[index]));
}
