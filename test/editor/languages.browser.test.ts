import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadPack } from '../../scripts/pack/index.js';
import { startEditor, type RunningEditor } from '../helpers/editor.js';
import { readJson, tempFolder } from '../helpers/files.js';
import { ID_DIST, STOCK_SCHEMA } from '../helpers/stock-editor.js';
import { DEVICE, featureType, mapWith } from './actions.js';

const RADAR = { ...DEVICE, 'surveillance:type': 'radar' };
const stockName = (code: string, id: string) =>
  readJson(STOCK_SCHEMA, `dist/translations/${code}.json`)[code].presets.presets[id].name;

let running: RunningEditor;
beforeAll(async () => {
  const dir = tempFolder({
    'presets/presets/man_made/surveillance/radar.json': {
      name: 'Radar Sensor',
      icon: 'fas-bell',
      geometry: ['point'],
      tags: RADAR,
    },
    'translations/de.yaml': {
      presets: { 'man_made/surveillance/radar': { name: 'Radarsensor' } },
      messages: { 'banner.practice.title': 'Eigene Übung' },
    },
  });
  const map = tempFolder({ 'map.json': mapWith(RADAR, { amenity: 'bench' }) });
  running = await startEditor([dir, '--data', `${map}/map.json`]);
});
afterAll(() => running.stop());

const served = async (file: string) => (await fetch(running.server.url + file)).json();

test.each([
  ['de-AT', 'de', 'Radarsensor', 'Eigene Übung'],
  // The stock schema is fully translated into Swedish.
  ['sv', 'sv', 'Radar Sensor', 'Practice mode'],
  ['ar', 'ar', 'Radar Sensor', 'Practice mode'],
])('in %s, with English for the gaps', async (locale, code, radar, title) => {
  const editor = await running.open({ locale });
  await editor.select('n2');
  expect(await featureType(editor)).toBe(stockName(code, 'amenity/bench'));
  await editor.select('n1');
  expect(await featureType(editor)).toBe(radar);
  expect(await editor.page.locator('.banner strong').innerText()).toBe(title);

  await editor.page.evaluate(() => void (location.hash += '&locale=en'));
  await editor.page.locator('.banner', { hasText: 'Practice mode' }).waitFor();
  expect(editor.errors).toEqual([]);
  expect(editor.outsideRequests).toEqual([]);
  await editor.close();
});

test('every stock language is served', async () => {
  const index = await served('schema/dist/translations/index.min.json');
  const stock = Object.keys(readJson(STOCK_SCHEMA, 'dist/translations/index.json'));
  expect(Object.keys(index)).toEqual(expect.arrayContaining(stock));
  for (const code of stock) {
    expect(await served(`schema/dist/translations/${code}.min.json`)).toHaveProperty([code]);
  }
  for (const code of Object.keys(readJson(ID_DIST, 'locales/index.min.json'))) {
    if (code !== 'en-US')
      expect(await served(`id/locales/${code}.min.json`)).toHaveProperty([code]);
  }
});

test("a custom pack falls back on the bundled pack's messages", async () => {
  const bundled = (await loadPack()).translations.de?.messages;
  const { de } = (await served('pack.json')).messages;
  expect(de).toEqual({ ...bundled, 'banner.practice.title': 'Eigene Übung' });
  expect(de['banner.practice.text']).toContain('{server}');
});
