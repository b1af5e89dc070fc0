import type { BundlePatch } from '../bundle-patch.js';

const applied = 'if (newPreset) tags = newPreset.setTags(tags, geometry, skipFieldDefaults, loc);';

/**
 * Choosing the preset of a maker with no Wikidata id would keep the id of the former maker, as
 * iD keeps a former brand's article (openstreetmap/iD#9103).
 */
export default {
  feature: 'suggestions',
  find: applied,
  replace: `${applied}
      tags = window.iDHooks.tagsEdited?.(entity, tags, "preset") ?? tags;`,
} satisfies BundlePatch;
