import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { startEditor, type RunningEditor } from '../../helpers/editor.js';
import { tempFolder } from '../../helpers/files.js';
import { CAMERA, mapWith, READER } from '../actions.js';
import { centreOf, Phone, SIZES } from './phone.js';
import { surveyReader } from './survey.js';

/** Seattle, where magnetic north lies 15° east, and drifts a degree in eight years. */
const [LAT, LON] = [47.6, -122.3];
const PATIENT = { timeout: 30_000 };
const AIMED = { ...READER, direction: '90' };

let running: RunningEditor;
let phone: Phone;
let startsAt: number[];

beforeAll(async () => {
  const { elements } = mapWith(
    AIMED,
    { ...CAMERA, 'camera:direction': '-30' },
    { amenity: 'bench' },
  );
  const map = elements.map((node, index) => ({ ...node, lat: LAT, lon: LON + index * 0.0002 }));
  const folder = tempFolder({ 'map.json': { elements: map } });
  running = await startEditor(['--data', `${folder}/map.json`]);
  phone = await Phone.open(running, { hash: `map=19/${LAT}/${LON}` });
  await phone.page.clock.setSystemTime('2025-06-01');
  startsAt = await phone.page.evaluate(() => window.context.map().center());
});
afterAll(() => running.stop());
beforeEach(async () => {
  await phone.page.keyboard.press('Escape');
  await phone.editor.reset();
  await phone.resize(SIZES[0]);
  // Unlike centring, a pan draws the map at once.
  await phone.page.evaluate(
    (loc) => void window.context.map().centerZoom(loc, 19).pan([0, 0]),
    [LON, LAT],
  );
  await phone.editor.loaded('n1');
  await phone.settled();
});

const at = (selector: string) => phone.page.locator(selector);
const boxOf = async (selector: string) => (await at(selector).boundingBox())!;
const edits = () => phone.page.evaluate(() => window.context.history().changesCount());
const locOf = (id: string) => phone.page.evaluate((id) => window.context.entity(id).loc, id);
const status = () => at('.editor-prompt [role=status]').innerText();
const by = ({ x, y }, dx: number, dy: number) => ({ x: x + dx, y: y + dy });

async function select(id: string) {
  const { x, y } = await phone.editor.positionOf(id);
  await phone.page.touchscreen.tap(x, y);
  await at('.entity-editor-pane:not(.hide) .entity-editor').waitFor();
  await phone.settled();
}

describe('the layout', () => {
  test('opens with the place in the address in the middle of the map', () => {
    expect(startsAt).toEqual([expect.closeTo(LON, 4), expect.closeTo(LAT, 4)]);
  });

  test.each(SIZES)('has the map above the form, and the main tools, at %j', async (size) => {
    await select('n2');
    await phone.resize(size);
    const [map, sheet] = [await boxOf('.main-map'), await boxOf('.sidebar')];
    expect([map.x, map.width, sheet.x, sheet.width]).toEqual([0, size.width, 0, size.width]);
    expect(sheet.y).toBeCloseTo(map.y + map.height, 0);
    expect(sheet.y + sheet.height).toBeCloseTo(size.height, 0);
    const device = await phone.editor.positionOf('n2');
    expect(device.y).toBeLessThan(sheet.y - 22);
    expect(await phone.smallTargets()).toEqual([]);

    await at('.sheet-grip').tap();
    await phone.settled();
    const top = (await boxOf('.sidebar')).y;
    expect(top).toBeLessThan(sheet.y);
    for (const tool of ['.add-device', '.position-tool', '.undo-button', 'button.save']) {
      const { x, y, width, height } = await boxOf(`.top-toolbar ${tool}`);
      expect([x >= 0, x + width <= size.width, y + height <= top], tool).toEqual([
        true,
        true,
        true,
      ]);
    }
  });

  test('has no small target in a pane, the list of presets or the save screen', async () => {
    await phone.resize(SIZES[2]);
    await at('.add-device').tap();
    await phone.page.touchscreen.tap(100, 400);
    await at('.preset-list-pane:not(.hide)').waitFor();
    expect(await phone.smallTargets()).toEqual([]);
    for (const control of await at('.map-pane-control > button').all()) {
      await phone.button('More tools').tap();
      expect(await phone.smallTargets()).toEqual([]);
      await control.tap();
      expect(await boxOf('.map-pane.shown')).toEqual(await boxOf('.sidebar'));
      expect(await phone.smallTargets()).toEqual([]);
    }
    await at('button.save').tap();
    expect(await phone.smallTargets()).toEqual([]);
    const upload = await boxOf('.save-button');
    expect(upload.y + upload.height).toBeLessThanOrEqual(SIZES[2].height);
  });

  test('lets the sheet be dragged by its grip', async () => {
    await select('n1');
    const grip = await centreOf(at('.sheet-grip'));
    await phone.swipe(grip, by(grip, 0, 60));
    expect((await boxOf('.sidebar')).height).toBeLessThan(100);
    expect(await phone.page.evaluate(() => window.context.map().dimensions()[1])).toBeCloseTo(
      (await boxOf('.main-map')).height,
      -1,
    );
  });

  test('is not used in a large window', async () => {
    await phone.resize({ width: 1024, height: 768 });
    const [map, sidebar] = [await boxOf('.main-map'), await boxOf('.sidebar')];
    expect(map.x).toBeCloseTo(sidebar.width, 0);
    expect(await at('.sheet-grip').isVisible()).toBe(false);
  });
});

