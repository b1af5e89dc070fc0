// A phone, as far as Chromium can play one: touch, location and orientation.
import type { CDPSession, Locator } from 'playwright-core';
import type { EditorPage, PageOptions, RunningEditor } from '../../helpers/editor.js';
import { swipeThrough } from '../gestures.js';

export interface Point {
  x: number;
  y: number;
}

export const SIZES = [
  { width: 390, height: 844 },
  { width: 844, height: 390 },
  { width: 360, height: 640 },
  { width: 640, height: 360 },
];

export const PHONE = { viewport: SIZES[0], isMobile: true, hasTouch: true };

export async function centreOf(locator: Locator): Promise<Point> {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

/** The rotation of a phone that is turned about its z, x and y axes, in that order. */
function quaternionOf(...angles: [alpha: number, beta: number, gamma: number]) {
  const halves = angles.map((degrees) => (degrees * Math.PI) / 360);
  const [cz, cx, cy] = halves.map(Math.cos);
  const [sz, sx, sy] = halves.map(Math.sin);
  return {
    x: sx * cy * cz - cx * sy * sz,
    y: cx * sy * cz + sx * cy * sz,
    z: cx * cy * sz + sx * sy * cz,
    w: cx * cy * cz - sx * sy * sz,
  };
}

/** Chromium refuses whatever is not granted, once anything is. */
const SENSORS = ['accelerometer', 'gyroscope', 'magnetometer'];

type Sensor = 'absolute-orientation' | 'relative-orientation';

export class Phone {
  constructor(
    readonly editor: EditorPage,
    readonly cdp: CDPSession,
  ) {}

  static async open(running: RunningEditor, options: PageOptions = {}) {
    const editor = await running.open({ ...PHONE, ...options });
    return new Phone(editor, await editor.page.context().newCDPSession(editor.page));
  }

  get page() {
    return this.editor.page;
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name });
  }

  /** Waits until the sheet takes taps again and the map has been drawn. */
  async settled() {
    await this.page.waitForFunction(
      () => !document.querySelector('.sheet-settling') && !window.context.map().isTransformed(),
    );
    await this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  async resize(size: (typeof SIZES)[number]) {
    await this.page.setViewportSize(size);
    await this.settled();
  }

  /** Moves a finger in a line, and rests it before it lifts, so that nothing is flung. */
  async swipe(from: Point, to: Point) {
    const points = [0, 0.2, 0.4, 0.6, 0.8, 1].map((part) => ({
      x: from.x + (to.x - from.x) * part,
      y: from.y + (to.y - from.y) * part,
    }));
    await swipeThrough(this.page, this.cdp, points);
    await this.settled();
  }

  /** Gives the phone these sensors and no others. */
  async fit(...sensors: Sensor[]) {
    await this.page.context().grantPermissions(SENSORS);
    for (const type of ['absolute-orientation', 'relative-orientation'] as const) {
      await this.cdp.send('Emulation.setSensorOverrideEnabled', { type, enabled: false });
      const metadata = { available: sensors.includes(type) };
      await this.cdp.send('Emulation.setSensorOverrideEnabled', { type, enabled: true, metadata });
    }
  }

  /** Refuses the page its sensors and its position. */
  async refuseAll() {
    await this.page.context().clearPermissions();
    await this.page.context().grantPermissions([]);
  }

  async turn(type: Sensor, alpha: number, beta = 0, gamma = 0) {
    const reading = { quaternion: quaternionOf(alpha, beta, gamma) };
    await this.cdp.send('Emulation.setSensorOverrideReadings', { type, reading });
  }

  /** Chromium has neither Safari's question nor its two members, so these two supply them. */
  answerAsSafari(answer: PermissionState) {
    return this.page.evaluate((answer) => {
      DeviceOrientationEvent.requestPermission = async () =>
        navigator.userActivation.isActive ? answer : Promise.reject(new Error('Needs a tap'));
    }, answer);
  }

  sendAsSafari(webkitCompassHeading: number, webkitCompassAccuracy: number) {
    const send = (compass: object) => {
      const angles = { alpha: 7, beta: 20, gamma: 0 };
      dispatchEvent(
        Object.assign(new DeviceOrientationEvent('deviceorientation', angles), compass),
      );
    };
    return this.page.evaluate(send, { webkitCompassHeading, webkitCompassAccuracy });
  }

  async standAt(latitude: number, longitude: number, accuracy: number) {
    await this.page.context().grantPermissions(['geolocation', ...SENSORS]);
    await this.page.context().setGeolocation({ latitude, longitude, accuracy });
  }

  /** Every control on the screen that is less than 44 px either way. Links in a sentence may be. */
  smallTargets() {
    return this.page.evaluate(() => {
      const controls = document.querySelectorAll<HTMLElement>(
        'button, a, input, select, textarea, summary, .combobox-caret, [role=slider], [role=button]',
      );
      return [...controls].flatMap((control) => {
        const isTick = control.matches('[type=checkbox], [type=radio]');
        const target = (isTick && control.closest('label')) || control;
        const { width, height } = target.getBoundingClientRect();
        const isShown = width > 0 && target.checkVisibility({ visibilityProperty: true });
        const isInText = control.matches('p a, .attribution-wrap a, .left-content a');
        if (!isShown || isInText || Math.min(width, height) >= 43.9) return [];
        const name = [target.parentElement!, target].map((part) => part.getAttribute('class'));
        return `${target.tagName} ${name.join(' > ')}: ${Math.round(width)}×${Math.round(height)}`;
      });
    });
  }
}
