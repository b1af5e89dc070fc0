import type { BundlePatch } from '../bundle-patch.js';

const form =
  '{ entityIDs: _entityIDs, presets: _presets, state: _state, tags: _tags, identity: _fieldsArr }';

/** A field's type cannot depend on what is selected, and its key cannot differ between objects. */
export default {
  feature: 'page',
  find: 'formFields.fieldsArr(_fieldsArr).state(_state)',
  replace: `formFields.fieldsArr(window.iDHooks.formFields?.(_fieldsArr, ${form}) ?? _fieldsArr).state(_state)`,
} satisfies BundlePatch;
