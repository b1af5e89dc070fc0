import path from 'node:path';
import { pathToFileURL } from 'node:url';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { afterAll, expect, test } from 'vitest';
import { launchChromium } from '../helpers/chromium.js';
import { runCli } from '../helpers/cli.js';
import { readJson, tempFolder } from '../helpers/files.js';
import { AWKWARD, awkwardPack } from './awkward-pack.js';

const browser = await launchChromium();
afterAll(() => browser.close());

async function open(...args: string[]) {
  const out = tempFolder();
  expect((await runCli(['export', 'deflock', ...args, '--out', out])).status).toBe(0);
  const page = await browser.newPage({ viewport: { width: 375, height: 700 } });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(path.join(out, 'index.html')).href);
  return { page, requests, profiles: readJson(out, 'profiles.json') };
}

test('every QR code scans as its link, offline, on a narrow dark screen', async () => {
  const { page, requests, profiles } = await open();
  await page.emulateMedia({ colorScheme: 'dark' });
  const cards = await page.locator('article').all();
  expect(cards).toHaveLength(profiles.length);
  for (const [index, card] of cards.entries()) {
    const { data, width, height } = PNG.sync.read(await card.locator('svg').screenshot());
    expect(jsQR(new Uint8ClampedArray(data), width, height)?.data).toBe(profiles[index].link);
    expect(await card.locator('a').getAttribute('href')).toBe(profiles[index].link);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(requests).toHaveLength(1);
});

test('names stay text', async () => {
  const { page } = await open(awkwardPack());
  expect(await page.locator('h2').allTextContents()).toEqual([AWKWARD]);
  expect(await page.title()).toContain(AWKWARD);
  expect(await page.locator('b').count()).toBe(0);
});
