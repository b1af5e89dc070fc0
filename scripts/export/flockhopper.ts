import type { ElementType } from '../osm/index.js';
import { middleOf, parseDirection } from '../tagging/index.js';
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

/** The file in pieces. `readers` are the plate readers, in order of id. */
export function* flockHopperFile(readers: Iterable<MappedDevice>): Generator<string> {
  yield '[';
  let separator = '';
  for (const reader of readers) {
    yield separator + JSON.stringify(flockHopperCamera(reader));
    separator = ',';
  }
  yield ']\n';
}

/** What is unknown is `undefined`. */
export function flockHopperCamera(reader: MappedDevice): FlockHopperCamera {
  const { id, type, lat, lon, operator, maker, facing, tags } = reader;
  return {
    osmId: id,
    osmType: type,
    lat,
    lon,
    operator,
    brand: maker,
    direction: oneBearing(asFarAsReadable(facing)),
    directionCardinal: facing.status === 'untagged' ? undefined : facing.text,
    surveillanceZone: tags['surveillance:zone'],
    mountType: tags['camera:mount'],
    ref: tags.ref,
    startDate: tags.start_date,
  };
}

/** Without a bearing FlockHopper avoids a circle, which is just what all round means. */
function oneBearing({ sectors }: Facing): number | undefined {
  const [first] = sectors;
  return first && sectors.every(({ width }) => width < 360) ? middleOf(first) : undefined;
}

/** FlockHopper takes only a list's first bearing, and that of `90;360` is certain. */
export function asFarAsReadable(facing: Facing): Facing {
  if (facing.status !== 'unreadable') return facing;
  const { sectors } = parseDirection(facing.text.split(';')[0] ?? '');
  return sectors.length > 0 ? { ...facing, status: 'known', sectors, mayBeHosts: false } : facing;
}
