import type { BundlePatch } from '../bundle-patch.js';

/** iD keeps one set of unsaved edits for each origin, whichever server they were meant for. */
export default {
  find: 'function corePreferences(k2, v3) {',
  replace: 'function corePreferences(k2, v3) { k2 = window.iDHooks.storageKey?.(k2) ?? k2;',
} satisfies BundlePatch;
