import type { BundlePatch } from '../bundle-patch.js';

const pane = 'var helpPane = uiPane("help", context)';

/** The Help pane's pages are a fixed list (osmlab/osm-planning#2). */
export default {
  feature: 'devices',
  find: pane,
  replace: `docs.unshift(...(window.iDHooks.helpPages?.() ?? [])); ${pane}`,
} satisfies BundlePatch;
