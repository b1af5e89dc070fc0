import { ALL_ROUND, type Sector } from '../tagging/index.js';
import { mergeRings } from './geometry/merge.js';
import type { Polygon } from './geometry/rings.js';
import { viewRing } from './geometry/view.js';
import { ATTRIBUTION, type MappedDevice } from './mapped-devices.js';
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

const BLOCK = 'surveillance_block';
const PENALTY = 'surveillance_penalty';

/** In plain decimals, as in GraphHopper's manual: `String` would write 1e-7. */
const factor = (priority: number): string =>
  priority.toLocaleString('en', { maximumFractionDigits: 20 });

/** A device without a lens senses all round, whichever way it is tagged to face. */
const sectorsOf = ({ facing, lacksLens }: MappedDevice): readonly Sector[] =>
  facing.status === 'known' && !lacksLens ? facing.sectors : [ALL_ROUND];

export function customModel(devices: readonly MappedDevice[], settings: ZoneSettings): CustomModel {
  if (devices.length === 0) {
    return { priority: [], areas: { type: 'FeatureCollection', features: [] } };
  }
  const { coneAngle, setback } = settings;
  const area = (id: string, distance: number): CustomModel['areas']['features'][number] => {
    const rings = devices.flatMap((device) =>
      sectorsOf(device).map((sector) => viewRing(device, sector, { distance, coneAngle, setback })),
    );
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
