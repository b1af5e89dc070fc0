import type { BundlePatch } from '../bundle-patch.js';

const loaded = 'const loadPromise = background.ensureLoaded()';

/** iD chooses the first view's imagery by outlines that the page has yet to fetch. */
export default {
  feature: 'page',
  find: loaded,
  replace: `${loaded}.then(async (index) => (await window.iDHooks.beforeImageryChoice(), index))`,
} satisfies BundlePatch;
