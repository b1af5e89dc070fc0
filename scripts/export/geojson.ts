import { elementId } from '../osm/index.js';
import { formatDirection } from '../tagging/index.js';
import { bearingOf, type Cone, type ConesOf } from './geometry/cones.js';
import { ATTRIBUTION, type MappedDevice } from './mapped-devices.js';

/** A FeatureCollection in pieces, one feature a line: each device and then its fields of view. */
export function* devicesAsGeoJson(
  devices: Iterable<MappedDevice>,
  conesOf?: ConesOf,
  timestamp?: string,
): Generator<string> {
  const head = JSON.stringify({ type: 'FeatureCollection', ...ATTRIBUTION, timestamp });
  yield `${head.slice(0, -1)},"features":[\n`;
  let separator = '';
  for (const device of devices) {
    yield separator + JSON.stringify(deviceFeature(device));
    separator = ',\n';
    for (const [index, cone] of (conesOf?.(device) ?? []).entries()) {
      yield separator + JSON.stringify(coneFeature(device, index, cone));
    }
  }
  yield '\n]}\n';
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
