import type { BundlePatch } from '../bundle-patch.js';

const last = `key: "3"
      })`;

/** The toolbar's Point, Line and Area are a fixed list. */
export default {
  feature: 'devices',
  find: last,
  replace: `${last}, ...(window.iDHooks.drawModes?.() ?? [])`,
} satisfies BundlePatch;
