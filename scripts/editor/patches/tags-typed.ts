import type { BundlePatch } from '../bundle-patch.js';

const cleaned = `if (!onInput) {
          tags = utilCleanTags(tags);
        }`;

/** A field changes its own key alone, so a new name keeps the old one's Wikidata id. */
export default {
  feature: 'suggestions',
  find: cleaned,
  replace: `${cleaned}
        tags = window.iDHooks.tagsEdited?.(entity, tags, this?.safeid && !onInput ? "field" : "text") ?? tags;`,
} satisfies BundlePatch;
