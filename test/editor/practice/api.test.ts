import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { practiceApi } from '../../../scripts/editor/practice/api.js';
import { prepareMap } from '../../../scripts/editor/practice/prepare.js';
import { parseChanges } from '../../../scripts/editor/practice/request-xml.js';
import { MAX_BODY_BYTES } from '../../../scripts/editor/server/http.js';
import { replyServer } from '../../helpers/file-server.js';
import { practiceClient } from './client.js';

const MAP = [
  { type: 'node', id: 1, lat: 1, lon: 1, version: 3, tags: { man_made: 'surveillance' } },
  { type: 'node', id: 2, lat: 2, lon: 2, tags: {} },
  { type: 'node', id: 3, lat: 3, lon: 3, tags: {} },
  { type: 'way', id: 1, nodes: [2, 3], tags: {} },
  // The second member lies outside the extract.
  {
    type: 'relation',
    id: 1,
    members: [1, 9].map((ref) => ({ type: 'way', ref, role: '' })),
    tags: {},
  },
];

let server: Awaited<ReturnType<typeof replyServer>>;
let api: ReturnType<typeof practiceClient>;
beforeEach(async () => {
  server = await replyServer(practiceApi(prepareMap(MAP).map));
  api = practiceClient(server.url);
});
afterEach(() => server.stop());

const ids = async (path: string) => (await api.elements(path)).map(({ type, id }) => type[0] + id);
const node = (id: number, version = 1, inside = '') =>
  `<node id="${id}" version="${version}" changeset="$" lat="5" lon="5">${inside}</node>`;
const way = (id: number, ...nodes: number[]) =>
  `<way id="${id}" version="1" changeset="$">${nodes.map((ref) => `<nd ref="${ref}"/>`).join('')}</way>`;
const create = (inside: string) => `<create>${inside}</create>`;
const modify = (inside: string) => `<modify>${inside}</modify>`;
const remove = (inside: string) => `<delete>${inside}</delete>`;

test('a changeset can be downloaded as the versions that it made', async () => {
  const id = await api.open();
  const tag = '<tag k="note" v="a &lt;b&gt;&#10;&quot;c&quot;"/>';
  await api.upload(id, create(node(-1, 1, tag) + way(-1, 2, -1)) + remove(node(1, 3)));
  await api.upload(id, modify(node(2)));
  const { text } = await api.call('GET', `changeset/${id}/download`);
  expect(text).toContain(tag);
  expect(parseChanges(text)).toMatchObject([
    { action: 'create', element: { type: 'node', id: 4, lat: 5, lon: 5 } },
    { action: 'create', element: { type: 'way', id: 10, nodes: [2, 4] } },
    { action: 'delete', element: { id: 1, version: 4 } },
    { action: 'modify', element: { id: 2, version: 2 } },
  ]);
  expect((await api.call('GET', 'changeset/9/download')).status).toBe(404);
});

describe('reading', () => {
  test.each([
    ['map.json?bbox=0,0,1.5,1.5', ['n1']],
    ['map.json?bbox=1.5,1.5,2.5,2.5', ['n2', 'n3', 'w1', 'r1']],
    ['node/1.json', ['n1']],
    ['node/1/3.json', ['n1']],
    ['nodes.json?nodes=3,1', ['n3', 'n1']],
    ['way/1/full.json', ['n2', 'n3', 'w1']],
    ['way/1/relations.json', ['r1']],
    ['relation/1/full.json', ['n2', 'n3', 'w1', 'r1']],
  ])('%s', async (path, expected) => {
    expect(await ids(path)).toEqual(expected);
  });

  test.each([
    ['node/99.json', 404],
    ['node/1/2.json', 404],
    ['nodes.json?nodes=1,99', 404],
    ['nodes.json?nodes=one', 400],
    ['map.json', 400],
    ['map.json?bbox=2,2,1,1', 400],
    ['changeset/1.json', 404],
    ['changeset/create', 405],
  ])('%s gives %i', async (path, status) => {
    expect((await api.call('GET', path)).status).toBe(status);
  });
});

