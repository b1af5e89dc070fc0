import type { BundlePatch } from '../bundle-patch.js';

const issues = 'uiSectionEntityIssues(context),';

/** The form takes no further sections, and whatever is below its issues jumps as they come and go. */
export default {
  feature: 'devices',
  find: issues,
  replace: `...(window.iDHooks.formSections ?? []), ${issues}`,
} satisfies BundlePatch;
