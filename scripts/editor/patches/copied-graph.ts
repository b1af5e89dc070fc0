import type { BundlePatch } from '../bundle-patch.js';

const start = 'function actionCopyEntities(ids, fromGraph) {';

/** Pasting a device would clone its number and its photos, and the lamp that shares its node. */
export default {
  feature: 'hosts',
  find: start,
  replace: `${start} fromGraph = window.iDHooks.copiedGraph?.(ids, fromGraph) ?? fromGraph;`,
} satisfies BundlePatch;
