import type { BundlePatch } from '../bundle-patch.js';

const lacksWords = 'name.toLowerCase().indexOf(q) < 0';

/** Feature search looks only at names (openstreetmap/iD#11980), and few devices have one. */
export default {
  feature: 'devices',
  find: lacksWords,
  replace: `${lacksWords} && !window.iDHooks.featureMatches?.(entity, q)`,
} satisfies BundlePatch;
