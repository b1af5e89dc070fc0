// Real devices, put to iD's own matcher.
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { prepareMap } from '../../scripts/editor/practice/prepare.js';
import { readElements } from '../../scripts/osm/index.js';
import { launchChromium } from '../helpers/chromium.js';
import { runCli } from '../helpers/cli.js';
import { openPage, type EditorPage } from '../helpers/editor.js';
import { tempFolder } from '../helpers/files.js';
import { serve } from '../helpers/server.js';
import { sharedPath } from '../helpers/shared.js';
import { serveStockEditor, STOCK_SCHEMA } from '../helpers/stock-editor.js';
import { CAMERA, READER } from './actions.js';

const readers = await readElements([sharedPath('osm/us-alpr-2025-10.json.gz')]);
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

async function open(url: string) {
  const editor = await openPage(browser, url, { hash: 'background=none&map=19/1/1' });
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

function matchReaders({ page }: EditorPage) {
  return page.evaluate((json) => {
    const { presetManager } = iD;
    const operators = new Set(
      presetManager.collection
        .filter(({ suggestion, tags }) => suggestion && tags.man_made === 'surveillance')
        .map(({ tags }) => tags['operator:wikidata']),
    );
    const counts = { withForm: 0, indexedOperator: 0, tags: 0, shown: 0 };
    for (const { tags, lon, lat } of JSON.parse(json)) {
      const preset = presetManager.matchTags(tags, 'point', [lon, lat]);
      const fields = [...preset.fields(), ...preset.moreFields(), ...presetManager.universal()];
      const keys = new Set([
        ...Object.keys(preset.tags),
        ...fields.flatMap((f) => f.allKeys(tags)),
      ]);
      if (preset.id.startsWith('man_made/surveillance/ALPR')) counts.withForm++;
      if (operators.has(tags['operator:wikidata'])) counts.indexedOperator++;
      counts.tags += Object.keys(tags).length;
      counts.shown += Object.keys(tags).filter((key) => keys.has(key)).length;
    }
    return counts;
  }, JSON.stringify(readers));
}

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
    const { withForm, indexedOperator, tags, shown } = await matchReaders(editor);
    expect(withForm).toBe(34_855);
    expect(indexedOperator).toBe(4148);
    expect(shown / tags).toBeGreaterThanOrEqual(0.98);
  });

  test('leaves a branded bank the preset that stock iD gives it', async () => {
    for (const device of devices) {
      await expect.poll(await addBanks(editor, device), { timeout: 60_000 }).toEqual(stockBanks);
    }
  });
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
    await editor.page.locator('.layer-osm .node.tag-man_made-surveillance').first().waitFor();
    expect(editor.errors).toEqual([]);
    expect(editor.outsideRequests).toEqual([]);
    await editor.close();
  } finally {
    await server.stop();
  }
});
