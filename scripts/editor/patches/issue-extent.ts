import type { BundlePatch } from '../bundle-patch.js';

const extend = 'return extent.extend(resolver.entity(entityId).extent(resolver));';

/** iD's list of issues is drawn at leisure, and throws if an issue's object has been undone since. */
export default {
  feature: 'checks',
  find: extend,
  replace: `if (!resolver.hasEntity(entityId)) return extent; ${extend}`,
} satisfies BundlePatch;
