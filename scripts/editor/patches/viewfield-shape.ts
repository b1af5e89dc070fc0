import type { BundlePatch } from '../bundle-patch.js';

/** Every cone is the same marker, of one width. One with a `width` gets a shape of its own. */
export default {
  find: '.merge(viewfields).attr("marker-start", (d3) => ',
  replace:
    '.merge(viewfields).each(window.iDHooks.shapeViewfield ?? (() => {})).attr("marker-start", (d3) => d3.width ? null : ',
} satisfies BundlePatch;
