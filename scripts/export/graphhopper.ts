import { ALL_ROUND, type Sector } from '../tagging/index.js';
import { mergeRings } from './geometry/merge.js';
import type { Polygon, Ring } from './geometry/rings.js';
import { viewRing } from './geometry/view.js';
import { ATTRIBUTION, type DeviceList, type MappedDevice } from './mapped-devices.js';
import type { ZoneSettings } from './zone-settings.js';

/** GraphHopper refuses members that it does not know, so the attribution is on the areas. */
export interface CustomModel {
  priority: ({ multiply_by: string } & ({ if: string } | { else_if: string }))[];
  areas: {
    type: 'FeatureCollection';
    features: {
      type: 'Feature';
      id: string;
      properties: typeof ATTRIBUTION;
      geometry: { type: 'MultiPolygon'; coordinates: Polygon[] };
    }[];
  };
}

/** For a point of the outer zone's shapes, with its share of the inner zone and of its device. */
const BYTES = { program: 80 * 2 ** 20, point: 550 };

const BLOCK = 'surveillance_block';
const PENALTY = 'surveillance_penalty';

/** In plain decimals, as in GraphHopper's manual: `String` would write 1e-7. */
const factor = (priority: number): string =>
  priority.toLocaleString('en', { maximumFractionDigits: 20 });

/** A device without a lens senses all round, whichever way it is tagged to face. */
const sectorsOf = ({ facing, lacksLens }: MappedDevice): readonly Sector[] =>
  facing.status === 'known' && !lacksLens ? facing.sectors : [ALL_ROUND];

function* ringsOf(devices: DeviceList, distance: number, settings: ZoneSettings): Generator<Ring> {
  const { coneAngle, setback } = settings;
  for (const device of devices) {
    for (const sector of sectorsOf(device)) {
      yield viewRing(device, sector, { distance, coneAngle, setback });
    }
  }
}

/** About how many bytes of heap `customModel` needs, since shapes are merged all at once. */
export function heapNeededFor(devices: DeviceList, settings: ZoneSettings): number {
  let points = 0;
  for (const ring of ringsOf(devices, settings.penaltyDistance, settings)) points += ring.length;
  return BYTES.program + BYTES.point * points;
}

export function customModel(devices: DeviceList, settings: ZoneSettings): CustomModel {
  if (devices.length === 0) {
    return { priority: [], areas: { type: 'FeatureCollection', features: [] } };
  }
  const area = (id: string, distance: number): CustomModel['areas']['features'][number] => {
    const rings = [...ringsOf(devices, distance, settings)];
    const geometry = { type: 'MultiPolygon', coordinates: mergeRings(rings) } as const;
    return { type: 'Feature', id, properties: ATTRIBUTION, geometry };
  };
  return {
    priority: [
      { if: `in_${BLOCK}`, multiply_by: factor(settings.blockPriority) },
      // The zones overlap, and a second `if` would multiply the two priorities.
      { else_if: `in_${PENALTY}`, multiply_by: factor(settings.penaltyPriority) },
    ],
    areas: {
      type: 'FeatureCollection',
      features: [area(BLOCK, settings.blockDistance), area(PENALTY, settings.penaltyDistance)],
    },
  };
}
