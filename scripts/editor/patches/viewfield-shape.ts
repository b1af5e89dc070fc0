import type { BundlePatch } from '../bundle-patch.js';

const drawn =
  '(wireframe ? "-wireframe" : "") + ")").attr("transform", (d3) => `rotate(${d3.angle})`)';

/** Every cone is the same marker, of one width. */
export default {
  find: drawn,
  replace: `${drawn}.each(window.iDHooks.shapeViewfield ?? (() => {}))`,
} satisfies BundlePatch;
