import type { BundlePatch } from '../bundle-patch.js';

/**
 * Every cone is the same marker, of one width, and a range gets none (openstreetmap/iD#12104). One
 * with a `width` gets a shape of its own.
 */
export default {
  feature: 'direction',
  find: '.merge(viewfields).attr("marker-start", (d) => ',
  replace:
    '.merge(viewfields).each(window.iDHooks.shapeViewfield ?? (() => {})).attr("marker-start", (d) => d.width ? null : ',
} satisfies BundlePatch;
