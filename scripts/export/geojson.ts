import { elementId } from '../osm/index.js';
import { formatDirection, middleOf, type Sector } from '../tagging/index.js';
import { crossesAntimeridian, type Polygon } from './geometry/rings.js';
import { viewRing, widthOf, type ViewSettings } from './geometry/view.js';
import { ATTRIBUTION, type MappedDevice } from './mapped-devices.js';

export type ConeSettings = Omit<ViewSettings, 'setback'>;

/** All round has no bearing. */
const bearingOf = (sector: Sector): number | null => (sector.width < 360 ? middleOf(sector) : null);

/** Text that is encoded soon after it is made never burdens the garbage collector. */
const DEVICES_AT_ONCE = 100;

/** A FeatureCollection, one feature a line: each device and then, with `cones`, its fields of view. */
export async function devicesAsGeoJson(
  devices: readonly MappedDevice[],
  cones?: ConeSettings,
): Promise<Buffer> {
  const head = JSON.stringify({ type: 'FeatureCollection', ...ATTRIBUTION }).slice(0, -1);
  const parts = [Buffer.from(`${head},"features":[\n`)];
  for (let start = 0; start < devices.length; start += DEVICES_AT_ONCE) {
    const features = await featuresOf(devices.slice(start, start + DEVICES_AT_ONCE), cones);
    parts.push(Buffer.from((start > 0 ? ',\n' : '') + features.join(',\n')));
  }
  return Buffer.concat([...parts, Buffer.from('\n]}\n')]);
}

async function featuresOf(
  devices: readonly MappedDevice[],
  cones?: ConeSettings,
): Promise<string[]> {
  const features: string[] = [];
  for (const device of devices) {
    features.push(JSON.stringify(deviceFeature(device)));
    if (!cones || device.lacksLens) continue;
    for (const [index, sector] of device.facing.sectors.entries()) {
      const ring = viewRing(device, sector, { ...cones, setback: 0 });
      const polygons = crossesAntimeridian(ring)
        ? (await import('./geometry/merge.js')).mergeRings([ring])
        : [[ring]];
      features.push(JSON.stringify(coneFeature(device, index, sector, cones, polygons)));
    }
  }
  return features;
}

function deviceFeature(device: MappedDevice): object {
  const { lon, lat, kind, maker, operator, facing } = device;
  const id = elementId(device);
  return {
    type: 'Feature',
    id,
    properties: {
      role: 'device',
      device: id,
      kind: kind ?? null,
      maker: maker ?? null,
      operator: operator ?? null,
      bearings: facing.sectors.map(bearingOf).filter((bearing) => bearing !== null),
      direction: facing.status === 'known' ? formatDirection(facing.sectors) : null,
      unreadableDirection: facing.status === 'unreadable' ? facing.text : undefined,
      directionMayBeHosts: (facing.status === 'known' && facing.mayBeHosts) || undefined,
    },
    geometry: { type: 'Point', coordinates: [lon, lat] },
  };
}

function coneFeature(
  device: MappedDevice,
  index: number,
  sector: Sector,
  { coneAngle }: ConeSettings,
  polygons: Polygon[],
): object {
  const id = elementId(device);
  return {
    type: 'Feature',
    id: `${id}/cone/${index + 1}`,
    properties: {
      role: 'cone',
      device: id,
      kind: device.kind ?? null,
      bearing: bearingOf(sector),
      width: widthOf(sector, coneAngle),
    },
    geometry:
      polygons.length === 1
        ? { type: 'Polygon', coordinates: polygons[0] }
        : { type: 'MultiPolygon', coordinates: polygons },
  };
}
