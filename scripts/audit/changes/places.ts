// Distances, neighbours and groups of things on the map.
import RBush, { type BBox } from 'rbush';
import type { Position } from '../../osm/values.js';
import { groupBy } from '../../support/group-by.js';
import { METRES_PER_DEGREE, metresBetween } from '../../tagging/index.js';

/** The length of a degree of longitude at a position. */
export const metresPerDegreeEast = ({ lat }: Position): number =>
  METRES_PER_DEGREE * Math.max(1e-6, Math.cos((lat * Math.PI) / 180));

/** The box that holds all within `metres` of `centre`. Across the antimeridian, there are two. */
function boxesAround(centre: Position, metres: number): BBox[] {
  const { lat, lon } = centre;
  const [north, east] = [metres / METRES_PER_DEGREE, metres / metresPerDegreeEast(centre)];
  const turns = Math.abs(lon) + east > 180 && east < 180 ? [0, -360 * Math.sign(lon)] : [0];
  return turns.map((turn) => ({
    minX: lon + turn - east,
    maxX: lon + turn + east,
    minY: lat - north,
    maxY: lat + north,
  }));
}

const boxAt = ({ lat, lon }: Position): BBox => ({ minX: lon, minY: lat, maxX: lon, maxY: lat });

/** Whether a position may be within `metres` of one of `centres`. It errs on the side of yes. */
export function nearTest(centres: readonly Position[], metres: number): (at: Position) => boolean {
  const tree = new RBush<BBox>().load(centres.flatMap((centre) => boxesAround(centre, metres)));
  return (position) => tree.collides(boxAt(position));
}

export interface Placed {
  position: Position;
}

export const isPlaced = <Thing extends Partial<Placed>>(thing: Thing): thing is Thing & Placed =>
  thing.position !== undefined;

export class Neighbours<Thing extends Placed> {
  readonly #tree = new RBush<BBox & { thing: Thing }>();

  constructor(things: readonly Thing[]) {
    this.#tree.load(things.map((thing) => ({ ...boxAt(thing.position), thing })));
  }

  within(metres: number, centre: Position): Thing[] {
    return boxesAround(centre, metres)
      .flatMap((box) => this.#tree.search(box))
      .map(({ thing }) => thing)
      .filter(({ position }) => metresBetween(position, centre) <= metres);
  }
}

/** Things that are so close together that they count as being at one position. */
export interface Spot<Thing> extends Placed {
  things: Thing[];
}

/** Gathers things in squares with sides of `metres`, which bounds the work on a crowd. */
export function spotsOf<Thing extends Placed>(
  things: readonly Thing[],
  metres: number,
): Spot<Thing>[] {
  const squares = groupBy(things, ({ position }) => {
    const row = Math.floor((position.lat * METRES_PER_DEGREE) / metres);
    const width = metresPerDegreeEast({ lat: (row * metres) / METRES_PER_DEGREE, lon: 0 });
    return `${row} ${Math.floor((position.lon * width) / metres)}`;
  });
  return [...squares.values()].map((own) => ({
    position: (own[0] as Thing).position,
    things: own,
  }));
}

/** Groups in which each thing is within about `metres` of another. Things with no position are in none. */
export function placesOf<Thing extends Partial<Placed>>(
  things: readonly Thing[],
  metres: number,
): Thing[][] {
  const spots = spotsOf(things.filter(isPlaced), metres / 8);
  const neighbours = new Neighbours(spots);
  const ungrouped = new Set(spots);
  const places: Thing[][] = [];
  for (const first of ungrouped) {
    ungrouped.delete(first);
    const place = [first];
    for (const { position } of place) {
      place.push(...neighbours.within(metres, position).filter((spot) => ungrouped.delete(spot)));
    }
    places.push(place.flatMap((spot) => spot.things));
  }
  return places;
}
