import { setAttributes, svg } from '../../../support/browser/elements.js';
import type { Aim } from './aim.js';
import { Handles, type Grip, type Handle } from './handles.js';
import type { CompassTexts } from './messages.js';
import { bearingOf, isAllRound, nearestSector } from './sectors.js';
import { pointOn } from './shapes.js';
import { describeBearing, describeSector } from './words.js';

const RADIUS = 46;
/** At this size a pixel is more than a degree, so finer steps would only be noise. */
const STEP = 5;

const TURNS = new Map([
  ['ArrowRight', 1],
  ['ArrowUp', 1],
  ['ArrowLeft', -1],
  ['ArrowDown', -1],
  ['PageUp', 45],
  ['PageDown', -45],
]);
const TURN_WITH_SHIFT = 15;

function face(t: CompassTexts): SVGElement {
  const ticks = Array.from({ length: 16 }, (_, index) => {
    const degrees = index * 22.5;
    return `M${pointOn(degrees, RADIUS)}L${pointOn(degrees, RADIUS - (index % 4 ? 3 : 7))}`;
  });
  const letters = (['N', 'E', 'S', 'W'] as const).map((point, index) => {
    const [x, y] = pointOn(index * 90, RADIUS + 14);
    return svg('text', { x, y }, t(`compass.letter.${point}`));
  });
  return svg(
    'g',
    { class: 'compass-face', 'aria-hidden': true },
    svg('circle', { r: RADIUS }),
    svg('path', { d: ticks.join('') }),
    svg('circle', { class: 'compass-hub', r: 2 }),
    ...letters,
  );
}

interface DialListeners {
  /** Another sector has become the active one. */
  activate(): void;
  remove(): void;
}

/** The round part of the compass. Each handle is a slider to the keyboard and to screen readers. */
export class Dial {
  readonly element: SVGSVGElement;
  /** The sector that the buttons act on. */
  active = 0;
  readonly #aim: Aim;
  readonly #t: CompassTexts;
  readonly #handles: Handles;
  readonly #on: DialListeners;

  constructor(aim: Aim, t: CompassTexts, on: DialListeners) {
    this.#aim = aim;
    this.#t = t;
    this.#on = on;
    this.#handles = new Handles(aim, {
      innerRadius: 0,
      aimRadius: RADIUS,
      wedgeRadius: RADIUS,
      edgeRadius: RADIUS * 0.62,
      step: STEP,
    });
    const dial = svg(
      'svg',
      { class: 'compass-dial', viewBox: '-70 -70 140 140', role: 'group' },
      face(t),
      this.#handles.element,
    );
    this.element = setAttributes(dial, { 'aria-label': t('compass.name') });

    // Beside a handle, a finger or pen may be about to scroll. Only a finished tap aims there.
    let mayScroll = false;
    dial.addEventListener('pointerdown', (event) => {
      mayScroll = event.pointerType !== 'mouse' && !this.#handles.at(event);
      if (!mayScroll) this.#press(event);
    });
    dial.addEventListener('click', (event) => mayScroll && this.#tap(event));
    // The press has already put the focus on a handle.
    dial.addEventListener('mousedown', (event) => event.preventDefault());
    dial.addEventListener('keydown', (event) => this.#key(event));
    dial.addEventListener('keyup', ({ key }) => key !== 'Shift' && aim.edit.finish());
  }

  draw(): void {
    const { sectors, canAim } = this.#aim.read();
    this.active = Math.max(Math.min(this.active, sectors.length - 1), 0);
    this.element.classList.toggle('disabled', !canAim);
    for (const handle of this.#handles.draw(this.active)) this.#label(handle, sectors.length);
  }

  focus(grip: Grip = { index: this.active, part: 'aim' }): void {
    this.#handles.focus(grip);
  }

  /** Points the active sector, or a first one, at `degrees`, as one undo step. */
  point(degrees: number): void {
    this.#handles.point({ index: this.active, part: 'aim' }, degrees);
    this.#aim.edit.finish();
  }

  #label({ element, sector, index, part }: Handle, count: number): void {
    const t = this.#t;
    const degrees = sector ? bearingOf(sector, part) : 0;
    const bearing =
      count > 1 ? t('compass.bearing-of', { number: index + 1, count }) : t('compass.bearing');
    let words = describeBearing(degrees, t);
    if (!sector) words = t(this.#aim.read().differing ? 'compass.mixed' : 'compass.not-set');
    else if (isAllRound(sector)) words = describeSector(sector, t);
    setAttributes(element, {
      tabindex: 0,
      role: 'slider',
      'aria-label': part === 'aim' ? bearing : t(`compass.range-${part}`),
      'aria-valuemin': 0,
      'aria-valuemax': 360,
      'aria-valuenow': degrees,
      'aria-valuetext': words,
    });
    element.onfocus = () => {
      this.active = index;
      this.#on.activate();
    };
    element.onblur = () => this.#aim.edit.finish();
  }

  /** A press on a handle takes hold of it. Anywhere else, it fetches the nearest bearing. */
  #press(event: PointerEvent): void {
    const { sectors, canAim } = this.#aim.read();
    if (event.button !== 0 || !event.isPrimary || !canAim) return;
    const handle = this.#handles.at(event);
    const bearingAt = this.#handles.bearingReader();
    const degrees = bearingAt(event);
    const grip = handle ?? { index: nearestSector(sectors, degrees ?? 0), part: 'aim' };
    // Moving the focus ends whatever the mapper was typing, before the drag begins.
    this.focus(grip);
    this.#handles.drag(event, grip, bearingAt);
    const isHeld = handle?.sector && !isAllRound(handle.sector);
    if (!isHeld && degrees !== undefined)
      this.#handles.point(grip, degrees, sectors[grip.index]?.text);
  }

  #tap(event: MouseEvent): void {
    const { sectors, canAim } = this.#aim.read();
    const degrees = this.#handles.bearingReader()(event);
    if (!canAim || degrees === undefined) return;
    this.focus({ index: nearestSector(sectors, degrees), part: 'aim' });
    this.point(degrees);
  }

  #key(event: KeyboardEvent): void {
    const handle = this.#handles.at(event);
    if (!handle || event.ctrlKey || event.metaKey || event.altKey) return;
    const turn = TURNS.get(event.key);
    if (event.key === 'Delete' || event.key === 'Backspace') {
      if (!event.repeat) this.#on.remove();
    } else if (turn !== undefined || event.key === 'Home') {
      const { sector, part } = handle;
      const by = event.shiftKey && turn ? Math.sign(turn) * TURN_WITH_SHIFT : turn;
      this.#handles.point(handle, sector && by ? bearingOf(sector, part) + by : 0);
    } else {
      return;
    }
    // These keys would also pan the map, or move or delete the device.
    event.preventDefault();
    event.stopPropagation();
  }
}
