// Cuts a small map for one story out of a large one.
import type { PracticeMap, Version } from '../../../../scripts/editor/practice/map.js';
import type { Random } from './random.js';

export type Place = { lon: number; lat: number };

/** In degrees: about what the window shows on either side of a place. */
export const REACH = { lon: 0.0005, lat: 0.0003 };
/** More than two of the tiles that iD loads. */
const FAR = 0.015;
const MOST_OTHERS = 6;
const MOST_CHILDREN = 40;

export const isDevice = ({ tags }: Pick<Version, 'tags'>) => tags.man_made === 'surveillance';

export const boxAround = ({ lon, lat }: Place) => ({
  minX: lon - REACH.lon,
  minY: lat - REACH.lat,
  maxX: lon + REACH.lon,
  maxY: lat + REACH.lat,
});

const isNear = (a: Partial<Place>, b: Partial<Place>) =>
  Math.abs(a.lon - b.lon) < REACH.lon && Math.abs(a.lat - b.lat) < REACH.lat;
const isSmall = ({ nodes, members }: Version) => (nodes ?? members ?? []).length <= MOST_CHILDREN;

export class Town {
  readonly #devices: Version[];

  constructor(readonly map: PracticeMap) {
    this.#devices = [...map.all()].filter((one) => one.type === 'node' && isDevice(one));
  }

  /** Two places with devices, so far apart that the editor at one does not load the other. */
  cut(random: Random) {
    const home = random.pick(this.#devices, (device) => this.#interest(device));
    const away = random.pick(this.#devices.filter(({ lon }) => Math.abs(lon - home.lon) > FAR));
    const places = [home, away].map(({ lon, lat }) => ({ lon, lat }));
    const elements = new Set(places.flatMap((place) => this.#around(place, random)));
    return { places, elements: [...elements] };
  }

  /** Devices that are vertices or members are rare, and the hardest to save. */
  #interest(device: Version) {
    const neighbours = this.#devices.filter((other) => isNear(device, other)).length;
    const has = (type: 'way' | 'relation') => this.map.parentsOf(device, type).some(isSmall);
    return Math.min(neighbours, 4) * (has('relation') ? 10 : has('way') ? 3 : 1);
  }

  #around(place: Place, random: Random) {
    const devices = this.#devices.filter((device) => isNear(device, place));
    const others = this.map
      .within(boxAround(place))
      .filter((one) => (one.type === 'node' ? isNear(one, place) : one.type === 'way'))
      .filter((one) => Object.keys(one.tags).length > 0 && isSmall(one));
    const chosen = [
      ...devices,
      ...devices.flatMap((device) => this.map.parentsOf(device, 'way')),
      ...Array.from({ length: MOST_OTHERS }, () => random.pick(others) ?? []).flat(),
    ].flatMap((one) => this.map.full(one));
    const relations = chosen.flatMap((one) => this.map.parentsOf(one, 'relation'));
    return [...chosen, ...relations.filter(isSmall)];
  }
}
