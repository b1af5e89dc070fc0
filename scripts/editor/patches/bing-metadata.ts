import type { BundlePatch } from '../bundle-patch.js';

const request = '.then((keyString) => `https://dev.virtualearth.net/REST/v1/Imagery/Metadata/';

/** iD calls Bing at start, whichever imagery is shown. */
export default {
  feature: 'page',
  find: `key${request}`,
  replace: `Promise.resolve(window.iDHooks.bingWanted).then(() => key)${request}`,
} satisfies BundlePatch;
