import { setAttributes, svg } from '../../../support/browser/elements.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { Aim } from './aim.js';
import type { DirectionEdit } from './edit.js';
import { Handles } from './handles.js';
import type { CompassTexts } from './messages.js';
import { bearingOf, isAllRound } from './sectors.js';
import { pointOn } from './shapes.js';
import { hasLens, slotOf } from './slots.js';

const LAYOUT = { innerRadius: 13, aimRadius: 84, wedgeRadius: 66, edgeRadius: 66, step: 1 };
const LABEL_RADIUS = 108;

/** Puts handles around the selected device, to aim it over the imagery. */
export function installMapAim(editor: Editor, t: CompassTexts, edit: DirectionEdit): void {
  const { context } = editor;
  const aim = new Aim(editor, edit);
  const handles = new Handles(aim, LAYOUT);
  const title = svg('title');
  const labels = svg('g');
  // The compass field does the same for the keyboard and for screen readers.
  const overlay = svg(
    'g',
    { class: 'map-aim', 'aria-hidden': true },
    title,
    labels,
    handles.element,
  );
  let drawn: Entity | undefined;

  // Only a handle takes the pointer, and only a drag turns it: a stray click asserts nothing.
  overlay.addEventListener('pointerdown', (event) => {
    const handle = handles.at(event);
    if (!handle || event.button !== 0 || !event.isPrimary) return;
    event.stopPropagation();
    // Ends whatever the mapper was typing, before the drag begins.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    handles.drag(event, handle);
  });

  function selectedDevice(): Entity | undefined {
    const [id, ...others] = context.mode()?.id === 'select' ? context.selectedIDs() : [];
    const entity = id && others.length === 0 ? context.hasEntity(id) : undefined;
    return hasDevice(entity) && context.map().editableDataEnabled(true) ? entity : undefined;
  }

  function drawDirection(device: Entity): void {
    aim.slots = [slotOf(device, editor)];
    title.textContent = t('compass.drag-on-map');
    handles.draw();
    const sectors = aim.read().sectors.filter((sector) => !isAllRound(sector));
    labels.replaceChildren(
      ...sectors.map((sector) => {
        const degrees = bearingOf(sector, 'aim');
        const [x, y] = pointOn(degrees, LABEL_RADIUS);
        return svg('text', { x, y }, `${degrees}°`);
      }),
    );
    if (sectors.length === 0 && aim.read().canAim) {
      labels.append(svg('circle', { class: 'map-aim-track', r: LAYOUT.aimRadius }));
    }
  }

  function draw(): void {
    const device = selectedDevice();
    if (!device?.loc || !hasLens(device, editor)) return overlay.remove();
    // While the map moves, iD shifts the whole surface, and the overlay with it.
    if (context.map().isTransformed()) return;
    if (device !== drawn) drawDirection(device);
    drawn = device;
    setAttributes(overlay, { transform: `translate(${context.projection(device.loc)})` });
    const surface = context.surface().node();
    if (overlay.parentNode !== surface) surface.append(overlay);
  }

  context.map().on('drawn.map-aim', draw);
  context.on('enter.map-aim', draw);
}
