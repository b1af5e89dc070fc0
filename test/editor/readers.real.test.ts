// Real devices, put to iD's own matcher.
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { prepareMap } from '../../scripts/editor/practice/prepare.js';
import { readElements } from '../../scripts/osm/index.js';
import { loadPack } from '../../scripts/pack/index.js';
import { splitTags } from '../../scripts/tagging/index.js';
import { launchChromium } from '../helpers/chromium.js';
import { runCli } from '../helpers/cli.js';
import { openPage, type EditorPage } from '../helpers/editor.js';
import { tempFolder } from '../helpers/files.js';
import { serve } from '../helpers/server.js';
import { sharedPath } from '../helpers/shared.js';
import { serveStockEditor, STOCK_SCHEMA } from '../helpers/stock-editor.js';
import { CAMERA, PRESETS, READER } from './actions.js';
import { vocabulary } from '../tagging/helpers.js';

const readers = await readElements([sharedPath('osm/us-alpr-2025-10.json.gz')]);
const world = await readElements([sharedPath('world/devices-2025-11.json.gz')]);
const BANKS = [
  { name: 'Chase', 'brand:wikidata': 'Q524629', loc: [-83, 40] },
  { name: 'Wells Fargo', 'brand:wikidata': 'Q744149', loc: [-122.4, 37.8] },
  { name: 'Deutsche Bank', 'brand:wikidata': 'Q66048', loc: [8.7, 50.1] },
];

let browser: Browser;
const stops: (() => unknown)[] = [];
beforeAll(async () => void (browser = await launchChromium()));
afterAll(async () => {
  await browser.close();
  for (const stop of stops) await stop();
});

async function open(url: string, hash = '') {
  const editor = await openPage(browser, url, { hash: `background=none&map=19/1/1${hash}` });
  expect(await editor.page.evaluate(() => iD.services.nsi.status())).toBe('ok');
  return editor;
}
async function stock(schema: string) {
  const server = await serveStockEditor(schema, prepareMap([]).map);
  stops.push(server.stop);
  return open(`${server.url}/`);
}
async function patched(...args: string[]) {
  const server = await serve(args);
  stops.push(server.stop);
  return open(server.url);
}
async function stockWithPack() {
  const merged = tempFolder();
  await runCli(['build', '--merged', '--out', merged]);
  return stock(merged);
}

/** For each device, its preset and the keys that neither define that nor have a field in its form. */
async function formsOf({ page }: EditorPage, devices: typeof readers) {
  const json = await page.evaluate((json) => {
    const { presetManager } = iD;
    const forms = JSON.parse(json).map(({ tags, lon, lat }) => {
      const preset = presetManager.matchTags(tags, 'point', [lon, lat]);
      const fields = [...preset.fields(), ...preset.moreFields(), ...presetManager.universal()];
      const keys = new Set([
        ...Object.keys(preset.tags),
        ...fields.flatMap((f) => f.allKeys(tags)),
      ]);
      return { preset: preset.id, unshown: Object.keys(tags).filter((key) => !keys.has(key)) };
    });
    return JSON.stringify(forms);
  }, JSON.stringify(devices));
  return JSON.parse(json).map((form, index) => ({ ...form, tags: devices[index].tags }));
}

/** The share of the tags that are in a field, of those that `part` picks from a node's. */
function shareShown(forms, part = (tags) => tags) {
  let [all, missed] = [0, 0];
  for (const { tags, unshown } of forms) {
    const counted = part(tags);
    all += Object.keys(counted).length;
    missed += unshown.filter((key) => key in counted).length;
  }
  return 1 - missed / all;
}

const indexedOperators = ({ page }: EditorPage) =>
  page.evaluate(() =>
    iD.presetManager.collection
      .filter(({ suggestion, tags }) => suggestion && tags.man_made === 'surveillance')
      .map(({ tags }) => tags['operator:wikidata']),
  );

