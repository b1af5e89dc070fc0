import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../helpers/chromium.js';
import { runCli } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';
import { sharedPath } from '../helpers/shared.js';

test('the page for the whole US file stays small, and agrees with the JSON report', async () => {
  const us = sharedPath('osm', 'us-alpr-2025-10.json.gz');
  const file = path.join(tempFolder(), 'us.html');
  await runCli(['audit', us, '--out', file]);
  const { summary } = JSON.parse((await runCli(['audit', us, '--format', 'json'])).stdout);
  expect(fs.statSync(file).size).toBeLessThan(5e6);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(pathToFileURL(file).href);
  const shown = async () =>
    Number.parseInt((await page.getByRole('status').textContent()).replace(',', ''));
  expect(await shown()).toBe(summary.findings);
  await page.locator('.choice[value=vendor-in-brand]').click();
  expect(await shown()).toBe(summary.byRule['vendor-in-brand']);
  expect(await page.locator('*').count()).toBeLessThan(5000);
  expect(errors).toEqual([]);
});
