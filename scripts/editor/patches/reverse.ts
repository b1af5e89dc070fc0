import type { BundlePatch } from '../bundle-patch.js';

const start = 'function actionReverse(entityID, options) {';

/** Reverse takes a direction field of text for a relative one, and writes `forward` over a range. */
export default {
  feature: 'direction',
  find: start,
  replace: `${start}
    const stock = stockActionReverse(entityID, options);
    return window.iDHooks.reverse?.(entityID, stock) ?? stock;
  }
  function stockActionReverse(entityID, options) {`,
} satisfies BundlePatch;
