import { devicesAsGeoJson } from '../../scripts/export/geojson.js';
import { conesFor } from '../../scripts/export/geometry/cones.js';
import { mappedDevices } from '../../scripts/export/mapped-devices.js';
import { loadPack } from '../../scripts/pack/index.js';
import { packagePath } from '../../scripts/support/paths.js';
import { buildVocabulary } from '../../scripts/tagging/index.js';

export const vocabulary = buildVocabulary(await loadPack(packagePath('data')));

export const HERE = { lat: 42.3, lon: -83.2 };

/** A node that is a plate reader, unless `tags` say otherwise. */
export const reader = (tags = {}, place = {}) => ({
  type: 'node',
  id: 1,
  ...HERE,
  ...place,
  tags: { man_made: 'surveillance', 'surveillance:type': 'ALPR', ...tags },
});

export const devicesOf = (...elements) => mappedDevices(elements, vocabulary).devices;

export const geoJsonOf = async (devices, cones = undefined, date = undefined) =>
  [...devicesAsGeoJson(devices, cones && (await conesFor(devices, cones)), date)].join('');
