// A mapper's session with a snapshot that is out of date. The tests follow one another.
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { symbolsOf } from '../../../scripts/editor/symbols.js';
import { startEditor, type EditorPage, type RunningEditor } from '../../helpers/editor.js';
import { tempFolder } from '../../helpers/files.js';
import { vocabulary } from '../../tagging/helpers.js';
import { CAMERA, READER } from '../actions.js';
import { practiceClient } from '../practice/client.js';
import {
  choose,
  clickMarker,
  coloursAt,
  filterField,
  keyLines,
  lookAt,
  openPane,
  pointAt,
  rowIds,
  selectedId,
  standing,
  zoomOf,
} from './pane.js';

const SYMBOLS = Object.fromEntries(symbolsOf(vocabulary).map((symbol) => [symbol.id, symbol]));

const GOOD = { ...READER, direction: '90' };
const BRANDED = {
  ...READER,
  direction: '-30',
  brand: 'Flock Safety',
  'brand:wikidata': 'Q108485435',
};
const MENDED = {
  ...READER,
  direction: '330',
  manufacturer: 'Flock Safety',
  'manufacturer:wikidata': 'Q108485435',
};
const HOSTILE = '<img><b>Sheriff</b>';
const BADGE = '#ffd21f';
const FIRST = 500_000_000;
/** Half of the width of the pane, in degrees at zoom 14. */
const UNDER_PANE = 0.01588;

const id = (number: number) => `n${FIRST + 100 * number}`;
/** In a row that runs east from a place in Ohio, about 170 m apart. */
const node = (number: number, tags: object, place = {}) => ({
  type: 'node',
  id: FIRST + 100 * number,
  lat: 40,
  lon: -83 + 0.002 * number,
  tags,
  ...place,
});
/** Beyond what iD loads while the mapper works on the row. */
const [FAR, FURTHER] = [{ lat: 40.05 }, { lat: 40.1 }];
const PARIS = { lat: 48.85, lon: 2.35 };
const OSLO = { lat: 59.91, lon: 10.75 };
const onBoth = [
  node(1, BRANDED),
  node(2, { ...BRANDED, operator: 'Town Police', check_date: '2015-06' }),
  node(3, {
    ...BRANDED,
    operator: HOSTILE,
    image: 'javascript:alert(1)',
    'image:1': 'https://maps.app.goo.gl/a',
    mapillary: '123;456',
  }),
  node(4, { ...GOOD, check_date: new Date().toISOString().slice(0, 10) }),
  node(7, { ...CAMERA, 'camera:direction': '10' }, PARIS),
  node(8, { 'disused:man_made': 'surveillance', 'surveillance:type': 'ALPR' }),
];
const way = { type: 'way', id: FIRST, tags: { ...CAMERA, 'camera:direction': '10' } };
const snapshot = {
  osm3s: { timestamp_osm_base: '2020-03-04T00:00:00Z' },
  elements: [...onBoth, node(5, BRANDED, FURTHER), node(6, BRANDED, FAR), { ...way, center: OSLO }],
};
const server = {
  elements: [
    ...onBoth,
    node(5, GOOD, FURTHER),
    node(6, BRANDED, FAR),
    node(20, {}, OSLO),
    node(21, {}, { ...OSLO, lon: 10.7502 }),
    { ...way, nodes: [FIRST + 2000, FIRST + 2100] },
  ],
};

const poll = <T>(read: () => T) => expect.poll(read, { timeout: 30_000 });
let running: RunningEditor;
let editor: EditorPage;
let page: EditorPage['page'];
const asked: string[] = [];

beforeAll(async () => {
  const folder = tempFolder({ 'snapshot.json': snapshot, 'map.json': server });
  running = await startEditor([
    '--data',
    `${folder}/map.json`,
    '--devices',
    `${folder}/snapshot.json`,
  ]);
  const deletion = `<delete><node id="${FIRST + 600}" version="1" changeset="$"/></delete>`;
  expect((await practiceClient(running.server.url).save(deletion)).status).toBe(200);
  editor = await running.open({ hash: 'map=18/40/-83' });
  page = editor.page;
  asked.push(
    ...(await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    )),
  );
});
afterEach(() => {
  expect(editor.errors.splice(0)).toEqual([]);
  expect(editor.outsideRequests).toEqual([]);
});
afterAll(() => running.stop());

async function reload() {
  await page.reload();
  await editor.ready();
  await openPane(page);
}

test('nothing of the overview loads until it is seen', () => {
  expect(asked.filter((url) => url.includes('pack.json'))).toHaveLength(1);
  expect(asked.filter((url) => /device-table|towns|backdrop/.test(url))).toEqual([]);
});

