import type { BundlePatch } from '../bundle-patch.js';

const start = 'const throttledInspectorRedraw = throttle(() =>';

/** When the window changes size, iD redraws a hidden form, and fails if its object is gone. */
export default {
  feature: 'page',
  find: start,
  replace: `${start} inspectorWrap.classed("inspector-hidden") ||`,
} satisfies BundlePatch;
