import type { BundlePatch } from '../bundle-patch.js';

const call = (moreArguments: string): string => `let detected2 = fn(entity, graph${moreArguments});
        if (detected2.provisional) {
          result2.provisional = true;`;

/** A rule cannot see what the rules before it have found, so it would repeat them. */
export default {
  find: call(''),
  replace: call(', result2.issues'),
} satisfies BundlePatch;
