import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { runCli } from '../../helpers/cli.js';
import { tempFolder } from '../../helpers/files.js';
import { phoneFaults, reportPage } from '../report-page.js';
import { device, KANSAS, off, osmChange, town } from './helpers.js';

const page = await reportPage();

const MARKUP = '</script><script>console.log(1)</script><img>';
const wiped = town(11, 5, off(KANSAS, 50_000));
const cwd = tempFolder({
  before: [device(1), device(2, off(KANSAS, 5000), { manufacturer: 'Rekor' }), ...wiped],
  edits: osmChange({
    create: [device(3, off(KANSAS, 9000), { direction: '-30' })],
    modify: [
      device(1, off(KANSAS, 0, 20), { direction: '180' }),
      device(2, off(KANSAS, 5000), { manufacturer: MARKUP }),
    ],
    delete: wiped.map((one) => ({ ...one, changeset: 77 })),
  }),
});
await runCli(['changes', 'before', 'edits', '--out', 'report.html'], { cwd });
const open = () => page.goto(pathToFileURL(path.join(cwd, 'report.html')).href);

const texts = (selector: string) => page.locator(selector).allTextContents();
const listed = async () => (await texts('.cards h3')).map((id) => Number(id.slice(5)));
const card = (id: number) =>
  page.locator('.cards .card', { has: page.getByText(`node/${id}`, { exact: true }) });
const choose = (facet: string, name: string) =>
  page.getByRole('group', { name: facet, exact: true }).getByRole('button', { name }).click();

test('lists what is in an alert first, and the filters and alerts narrow the list', async () => {
  await open();
  expect(await texts('.totals dd')).toEqual(['3', '1', '5', '2', '1', '2']);
  expect(await listed()).toEqual([11, 12, 13, 14, 15, 2, 1, 3]);
  await choose('Change', 'Retagged');
  expect(await listed()).toEqual([2, 1]);
  expect(await texts('.alerts h3')).toEqual(['2. One maker for another']);
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await choose('New finding', 'Negative direction');
  expect(await listed()).toEqual([3]);
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await page.getByRole('button', { name: 'Show 5 changes' }).click();
  expect(await listed()).toEqual([11, 12, 13, 14, 15]);
  const links = await card(11)
    .getByRole('link')
    .evaluateAll((all) => all.map((a) => a.getAttribute('href')));
  expect(links).toEqual([
    'https://www.openstreetmap.org/node/11/history',
    expect.stringContaining('edit?editor=id#map=19/'),
    'https://www.openstreetmap.org/changeset/77',
  ]);
});

test('draws the old and the new position and bearing, on the card and on the map', async () => {
  await open();
  expect(await card(1).locator('tbody tr > *').allTextContents()).toEqual([
    'direction',
    '90',
    '180',
  ]);
  await card(1).getByRole('button', { name: 'Map' }).click();
  for (const drawing of [card(1), page.locator('.map')]) {
    const middleOf = async (selector: string) => {
      const { x, y, width, height } = await drawing.locator(selector).boundingBox();
      return [x + width / 2, y + height / 2];
    };
    const way = async (from: string, to: string) => {
      const [[x1, y1], [x2, y2]] = [await middleOf(from), await middleOf(to)];
      return (Math.round(Math.atan2(x2 - x1, y1 - y2) / (Math.PI / 2)) * 90 + 360) % 360;
    };
    expect(await way('.was .point', '.is .point')).toBe(0);
    expect(await way('.was .point', '.was .cone')).toBe(90);
    expect(await way('.is .point', '.is .cone')).toBe(180);
  }
});

test('counts the keys that changed, and filters by them', async () => {
  await open();
  const keys = page.getByRole('group', { name: 'Key changed' }).getByRole('button');
  expect(await keys.allTextContents()).toEqual(['direction1', 'manufacturer1']);
  await choose('Key changed', 'manufacturer');
  expect(await listed()).toEqual([2]);
});

test("an alert that adds up several runs links to the earlier runs' objects", async () => {
  const devices = town(1, 40);
  const cwd = tempFolder({ 0: devices, 1: devices.slice(4), 2: devices.slice(8) });
  for (const day of '012')
    await runCli(['changes', '--state', 'state', day, '--out', 'report.html'], { cwd });
  await page.goto(pathToFileURL(path.join(cwd, 'report.html')).href);
  expect(await listed()).toEqual([5, 6, 7, 8]);
  await page.getByText('4 changes of earlier runs').click();
  const link = page.locator('.alerts').getByRole('link', { name: 'node/1' });
  expect(await link.getAttribute('href')).toBe('https://www.openstreetmap.org/node/1/history');
});

test('tag values stay text', async () => {
  await open();
  expect(await card(2).locator('ins').allTextContents()).toEqual([MARKUP]);
  expect((await texts('.alerts .card p'))[1]).toContain(MARKUP);
  expect(await page.locator('main img, main script').count()).toBe(0);
});

test.each([390, 360])('is readable %i px wide', async (width) => {
  await page.setViewportSize({ width, height: 640 });
  await open();
  await page.getByText('Filters', { exact: true }).click();
  expect(await phoneFaults(page)).toEqual([]);
});