describe('a swipe', () => {
  test('over the dial scrolls the form, and turns nothing', async () => {
    await select('n1');
    const dial = await centreOf(at('.compass-dial'));
    await phone.swipe(by(dial, -15, 30), by(dial, 10, -80));
    expect(await at('.entity-editor').evaluate((form) => form.scrollTop)).toBeGreaterThan(40);
    expect(await edits()).toBe(0);
    await phone.editor.select('n2');
    expect(await at('.entity-editor').evaluate((form) => form.scrollTop)).toBe(0);
  });

  test("from the dial's handle aims, and so does a tap", async () => {
    await select('n1');
    const dial = await centreOf(at('.compass-dial'));
    await phone.swipe(by(dial, 46, 0), by(dial, 0, -60));
    expect((await phone.editor.tags()).direction).toBe('0');
    expect(await centreOf(at('.compass-dial'))).toEqual(dial);
    await phone.page.touchscreen.tap(dial.x - 40, dial.y);
    await expect.poll(async () => (await phone.editor.tags()).direction, PATIENT).toBe('270');
  });

  test.each(['n1', 'n3'])('from %s pans the map, unless that is selected', async (id) => {
    const from = await phone.editor.positionOf(id);
    await phone.swipe(from, by(from, -20, -60));
    expect(await edits()).toBe(0);
    expect((await phone.editor.positionOf(id)).y).toBeLessThan(from.y - 30);

    await select(id);
    const [before, point] = [await locOf(id), await phone.editor.positionOf(id)];
    await phone.swipe(point, by(point, -50, 0));
    expect((await locOf(id))[0]).toBeLessThan(before[0]);
  });
});

describe('Use my heading', () => {
  const choices = () => at('.editor-prompt .action:enabled');
  async function ask() {
    await select('n1');
    await phone.button('Use my heading').tap();
  }
  /** Does not sit out the wait for a sensor that stays silent. */
  const expectStatus = (message: RegExp) =>
    expect.poll(() => phone.page.clock.fastForward(3000).then(status), PATIENT).toMatch(message);
  async function expectNoBearing(message: RegExp) {
    await expectStatus(message);
    expect(await choices().count()).toBe(0);
    await at('.editor-prompt').getByText('Cancel').tap();
    expect(await edits()).toBe(0);
  }

  test('follows the phone and its screen, and writes true north as one step', async () => {
    await phone.fit('absolute-orientation', 'relative-orientation');
    await phone.turn('absolute-orientation', 160, 35);
    await phone.turn('relative-orientation', 10);
    await ask();
    await phone.button(/The lens looks this way 215°/).waitFor();
    await phone.button(/I am facing the lens 35°/).waitFor();
    expect(await phone.smallTargets()).toEqual([]);
    await phone.resize(SIZES[1]);
    await phone.turn('absolute-orientation', 160, 0, -35);
    await phone.button(/The lens looks this way 305°/).waitFor();
    expect(await edits()).toBe(0);
    await phone.button(/I am facing the lens 125°/).tap();
    expect(await phone.editor.tags()).toEqual({ ...READER, direction: '125' });
    await at('.undo-button').tap();
    expect(await edits()).toBe(0);
  });

  test('gives no bearing from a relative sensor', async () => {
    await phone.fit('relative-orientation');
    await ask();
    // Chromium can drop a reading that is set while the sensor starts, so the phone keeps turning.
    let degrees = 0;
    const turn = () => phone.turn('relative-orientation', (degrees = (degrees + 10) % 360));
    await expect
      .poll(
        () =>
          turn()
            .then(() => phone.page.clock.fastForward(3000))
            .then(status),
        PATIENT,
      )
      .not.toMatch(/Waiting|There is no compass/);
    await expectNoBearing(/does not know where north is/);
  });

  test('gives none without a sensor', async () => {
    await phone.fit();
    await ask();
    await expectNoBearing(/There is no compass/);
  });

  test('gives none if the browser blocks the sensors', async () => {
    await phone.fit('absolute-orientation');
    await phone.turn('absolute-orientation', 10);
    await phone.refuseAll();
    await ask();
    await expectNoBearing(/may not use the compass|the browser blocks it/);
  });

  test('gives none on iOS if it is refused', async () => {
    await phone.answerAsSafari('denied');
    await ask();
    await expectNoBearing(/may not use the compass/);
  });

  test('gives one on iOS only while the compass is calibrated', async () => {
    await phone.fit();
    await phone.answerAsSafari('granted');
    await ask();
    await expectStatus(/no compass/);
    await phone.sendAsSafari(350, 12);
    expect(await status()).toMatch(/Accurate to 12°/);
    await phone.button(/The lens looks this way 5°/).waitFor();
    await phone.sendAsSafari(0, -1);
    await expectNoBearing(/not calibrated/);
  });
});

