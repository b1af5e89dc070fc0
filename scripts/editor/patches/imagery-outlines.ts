import type { BundlePatch } from '../bundle-patch.js';

const whichPolygon = '(0, import_which_polygon.default)';

/** iD indexes the outline of every imagery layer in the world before it shows anything. */
export default {
  feature: 'page',
  find: `query: ${whichPolygon}({ type: "FeatureCollection", features }),`,
  replace: `query: window.iDHooks.imageryQuery(${whichPolygon}, sources),`,
} satisfies BundlePatch;
