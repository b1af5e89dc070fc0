import type { BundlePatch } from '../bundle-patch.js';

const read = `var d = d3_event.target.__data__;
        return d && d.properties && d.properties.target`;

/** A dragged node joins whatever it is dropped on. */
export default {
  feature: 'hosts',
  find: read,
  replace: `${read} && window.iDHooks.mayJoin?.(_activeEntity, d.properties) !== false`,
} satisfies BundlePatch;