/** Puts each bank on the map with a device on its node, and returns the function that matches them. */
async function addBanks({ page }: EditorPage, device: object) {
  const ids = await page.evaluate(
    ([banks, device]) => {
      const nodes = banks.map(({ loc, ...tags }) => {
        const bank = { amenity: 'bank', brand: tags.name, ...tags };
        const rest = { surveillance: 'indoor', 'camera:type': 'dome', 'camera:mount': 'ceiling' };
        return new iD.osmNode({ loc, tags: { ...bank, ...device, ...rest } });
      });
      context.history().merge(nodes);
      return nodes.map(({ id }) => id);
    },
    [BANKS, device] as const,
  );
  return () =>
    page.evaluate(
      (ids) => ids.map((id) => iD.presetManager.match(context.entity(id), context.graph()).id),
      ids,
    );
}

let stockBanks: string[];
beforeAll(async () => {
  const editor = await stock(STOCK_SCHEMA);
  stockBanks = await (await addBanks(editor, CAMERA))();
  expect(stockBanks).toEqual(BANKS.map(() => expect.stringMatching(/^amenity\/bank\/./)));
  expect(await (await addBanks(editor, READER))()).toEqual(stockBanks);
  await editor.close();
});

describe.each([
  ['the untouched iD with the whole index', stockWithPack, [CAMERA]],
  ['the patched iD', patched, [CAMERA, READER]],
  ['the patched iD with --all-brands', () => patched('--all-brands'), [CAMERA, READER]],
])('%s', (_name, start, devices) => {
  let editor: EditorPage;
  beforeAll(async () => void (editor = await start()));
  afterAll(() => editor.close());

  test('gives every US reader the ALPR form, with 98% of their tags in it', async () => {
    const forms = await formsOf(editor, readers);
    const operators = new Set(await indexedOperators(editor));
    expect(forms.filter(({ preset }) => preset.startsWith(`${PRESETS}/ALPR`)).length).toBe(34_855);
    expect(forms.filter(({ tags }) => operators.has(tags['operator:wikidata'])).length).toBe(4148);
    expect(shareShown(forms)).toBeGreaterThanOrEqual(0.98);
  });

  test('has 98.5% of the world’s devices’ own tags in a field', async () => {
    const forms = await formsOf(editor, world);
    expect(forms).toHaveLength(65_625);
    expect(shareShown(forms, (tags) => splitTags(tags, vocabulary).device)).toBeGreaterThanOrEqual(
      0.985,
    );
    expect(shareShown(forms)).toBeGreaterThanOrEqual(0.965);
  });

  test('leaves a branded bank the preset that stock iD gives it', async () => {
    for (const device of devices) {
      await expect.poll(await addBanks(editor, device), { timeout: 60_000 }).toEqual(stockBanks);
    }
  });
});

test('"condor", "ring" and "ptz" find the right preset first, in every language', async () => {
  const server = await serve(['--all-brands']);
  stops.push(server.stop);
  for (const code of ['en', ...Object.keys((await loadPack()).translations)]) {
    const editor = await open(server.url, `&locale=${code}`);
    const found = await editor.page.evaluate(() =>
      ['condor', 'ring', 'ptz'].map(
        (words) => iD.presetManager.search(words, 'point', [-83, 40]).collection[0].id,
      ),
    );
    const right = ['camera/flock_safety_condor', 'camera/doorbell', 'camera'];
    expect.soft(found, code).toEqual(right.map((id) => `${PRESETS}/${id}`));
    await editor.close();
  }
});

test.each([
  ['us-alpr-2025-10.json.gz', 34_855],
  ['delaware-2025-10.geojson', 98],
  ['dearborn-2025-12.geojson', 77],
  ['switzerland-2023-06.json', 2144],
  ['france-2015-01.osm.gz', 4488],
  ['virginia-tech-2012-09.osm', 98],
  ['aachen-2021-08.osm.pbf', 172],
])('serve --data %s opens on its devices', async (file, devices) => {
  const server = await serve(['--data', sharedPath('osm', file)]);
  try {
    expect(server.stderr()).toContain(`${file}: ${devices}.`);
    const editor = await openPage(browser, server.url);
    await editor.page.locator('.device-marker').first().waitFor();
    expect(editor.errors).toEqual([]);
    expect(editor.outsideRequests).toEqual([]);
    await editor.close();
  } finally {
    await server.stop();
  }
});
