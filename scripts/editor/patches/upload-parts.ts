import type { BundlePatch } from '../bundle-patch.js';

const next = '_apiConnections = osmApiConnections;';

/** iD exports neither its logged-in client nor its XML writer. */
export default {
  feature: 'upload',
  find: next,
  replace: `window.iDHooks.uploadParts = () => ({ oauth, JXON, utilGzip });
      ${next}`,
} satisfies BundlePatch;
