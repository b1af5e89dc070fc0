import type { BundlePatch } from '../bundle-patch.js';

/** Reviewers must be able to tell which editor made a changeset. */
export default {
  feature: 'page',
  find: 'created_by: context.cleanTagValue("iD " + context.version)',
  replace: 'created_by: context.cleanTagValue(window.iDHooks.createdBy(context.version))',
} satisfies BundlePatch;