test('the world shows devices by kind on land, marks those that need attention, and dates them', async () => {
  await lookAt(page, -35, 45, 3);
  await poll(() => keyLines(page)).toEqual([
    'Plate readers: 6',
    'Cameras: 2',
    'Disused devices: 1',
    'Need attention: 6',
  ]);
  expect(await page.locator('.overview-key .device-origin').innerText()).toBe(
    'Snapshot of Mar 4, 2020.',
  );
  await poll(() => coloursAt(page, -35, 40, 2)).toEqual(new Set(['#cfe0ea']));

  const [ohio, paris] = [
    await coloursAt(page, -83, 40),
    await coloursAt(page, PARIS.lon, PARIS.lat, 14),
  ];
  expect([SYMBOLS.reader.colour, BADGE, '#f4f2ec'].filter((colour) => !ohio.has(colour))).toEqual(
    [],
  );
  expect([paris.has(SYMBOLS.camera.colour), paris.has(BADGE)]).toEqual([true, false]);
});

test('a click on a way opens it, and one on a cluster goes to its devices', async () => {
  await clickMarker(page, OSLO.lon, OSLO.lat);
  await poll(() => selectedId(page)).toBe(`w${FIRST}`);

  await lookAt(page, -35, 45, 3);
  await clickMarker(page, -83, 40);
  await poll(() => zoomOf(page)).toBeGreaterThan(12);
  expect((await page.evaluate(() => window.context.map().center()))[0]).toBeCloseTo(-82.991, 3);
});

test('the pane lists what is to do, nearest first, and filters it', async () => {
  await lookAt(page, -82.9939 + UNDER_PANE, 40, 14);
  await page.keyboard.press('j');
  await openPane(page);
  await poll(() => rowIds(page)).toEqual([...[3, 2, 1, 6, 5].map(id), `w${FIRST}`]);
  expect(await page.locator('.todo-details').first().innerText()).toContain(HOSTILE);

  await filterField(page, 'operator').fill('town pol');
  expect(await rowIds(page)).toEqual([id(2)]);
  expect(await keyLines(page)).toEqual(['Plate readers: 1', 'Need attention: 1']);
  await filterField(page, 'operator').fill('');

  await filterField(page, 'years').fill('2');
  await choose(page, 'kind', 'reader');
  expect(await rowIds(page)).toEqual([3, 2, 1, 6, 5].map(id));
  await filterField(page, 'years').fill('50');
  await choose(page, 'maker', 'Flock Safety');
  expect(await rowIds(page)).toEqual([3, 1, 6, 5].map(id));
  await filterField(page, 'years').fill('');
  await choose(page, 'maker');
  await choose(page, 'kind');

  await filterField(page, 'area').check();
  expect(await standing(page)).toMatch(/To do: 5$/);
  await filterField(page, 'area').uncheck();
  expect(await standing(page)).toMatch(/To do: 9$/);
  await choose(page, 'task', 'direction-negative');
  expect(await rowIds(page)).toEqual([3, 2, 1, 6, 5].map(id));
});

test('photos are links to the web, and nothing else is', async () => {
  await page.locator('.todo-row').first().click();
  await poll(() => selectedId(page)).toBe(id(3));
  const links = await page
    .locator('.todo-card a')
    .evaluateAll((all) => all.map(({ href }) => href));
  expect(links).toEqual(
    [123, 456].map((key) => `https://www.mapillary.com/app/?focus=photo&pKey=${key}`),
  );
  expect(await page.locator('.devices-pane img').count()).toBe(0);
});

test('one button shows and applies all the safe fixes, as one step to undo', async () => {
  await page.keyboard.press('Shift+J');
  await poll(() => selectedId(page)).toBe(id(2));
  const before = await editor.tags();
  expect(await page.locator('.todo-fix del').allInnerTexts()).toEqual([
    '- brand=Flock Safety',
    '- brand:wikidata=Q108485435',
    '- direction=-30',
  ]);
  await page.locator('.todo-fix').click();
  expect(await editor.tags()).toEqual({
    ...MENDED,
    operator: 'Town Police',
    check_date: '2015-06',
  });
  await poll(() => standing(page)).toBe('Done: 1 · Skipped: 1 · To do: 3');

  await page.keyboard.press('ControlOrMeta+z');
  expect(await editor.tags(id(2))).toEqual(before);
  await poll(() => standing(page)).toBe('Done: 0 · Skipped: 1 · To do: 4');
});

test('the keys mend and move on, and the overview follows', async () => {
  await page.locator(`.todo-row[data-id=${id(2)}]`).click();
  await page.keyboard.press('.');
  await page.keyboard.press('j');
  await poll(() => selectedId(page)).toBe(id(1));
  await page.keyboard.press('.');
  await editor.addNode(GOOD, [0, 150]);
  await choose(page, 'task', 'attention');
  await lookAt(page, -83, 40, 9);
  await poll(() => keyLines(page)).toEqual([
    'Plate readers: 7',
    'Disused devices: 1',
    'Need attention: 3',
  ]);
  await choose(page, 'task', 'direction-negative');
});

