import type { BundlePatch } from '../bundle-patch.js';

const call = (moreArguments: string): string => `let detected = fn(entity, graph${moreArguments});
        if (detected.provisional) {
          result.provisional = true;`;

/** A rule cannot see what the rules before it have found, so it would repeat them. */
export default {
  feature: 'checks',
  find: call(''),
  replace: call(', result.issues'),
} satisfies BundlePatch;
