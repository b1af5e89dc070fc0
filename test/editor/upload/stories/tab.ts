// One browser tab with the editor in it.
import type { CDPSession, Page } from 'playwright-core';
import type { MapObject } from './record.js';

export interface View {
  dialog?: { text: string; buttons: string[]; file?: MapObject[] };
  conflict?: { id: string; text: string; choices: string[]; isLast: boolean };
  saveScreen?: { listed?: MapObject[]; comment: string; blocker?: string };
  offersRestore: boolean;
  /** The changeset that the success screen names, or 0. */
  success: number;
  strip: string;
  unsaved: MapObject[];
}

/** In milliseconds. It only stops a page that hangs. */
const PATIENCE = 30_000;

export class Tab {
  #sleep?: CDPSession;

  constructor(
    readonly page: Page,
    readonly number: number,
    onError: (error: Error) => void,
  ) {
    page.on('pageerror', onError);
  }

  /** Calls a function of page-hands.js. */
  do(name: string, ...args: unknown[]) {
    return this.page.evaluate(([name, args]) => window.storyHands[name](...args), [name, args]);
  }

  /** What the page shows once it rests. Undefined if it never does. */
  look(): Promise<View | undefined> {
    return this.do('look', PATIENCE);
  }

  awaited(): Promise<string[]> {
    return this.page.evaluate(() => window.storyClock.awaited());
  }

  retryTiles() {
    return this.page.evaluate(() => window.storyClock.retryTiles());
  }

  get isAsleep() {
    return Boolean(this.#sleep);
  }

  /** Stops every script, as a phone does to a tab in the background. */
  async sleep() {
    this.#sleep = await this.page.context().newCDPSession(this.page);
    await this.#sleep.send('Debugger.enable');
    const paused = new Promise((resolve) => this.#sleep.once('Debugger.paused', resolve));
    this.#sleep.send('Runtime.evaluate', { expression: 'debugger' }).catch(() => {});
    await paused;
  }

  async wake() {
    await this.#sleep?.send('Debugger.disable');
    await this.#sleep?.detach();
    this.#sleep = undefined;
  }
}
