import type { BundlePatch } from '../bundle-patch.js';

const applied = 'if (newPreset) tags = newPreset.setTags(tags, geometry, skipFieldDefaults, loc);';

/** Choosing the preset of a maker with no Wikidata id would keep the id of the former maker. */
export default {
  feature: 'suggestions',
  find: applied,
  replace: `${applied}
      tags = window.iDHooks.tagsEdited?.(entity, tags, "preset") ?? tags;`,
} satisfies BundlePatch;
