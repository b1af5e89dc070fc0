import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CLI, runCli } from '../../helpers/cli.js';
import { tempFolder } from '../../helpers/files.js';
import { boundary, data, overpassServer } from '../../osm/overpass-server.js';
import { device, KANSAS, off, osmChange, parseChanges, POLAND, town } from './helpers.js';
import { dated, jobAfter, REGION, stored, table } from './job.js';

const BY_ID = REGION.toSorted((a, b) => a.id - b.id);

test.each([
  ['an earlier date', dated(2, REGION), dated(1, REGION), /older than .*data is of 2026-03-01/],
  [
    'an earlier version',
    [device(1, KANSAS, {}, { version: 2 })],
    [device(1, KANSAS, {}, { version: 1 })],
    /earlier version of node\/1/,
  ],
  ['undated older data', BY_ID, BY_ID.slice(0, -8), /8 newest devices .* older data/],
  ['cut JSON', REGION, JSON.stringify(REGION).slice(0, -200), /cut short/],
  ['a table cut after a row', table(REGION), table(REGION.slice(0, -6)), /may be cut short/],
  ['nothing', REGION, { elements: [] }, /none of the state's 200 devices/],
  ['another area', REGION, town(1, 300, POLAND), /another area/],
  [
    'part of the area',
    dated(1, REGION),
    dated(2, REGION.slice(0, 140)),
    /lacks 60 of .* another area/,
  ],
  ['a larger area', REGION.slice(100), REGION, /larger area/],
])('refuses %s', async (_, first, second, message) => {
  await expect((await jobAfter(first))(second)).rejects.toThrow(message);
});

test('a wiped town is a change and no doubt, even if its devices were the newest and last', async () => {
  const run = await jobAfter([...REGION, ...town(1e10, 45, off(KANSAS, 0, 40_000))]);
  expect((await run(REGION)).alerts.map(({ ids }) => ids.length)).toEqual([45]);
  expect((await run(REGION.slice(20))).alerts.map(({ ids }) => ids.length)).toEqual([20]);
});

test('trusting the input overrules a doubt, but not a date, even after an undated day', async () => {
  const run = await jobAfter(dated(2, REGION));
  expect((await run(REGION.slice(0, 20), { trustInput: true })).summary.removed).toBe(180);
  await expect(run(dated(1, REGION), { trustInput: true })).rejects.toThrow(/older than/);
});

test('with a box, a device that leaves it has moved, and is then forgotten', async () => {
  const bbox = { west: -98.3, south: 38.4, east: -98.1, north: 38.6 };
  const run = await jobAfter(REGION, { bbox });
  const moved = REGION.with(0, { ...REGION[0], ...POLAND });
  expect((await run(moved)).changes.map(({ how }) => how)).toEqual([['moved']]);
  expect((await run(moved)).summary).toMatchObject({ devicesAfter: 19, changes: 0 });
});

test('takes osmChange files, and remembers a disused device', async () => {
  const run = await jobAfter(REGION);
  const disused = { ...REGION[0], tags: { 'disused:man_made': 'surveillance' } };
  expect((await run(osmChange({ modify: [disused] }))).summary.byDetail).toEqual({ disused: 1 });
  expect((await run(REGION)).summary).toMatchObject({ changes: 1, byDetail: { revived: 1 } });
});

test('reads the first version of the state file, and leaves a later one or a stranger alone', async () => {
  const run = await jobAfter([], { area: { name: 'Hays' } });
  const versionOne =
    '{"version":0.6,"osm3s":{"timestamp_osm_base":"2026-03-01T00:00:00Z"},"id-surveillance":' +
    '{"stateVersion":1,"area":{"name":"Hays"},"newestDate":"2026-03-01T00:00:00Z"},"elements":[' +
    '{"type":"way","id":5,"center":{"lat":38.9,"lon":-99.3},"version":1,"tags":{"man_made":"surveillance"}}]}';
  const later = [{ type: 'way', id: 5, tags: { man_made: 'surveillance', ref: '1' } }];
  fs.writeFileSync(run.file, gzipSync(versionOne));
  expect((await run(later)).summary).toMatchObject({ changes: 1, retagged: 1 });
  fs.writeFileSync(run.file, gzipSync(versionOne.replace('"stateVersion":1', '"stateVersion":2')));
  await expect(run(later)).rejects.toThrow(/later release/);
  fs.writeFileSync(run.file, JSON.stringify(later));
  await expect(run(later)).rejects.toThrow(/was not written by "changes --state"/);
});

test('a report that cannot be printed stores nothing', () => {
  const cwd = tempFolder({ 'input.json': REGION });
  const readOnly = fs.openSync(path.join(cwd, 'input.json'), 'r');
  const args = [CLI, 'changes', '--state', 'state', 'input.json'];
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    stdio: ['ignore', readOnly, 'pipe'],
  });
  fs.closeSync(readOnly);
  expect([status, fs.readdirSync(cwd)]).toEqual([2, ['input.json']]);
  expect(String(stderr)).toContain('Cannot write to standard output:');
});

