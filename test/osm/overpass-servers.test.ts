// Several Overpass servers, of which the next is asked when one is busy or down.
import path from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { DEVICE_QUERY_TAGS, overpassSource, readElements } from '../../scripts/osm/index.js';
import { notePause, secondsLeft } from '../../scripts/osm/overpass/pauses.js';
import { runCli } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';
import { CAMERA, node } from './helpers.js';
import {
  data,
  errorPage,
  overpassServer,
  RATE_LIMITED,
  type Reply,
  TOO_BUSY,
} from './overpass-server.js';

beforeEach(() => void vi.stubEnv('NO_PROXY', '*').stubEnv('no_proxy', '*'));

const bbox = { west: -7, south: 50, east: -6, north: 51 };
const hoursAgo = (hours: number) =>
  new Date(Date.now() - hours * 3_600_000).toISOString().replace(/\.\d+/, '');

/** Server number N has the one device N. Pauses are noted, and take no time. */
async function setUp(...worlds: object[]) {
  const date = hoursAgo(0);
  const servers = await Promise.all(
    worlds.map((world, at) => overpassServer({ elements: [node(at + 1, CAMERA)], date, ...world })),
  );
  const urls = servers.map(({ url }) => url);
  // An earlier test's server may have had the same port.
  for (const url of urls) notePause(url, 0);
  const [notices, pauses] = [[], []];
  const onNotice = (message) => notices.push(message);
  const wait = async (seconds) => pauses.push(seconds);
  async function answerer(settings = {}) {
    const query = { tags: DEVICE_QUERY_TAGS, bbox };
    const source = overpassSource(query, { url: urls, onNotice, wait, ...settings });
    return (await readElements([source])).map(({ id }) => id).join();
  }
  const asked = () => servers.map(({ queries }) => queries.length);
  return { servers, urls, notices, pauses, answerer, asked };
}

const half = JSON.stringify({ elements: [node(1, CAMERA)] }).slice(0, -2);
const remarking = (remark: string, elements = []) => data(elements, { remark });
const MEGABYTES = Array(15_000).fill(node(1, { ...CAMERA, note: 'x'.repeat(200) }));

test.each<[string, Reply]>([
  ['a 429', RATE_LIMITED],
  ['a 504', TOO_BUSY],
  ['a duplicate query', errorPage(200, 'runtime error: Dispatcher_Client::duplicate_query')],
  ['a broken database', errorPage(200, 'runtime error: open64: 2 No such file or directory')],
  ['a 404', (response) => response.writeHead(404).end()],
  ['a pause of an hour', (response) => response.writeHead(503, { 'retry-after': 3600 }).end()],
  ["someone else's page", (response) => response.end('<html>For sale</html>')],
  ['a reply that ends early', (response) => response.end(half)],
  ['a connection that breaks', (response) => response.write(half, () => response.destroy())],
  [
    'a break after 3 MB',
    (response) => response.write(half + ' '.repeat(3e6), () => response.destroy()),
  ],
  ['a busy remark', remarking('Dispatcher_Client::request_read_and_idx::timeout. Too busy')],
  ['a remark of a broken database', remarking('runtime error: open64: 2 No such file')],
  ['such a remark after 3 MB', remarking('runtime error: open64: 2 No such file', MEGABYTES)],
  ["a proxy's 400", (response) => response.writeHead(400).end('<h1>Bad Request</h1>')],
  ['an early end after 3 MB', (response) => response.end(half + ' '.repeat(3e6))],
  [
    'such an end that looks like a whole one',
    (response) => response.end(`${half},${' '.repeat(3e6)}{"type":"way","id":1,"nodes":[1]}`),
  ],
  ['other JSON', (response) => response.end('{"status":"maintenance"}')],
])('after %s the next server is asked at once, and no third', async (_what, reply) => {
  const { answerer, asked, pauses, notices, urls } = await setUp({ first: [reply] }, {}, {});
  expect([await answerer(), asked(), pauses]).toEqual(['2', [1, 1, 0], []]);
  expect(notices).toEqual([expect.stringContaining(`. Asking ${urls[1]}.`)]);
});

test.each<[Reply, RegExp]>([
  [errorPage(400, 'line 2: parse error: "<" found'), /400.*parse error/],
  [errorPage(200, 'line 1: static error: no such set'), /static error/],
  [data([], { remark: 'runtime error: Query timed out after 9 s.' }), /smaller area/],
  [remarking('runtime error: Query run out of memory', MEGABYTES), /smaller area/],
])('a query that is at fault is sent to no other server (%#)', async (reply, message) => {
  const { answerer, asked } = await setUp({ first: [reply] }, {});
  await expect(answerer()).rejects.toThrow(message);
  expect(asked()).toEqual([1, 0]);
});

test('a whole reply of 3 MB is taken', async () => {
  const { answerer, asked } = await setUp({ first: [data(MEGABYTES)] }, {});
  expect([await answerer(), asked()]).toEqual(['1', [1, 0]]);
});

test('each server gets its own pauses and three attempts, and its reason is given', async () => {
  const worlds = [RATE_LIMITED, TOO_BUSY].map((reply) => ({ first: Array(4).fill(reply) }));
  const { answerer, asked, pauses, notices, urls, servers } = await setUp(...worlds, {});
  await servers[2].close();
  await expect(answerer()).rejects.toThrow(
    /^No Overpass server gave the data\.\n.*connection was refused.*\n.*504.*3 times.*\n.*429.*3 times/,
  );
  // The first is asked at 0, 30 and 90 s, and the second at 0, 15 and 45 s.
  expect([asked(), pauses]).toEqual([
    [3, 3, 0],
    [15, 15, 15, 45],
  ]);
  expect(notices.at(-1)).toContain(`Asking ${urls[0]} in 45 s.`);
});

