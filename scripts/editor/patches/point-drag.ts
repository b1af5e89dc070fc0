import type { BundlePatch } from '../bundle-patch.js';

const condition = '_targetEntity && target[matchesSelector](_selector)';

/**
 * iD moves any point on which a swipe happens to begin (openstreetmap/iD#10723), also while an
 * upload is in doubt.
 */
export default {
  feature: 'phone',
  find: `if (${condition}) {`,
  replace: `if (${condition}) {
              if (window.iDHooks.dragVetoes?.some((veto) => veto(d3_event, _targetEntity))) return;`,
} satisfies BundlePatch;
