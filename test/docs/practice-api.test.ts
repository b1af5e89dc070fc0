// The reference of the practice API is what a running server answers.
import { afterAll, beforeAll, test } from 'vitest';
import { LIMITS } from '../../scripts/editor/practice/request-xml.js';
import { MAX_BODY_BYTES } from '../../scripts/editor/server/http.js';
import { practiceClient } from '../editor/practice/client.js';
import { serve, type Served } from '../helpers/server.js';
import { code, expectPage, table } from './markdown.js';

let server: Served;
beforeAll(async () => void (server = await serve()));
afterAll(() => server.stop());

const repeat = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join('');
const node = (id: number, tags = '', version = 1) =>
  `<node id="${id}" version="${version}" lat="1" lon="1" changeset="$">${tags}</node>`;
const way = (nodes: string) => `<create><way id="-1" changeset="$">${nodes}</way></create>`;
const CHANGESET = '<osm><changeset/></osm>';

test('docs/reference/practice-api.md is up to date', async () => {
  const { call, open, upload, save, elements } = practiceClient(server.url);
  const town = await elements('map?bbox=-86,41,-85,42');
  const first = (type: string) => town.find((element) => element.type === type);
  const changeset = await open();

  const reads = ['node', 'way', 'relation'].flatMap((type) =>
    [
      `${type}/ID`,
      `${type}/ID/1`,
      `${type}/ID/history`,
      `${type}/ID/relations`,
      `${type}s?${type}s=ID`,
    ]
      .concat(type === 'node' ? [] : `${type}/ID/full`)
      .map((path) => ['GET', path, first(type).id]),
  );
  const calls = [];
  for (const [method, path, id = changeset, body] of [
    ...['capabilities', 'map?bbox=0,0,1,1', 'user/details', 'changesets'].map((path) => [
      'GET',
      path,
    ]),
    ...reads,
    ['PUT', 'changeset/create', '', CHANGESET],
    ['GET', 'changeset/ID'],
    ['PUT', 'changeset/ID', changeset, CHANGESET],
    ['POST', 'changeset/ID/upload', changeset, '<osmChange/>'],
    ['GET', 'changeset/ID/download'],
    ['PUT', 'changeset/ID/close'],
    ['POST', 'notes'],
  ]) {
    const { status } = await call(method, path.replace('ID', id), body);
    calls.push([code(`${method} ${path}`), String(status)]);
  }

  const refusals = [];
  const longTag = `<tag k="a" v="${'a'.repeat(LIMITS.tagLength + 1)}"/>`;
  for (const [cause, ask] of Object.entries({
    'Bad XML': () => save('<'),
    'An unknown placeholder': () => save(way('<nd ref="-5"/><nd ref="-6"/>')),
    [`A tag over ${LIMITS.tagLength} characters`]: () =>
      save(`<create>${node(-1, longTag)}</create>`),
    [`A way over ${LIMITS.wayNodes} nodes`]: () =>
      save(way(repeat(LIMITS.wayNodes + 1, () => '<nd ref="100001"/>'))),
    'A request from another origin': () =>
      call('GET', 'capabilities', undefined, { Origin: 'http://127.0.0.1:1' }),
    'A version conflict': () => save(`<modify>${node(100001, '', 9)}</modify>`),
    'A closed changeset': () => upload(changeset, ''),
    'An object that names another changeset': () =>
      save(`<create>${node(-1).replace('$', '999')}</create>`),
    'A deleted object': () =>
      save(`<delete>${node(100002)}</delete>`).then(() => call('GET', 'node/100002')),
    'Deleting what is in use': () => save(`<delete>${node(first('way').nodes[0])}</delete>`),
    'Using what does not exist': () => save(way('<nd ref="999998"/><nd ref="999999"/>')),
    [`A changeset over ${LIMITS.changesetElements} changes`]: () =>
      save(`<create>${repeat(LIMITS.changesetElements + 1, (index) => node(-1 - index))}</create>`),
    [`A body over ${MAX_BODY_BYTES / 1e6} MB, packed or unpacked`]: () =>
      save(' '.repeat(MAX_BODY_BYTES)),
  })) {
    refusals.push([cause, String((await ask()).status)]);
  }

  await expectPage(
    'practice-api.md',
    '# The practice API',
    'In [practice mode](../deploying.md#practice-mode), `serve` answers the calls of API 0.6 that iD makes, under `/api/0.6/`, with no login. Reads give JSON, but a download is osmChange. An upload takes XML, gzipped or not, and is applied whole or not at all. As on the real server, a changeset has `changes_count`, `created_count`, `modified_count` and `deleted_count`, and a deletion that is skipped counts in none of them.',
    table(['Call', 'Status'], calls),
    '## Refusals',
    table(['Cause', 'Status'], refusals),
  );
});
