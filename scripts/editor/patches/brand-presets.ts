import type { BundlePatch } from '../bundle-patch.js';

const start = 'function setNsiSources() {';

/** Lends us iD's copy of the preset builder of name-suggestion-index; a second costs 700 kB. */
export default {
  feature: 'brands',
  find: start,
  replace: `${start} window.iDHooks.buildIDPresets = buildIDPresets;`,
} satisfies BundlePatch;
