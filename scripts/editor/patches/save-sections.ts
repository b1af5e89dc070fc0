import type { BundlePatch } from '../bundle-patch.js';

const warnings = 'body.call(commitWarnings);';

/** The save screen takes no further sections. */
export default {
  feature: 'hosts',
  find: warnings,
  replace: `window.iDHooks.drawSaveSection?.(body.node()); ${warnings}`,
} satisfies BundlePatch;
