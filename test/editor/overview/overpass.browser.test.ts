// An editor whose map and Overpass server are both on this machine.
import { expect, onTestFinished, test } from 'vitest';
import { prepareMap } from '../../../scripts/editor/practice/prepare.js';
import { launchChromium } from '../../helpers/chromium.js';

import { newPage } from '../../helpers/editor.js';
import { serve } from '../../helpers/server.js';
import { data, errorPage, overpassServer, RATE_LIMITED } from '../../osm/overpass-server.js';
import { CAMERA, READER } from '../actions.js';
import { CLIENT_ID, oauthServer } from '../oauth-server.js';
import { choose, filterField, keyLines, lookAt, openPane, selectedId } from './pane.js';

const poll = <T>(read: () => T) => expect.poll(read, { timeout: 30_000 });
const reader = { type: 'node', id: 1, lat: 40, lon: -83, tags: { ...READER, direction: '90' } };
const elements = [
  reader,
  {
    type: 'way',
    id: 2,
    center: { lat: 40.5, lon: -83.5 },
    tags: { ...CAMERA, 'camera:direction': '0' },
  },
  { ...reader, id: 3, lat: 50, lon: 8 },
];

test('Overpass is asked only on request, and by its rules', async () => {
  const [overpass, other] = [await overpassServer({ elements }), await overpassServer()];
  const spare = await overpassServer({ elements });
  const osm = await oauthServer(
    prepareMap([{ ...reader, tags: { ...reader.tags, ref: 'new' } }]).map,
  );

  const flags = ['--api', osm.url, '--client-id', CLIENT_ID, '--overpass-url', overpass.url];
  flags.push('--overpass-url', spare.url);
  const [server, browser] = await Promise.all([serve(flags), launchChromium()]);
  onTestFinished(async () => {
    await Promise.all([browser.close(), server.stop()]);
    osm.stop();
  });
  const editor = await newPage(browser);
  const { page } = editor;
  // Outside practice mode iD would call taginfo and others.
  await page.context().route(/^https:/, (route) => route.abort());
  await page.goto(`${server.url}#background=none&map=7/40/-83`);
  const ask = page.locator('.overview-key .ask-overpass');
  const problem = () => page.locator('.overview-key .device-problem').innerText();

  await ask.waitFor();
  await lookAt(page, -83.1, 40, 7);
  expect(overpass.queries).toEqual([]);
  // As a host's Referrer-Policy header would have it.
  await page.evaluate(() => {
    const policy = { name: 'referrer', content: 'no-referrer' };
    document.head.append(Object.assign(document.createElement('meta'), policy));
  });
  await ask.click();
  await poll(() => keyLines(page)).toEqual(['Plate readers: 1', 'Cameras: 1', 'Need attention: 1']);
  expect(await page.locator('.overview-key .device-origin').innerText()).toMatch(
    /^Overpass data of Jan \d, 2026/,
  );
  expect(overpass.queries[0]).not.toContain('meta');
  expect(overpass.requests[0].headers.referer).toBe(server.url);

  // Half a reply must not pass for the whole, and the server's words stay text.
  overpass.world.first.push(
    data([], { remark: 'runtime error: Query timed out' }),
    errorPage(400, 'parse error: <b>No</b>'),
  );
  await ask.click();
  await poll(problem).toMatch(/: Overpass gave up.*Query timed out/);
  await ask.click();
  await poll(problem).toBe(`${overpass.url}: Overpass refused. It said: parse error: <b>No</b>`);
  // Another server is asked only where the fault is not the query's.
  expect(spare.queries).toEqual([]);
  spare.world.first.push(errorPage(200, '::duplicate_query'));
  await ask.click();
  await poll(problem).toMatch(/only three times/);
  expect(overpass.queries).toHaveLength(3);
  expect(await keyLines(page)).toEqual(['Plate readers: 1', 'Cameras: 1', 'Need attention: 1']);

  overpass.world.first.push(data([{ ...reader, lat: 'north' }]));
  spare.world.first.push(data([{ ...reader, lat: 'north' }]));
  await lookAt(page, -83.15, 40, 7);
  await ask.click();
  await poll(problem).toMatch(/not map data/);
  const blamed = (await problem()).split('\n').map((line) => line.split(': ')[0]);
  expect(blamed).toEqual([overpass.url, spare.url]);

  overpass.world.elements = [reader];
  await lookAt(page, -83.2, 40, 7);
  await ask.click();
  await poll(() => keyLines(page)).toEqual(['Plate readers: 1']);

  await openPane(page);
  await choose(page, 'task', 'all');
  await page.locator('.todo-next').click();
  await poll(() => selectedId(page)).toBe('n1');
  expect((await editor.tags()).ref).toBe('new');

  overpass.world.first.push(RATE_LIMITED);
  await lookAt(page, -83.3, 40, 7);
  await ask.click();
  await poll(() => keyLines(page)).toContain('Cameras: 1');
  spare.world.first.push(RATE_LIMITED);
  await ask.click();
  await poll(() => ask.innerText()).toMatch(/again in [123]\d s/);
  const notBefore = await page.evaluate(
    ([key, url]) => JSON.parse(localStorage.getItem(key)).content.notBefore[url] - Date.now(),
    [`overpass ${osm.url}`, overpass.url],
  );
  expect([await ask.isDisabled(), notBefore > 10_000]).toEqual([true, true]);

  const address = page.locator('.devices-pane input[type=url]');
  const servers = () => page.locator('.devices-pane .overpass-servers').textContent();
  expect([await address.inputValue(), await servers()]).toEqual([
    '',
    `${overpass.url}, ${spare.url}`,
  ]);
  // The page's first server, once it is typed, is the only one too.
  await address.fill(overpass.url);
  await filterField(page, 'operator').focus();
  expect([await address.inputValue(), await servers()]).toEqual([overpass.url, '']);
  await address.fill(other.url);
  await filterField(page, 'operator').focus();
  await ask.click();
  await poll(() => other.queries.length).toBe(1);
  expect(overpass.queries).toHaveLength(6);
  expect(spare.queries).toHaveLength(4);
});
