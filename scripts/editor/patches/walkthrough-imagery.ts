import type { BundlePatch } from '../bundle-patch.js';

/** The walkthrough switches to Bing without asking. */
export default {
  feature: 'page',
  find: 'findSource(INTRO_IMAGERY)',
  replace: 'findSource(window.iDHooks.walkthroughImagery?.() ?? INTRO_IMAGERY)',
} satisfies BundlePatch;
