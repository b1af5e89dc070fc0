// Draws every device in view, above all of iD's own points.
import { setAttributes, svg } from '../../../support/browser/elements.js';
import { isSharedNode } from '../../../tagging/index.js';
import { DISUSED, symbolOf } from '../../symbols.js';
import { devicePresetOf } from '../edits/device-preset.js';
import { makeTargetOf } from '../id/insides.js';
import { SELECTORS } from '../id/selectors.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';

/** Below this zoom the markers are smaller, and have no icon. */
const DETAIL_ZOOM = 17;
/** Markers closer than this many pixels cannot be clicked apart. */
const STACKED = 6;

interface Marker {
  entity: Entity;
  element: SVGGElement;
  target: SVGElement;
}

function makeMarker(editor: Editor, entity: Entity, target: SVGElement): Marker {
  const { id, tags } = entity;
  const symbol = symbolOf(tags, editor.vocabulary);
  const { path, colour } = symbol;
  const preset = devicePresetOf(editor, entity);
  const glyph = { class: 'glyph', href: `#${preset.icon}`, x: -6, y: -6, width: 12, height: 12 };
  const element = svg(
    'g',
    { class: `device-marker device-${symbol.id} ${id}` },
    svg('path', { class: 'halo', d: path }),
    svg('path', { class: 'body', d: path, fill: colour }),
    ...(preset.icon && symbol !== DISUSED ? [svg('use', glyph)] : []),
    ...(isSharedNode(tags) ? [svg('circle', { class: 'shared', cx: 10, cy: -9, r: 3.5 })] : []),
  );
  target.replaceChildren(svg('title', {}, [preset.name(), tags.name].filter(Boolean).join(': ')));
  return { entity, element, target };
}

/** A click on the selected device selects the next of those that lie under it. */
function cycleThroughStacks({ context, iD }: Editor, layer: Element, all: () => Marker[]): void {
  let pressed: { id: string; x: number; y: number } | undefined;
  layer.addEventListener('pointerdown', (event) => {
    const { clientX: x, clientY: y, button, shiftKey } = event as PointerEvent;
    const id = all().find(({ target }) => target === event.target)?.entity.id;
    const isSelected = id !== undefined && context.selectedIDs().join() === id;
    pressed = isSelected && button === 0 && !shiftKey ? { id, x, y } : undefined;
  });
  layer.addEventListener('click', (event) => {
    const { clientX, clientY } = event as PointerEvent;
    const top = pressed && context.hasEntity(pressed.id);
    if (!pressed || !top?.loc || Math.hypot(clientX - pressed.x, clientY - pressed.y) > 4) return;
    const [x, y] = context.projection(top.loc);
    const stack = all()
      .map(({ entity }) => ({ id: entity.id, at: context.projection(entity.loc!) }))
      .filter(({ at }) => Math.hypot(at[0] - x, at[1] - y) < STACKED)
      .map(({ id }) => id)
      .sort();
    const next = stack[(stack.indexOf(top.id) + 1) % stack.length];
    if (next && next !== top.id) context.enter(iD.modeSelect(context, [next]));
  });
}

export function installMarkers(editor: Editor): void {
  const { context } = editor;
  const map = context.map();
  const markers = new Map<string, Marker>();
  // In iD's layer of targets, which is the topmost, and where its own dragging looks.
  const layer = svg('g', { class: 'device-markers' });

  function update(entity: Entity, scale: string): Marker {
    let marker = markers.get(entity.id);
    if (marker?.entity.tags !== entity.tags || !marker.element.parentNode) {
      // The target is kept, since a finger's events end with the element that it touched.
      const target = marker?.target ?? svg('circle', { class: `target ${entity.id}`, r: 13 });
      marker?.element.remove();
      marker = makeMarker(editor, entity, target);
      markers.set(entity.id, marker);
      layer.append(marker.element, target);
    }
    marker.entity = entity;
    makeTargetOf(marker.target, entity);
    const transform = `translate(${context.projection(entity.loc!)})${scale}`;
    if (marker.element.getAttribute('transform') !== transform) {
      for (const part of [marker.element, marker.target]) setAttributes(part, { transform });
    }
    return marker;
  }

  function forget(isGone: (id: string) => boolean): void {
    for (const [id, { element, target }] of markers) {
      if (!isGone(id)) continue;
      element.remove();
      target.remove();
      markers.delete(id);
    }
  }

  function draw(): void {
    // While the map moves, iD shifts the whole surface, and the markers with it.
    if (map.isTransformed()) return;
    // iD empties its layers when it stops editing.
    if (!layer.isConnected) forget(() => true);
    const selected = context.selectedIDs();
    const shown = map.editableDataEnabled()
      ? context.history().intersects(map.extent())
      : selected.flatMap((id) => (map.isInWideSelection() && context.hasEntity(id)) || []);
    const devices = shown.filter((entity) => entity.loc && hasDevice(entity));
    const ids = new Set(devices.map(({ id }) => id));
    // A device that leaves its node is still dragged by that node's target.
    const dragged = context.mode()?.id === 'drag-node' ? selected : [];
    forget((id) => !ids.has(id) && !dragged.includes(id));
    for (const id of dragged) if (!ids.has(id)) markers.get(id)?.element.remove();

    const isSmall = map.zoom() < DETAIL_ZOOM;
    layer.classList.toggle('small', isSmall);
    for (const device of devices) {
      const { element, target } = update(device, isSmall ? ' scale(0.7)' : '');
      const isSelected = selected.includes(device.id);
      if (isSelected && selected.length === 1 && layer.lastChild !== target)
        layer.append(element, target);
      element.classList.toggle('selected', isSelected);
    }
    const targets = context.surface().node().querySelector(SELECTORS.pointTargets);
    if (targets && targets.lastChild !== layer) targets.append(layer);
  }

  map.on('drawn.device-markers', draw);
  context.on('enter.device-markers', draw);
  editor.onPackChange(() => forget(() => true));
  cycleThroughStacks(editor, layer, () => [...markers.values()]);
}