test('a server that is named twice is one server', async () => {
  const { answerer, pauses, urls } = await setUp({ first: [RATE_LIMITED] });
  await answerer({ url: [urls[0], urls[0].replace('http', 'HTTP')] });
  expect(pauses).toEqual([30]);
});

test('a spare address that is wrong is refused before it is needed', async () => {
  const { answerer, asked, urls } = await setUp({});
  await expect(answerer({ url: [...urls, 'mirror/api'] })).rejects.toThrow('"mirror/api" is not');
  expect(asked()).toEqual([0]);
});

test('only the server that lacks metadata is asked without', async () => {
  const noMeta = data([], { remark: 'runtime error: no meta files available' });
  const { answerer, servers } = await setUp({ first: [noMeta, TOO_BUSY] }, {});
  expect(await answerer()).toBe('2');
  expect(servers[1].queries).toEqual([expect.stringContaining('out meta')]);
});

test('a mirror that lags behind is named', async () => {
  const { answerer, notices, urls } = await setUp({ first: [TOO_BUSY] }, { date: hoursAgo(73) });
  expect(await answerer()).toBe('2');
  expect(notices[1]).toBe(`The data of ${new URL(urls[1]).host} is 3 days behind the map.`);
});

test('a second query goes to the server that answered, and takes no older data', async () => {
  const { answerer, asked, servers } = await setUp(
    { first: [TOO_BUSY], date: hoursAgo(1) },
    {},
    {},
  );
  expect([await answerer(), await answerer(), asked()]).toEqual(['2', '2', [1, 2, 0]]);
  servers[1].world.first.push(TOO_BUSY);
  expect([await answerer(), asked()]).toEqual(['3', [2, 3, 1]]);
});

test('a reply is kept as that of the server which gave it, and the youngest is used', async () => {
  const { answerer, asked, urls, servers } = await setUp({}, {});
  const cacheDir = tempFolder();
  expect(await answerer({ cacheDir })).toBe('1');
  servers[0].world.first.push(TOO_BUSY);
  expect(await answerer({ cacheDir, refresh: true })).toBe('2');
  const fromKept = [];
  for (const url of [urls, ...urls]) fromKept.push(await answerer({ cacheDir, url }));
  expect([fromKept, asked()]).toEqual([
    ['2', '1', '2'],
    [2, 1],
  ]);
});

const pausing = (status: number, seconds: number) => (response) =>
  response.writeHead(status, { 'retry-after': seconds }).end();

test.each([
  ['a 429', RATE_LIMITED],
  ['a remark', remarking('runtime error: Dispatcher_Client::request_read_and_idx::rate_limited.')],
  ['a 503 with Retry-After', pausing(503, 30)],
])('the pause after %s holds for the next query too', async (_what, reply) => {
  const { answerer, pauses, urls } = await setUp({ first: [reply] }, {});
  expect(await answerer()).toBe('2');
  expect(await answerer({ url: urls[0] })).toBe('1');
  expect(pauses).toEqual([expect.closeTo(25, -1.1)]);
});

test.each([429, 503])('a server that answers %i and wants an hour is skipped', async (status) => {
  const { answerer, asked, pauses, notices, urls } = await setUp(
    { first: [pausing(status, 3600)] },
    {},
    {},
  );
  const settings = { cacheDir: tempFolder(), refresh: true };
  await answerer(settings);
  // As in the next command, only the stored pause is left.
  notePause(urls[0], 0);
  expect(secondsLeft(urls[0], settings.cacheDir)).toBeGreaterThan(3500);
  await expect(answerer({ ...settings, url: urls[0] })).rejects.toThrow(/asked again at .* UTC/);
  expect(await answerer({ ...settings, url: [urls[0], urls[2]] })).toBe('3');
  expect(notices.at(-1)).toContain(`Skipping ${urls[0]}`);
  expect([asked(), pauses]).toEqual([[1, 1, 1], []]);
});

test('a 429 to the second query of changes --state holds for the next command', async () => {
  const elements = Array.from({ length: 30 }, (_, at) => node(5e6 + at, CAMERA));
  const { urls, servers, asked } = await setUp({ elements }, {});
  const home = tempFolder();
  const env = { XDG_CACHE_HOME: home, HOME: home, LOCALAPPDATA: home };
  const flags = [
    '--bbox=-7,50,-6,51',
    '--refresh',
    ...urls.flatMap((url) => ['--overpass-url', url]),
  ];
  const changes = () => runCli(['changes', '--state', path.join(home, 's.gz'), ...flags], { env });
  await changes();
  servers[0].world.first.push(
    data(elements.slice(1), { date: servers[0].world.date }),
    RATE_LIMITED,
  );
  await changes();
  expect(asked()).toEqual([3, 1]);
  await runCli(['audit', ...flags], { env });
  expect(asked()).toEqual([3, 2]);
});

test('the flag replaces OVERPASS_URL, and a pause holds for the next command', async () => {
  const { urls, asked } = await setUp({ first: [RATE_LIMITED] }, {}, {});
  const home = tempFolder();
  async function run(variable: string, ...flags: string[]) {
    const env = { XDG_CACHE_HOME: home, HOME: home, LOCALAPPDATA: home, OVERPASS_URL: variable };
    const args = ['export', 'geojson', '--bbox', '-7,50,-6,51', '--refresh', ...flags];
    return JSON.parse((await runCli(args, { env })).stdout).features[0].id;
  }
  expect(await run(urls[2], '--overpass-url', urls[0], '--overpass-url', urls[1])).toBe('node/2');
  expect(await run(`${urls[0]} ${urls[2]}`)).toBe('node/3');
  expect(asked()).toEqual([1, 1, 1]);
});
