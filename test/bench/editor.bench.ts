// The patched iD against the untouched one with its whole name-suggestion-index. Both are served
// from this machine, show the same map with no imagery, and start with an empty browser cache.
import fs from 'node:fs';
import path from 'node:path';
import type { Browser, Page } from 'playwright-core';
import type { PracticeMap } from '../../scripts/editor/practice/map.js';
import { prepareMap } from '../../scripts/editor/practice/prepare.js';
import { practiceTown } from '../../scripts/editor/practice/town.js';
import { readElements, type OsmElement } from '../../scripts/osm/index.js';
import { packagePath } from '../../scripts/support/paths.js';
import { launchChromium } from '../helpers/chromium.js';
import { newPage, openPage } from '../helpers/editor.js';
import { serve } from '../helpers/server.js';
import { sharedPath } from '../helpers/shared.js';
import { serveStockEditor, STOCK_SCHEMA } from '../helpers/stock-editor.js';
import { benchFolder, median, reportTarget } from './measure.js';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const US_FILE = 'osm/us-alpr-2025-10.json.gz';

type Figures = Record<string, number>;

/** Takes turns between the two editors, and prints and returns the median of each figure. */
async function compare(measure: Record<'stock' | 'ours', () => Promise<Figures>>) {
  const samples = { stock: [] as Figures[], ours: [] as Figures[] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of ['stock', 'ours'] as const) samples[name].push(await measure[name]());
  }
  const ratios: Figures = {};
  for (const figure of Object.keys(samples.ours[0])) {
    const [stock, ours] = [samples.stock, samples.ours].map((all) =>
      median(all.map((one) => one[figure])),
    );
    console.log(`  ${figure.padEnd(36)} stock ${stock.toFixed(2)} s, ours ${ours.toFixed(2)} s`);
    ratios[figure] = ours / stock;
  }
  return ratios;
}

const LINK = 'background=none&map=18/41.94296/-85.63602&id=n100004';

async function typeNote(page: Page, text: string) {
  await page.locator('.form-field-note textarea').fill(text);
  await page.waitForFunction((text) => context.entity('n100004').tags.note === text, text);
}

/** Opens a link to a camera and types into its form, which must reach the tags. */
async function firstEdit(browser: Browser, url: string): Promise<Figures> {
  const editor = await newPage(browser);
  const { page } = editor;
  const start = performance.now();
  const seconds = () => (performance.now() - start) / 1000;
  await page.goto(`${url}#${LINK}`);
  await typeNote(page, 'first');
  const first = seconds();
  // The index blocks the page while iD digests it, whether before the first edit or after.
  const loaded = () => page.evaluate(() => iD.services.nsi.status());
  if ((await loaded()) === 'loading') {
    await editor.ready();
    await typeNote(page, 'second');
  }
  const settled = seconds();
  if ((await loaded()) !== 'ok') throw new Error(`name-suggestion-index failed to load at ${url}`);
  await editor.close();
  return { 'first edit': first, 'an edit with the index loaded': settled };
}