describe('Add at my position', () => {
  test('says so when it is refused', async () => {
    await phone.refuseAll();
    await phone.button('Add at my position').tap();
    await expect.poll(status, PATIENT).toMatch(/may not use your location/);
    await at('.editor-prompt').getByText('Cancel').tap();
    expect(await edits()).toBe(0);
  });

  test('waits for a good position, shows its accuracy, and lets the point be moved', async () => {
    await phone.standAt(LAT + 0.01, LON, 900);
    await phone.button('Add at my position').tap();
    await expect.poll(status, PATIENT).toMatch(/only accurate to 900 m/);
    expect(await edits()).toBe(0);

    await phone.standAt(LAT + 0.002, LON, 8);
    await phone.page.getByText('Accurate to 8 m').waitFor();
    await phone.settled();
    const [id] = await phone.page.evaluate(() => window.context.selectedIDs());
    expect(await locOf(id)).toEqual([LON, LAT + 0.002]);
    // A metre is five pixels here.
    expect((await boxOf('.geolocate-radius')).width).toBeCloseTo(80, -1);
    const point = await phone.editor.positionOf(id);
    await phone.swipe(point, by(point, 50, 0));
    expect((await locOf(id))[0]).toBeGreaterThan(LON);
    await at('.preset-list-pane:not(.hide)').getByText('Flock Safety ALPR').waitFor();
  });

  test('takes a rough position if the mapper says so, also in the middle of a line', async () => {
    await phone.button('More tools').tap();
    await phone.button('Line').tap();
    await phone.page.touchscreen.tap(100, 500);
    await at('.mode-draw-line').waitFor();
    await phone.standAt(LAT + 0.003, LON, 60);
    await phone.button('Add at my position').tap();
    await phone.button('Add it there anyway').tap();
    await phone.page.getByText('Accurate to 60 m').waitFor();
    expect(await edits()).toBe(1);
  });
});

test('a page that is not secure says why it has no sensors', async () => {
  const beSecure = (value: boolean) =>
    phone.page.evaluate((value) => {
      Object.defineProperty(window, 'isSecureContext', { value, configurable: true });
    }, value);
  await beSecure(false);
  await select('n1');
  for (const name of ['Use my heading', 'Add at my position']) {
    await phone.button(name).tap();
    expect(await status()).toMatch(/HTTPS/);
    await at('.editor-prompt').getByText('Cancel').tap();
  }
  await beSecure(true);
});

test("a field's arrow lists its options on the screen, with no keyboard", async () => {
  await select('n1');
  await phone.resize(SIZES[3]);
  const field = phone.editor.field('Camera Mount');
  await field.locator('.combobox-caret').tap();
  await at('.combobox-option').first().waitFor();
  expect(await field.locator('input').getAttribute('inputmode')).toBe('none');
  const { y, height } = await boxOf('div.combobox');
  expect(y + height).toBeLessThanOrEqual(SIZES[3].height);
  await at('.combobox-option').getByText('Wall', { exact: true }).tap();
  await expect
    .poll(() => phone.editor.tags(), PATIENT)
    .toEqual({ ...AIMED, 'camera:mount': 'wall' });
});

test('a reader is added, aimed and uploaded with no keyboard but for the comment', async () => {
  const devices = await surveyReader(phone, running.server.url, LAT + 0.001, LON);
  expect(devices).toMatchObject([
    { tags: { ...READER, manufacturer: 'Flock Safety', direction: '285' } },
  ]);
  expect(await phone.smallTargets()).toEqual([]);
  // iD would draw the form of an object that it has forgotten.
  await phone.page.waitForFunction(() => !window.context.history().hasChanges());
  await phone.resize(SIZES[1]);
  expect(phone.editor.errors).toEqual([]);
});

test('the controls survive a change of language', async () => {
  await phone.page.evaluate(() => void (location.hash += '&locale=de'));
  await phone.button('An meinem Standort').waitFor();
  await phone.button('Weitere Werkzeuge').locator('path').waitFor();
  await phone.button('Formular hoch- oder herunterschieben').tap();
  expect(phone.editor.errors).toEqual([]);
});
