import type { BundlePatch } from '../bundle-patch.js';

const onLeavingField = `if (!onInput) {
        context.validator().validate();`;

/** After typing, the next field's edit replaces the last undo step, even a drag or a fix made since. */
export default {
  feature: 'direction',
  find: onLeavingField,
  replace: `${onLeavingField}
        _coalesceChanges = false;`,
} satisfies BundlePatch;
