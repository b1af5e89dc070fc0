import type { ElementType } from '../osm/index.js';
import { middleOf, parseDirection, type Sector } from '../tagging/index.js';
import type { Facing, MappedDevice } from './mapped-devices.js';

/** One entry of FlockHopper's camera file. */
export interface FlockHopperCamera {
  osmId: number;
  osmType: ElementType;
  lat: number;
  lon: number;
  operator?: string;
  brand?: string;
  direction?: number;
  directionCardinal?: string;
  surveillanceZone?: string;
  mountType?: string;
  ref?: string;
  startDate?: string;
}

/** `readers` are the plate readers, in order of id. What is unknown is `undefined`. */
export function flockHopperCameras(readers: readonly MappedDevice[]): FlockHopperCamera[] {
  return readers.map(({ id, type, lat, lon, operator, maker, facing, tags }) => ({
    osmId: id,
    osmType: type,
    lat,
    lon,
    operator,
    brand: maker,
    direction: oneBearing(facing),
    directionCardinal: facing.status === 'untagged' ? undefined : facing.text,
    surveillanceZone: tags['surveillance:zone'],
    mountType: tags['camera:mount'],
    ref: tags.ref,
    startDate: tags.start_date,
  }));
}

/** Without a bearing FlockHopper avoids a circle, which is just what all round means. */
function oneBearing(facing: Facing): number | undefined {
  const sectors = facing.status === 'unreadable' ? firstItemOf(facing.text) : facing.sectors;
  const [first] = sectors;
  return first && sectors.every(({ width }) => width < 360) ? middleOf(first) : undefined;
}

/** The first bearing of `90;360` is certain, although the second is not. */
const firstItemOf = (list: string): readonly Sector[] =>
  parseDirection(list.split(';')[0] ?? '').sectors;
