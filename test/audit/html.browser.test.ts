import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { runCli } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';
import { reader } from './helpers.js';
import { phoneFaults, reportPage } from './report-page.js';

const page = await reportPage();

async function reportOn(
  elements: object[] | string,
  { name = 'town.json', args = [] as string[] } = {},
) {
  const cwd = tempFolder({ [name]: elements });
  await runCli(['audit', name, '--out', 'report.html', ...args], { cwd });
  return pathToFileURL(path.join(cwd, 'report.html')).href;
}

const town = await reportOn([
  reader(1, { direction: '-30', manufacturer: 'Rekor', operator: 'Town Police' }),
  reader(2, { direction: '-40', brand: 'Rekor' }),
  reader(3, { direction: '360', operator: 'Town Police' }, { type: 'relation' }),
  reader(4),
  reader(-5, { direction: 'ne' }, { lat: undefined, lon: undefined }),
]);

const texts = (selector: string) => page.locator(selector).allTextContents();
const listed = () => texts('.cards h3');
const card = (id: string) => page.locator('.cards .card', { hasText: id });
const choose = (facet: string, name: string) =>
  page.getByRole('group', { name: facet }).getByRole('button', { name }).click();
const counts = (facet: string) =>
  page
    .locator(`fieldset[name=${facet}] .choice`)
    .evaluateAll((choices) =>
      choices.map((c) => `${c.firstChild.textContent} ${c.lastChild.textContent}`),
    );

/** The number of pixels on the map that have a severity's colour. */
const painted = (severity: string) =>
  page.evaluate((name) => {
    const hex = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
    const opaque = Number.parseInt(`ff${hex.slice(1).match(/../g).reverse().join('')}`, 16);
    return [...document.querySelectorAll<HTMLCanvasElement>('canvas.leaflet-tile')]
      .map((tile) => tile.getContext('2d').getImageData(0, 0, tile.width, tile.height))
      .reduce(
        (sum, { data }) => sum + new Uint32Array(data.buffer).filter((p) => p === opaque).length,
        0,
      );
  }, severity);

test('counts findings by rule, vendor and operator, and lists the worst first', async () => {
  await page.goto(town);
  expect(await texts('.totals dd')).toEqual(['5', '4', '1', '4', '0', '4']);
  expect(await texts('.totals .error dd')).toEqual(['1']);
  expect(await counts('rule')).toContain('Negative direction 2');
  expect(await counts('vendor')).toEqual(['Rekor 3', 'Not given 2']);
  expect(await counts('operator')).toEqual(['Not given 3', 'Town Police 2']);
  expect(await listed()).toEqual(['relation/3', 'node/1', 'node/2', 'node/-5']);
});

test('filters narrow the list, the other counts and the map', async () => {
  await page.goto(town);
  expect(await painted('error')).toBeGreaterThan(0);
  await choose('Vendor', 'Rekor');
  expect(await listed()).toEqual(['node/1', 'node/2']);
  expect(await counts('vendor')).toEqual(['Rekor 3', 'Not given 2']);
  expect(await counts('operator')).toEqual(['Not given 2', 'Town Police 1']);
  expect(await painted('error')).toBe(0);
  expect(await painted('warning')).toBeGreaterThan(0);

  await choose('Rule', 'Negative direction');
  await page.getByRole('searchbox').fill('BRAND=rekor');
  expect(await page.getByRole('status').textContent()).toBe('1 finding on 1 object');
  expect(await card('node/2').textContent()).toContain('The filters hide 1 other finding.');
  await page.getByRole('searchbox').fill('no such thing');
  expect(await texts('.cards')).toEqual(['Nothing matches these filters.']);
  await page.getByRole('button', { name: 'Clear filters' }).click();
  expect(await listed()).toHaveLength(4);
});

test('a filter can be worked by keyboard, and keeps the focus', async () => {
  await page.goto(town);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await listed()).toEqual(['relation/3']);
  await page.keyboard.press('Enter');
  expect(await listed()).toHaveLength(4);
});

test('shows the tags before and after each fix, and after all safe ones', async () => {
  await page.goto(town);
  expect(await card('relation/3').locator('.fix:not(.safe) ins').allTextContents()).toEqual([
    '0',
    '0-360',
  ]);
  expect(await card('node/2').locator('.fix.safe tbody tr > *').allTextContents()).toEqual([
    ...['direction', '-40', '320'],
    ...['brand', 'Rekor', 'not set'],
    ...['manufacturer', 'not set', 'Rekor'],
  ]);
  await card('node/2').getByText('4 tags').click();
  const changed = card('node/2').locator('.all-tags ins');
  await changed.first().waitFor();
  expect(await changed.allTextContents()).toEqual(['320', 'Rekor']);
});

