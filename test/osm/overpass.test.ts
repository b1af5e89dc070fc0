import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { overpassQl } from '../../scripts/osm/overpass.js';
import { reader } from '../audit/helpers.js';
import { runCli } from '../helpers/cli.js';

type Reply = (response: http.ServerResponse) => void;
const json =
  (body: object): Reply =>
  (response) =>
    response.end(JSON.stringify(body, null, 1));
const busy =
  (status: number): Reply =>
  (response) =>
    response.writeHead(status, { 'retry-after': 0 }).end();
const areas = (total: number) => ({ type: 'count', id: 0, tags: { total: String(total) } });

/** Runs `audit` against a local server that gives `replies` in turn, and then repeats the last. */
async function ask(args: string[], ...replies: Reply[]) {
  const requests = [];
  const server = http.createServer(async (request, response) => {
    const query = new URLSearchParams(await text(request)).get('data');
    requests.push({ method: request.method, agent: request.headers['user-agent'], query });
    (replies[requests.length - 1] ?? replies.at(-1))(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api/interpreter`;
  const env = { NO_PROXY: '*', no_proxy: '*' };
  return { ...(await runCli(['audit', ...args, '--overpass-url', url], { env })), requests };
}

const BOX = ['--bbox', '-100.5,39,-99,41'];
const ONE_DEVICE = '1 device checked: no findings.\n';

test("--bbox asks for devices in Overpass's order of edges, and says who is asking", async () => {
  const body = gzipSync(JSON.stringify({ elements: [reader(1)] }));
  const reply: Reply = (response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(body);
  const { requests, ...result } = await ask([...BOX, '--overpass-timeout', '25'], reply);
  expect(result).toEqual({ status: 0, stdout: ONE_DEVICE, stderr: '' });
  expect(requests).toMatchObject([
    { method: 'POST', agent: expect.stringMatching(/^id-surveillance-presets\/\d/) },
  ]);
  expect(requests[0].query).toContain('[out:json][timeout:25];');
  expect(requests[0].query).toContain('nwr["man_made"="surveillance"](39,-100.5,41,-99);');
  expect(requests[0].query).toContain('nwr["surveillance:type"](39,-100.5,41,-99);');
});

test('a busy server is asked again, but not for ever', async () => {
  const patient = await ask(BOX, busy(429), busy(504), json({ elements: [reader(1)] }));
  expect(patient).toMatchObject({ status: 0, stdout: ONE_DEVICE, requests: { length: 3 } });
  expect(patient.stderr).toMatch(/429.*Trying again/);
  expect(await ask(BOX, busy(504))).toMatchObject({
    status: 2,
    stdout: '',
    requests: { length: 4 },
  });
});

test.each<[string, Reply, RegExp]>([
  [
    'a time-out in the remark',
    json({ elements: [reader(1)], remark: 'runtime error: Query timed out' }),
    /incomplete.*timed out/,
  ],
  [
    'an error page',
    (response) => response.end('<?xml version="1.0"?><!DOCTYPE html><html/>'),
    /a web page/,
  ],
  ['a refused query', (response) => response.writeHead(400).end(), /400/],
  ['an empty reply', (response) => response.end(), /empty/],
  [
    'a connection that breaks',
    (response) => response.write('{"elements": [', () => response.destroy()),
    /broke off|cut short/,
  ],
])('%s is a failure, not a short result', async (_what, reply, message) => {
  expect(await ask(BOX, reply)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('--area fails for an unknown name, and warns of one that several places share', async () => {
  const area = (total: number) =>
    ask(['--area', 'Springfield'], json({ elements: [areas(total), reader(1)] }));
  expect(await area(0)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no area "Springfield"'),
  });
  expect(await area(1)).toMatchObject({ stdout: ONE_DEVICE, stderr: '' });
  expect(await area(3)).toMatchObject({
    stdout: ONE_DEVICE,
    stderr: expect.stringContaining('3 areas'),
  });
});

test("an area's name stays a string in the query", () => {
  expect(overpassQl({ tags: [{ key: 'k' }], area: 'Zürich\\"];out;\n//' }).split('\n')).toEqual([
    '[out:json][timeout:180];',
    String.raw`area["boundary"="administrative"]["name"="Zürich\\\"];out;\u000a//"]->.place;`,
    '.place out count;',
    '(nwr["k"](area.place););',
    'out meta center;',
  ]);
});

test.each(['relation/62564', 'https://www.openstreetmap.org/relation/62564'])(
  '%s is an area by id',
  (area) => {
    expect(overpassQl({ tags: [], area })).toContain('\nrelation(62564);map_to_area->.place;\n');
  },
);
