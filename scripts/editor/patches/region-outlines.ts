import type { BundlePatch } from '../bundle-patch.js';

/**
 * iD spends a third of its start on dissolving the inner borders of each country and continent
 * that a preset names. It then reads only the area, which the undissolved parts give as well.
 * See openstreetmap/iD#8612.
 */
export default {
  feature: 'speed',
  find: `const clipped = _clip([{
                  type: "Feature",
                  id: "",
                  properties: {},
                  geometry: aggregate.geometry
                }], "UNION");`,
  replace: 'const clipped = aggregate;',
} satisfies BundlePatch;
