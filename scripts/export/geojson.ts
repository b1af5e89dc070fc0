import { elementId } from '../osm/index.js';
import { formatDirection } from '../tagging/index.js';
import { bearingOf, conesOf, type Cone, type ConeSettings } from './geometry/cones.js';
import { ATTRIBUTION, type MappedDevice } from './mapped-devices.js';

/** Text that is encoded soon after it is made never burdens the garbage collector. */
const DEVICES_AT_ONCE = 100;

/** A FeatureCollection, one feature a line: each device and then, with `cones`, its fields of view. */
export async function devicesAsGeoJson(
  devices: readonly MappedDevice[],
  cones?: ConeSettings,
  timestamp?: string,
): Promise<Buffer> {
  const head = JSON.stringify({ type: 'FeatureCollection', ...ATTRIBUTION, timestamp }).slice(
    0,
    -1,
  );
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
    if (!cones) continue;
    for (const [index, cone] of (await conesOf(device, cones)).entries()) {
      features.push(JSON.stringify(coneFeature(device, index, cone)));
    }
  }
  return features;
}

/** osm/formats/own-export.ts reads it back. */
function deviceFeature(device: MappedDevice): object {
  const { lon, lat, kind, maker, operator, facing } = device;
  const { guessedType, doubtfulId, version, changeset, tags } = device.asMapped;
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
      ...{ guessedType, doubtfulId, version, changeset },
      // Apart from the others, since operator and direction are keys too.
      tags,
    },
    geometry: { type: 'Point', coordinates: [lon, lat] },
  };
}

function coneFeature(
  device: MappedDevice,
  index: number,
  { sector, width, polygons }: Cone,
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
      width,
    },
    geometry:
      polygons.length === 1
        ? { type: 'Polygon', coordinates: polygons[0] }
        : { type: 'MultiPolygon', coordinates: polygons },
  };
}
