import type { BundlePatch } from '../bundle-patch.js';

const compared = `
        if (!deepEqual(entity.tags, tags)) {`;

/** Reverting a name would keep the Wikidata id of the name that it replaces. */
export default {
  feature: 'suggestions',
  find: `tags = utilCleanTags(tags);${compared}`,
  replace: `tags = utilCleanTags(tags);
        tags = window.iDHooks.tagsEdited?.(entity, tags, "revert") ?? tags;${compared}`,
} satisfies BundlePatch;
