import type { BundlePatch } from '../bundle-patch.js';

/** iD remembers each object's preset for good, also when the presets change. */
export default {
  feature: 'page',
  find: 'resolver.transient(entity, "presetMatch", ',
  replace: 'resolver.transient(entity, window.iDHooks.presetMatchKey ?? "presetMatch", ',
} satisfies BundlePatch;