test('a device that the server no longer has leaves the list', async () => {
  await page.locator('.todo-next').click();
  await poll(() => page.locator('.todo-notice').innerText()).toMatch(/not on the server/);
  expect(await standing(page)).toBe('Done: 2 · Skipped: 1 · To do: 1');
  expect(editor.errors.splice(0).filter((error) => !/410|API error/.test(error))).toEqual([]);
});

test('the comment is suggested until the mapper writes one', async () => {
  const comment = page.locator('.form-field-comment textarea');
  await page.locator('button.save').click();
  expect(await comment.inputValue()).toBe(
    'Plate readers: 1 added, 2 retagged (direction, brand, manufacturer)',
  );
  await comment.fill('My own words');
  await page.locator('button.cancel-button').click();
  await page.locator('button.save').click();
  expect(await comment.inputValue()).toBe('My own words');
});

test('uploads and progress outlast a reload, though the snapshot is older', async () => {
  await page.locator('button.save-button:not(.disabled)').click();
  await page.waitForFunction(() => !window.context.history().hasChanges());
  await lookAt(page, -83, 40, 9);
  await page.waitForFunction(() => location.hash.includes('map=9.00'));
  await reload();
  await poll(() => standing(page)).toBe('Done: 2 · Skipped: 1 · To do: 1');
  await page.locator('.todo-unskip').click();
  expect(await rowIds(page)).toEqual([3, 5].map(id));
});

test('a device that has changed is opened as the server has it', async () => {
  await page.locator(`.todo-row[data-id=${id(5)}]`).click();
  await poll(() => page.locator('.todo-notice').innerText()).toMatch(/has changed since/);
  expect(await editor.tags()).toEqual(GOOD);
});

test('an uploaded device is listed once, before and after iD has learnt its id', async () => {
  await choose(page, 'task', 'all');
  expect(await standing(page)).toMatch(/To do: 9$/);
  await page.locator('.todo-row[data-id^="@"]').click();
  await poll(() => rowIds(page)).toContain(`n${FIRST + 2101}`);
  expect(await selectedId(page)).toBe(`n${FIRST + 2101}`);
  expect(await standing(page)).toMatch(/To do: 9$/);
});

test('a link opens a device in the pane, also if the saved progress is corrupt', async () => {
  const key = 'device-progress practice map.json';
  await page.evaluate(
    (key) => localStorage.setItem(key, localStorage.getItem(key).slice(0, 30)),
    key,
  );
  await page.goto('about:blank');
  await page.goto(
    `${running.server.url}#id=${id(3)}&map=19/40/-82.994&pane=devices&rule=vendor-in-brand`,
  );
  await page.locator('.todo-fix').waitFor();
  expect(await selectedId(page)).toBe(id(3));
  expect(await filterField(page, 'task').inputValue()).toBe('=vendor-in-brand');
  expect(await page.locator('.todo-notice').innerText()).toMatch(/could not be read/);
  expect(
    await page.evaluate((key) => localStorage.getItem(`${key} (unreadable)`), key),
  ).toHaveLength(30);
});

test('the pane speaks the language that iD changes to', async () => {
  await page.evaluate(() => (location.hash += '&locale=de'));
  await poll(() => page.locator('.devices-pane.shown h2').allInnerTexts()).toEqual(['Geräte']);
  expect(await page.locator('.devices-control').count()).toBe(1);
});

test('on a phone a link opens the pane, whose targets take a finger, and so do the markers', async () => {
  const phone = await running.open({
    hash: `id=${id(3)}&map=19/40/-82.994&pane=devices`,
    viewport: { width: 360, height: 640 },
    hasTouch: true,
    isMobile: true,
  });
  const { page } = phone;
  await page.locator('.todo-fix').tap();
  expect((await phone.tags()).direction).toBe('330');
  const unfit = () =>
    page
      .locator('.devices-pane :is(button, select, a, label):visible')
      .evaluateAll((all) =>
        all
          .filter((one) => one.offsetHeight < 44 || one.getBoundingClientRect().right > 360)
          .map((one) => one.outerHTML),
      );
  await poll(unfit).toEqual([]);

  await lookAt(page, PARIS.lon, PARIS.lat, 10);
  const { x, y } = await pointAt(page, PARIS.lon, PARIS.lat);
  await page.touchscreen.tap(x + 18, y);
  await poll(() => selectedId(page)).toBe(id(7));
  expect(phone.errors).toEqual([]);
});
