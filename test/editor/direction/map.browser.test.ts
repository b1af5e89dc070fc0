import { describe, expect, test } from 'vitest';
import { ALPR, CAMERA, centreOf, DEVICE, towards, useDeviceMap } from '../device-map.js';

const NODES = {
  single: { ...ALPR, direction: '90' },
  acrossNorth: { ...ALPR, direction: '338-23' },
  wide: { ...CAMERA, 'camera:direction': 'E-N' },
  allRound: { ...CAMERA, 'camera:direction': '0-360' },
  list: { ...ALPR, direction: '10-50;180;200-300' },
  onLamp: { ...ALPR, highway: 'street_lamp', direction: '10', 'camera:direction': '170-190' },
  unaimed: CAMERA,
  onGantry: { ...ALPR, highway: 'toll_gantry', direction: '100-140' },
  unreadable: { ...ALPR, direction: 'NB' },
  guard: { ...DEVICE, 'surveillance:type': 'guard' },
  viewpoint: { tourism: 'viewpoint', direction: '90' },
};
type Name = keyof typeof NODES;
const map = useDeviceMap(NODES);
const page = () => map.editor.page;

describe('cones', () => {
  const cones = (name: Name) => page().locator(`.layer-osm .${map.id(name)} .viewfield`);

  /** The bearings from the node at which a cone is painted, as runs of whole degrees. */
  async function painted(name: Name) {
    await cones(name).first().waitFor({ state: 'attached' });
    const centre = await map.editor.positionOf(map.id(name));
    const probes = Array.from({ length: 360 }, (_, degree) => towards(centre, degree + 0.5, 20));
    const inside = await cones(name).evaluateAll(
      (paths: SVGPathElement[], probes) =>
        probes.map(({ x, y }) =>
          paths.some(
            (path) =>
              getComputedStyle(path).fill !== 'none' &&
              path.isPointInFill(
                new DOMPoint(x, y).matrixTransform(path.getScreenCTM()!.inverse()),
              ),
          ),
        ),
      probes,
    );
    const runs = inside.map(Number).join('').matchAll(/1+/g);
    return [...runs].map((run) => [run.index, run.index + run[0].length]);
  }

  test.each([
    [
      'acrossNorth',
      [
        [0, 23],
        [338, 360],
      ],
    ],
    ['wide', [[90, 360]]],
    ['allRound', [[0, 360]]],
    [
      'list',
      [
        [10, 50],
        [200, 300],
      ],
    ],
    ['onLamp', [[170, 190]]],
    ['onGantry', [[100, 140]]],
  ] as const)('are as wide as the range: %s', async (name, runs) => {
    await map.show(name);
    expect(await painted(name)).toEqual(runs);
  });

  test.each(['single', 'viewpoint'] as const)("stay iD's own for a bearing: %s", async (name) => {
    await map.show(name);
    expect(await cones(name).getAttribute('marker-start')).toBe('url(#ideditor-viewfield-marker)');
    expect(await cones(name).getAttribute('transform')).toBe('rotate(90)');
  });

  test('follow an edit', async () => {
    await map.select('single');
    const text = page().locator('.compass input');
    await text.fill('100-200');
    expect(await painted('single')).toEqual([[100, 200]]);
    await text.fill('100');
    expect(await painted('single')).toEqual([]);
    expect(await cones('single').getAttribute('marker-start')).toContain('viewfield-marker');
  });
});

describe('aiming on the map', () => {
  const handle = (part = 'aim') => page().locator(`.map-aim .aim-handle-${part}`);
  const state = (name: Name) =>
    page().evaluate(
      (id) => [
        window.context.entity(id).loc,
        window.context.map().center(),
        window.context.selectedIDs(),
      ],
      map.id(name),
    );

  /** From a handle through these bearings. */
  async function path(name: Name, bearings: number[], part = 'aim') {
    const centre = await map.editor.positionOf(map.id(name));
    const start = await centreOf(handle(part).first());
    return [start, ...bearings.map((degrees) => towards(centre, degrees, 200))];
  }

  test('turns the device to the degree in one undo step, and moves nothing', async () => {
    await map.show('single');
    const { x, y } = await map.editor.positionOf(map.id('single'));
    await page().mouse.click(x, y);
    await handle().waitFor();
    const before = await state('single');
    await map.drag(await path('single', [120, 180, 217]));
    expect(await map.tags()).toEqual({ ...ALPR, direction: '217' });
    expect(await page().locator('.compass input').inputValue()).toBe('217');
    expect(await page().locator('.map-aim text').textContent()).toBe('217°');
    expect(await state('single')).toEqual(before);
    await page().keyboard.press('ControlOrMeta+z');
    expect(await map.canUndo()).toBe(false);
  });

  test('moves an edge of a range', async () => {
    await map.select('acrossNorth');
    await map.drag(await path('acrossNorth', [320, 301], 'start'));
    expect(await map.tags()).toEqual({ ...ALPR, direction: '301-23' });
  });

  test("works by touch, and never on a host's direction", async () => {
    await map.select('onLamp');
    const before = await state('onLamp');
    await map.swipe(await path('onLamp', [200, 240, 270]));
    expect(await map.tags()).toEqual({ ...NODES.onLamp, 'camera:direction': '260-280' });
    expect(await state('onLamp')).toEqual(before);
  });

  test('gives a first direction by a drag, but not by a click', async () => {
    await map.select('unaimed');
    await map.drag(await path('unaimed', []));
    expect(await map.tags()).toEqual(CAMERA);
    await map.drag(await path('unaimed', [40, 73]));
    expect(await map.tags()).toEqual({ ...CAMERA, 'camera:direction': '73' });
  });

  test('stays with the device as the map is panned and zoomed', async () => {
    await map.select('single');
    await map.drag([
      { x: 700, y: 700 },
      { x: 640, y: 660 },
    ]);
    await page().keyboard.press('-');
    await page().waitForFunction(
      () => window.context.map().zoom() < 18.01 && !window.context.map().isTransformed(),
    );
    const { x, y } = await map.editor.positionOf(map.id('single'));
    expect(await centreOf(handle())).toEqual({
      x: expect.closeTo(x + 84, 0),
      y: expect.closeTo(y, 0),
    });
  });

  test('is not offered where it would guess, and goes with the selection', async () => {
    for (const names of [
      ['unreadable'],
      ['guard'],
      ['viewpoint'],
      ['single', 'wide'],
    ] as Name[][]) {
      await map.select(...names);
      expect(await handle().count()).toBe(0);
    }
    await map.select('single');
    expect(await handle().count()).toBe(1);
    await page().keyboard.press('Escape');
    expect(await handle().count()).toBe(0);
  });
});
