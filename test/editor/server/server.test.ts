import { once } from 'node:events';
import fs from 'node:fs';
import { request, type RequestOptions } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MAX_BODY_BYTES } from '../../../scripts/editor/server/http.js';
import { runCli } from '../../helpers/cli.js';
import { copyOfPack, tempFolder } from '../../helpers/files.js';
import { serve, type Served } from '../../helpers/server.js';
import { practiceClient } from '../practice/client.js';

let server: Served;
beforeAll(async () => void (server = await serve()));
afterAll(() => server.stop());

/** Unlike `fetch`, this sends the path and the Host header as they are given. */
async function ask(path: string, options: RequestOptions = {}, body?: Buffer) {
  const { hostname, port } = new URL(server.url);
  const [response] = await once(
    request({ hostname, port, path, ...options }).end(body),
    'response',
  );
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}

describe('files', () => {
  test.each([
    ['/', 'text/html'],
    ['/land.html?code=1', 'text/html'],
    ['/id/iD.js', 'text/javascript'],
    ['/id/img/maki-sprite.svg', 'image/svg+xml'],
    ['/schema/dist/translations/ja.min.json', 'application/json'],
  ])('%s is served', async (path, type) => {
    const { status, headers } = await ask(path);
    expect([status, headers['content-type']]).toEqual([200, `${type}; charset=utf-8`]);
    expect((await ask(path, { headers: { 'If-None-Match': headers.etag } })).status).toBe(304);
  });

  test.each([
    '/package.json',
    '/data/pack.yaml',
    '/.git/HEAD',
    '/id/',
    '/id/index.html',
    '/id/../package.json',
    '/id/%2e%2e/package.json',
    '/id/..%2f..%2fpackage.json',
    '/id/..\\package.json',
    '/%00',
    '/%',
    '/__proto__',
  ])('%s is not', async (path) => {
    expect((await ask(path)).status).toBe(404);
  });

  test('none can be written', async () => {
    expect((await ask('/pack.json', { method: 'PUT' })).status).toBe(405);
  });

  test("the page is not told where the pack's folder is", async () => {
    expect(JSON.parse((await ask('/pack.json')).text)).not.toHaveProperty('dir');
  });
});

describe('guards', () => {
  const CREATE = '/api/0.6/changeset/create';
  const changeset = Buffer.from('<osm><changeset/></osm>');

  test.each([
    [{ Host: 'example.org' }, 403],
    [{ Host: '127.0.0.1.example.org' }, 403],
    [{ Origin: 'https://example.org' }, 403],
    [{ Origin: 'http://127.0.0.1:1' }, 403],
    [{ Origin: 'null' }, 403],
    [{ 'Sec-Fetch-Site': 'cross-site', 'Sec-Fetch-Dest': 'script' }, 403],
    [{ 'Sec-Fetch-Site': 'cross-site', 'Sec-Fetch-Dest': 'document' }, 200],
    [{ Host: 'localhost:8080', Origin: 'http://localhost:8080' }, 200],
  ])('%j gives %i', async (headers, status) => {
    expect((await ask('/', { headers })).status).toBe(status);
    expect((await ask(CREATE, { method: 'PUT', headers }, changeset)).status).toBe(status);
  });

  test.each([{}, { 'Transfer-Encoding': 'chunked' }])('too large a body, %j', async (headers) => {
    const body = Buffer.alloc(MAX_BODY_BYTES + 1, ' ');
    const reply = await ask(CREATE, { method: 'PUT', headers }, body);
    expect(reply).toMatchObject({ status: 413, text: expect.stringContaining('10000000 bytes') });
    expect((await ask(CREATE, { method: 'PUT' }, changeset)).status).toBe(200);
  });
});

describe('the command', () => {
  test('says that a port is busy', async () => {
    const { port } = new URL(server.url);
    const { status, stdout, stderr } = await runCli(['serve', '--port', port]);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(`error: Cannot listen on port ${port}: it is already in use.`);
  });

  const folder = tempFolder({ 'empty.json': { elements: [] }, 'index.html': 'Mine' });
  const broken = copyOfPack({ 'presets/fields/owner.json': '{' });
  const local = ['--api', 'http://127.0.0.1:1', '--client-id', 'abc'];

  test.each([
    [['serve', '--port', '65536'], '0 to 65535'],
    [['serve', '--api', 'http://127.0.0.1:1'], 'needs --client-id'],
    [['serve', '--client-id', 'abc'], '--client-id needs --api'],
    [['serve', ...local, '--data', 'map.osm'], '--data fills the practice server'],
    [['serve', '--data', `${folder}/missing.osm`], 'missing.osm'],
    [['serve', '--data', `${folder}/empty.json`], 'no node with a position'],
    [['serve', broken], 'owner.json:1'],
    [['site', '--out', folder], '--api'],
    [['site', '--out', folder, '--api', 'practice'], 'no practice server'],
    [['site', '--out', folder, '--api', 'http://127.0.0.1:1'], 'needs --client-id'],
    [['site', '--out', folder, ...local], 'index.html is another page'],
  ])('refuses case %#', async (args, message) => {
    const { status, stderr } = await runCli(args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(fs.readdirSync(folder)).toEqual(['empty.json', 'index.html']);
  });

  test('takes --data more than once, in different formats', async () => {
    const properties = { man_made: 'surveillance', ref: 'c' };
    const files = tempFolder({
      'a.osm.gz': gzipSync(
        '<osm><node id="1" lat="1" lon="1"><tag k="man_made" v="surveillance"/><tag k="ref" v="a"/></node></osm>',
      ),
      'b.csv': '@id,@lat,@lon,man_made,ref\n2,1,1,surveillance,b\n',
      'c.geojson': {
        type: 'Feature',
        geometry: { type: 'Point', coordinates: [1, 1] },
        properties,
      },
    });
    const other = await serve(
      fs.readdirSync(files).flatMap((name) => ['--data', `${files}/${name}`]),
    );
    const nodes = await practiceClient(other.url)
      .elements('map.json?bbox=0,0,2,2')
      .finally(other.stop);
    expect(nodes.map(({ id, tags }) => `${id} ${tags.ref}`).sort()).toEqual(['1 a', '2 b', '3 c']);
  });
});
