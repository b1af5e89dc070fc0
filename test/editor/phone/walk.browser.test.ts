import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startEditor, type RunningEditor } from '../../helpers/editor.js';
import { tempFolder } from '../../helpers/files.js';
import { CAMERA, PLACE, READER } from '../actions.js';
import { FLOCK } from '../hosts/street.js';
import { Phone, SIZES } from './phone.js';

const { lat, lon } = PLACE;
let running: RunningEditor;

beforeAll(async () => {
  const elements = [
    { type: 'node', id: 1, lat, lon, tags: CAMERA },
    { type: 'node', id: 2, lat, lon: lon + 0.0002 },
    { type: 'way', id: 1, nodes: [1, 2], tags: { barrier: 'wall' } },
  ];
  running = await startEditor(['--data', `${tempFolder({ 'map.json': { elements } })}/map.json`]);
});
afterAll(() => running.stop());

async function openPhone(viewport) {
  const phone = await Phone.open(running, { viewport, hash: `map=19/${lat}/${lon}` });
  onTestFinished(() => phone.editor.close());
  return phone;
}

/** Taps where the control is now. Playwright's own tap would scroll to it. */
async function tapInView(phone: Phone, selector: string, [dx, dy] = [0, 0]) {
  await phone.page.locator(selector).waitFor();
  await phone.settled();
  const { x, y, width, height } = await phone.page.locator(selector).boundingBox();
  expect(y + height, selector).toBeLessThanOrEqual(phone.page.viewportSize().height);
  await phone.page.touchscreen.tap(x + width / 2 + dx, y + height / 2 + dy);
}

test.each([SIZES[2], SIZES[3]])(
  'at $width × $height each further device of a walk takes three taps',
  async (size) => {
    const phone = await openPhone(size);
    const { page } = phone;
    await phone.standAt(lat + 0.001, lon, 5);
    await phone.button('Add at my position').tap();
    await page.locator('.preset-list-pane').getByText('Flock Safety ALPR', { exact: true }).tap();
    await page.locator('.preset-list-pane.hide').waitFor({ state: 'attached' });
    for (let further = 1; further <= 4; further++) {
      await phone.standAt(lat + 0.001, lon + further * 0.0005, 5);
      await tapInView(phone, '.device-another');
      await expect.poll(() => page.locator('.map-notice').innerText()).toMatch(/^Tap where/);
      await tapInView(phone, '.position-tool');
      await tapInView(phone, '.compass-dial', [40, 0]);
      await expect
        .poll(() => phone.editor.tags())
        .toEqual({ ...READER, ...FLOCK, direction: '90' });
    }
    expect(await page.evaluate(() => context.history().changes().created.length)).toBe(5);
    if (size.width > size.height) {
      const { y, height } = await page.locator('.compass').boundingBox();
      expect(y + height).toBeLessThanOrEqual(size.height);
    }
    expect(phone.editor.errors).toEqual([]);
  },
);

test('the guide names no key', async () => {
  const { page } = await openPhone(SIZES[0]);
  const guide = await page.locator('.feature-list-pane .device-guide').innerText();
  expect(guide).toContain('Tap Add at my position');
  expect(guide).not.toMatch(/\bkey\b/);
});

test('a finger drags a device off its wall, and then pans the map as before', async () => {
  const phone = await openPhone(SIZES[0]);
  const { editor } = phone;
  await editor.select('n1');
  await phone.settled();
  const from = await editor.positionOf('n1');
  await phone.swipe(from, { x: from.x - 80, y: from.y + 10 });
  expect([await editor.tags('n1'), await editor.tags()]).toEqual([{}, CAMERA]);
  const vertex = await editor.positionOf('n1');
  expect(vertex.x).toBeCloseTo(from.x, 0);
  await phone.swipe({ x: 300, y: 330 }, { x: 240, y: 330 });
  expect((await editor.positionOf('n1')).x).toBeCloseTo(vertex.x - 60, -1);
  expect(editor.errors).toEqual([]);
});