test('a daily job on Overpass stores, compares, and keeps its state through every failure', async () => {
  const elements = REGION.slice(0, 20).map((one) => ({
    ...one,
    version: 1,
    changeset: 1,
    user: 'Somebody',
  }));
  elements[0].tags = { ...elements[0].tags, highway: 'street_lamp' };
  const boundaries = [boundary(7, 'Town', [-98.3, 38.4, -98.1, 38.6])];
  const { url, world, queries } = await overpassServer({
    elements,
    boundaries,
    date: '2026-03-02T00:00:00Z',
  });
  const cwd = tempFolder({ taken: 'a file' });
  const state = path.join(cwd, 'state.json.gz');
  const run = (area: string, ...args: string[]) => {
    queries.length = 0;
    const env = { OVERPASS_URL: url, XDG_CACHE_HOME: cwd };
    return runCli(['changes', '--state', state, '--area', area, '--format', 'json', ...args], {
      cwd,
      env,
    });
  };

  const first = await run('relation/7', '--fail-on', 'alert');
  expect(first).toMatchObject({ status: 0, stderr: expect.stringContaining('first run') });
  expect(parseChanges(first.stdout).summary).toMatchObject({ devicesAfter: 20, changes: 0 });
  expect(stored(state)).toMatchObject({
    osm3s: { timestamp_osm_base: world.date },
    'id-surveillance': { stateVersion: 1, area: { type: 'relation', id: 7 } },
    elements: JSON.parse(JSON.stringify(elements.map((one) => ({ ...one, user: undefined })))),
  });
  expect(JSON.stringify(stored(state))).not.toContain('Somebody');

  const bytes = fs.readFileSync(state);
  async function expectRefusal(message: RegExp, area = '7', ...args: string[]) {
    expect(await run(area, ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(fs.readFileSync(state)).toEqual(bytes);
  }
  world.date = '2026-03-03T00:00:00Z';
  world.first.push(
    data(elements.slice(0, 3), { remark: 'runtime error: Query ran out of memory.' }),
  );
  await expectRefusal(/out of memory/);
  world.first.push((response) => response.end(JSON.stringify({ elements }).slice(0, 900)));
  await expectRefusal(/cut short/);
  world.first.push(data(elements.slice(0, 12), { date: world.date }));
  await expectRefusal(/8 devices that are still in their places/);
  await expectRefusal(/state of --area relation\/7, and this run is for --area "City"/, 'City');

  const edit = { version: 2, changeset: 2 };
  world.elements = [
    { ...elements[0], ...edit, tags: { highway: 'street_lamp' } },
    { ...elements[1], ...edit, ...POLAND },
    ...elements.slice(3),
  ];
  await expectRefusal(/Cannot write/, '7', '--out', 'taken/report.json');
  const second = await run('https://www.openstreetmap.org/relation/7', '--fail-on', 'alert');
  const { changes, alerts, dates } = parseChanges(second.stdout);
  expect(changes.map(({ how, detail, changeset }) => [detail ?? how[0], changeset])).toEqual([
    ['stripped', 2],
    ['moved', 2],
    ['deleted', undefined],
  ]);
  expect([second.status, alerts.map(({ rule }) => rule)]).toEqual([1, ['long-move']]);
  expect(dates).toEqual({ before: '2026-03-02T00:00:00Z', after: '2026-03-03T00:00:00Z' });
  expect(stored(state).elements).toHaveLength(17);
});