/** Drags the map round a square, eight times, and lets it draw after each drag. */
async function pan(page: Page): Promise<Figures> {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busySeconds = async () => {
    const { metrics } = await devTools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  const before = await busySeconds();
  const sides = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  for (const [dx, dy] of [...sides, ...sides]) {
    // The middle button pans even when it comes down on a device.
    await page.mouse.move(840 - 150 * dx, 450 - 150 * dy);
    await page.mouse.down({ button: 'middle' });
    await page.mouse.move(840 + 150 * dx, 450 + 150 * dy, { steps: 10 });
    await page.mouse.up({ button: 'middle' });
    await page.waitForFunction(() => !context.map().isTransformed());
  }
  const busy = (await busySeconds()) - before;
  await devTools.detach();
  return { "panning, the page's CPU time": busy };
}

async function benchStart(browser: Browser) {
  const stock = await serveStockEditor(STOCK_SCHEMA, prepareMap(practiceTown()).map);
  const ours = await serve();
  try {
    const ratios = await compare({
      stock: () => firstEdit(browser, `${stock.url}/`),
      ours: () => firstEdit(browser, ours.url),
    });
    for (const [what, ratio] of Object.entries(ratios)) reportTarget(`${what}, ratio`, ratio, 0.3);
  } finally {
    stock.stop();
    await ours.stop();
  }
}

/** What a phone with an empty cache is sent until its first edit, but for the map's own data. */
async function bytesBeforeFirstEdit(browser: Browser, url: string) {
  const viewport = { width: 390, height: 844 };
  const editor = await newPage(browser, { viewport, isMobile: true, hasTouch: true });
  const sizes: Promise<number>[] = [];
  // Whatever has been asked for counts, also if it is still on its way.
  editor.page.on('request', (request) => {
    if (!request.url().startsWith(url) || /\/(api\/|pack-status)/.test(request.url())) return;
    sizes.push(request.sizes().then(({ responseBodySize }) => responseBodySize));
  });
  await editor.page.goto(`${url}#${LINK}`);
  await typeNote(editor.page, 'first');
  const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  await editor.close();
  return bytes;
}

async function benchBytes(browser: Browser) {
  const server = await serve();
  const bytes = await bytesBeforeFirstEdit(browser, server.url).finally(server.stop);
  console.log(`  sent to a phone before its first edit: ${(bytes / 1e6).toFixed(2)} MB`);
}

/** The reader that has the most others within a screen of it at `zoom`. */
function mostCrowdedView(readers: OsmElement[], map: PracticeMap, zoom: number) {
  const degreesPerPixel = 360 / 256 / 2 ** zoom;
  const [x, y] = [440 * degreesPerPixel, 350 * degreesPerPixel];
  const crowds = readers.map(
    ({ lat, lon }) =>
      map.within({ minX: lon - x, maxX: lon + x, minY: lat - y, maxY: lat + y }).length,
  );
  return readers[crowds.indexOf(Math.max(...crowds))];
}

async function benchPanning(browser: Browser) {
  const readers = await readElements([sharedPath(US_FILE)]);
  const { map } = prepareMap(readers);
  const stock = await serveStockEditor(STOCK_SCHEMA, map);
  const ours = await serve(['--data', sharedPath(US_FILE)]);
  try {
    const pages: Page[] = [];
    for (const url of [`${stock.url}/`, ours.url]) {
      pages.push((await openPage(browser, url, { hash: 'background=none' })).page);
    }
    // The widest view in which iD edits, and the widest in which it draws cones.
    for (const zoom of [16.1, 18.1]) {
      const { lat, lon } = mostCrowdedView(readers, map, zoom);
      for (const page of pages) {
        await page.evaluate(
          ([lon, lat, zoom]) => void context.map().centerZoom([lon, lat], zoom),
          [lon, lat, zoom],
        );
        await page.waitForFunction(() =>
          document.querySelector('.surface :is(.node, .device-marker)'),
        );
        // Unmeasured, to load the tiles and warm up the compiler.
        for (let lap = 0; lap < 2; lap++) await pan(page);
      }
      const count = (selector: string) => pages[1].locator(`.surface ${selector}`).count();
      console.log(
        `  zoom ${zoom} at ${lat}, ${lon}: ${await count('.device-marker')} devices, ${await count('.viewfield')} cones`,
      );
      const ratios = await compare({ stock: () => pan(pages[0]), ours: () => pan(pages[1]) });
      reportTarget('panning, ratio', Object.values(ratios)[0], 1);
    }
  } finally {
    stock.stop();
    await ours.stop();
  }
}

/** From saving a preset's file to seeing its new name in the open form. */
async function benchReload(browser: Browser) {
  const dir = benchFolder('editor-pack');
  fs.cpSync(packagePath('data'), dir, { recursive: true });
  const file = path.join(dir, 'presets/presets/man_made/surveillance/ALPR.json');
  const preset = JSON.parse(fs.readFileSync(file, 'utf8'));
  const ours = await serve([dir]);
  try {
    const editor = await openPage(browser, ours.url);
    await editor.select('n100001');
    const seconds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const name = `Reader ${round}`;
      const start = performance.now();
      fs.writeFileSync(file, JSON.stringify({ ...preset, name }));
      await editor.page.waitForFunction(
        (name) => document.querySelector('.preset-reset .namepart')?.textContent === name,
        name,
      );
      seconds.push((performance.now() - start) / 1000);
    }
    reportTarget('a saved change shows, slowest in seconds', Math.max(...seconds), 2);
    await editor.close();
  } finally {
    await ours.stop();
  }
}

export default async function () {
  const browser = await launchChromium();
  try {
    await benchStart(browser);
    await benchBytes(browser);
    await benchReload(browser);
    await benchPanning(browser);
  } finally {
    await browser.close();
  }
}
