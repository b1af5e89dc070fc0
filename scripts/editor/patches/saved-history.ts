import type { BundlePatch } from '../bundle-patch.js';

const key = 'window.iDHooks.storageKey?.(key) ?? key';

/** The same as saved-history-flag.ts, for the store that holds the edits themselves. */
export default {
  find: 'asyncPrefs = {\n        get,\n        set,\n        del\n',
  replace: `asyncPrefs = {
        get: (key) => get(${key}),
        set: (key, value) => set(${key}, value),
        del: (key) => del(${key})
`,
} satisfies BundlePatch;
