import type { BundlePatch } from '../bundle-patch.js';

const applied = 'if (newPreset) tags = newPreset.setTags(tags, geometry2, skipFieldDefaults, loc);';

/** Turning a lamp into a camera would make the lamp's direction and operator the camera's. */
export default {
  find: applied,
  replace: `${applied}
      tags = window.iDHooks.presetChosen?.(entity.tags, tags, newPreset?.addTags ?? {}) ?? tags;`,
} satisfies BundlePatch;