describe('an upload', () => {
  test('replaces placeholders with ids that nothing in the extract refers to', async () => {
    const { text } = await api.save(create(node(-1) + way(-1, -1, 1)) + modify(node(1, 3)));
    expect(text).toContain('<node old_id="-1" new_id="4" new_version="1"/>');
    expect(text).toContain('<way old_id="-1" new_id="10" new_version="1"/>');
    expect(text).toContain('<node old_id="1" new_id="1" new_version="4"/>');
    expect((await api.elements('way/10.json'))[0].nodes).toEqual([4, 1]);
  });

  test('moves a node on the map, and keeps its history', async () => {
    await api.save(modify(node(1, 3, '<tag k="__proto__" v="&lt;b&gt;"/>')));
    expect(await ids('map.json?bbox=0,0,1.5,1.5')).toEqual([]);
    const [moved] = await api.elements('map.json?bbox=4,4,6,6');
    expect(Object.entries(moved.tags)).toEqual([['__proto__', '<b>']]);
    expect(await api.elements('node/1/history.json')).toMatchObject([{ lat: 1 }, { lat: 5 }]);
  });

  test('deletes, answers 410 from then on, and can restore', async () => {
    expect((await api.save(remove(node(1, 3)))).text).toContain('<node old_id="1"/>');
    expect((await api.call('GET', 'node/1.json')).status).toBe(410);
    expect(await api.elements('nodes.json?nodes=1')).toMatchObject([{ visible: false }]);
    expect((await api.save(remove(node(1, 4)))).status).toBe(410);
    expect((await api.save(create(way(-1, 1, 2)))).status).toBe(412);
    expect((await api.save(modify(node(1, 4)))).status).toBe(200);
    expect(await ids('map.json?bbox=4,4,6,6')).toEqual(['n1']);
  });

  test('may delete a node that an earlier change in it has freed', async () => {
    expect((await api.save(modify(way(1, 1, 3)) + remove(node(2)))).status).toBe(200);
    expect(await ids('map.json?bbox=0,0,1.5,1.5')).toContain('w1');
  });

  test('skips, with if-unused, what is in use', async () => {
    const { text } = await api.save(`<delete if-unused="true">${node(2)}</delete>`);
    expect(text).toContain('<node old_id="2" new_id="2" new_version="1"/>');
  });

  test('counts each kind of change, and no deletion that it skipped', async () => {
    const id = await api.open();
    const skipped = `<delete if-unused="true">${node(2)}</delete>`;
    const repeatable = `${create(node(-1))}<delete if-unused="true">${node(1, 3)}</delete>`;
    await api.upload(id, repeatable + skipped + modify(node(3)));
    await api.upload(id, repeatable);
    expect((await api.json(`changeset/${id}.json`)).changeset).toMatchObject({
      changes_count: 4,
      created_count: 2,
      modified_count: 1,
      deleted_count: 1,
    });
  });

  test('lets a relation keep a member outside the extract, but not gain one', async () => {
    const relation = (version: number, ref: number) =>
      modify(
        `<relation id="1" version="${version}" changeset="$"><member type="way" ref="${ref}"/></relation>`,
      );
    expect((await api.save(relation(1, 9))).status).toBe(200);
    expect((await api.save(relation(2, 8))).status).toBe(412);
  });

  test.each([
    [modify(node(1, 2)), 409, 'Version mismatch: Provided 2, server had: 3 of Node 1'],
    [remove(node(1, 4)), 409, 'Version mismatch: Provided 4, server had: 3 of Node 1'],
    [create(node(-2).replace('"$"', '"7"')), 409, 'Changeset mismatch: Provided 7 but only 1'],
    [modify(node(99)), 404, 'not found'],
    [remove(node(2)), 412, 'Precondition failed: Node 2 is still used by ways 1.'],
    [remove(way(1)), 412, 'Way 1 is still used by relations 1.'],
    [create(way(-1, 1, 2)) + remove(node(1, 3)), 412, 'Node 1 is still used by ways'],
    [create(way(-1, 2, 99)), 412, 'Way -1 requires the nodes with id in 99'],
    [create(way(-1)), 412, 'at least one node'],
    [create(way(-1, 2, -7)), 400, 'Placeholder node not found for reference -7'],
    [create(node(-1)), 400, 'unique'],
    [create(way(-1, ...Array(2001).fill(2))), 400, 'more than 2000 nodes'],
    [create(node(-2).replace('lat="5"', 'lat="91"')), 400, 'lat from -90 to 90'],
    [create(node(-2).replace('lon="5"', 'lon=""')), 400, 'lon from -180 to 180'],
    [create(node(-2, 1, `<tag k="a" v="${'x'.repeat(256)}"/>`)), 400, '255 characters'],
    [create(node(-2, 1, '<tag k="a" v="1"/><tag k="a" v="2"/>')), 400, 'the key a twice'],
    [create(node(-2, 1, '<tag k="a" v="&secret;"/>')), 400, 'Cannot parse'],
    [create(node(-2, 1, '<a><b><c/></b></a>')), 400, 'nested too deeply'],
    ['<create><node', 400, 'Cannot parse'],
    ['<merge/>', 400, 'create, modify or delete'],
    [create(node(-2).repeat(10_000)), 413, 'at most 10000 changes'],
  ])('is refused whole: case %#', async (changes, status, message) => {
    const reply = await api.save(create(node(-1)) + changes);
    expect(reply).toEqual({ status, text: expect.stringContaining(message) });
    expect(await ids('map.json?bbox=4,4,6,6')).toEqual([]);
  });

  test('needs an open changeset', async () => {
    const id = await api.open();
    expect((await api.call('PUT', `changeset/${id}/close`)).status).toBe(200);
    const closed = { status: 409, text: expect.stringMatching(/^The changeset 1 was closed at /) };
    expect(await api.upload(id, create(node(-1)))).toEqual(closed);
    expect(await api.call('PUT', `changeset/${id}/close`)).toEqual(closed);
    expect((await api.upload('2', '')).status).toBe(404);
  });

  test.each([
    [gzipSync('<osm><changeset/></osm>'), 'gzip', 200],
    [gzipSync(' '.repeat(MAX_BODY_BYTES + 1)), 'gzip', 413],
    [Buffer.from('<osm/>'), 'gzip', 400],
    [Buffer.from('<osm/>'), 'br', 415],
  ])('may be compressed: case %#', async (body, encoding, status) => {
    const reply = await api.call('PUT', 'changeset/create', body, { 'Content-Encoding': encoding });
    expect(reply.status).toBe(status);
  });
});