test('links each uploaded object to the editors', async () => {
  const links = (id: string) =>
    card(id)
      .getByRole('link')
      .evaluateAll((all) => all.map((a) => a.getAttribute('href')));
  await page.goto(town);
  expect(await links('relation/3')).toEqual([
    'https://www.openstreetmap.org/edit?editor=id&relation=3#map=19/40/-99.97',
    'http://127.0.0.1:8111/load_object?objects=r3',
    'https://www.openstreetmap.org/relation/3',
  ]);
  expect(await links('node/1')).toContain('deflockapp://node?id=1');
  expect(await links('node/-5')).toEqual([]);
  const args = ['--editor-url', 'https://example.org/id/'];
  await page.goto(await reportOn([reader(1, { direction: '-1' })], { args }));
  expect((await links('node/1'))[0]).toBe('https://example.org/id/#id=n1&map=19/40/-99.99');
  const inPane = 'https://example.org/id/#id=n1&map=19/40/-99.99&pane=devices';
  expect((await links('node/1'))[1]).toBe(inPane);
  await choose('Rule', 'Unclear direction');
  expect((await links('node/1'))[1]).toBe(`${inPane}&rule=direction-unclear`);

  await page.goto(
    await reportOn('osm_id,lat,lon,man_made,direction\n7000000,40,-99,surveillance,-1\n'),
  );
  expect(await links('node/7000000')).toEqual([
    'https://www.openstreetmap.org/edit?editor=id#map=19/40/-99',
  ]);
});

test('the list and the map lead to each other', async () => {
  await page.goto(town);
  await card('node/1').getByRole('button', { name: 'Map' }).click();
  await page.locator('.map').click();
  expect(await texts('.pinned h3')).toEqual(['node/1']);
  await page.getByLabel('Only in map view').check();
  expect(await listed()).toEqual(['node/1', 'node/2']);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect.poll(listed, { timeout: 30_000 }).toEqual(['node/1']);
});

test('tag values and file names stay text', async () => {
  const markup = '</script><!--<script>console.log(1)</script><img src=x onerror=console.log(2)>$&';
  const tags = { direction: markup, operator: markup, manufacturer: '__proto__', [markup]: 'x' };
  await page.goto(await reportOn([reader(1, tags)], { name: '&lt;b&gt;.json' }));
  await page.locator('.all-tags summary').click();
  await page.locator('.all-tags table').waitFor();
  expect(await texts('.all-tags tbody th')).toContain(markup);
  expect(await texts('.all-tags td')).toContain(markup);
  expect((await counts('vendor'))[0]).toMatch(/^__proto__ /);
  expect(await page.locator('main img, main script').count()).toBe(0);
  expect(await page.title()).toBe('Tagging audit: &lt;b&gt;.json');
});

test('a long report is built a page at a time', async () => {
  await page.goto(
    await reportOn(Array.from({ length: 5000 }, (_, at) => reader(at + 1, { direction: '-1' }))),
  );
  expect(await listed()).toHaveLength(40);
  await page.getByRole('button', { name: 'Show more (4,960 left)' }).click();
  expect((await listed()).at(-1)).toBe('node/80');
});

test('a report with no findings says so', async () => {
  await page.goto(await reportOn([]));
  expect(await texts('.cards')).toEqual(['The audit found nothing to fix.']);
});

test.each([390, 360])('is readable %i px wide, and its filters unfold', async (width) => {
  await page.setViewportSize({ width, height: 640 });
  const tags = { direction: '-30', brand: 'Flock Safety', operator: 'x'.repeat(200) };
  await page.goto(
    await reportOn([reader(1, tags), reader(2, { direction: '360' })], {
      args: ['--editor-url', 'https://example.org/'],
    }),
  );
  expect(await page.getByRole('group', { name: 'Severity' }).isVisible()).toBe(false);
  await page.getByText('Filters', { exact: true }).click();
  expect(await phoneFaults(page)).toEqual([]);
  await choose('Severity', 'Error');
  expect(await listed()).toEqual(['node/2']);
});
