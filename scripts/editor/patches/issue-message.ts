import type { BundlePatch } from '../bundle-patch.js';

/** iD's rules give no message for an object that has been undone, and its lists then throw. */
export default {
  feature: 'checks',
  find: 'this.message = attrs.message;',
  replace: 'this.message = (...given) => attrs.message.apply(this, given) || (() => {});',
} satisfies BundlePatch;
