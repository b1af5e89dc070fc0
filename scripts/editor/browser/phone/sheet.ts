import { html } from '../../../support/browser/elements.js';
import { SELECTORS } from '../id/selectors.js';

/** How far the sheet is open. sheet.css gives each its height. */
const STOPS = ['low', 'half', 'full'] as const;
export type Stop = (typeof STOPS)[number];

/** In pixels: less is a tap. */
const LEAST_DRAG = 8;
/** In milliseconds. A tap's click comes after its release, to whatever is under the finger by then. */
const SETTLING = 300;

/** The height of iD's sidebar and panes, as a sheet below the map, and the grip that changes it. */
export class Sheet {
  readonly grip: HTMLElement;
  readonly #container: HTMLElement;
  #stop: Stop = 'low';
  #settled?: ReturnType<typeof setTimeout>;

  constructor(container: HTMLElement) {
    this.#container = container;
    this.grip = html('button', { type: 'button', class: 'sheet-grip' });
    this.grip.addEventListener('pointerdown', (event) => this.#drag(event));
    // A pointer's tap is told from a drag below; this click is the keyboard's or a screen reader's.
    this.grip.addEventListener('click', ({ detail }) => detail === 0 && this.#toggle());
    this.grip.addEventListener('keydown', (event) => {
      const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (step) this.moveTo(STOPS[STOPS.indexOf(this.#stop) + step] ?? this.#stop);
      if (step || event.key === ' ') event.stopPropagation();
    });
    container.dataset.sheet = this.#stop;
  }

  get stop(): Stop {
    return this.#stop;
  }

  moveTo(stop: Stop): void {
    if (stop === this.#stop) return;
    const { dataset, classList } = this.#container;
    dataset.sheet = this.#stop = stop;
    classList.add('sheet-settling');
    clearTimeout(this.#settled);
    this.#settled = setTimeout(() => classList.remove('sheet-settling'), SETTLING);
  }

  open(): void {
    if (this.#stop === 'low') this.moveTo('half');
  }

  #toggle(): void {
    this.moveTo(this.#stop === 'half' ? 'full' : 'half');
  }

  #drag(press: PointerEvent): void {
    const { grip } = this;
    const { style } = this.#container;
    const start = this.#height();
    const held = new AbortController();
    const { signal } = held;
    const rise = ({ clientY }: PointerEvent): number => press.clientY - clientY;
    const release = (): void => {
      held.abort();
      style.removeProperty('--sheet-wanted');
    };
    const move = (event: PointerEvent): void =>
      style.setProperty('--sheet-wanted', `${start + rise(event)}px`);
    const lift = (event: PointerEvent): void => {
      release();
      if (Math.abs(rise(event)) < LEAST_DRAG) this.#toggle();
      else this.moveTo(this.#nextStop(start + rise(event), Math.sign(rise(event))));
    };
    grip.setPointerCapture(press.pointerId);
    grip.addEventListener('pointermove', move, { signal });
    grip.addEventListener('pointerup', lift, { signal });
    grip.addEventListener('pointercancel', release, { signal });
  }

  /** The stop nearest to `height` among those in the drag's direction, so that a flick is enough. */
  #nextStop(height: number, direction: number): Stop {
    const { dataset } = this.#container;
    const now = STOPS.indexOf(this.#stop);
    const misses = STOPS.filter((_, index) => Math.sign(index - now) === direction).map((stop) => {
      dataset.sheet = stop;
      return { stop, by: Math.abs(this.#height() - height) };
    });
    dataset.sheet = this.#stop;
    return misses.sort((a, b) => a.by - b.by)[0]?.stop ?? this.#stop;
  }

  #height(): number {
    return this.#container.querySelector(SELECTORS.sidebar)!.getBoundingClientRect().height;
  }
}
