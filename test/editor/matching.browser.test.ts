// Which preset iD itself gives a disused device, or a device on a host.
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { prepareMap } from '../../scripts/editor/practice/prepare.js';
import { launchChromium } from '../helpers/chromium.js';
import { runCli } from '../helpers/cli.js';
import { openPage, type EditorPage } from '../helpers/editor.js';
import { tempFolder } from '../helpers/files.js';
import { serve } from '../helpers/server.js';
import { serveStockEditor } from '../helpers/stock-editor.js';
import { CAMERA, DEVICE, featureType, fieldLabels, pickPreset, PLACE, PRESETS } from './actions.js';

const PREFIXES = ['disused', 'removed', 'was', 'abandoned'];
const FLOCK = {
  'surveillance:type': 'ALPR',
  manufacturer: 'Flock Safety',
  'manufacturer:wikidata': 'Q108485435',
  direction: '90',
  'camera:mount': 'pole',
  operator: 'Example Police Department',
};
const HOSTS = {
  'highway/street_lamp': { highway: 'street_lamp' },
  'amenity/atm': { amenity: 'atm' },
  'shop/bakery': { shop: 'bakery' },
};
const under = (prefix: string) => ({ [`${prefix}:man_made`]: 'surveillance' });

let browser: Browser;
const stops: (() => unknown)[] = [];
beforeAll(async () => void (browser = await launchChromium()));
afterAll(async () => {
  await browser.close();
  for (const stop of stops) await stop();
});

async function untouched() {
  const merged = tempFolder();
  await runCli(['build', '--merged', '--out', merged]);
  const server = await serveStockEditor(merged, prepareMap([]).map, { brands: false });
  stops.push(server.stop);
  return `${server.url}/`;
}
async function patched() {
  const server = await serve([]);
  stops.push(server.stop);
  return server.url;
}

/** The presets of a point with these tags, in their order and in the reverse. */
const matches = ({ page }: EditorPage, tags: object) =>
  page.evaluate(
    (entries) =>
      [entries, entries.toReversed()].map(
        (each) => iD.presetManager.matchTags(Object.fromEntries(each), 'point', [0, 0]).id,
      ),
    Object.entries(tags),
  );

describe.each([
  ['the untouched iD', untouched],
  ['the patched iD', patched],
])('%s', (_name, start) => {
  let editor: EditorPage;
  beforeAll(async () => {
    const hash = `background=none&map=19/${PLACE.lat}/${PLACE.lon}`;
    editor = await openPage(browser, await start(), { hash });
  });
  afterEach(() => editor.reset());
  afterAll(() => editor.close());

  test.each(PREFIXES)('%s:man_made has a preset, and no upgrade or revival', async (prefix) => {
    const id = await editor.addNode({ ...under(prefix), ...FLOCK });
    expect(await editor.presetId()).toBe(`${prefix}/${PRESETS}`);
    expect(await fieldLabels(editor)).toEqual(
      expect.arrayContaining(['Kind of Device', 'Manufacturer', 'Operator', 'Camera Mount']),
    );
    const issues = await editor.page.evaluate(async (id) => {
      await context.validator().validate();
      const issues = context.validator().getEntityIssues(id);
      return issues.map(({ type, subtype }) => `${type} ${subtype}`);
    }, id);
    expect(issues).toEqual([]);
  });

  test('a device that is not in use is found only as disused', async () => {
    const found = await editor.page.evaluate(() =>
      ['surveillance', 'switched off'].map((words) =>
        iD.presetManager
          .search(words, 'point')
          .collection.map(({ id }) => id)
          .filter((id) => id.endsWith('/man_made/surveillance')),
      ),
    );
    expect(found).toEqual([[`disused/${PRESETS}`], [`disused/${PRESETS}`]]);
  });

  test('choosing Disused, and the reader again, keeps every other tag', async () => {
    await editor.addNode({ ...DEVICE, ...FLOCK });
    await pickPreset(editor, 'Disused Surveillance Device', 'disused surv');
    expect(await editor.tags()).toEqual({ ...under('disused'), ...FLOCK });
    expect(await featureType(editor)).toBe('Disused Surveillance Device');
    await pickPreset(editor, 'Flock Safety ALPR', 'flock');
    expect(await editor.tags()).toEqual({ ...DEVICE, ...FLOCK });
  });

  test('no order of the tags changes the preset of a shared node', async () => {
    const crossing = { highway: 'crossing', crossing: 'traffic_signals' };
    const vending = { amenity: 'vending_machine', vending: 'parking_tickets' };
    for (const host of [...Object.values(HOSTS), crossing, vending]) {
      for (const device of [DEVICE, CAMERA, { ...under('disused'), ...FLOCK }]) {
        const [forwards, backwards] = await matches(editor, { ...host, ...device });
        expect(backwards, JSON.stringify([host, device])).toBe(forwards);
      }
    }
  });

  if (start !== untouched) return;

  test('a host outranks an untyped or disused device', async () => {
    for (const device of [DEVICE, ...PREFIXES.map(under)]) {
      for (const [id, host] of Object.entries(HOSTS))
        expect(await matches(editor, { ...device, ...host })).toEqual([id, id]);
    }
    const closedShop = { ...under('disused'), 'disused:shop': 'bakery' };
    expect(await matches(editor, closedShop)).toEqual(['disused/shop', 'disused/shop']);
  });
});
