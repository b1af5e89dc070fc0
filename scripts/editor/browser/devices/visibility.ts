// iD hides all points where a view holds many. Devices are neither hidden nor counted.
import { stateOf } from '../../../tagging/index.js';
import type { Entity, Graph } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';

/** From this zoom iD draws a point that has a direction as a dot with cones, and not as a pin. */
const CONE_ZOOM = 18;

export function installVisibility(editor: Editor): void {
  const { context, iD } = editor;
  const isMarked = (entity: Entity): boolean => entity.type === 'node' && hasDevice(entity);

  wrap(
    editor,
    'features.getMatches',
    (stock) =>
      (entity, ...rest) =>
        isMarked(entity) ? {} : stock(entity, ...rest),
  );
  wrap(
    editor,
    'features.isHidden',
    (stock) =>
      (entity, ...rest) =>
        !isMarked(entity) && stock(entity, ...rest),
  );
  wrap(
    editor,
    'features.isHiddenPreset',
    (stock) => (preset, geometry) => !(preset.tags && hasDevice(preset)) && stock(preset, geometry),
  );

  /** The marker takes the place of iD's pin, unless that shows the host or is a dot with cones. */
  function needsStockDrawing(device: Entity, graph: Graph): boolean {
    if (!hasDevice(iD.presetManager.match(device, graph))) return true;
    return (
      context.map().zoom() >= CONE_ZOOM &&
      stateOf(device.tags) === 'in-use' &&
      device.directions(graph, context.projection).length > 0
    );
  }
  wrap(
    editor,
    'features.filter',
    (filter) => (entities, graph) =>
      filter(entities, graph).filter((each) => !isMarked(each) || needsStockDrawing(each, graph)),
  );
}
