import path from 'node:path';
import type { Locator } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import {
  startEditor,
  type EditorPage,
  type PageOptions,
  type RunningEditor,
} from '../helpers/editor.js';
import { tempFolder } from '../helpers/files.js';
import { swipeThrough } from './gestures.js';

type Tags = Record<string, string>;
export interface Point {
  x: number;
  y: number;
}

export { CAMERA, DEVICE, READER as ALPR } from './actions.js';

/** In Richmond, California, so that name-suggestion-index has local operators. */
const ORIGIN = { lat: 37.935, lon: -122.347 };
const DEGREES_A_METRE = 1 / 111_195;

/** The point at a bearing from `centre`. */
export function towards(centre: Point, degrees: number, radius: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return { x: centre.x + radius * Math.sin(radians), y: centre.y - radius * Math.cos(radians) };
}

export async function centreOf(locator: Locator): Promise<Point> {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

interface Options<Name> {
  pack?: string;
  page?: PageOptions;
  /** Puts a node some metres north of another, instead of in its own place. */
  near?: Partial<Record<Name & string, [other: Name, metres: number]>>;
}

/**
 * One page for a whole test file, on a map that holds only `nodes`, 40 m apart. After each test it
 * undoes all edits, and fails if the page had an error.
 */
export function useDeviceMap<Name extends string>(
  nodes: Record<Name, Tags>,
  { pack, page, near = {} }: Options<NoInfer<Name>> = {},
) {
  const names = Object.keys(nodes) as Name[];
  const placeOf = (name: Name): { lat: number; lon: number } => {
    const [other = name, metres = 0] = near[name] ?? [];
    const index = names.indexOf(other);
    return {
      lat: ORIGIN.lat + (40 * Math.floor(index / 5) + metres) * DEGREES_A_METRE,
      lon: ORIGIN.lon + 50 * (index % 5) * DEGREES_A_METRE,
    };
  };

  const map = {
    running: undefined as unknown as RunningEditor,
    editor: undefined as unknown as EditorPage,
    id: (name: Name) => `n${names.indexOf(name) + 1}`,
    tags: (name?: Name) => map.editor.tags(name && map.id(name)),

    /** Brings a node to the middle of the map. */
    async show(name: Name, zoom = 19) {
      const { lon, lat } = placeOf(name);
      await map.editor.page.evaluate(
        ([lon, lat, zoom]) => {
          window.context.map().centerZoom([lon, lat], zoom);
          window.context.map().pan([0, 0]);
        },
        [lon, lat, zoom],
      );
      await map.editor.loaded(map.id(name));
    },

    /** Selects nodes, and waits until their issues have moved the form for the last time. */
    async select(...selected: Name[]) {
      await map.show(selected[0]);
      await map.editor.select(...selected.map(map.id));
      await map.settle();
    },

    async settle() {
      await map.editor.page.evaluate(async () => {
        await window.context.validator().validate();
        await window.context.validator().revalidate(window.context.selectedIDs());
      });
    },

    /** Presses iD's undo button, and waits out its easing of the map. */
    async undo() {
      await map.editor.page.locator('.undo-button').click();
      await map.editor.page.waitForFunction(
        () => !document.querySelector('.main-map').__transition,
      );
    },

    canUndo: () => map.editor.page.evaluate(() => !!window.context.history().undoAnnotation()),

    /** Presses at the first point and moves through the others. */
    async drag([first, ...rest]: Point[], { release = true } = {}) {
      const { mouse } = map.editor.page;
      await mouse.move(first.x, first.y);
      await mouse.down();
      for (const { x, y } of rest) await mouse.move(x, y, { steps: 2 });
      if (release) await mouse.up();
    },

    /** The same with a finger, through the browser's own touch handling. */
    async swipe(points: Point[]) {
      const { page } = map.editor;
      const browser = await page.context().newCDPSession(page);
      await swipeThrough(page, browser, points);
      await browser.detach();
    },
  };

  beforeAll(async () => {
    const elements = names.map((name, index) => ({
      type: 'node',
      id: index + 1,
      ...placeOf(name),
      tags: nodes[name],
    }));
    const data = path.join(tempFolder({ 'map.json': { elements } }), 'map.json');
    map.running = await startEditor([...(pack ? [pack] : []), '--data', data]);
    map.editor = await map.running.open({ hasTouch: true, ...page });
  });
  afterEach(async () => {
    await map.editor.reset();
    expect(map.editor.errors.splice(0)).toEqual([]);
  });
  afterAll(() => map.running?.stop());
  return map;
}
