import { setAttributes, svg } from '../../../support/browser/elements.js';
import type { Sector } from '../../../tagging/index.js';
import type { Aim } from './aim.js';
import { bearingReader, followDrag, type BearingReader } from './drag.js';
import { bearingOf, isAllRound, isRange, pointAt, type Part } from './sectors.js';
import { pointOn, sectorPath } from './shapes.js';

export interface Grip {
  /** Which of the direction's sectors. */
  index: number;
  part: Part;
}

export interface Handle extends Grip {
  element: SVGGElement;
  /** Absent while the device has no direction. */
  sector?: Sector;
}

/** In pixels, but for `step`. */
export interface HandleLayout {
  /** Nothing is drawn within this. */
  innerRadius: number;
  aimRadius: number;
  wedgeRadius: number;
  edgeRadius: number;
  /** Dragging gives multiples of this many degrees. */
  step: number;
}

const NORTH: Sector = { start: 0, width: 0 };

/** Draws a direction around the origin, with a handle on each bearing and on each edge of a range. */
export class Handles {
  readonly element: SVGGElement;
  readonly #aim: Aim;
  readonly #layout: HandleLayout;
  readonly #shapes = svg('g', { 'aria-hidden': true });
  /** Handles outlive a redraw, so that they keep the focus. */
  readonly #handles = new Map<string, Handle>();

  constructor(aim: Aim, layout: HandleLayout) {
    this.#aim = aim;
    this.#layout = layout;
    this.element = svg('g', { class: 'aim' }, this.#shapes);
  }

  /** Draws the direction as it is now, with the sector at `active` standing out. */
  draw(active?: number): Handle[] {
    const { sectors, differing = [], canAim } = this.#aim.read();
    const { aimRadius, wedgeRadius, innerRadius } = this.#layout;
    const shapesOf = (sector: Sector, state: string): SVGElement => {
      const shapes = svg('g', { class: `aim-sector ${state}` });
      const ray = { start: bearingOf(sector, 'aim'), width: 0 };
      if (sector.width > 0) {
        shapes.append(
          svg('path', { class: 'aim-wedge', d: sectorPath(sector, wedgeRadius, innerRadius) }),
        );
      }
      if (!isAllRound(sector)) {
        shapes.append(
          svg('path', { class: 'aim-ray', d: sectorPath(ray, aimRadius, innerRadius) }),
        );
      }
      return shapes;
    };
    const stateOf = (index: number): string => ((active ?? index) === index ? 'current' : 'other');
    this.#shapes.replaceChildren(
      ...differing.map((sector) => shapesOf(sector, 'other')),
      ...sectors.map((sector, index) => shapesOf(sector, stateOf(index))),
    );

    const shown = (sectors.length > 0 || !canAim ? sectors : [undefined]).flatMap(
      (sector, index) => {
        const parts: Part[] = sector && isRange(sector) ? ['aim', 'start', 'end'] : ['aim'];
        return parts.map((part) => this.#place({ index, part }, sector, stateOf(index)));
      },
    );
    for (const [name, handle] of this.#handles) {
      if (shown.includes(handle)) continue;
      this.#handles.delete(name);
      handle.element.remove();
    }
    return shown;
  }

  /** The handle that an event happened on. Where handles overlap, a pointer gets the nearest. */
  at(event: Event): Handle | undefined {
    const handles = [...this.#handles.values()];
    const hit = handles.find(({ element }) => element.contains(event.target as Node));
    if (!hit || !(event instanceof PointerEvent)) return hit;
    const distance = ({ element }: Handle): number => {
      const { e: x, f: y } = element.getScreenCTM() ?? new DOMMatrix();
      return Math.hypot(event.clientX - x, event.clientY - y);
    };
    return handles.reduce((best, other) => (distance(other) < distance(best) ? other : best), hit);
  }

  focus({ index, part }: Grip): void {
    this.#handles.get(`${index} ${part}`)?.element.focus({ preventScroll: true });
  }

  /** `text` is a spelling to keep if it is true of the result. */
  point({ index, part }: Grip, degrees: number, text?: string): void {
    const sectors = [...this.#aim.read().sectors];
    sectors[index] = { ...pointAt(sectors[index] ?? NORTH, part, degrees), text };
    this.#aim.setSectors(sectors);
  }

  /** Reads bearings around the place where the handles are now. */
  bearingReader(): BearingReader {
    return bearingReader(this.element, this.#layout.step);
  }

  drag(press: PointerEvent, grip: Grip, bearingAt = this.bearingReader()): void {
    const { edit } = this.#aim;
    const text = this.#aim.read().sectors[grip.index]?.text;
    followDrag(press, {
      element: this.element,
      bearingAt,
      move: (degrees) => this.point(grip, degrees, text),
      finish: () => edit.finish(),
      cancel: () => edit.cancel(),
    });
  }

  #place(grip: Grip, sector: Sector | undefined, state: string): Handle {
    const name = `${grip.index} ${grip.part}`;
    const handle = this.#handles.get(name) ?? this.#create(name, grip);
    handle.sector = sector;
    const radius = grip.part === 'aim' ? this.#layout.aimRadius : this.#layout.edgeRadius;
    setAttributes(handle.element, {
      class: `aim-handle aim-handle-${grip.part} ${sector && !isAllRound(sector) ? state : 'unset'}`,
      transform: `translate(${pointOn(bearingOf(sector ?? NORTH, grip.part), radius)})`,
    });
    return handle;
  }

  #create(name: string, grip: Grip): Handle {
    const isAim = grip.part === 'aim';
    const element = svg(
      'g',
      {},
      svg('circle', { class: 'aim-reach', r: isAim ? 13 : 8 }),
      svg('circle', { class: 'aim-knob', r: isAim ? 6.5 : 4 }),
    );
    // Browsers go by the `touch-action` of the whole drawing, which must let a swipe scroll.
    element.addEventListener('touchstart', (event) => event.preventDefault(), { passive: false });
    // Tab goes through a range's edges before the next bearing.
    const next = this.#handles.get(`${grip.index + 1} aim`);
    this.element.insertBefore(element, next?.element ?? null);
    const handle = { ...grip, element };
    this.#handles.set(name, handle);
    return handle;
  }
}
