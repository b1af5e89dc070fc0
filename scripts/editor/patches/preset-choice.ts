import type { BundlePatch } from '../bundle-patch.js';

const retag = `context.perform(
          function(graph) {
            for (var i in _entityIDs) {
              var entityID = _entityIDs[i];
              var oldPreset = _mainPresetIndex.match(graph.entity(entityID), graph);
              graph = actionChangePreset(entityID, oldPreset, preset)(graph);
            }
            return graph;
          },
          _t("operations.change_tags.annotation")
        );
        context.validator().validate();
        dispatch.call("choose", this, preset);`;

/** Choosing a preset always retags the selection, and cannot make a node beside it. */
export default {
  feature: 'hosts',
  find: retag,
  replace: `if (window.iDHooks.choosePreset?.(preset, _entityIDs, () => dispatch.call("cancel", this))) return;
        ${retag}`,
} satisfies BundlePatch;
