// What tables and GeoJSON properties have in common: types, renamed columns, and look-alikes.
import { stringify } from 'csv-stringify/sync';
import { describe, expect, test } from 'vitest';
import { elementId } from '../../scripts/osm/index.js';
import { runCli } from '../helpers/cli.js';
import { CAMERA, node, read } from './helpers.js';

const ID = 500000001;
const WRITERS = {
  CSV(rows) {
    const placed = rows.map((row) => ({ ...row, lat: 48.1, lon: 17.1 }));
    return stringify(placed, { header: true, columns: [...new Set(placed.flatMap(Object.keys))] });
  },
  GeoJSON(rows) {
    const geometry = { type: 'Point', coordinates: [17.1, 48.1] };
    const features = rows.map((properties) => ({ type: 'Feature', properties, geometry }));
    return JSON.stringify({ type: 'FeatureCollection', features });
  },
};

describe.each(Object.entries(WRITERS))('in %s', (_format, write) => {
  test.each([
    { element: 'way', id: ID },
    { element_type: 'way', osmid: ID },
    { element_ty: 'Way', osmid: ID },
    { osm_type: 'W', osm_id: ID },
    { '@otype': 2, '@id': ID },
    { _type: 'way', _id: ID },
    { Objektart: 'way', id: ID },
    { osm_element_kind: 'way', id: ID },
    { type: 'dome', kind: 'way', id: ID },
    { osm_id: ID, full_id: `w${ID}` },
    { osm_id: '', osm_way_id: ID },
    { element: 'way', osm_id: ID, id: 3 },
    { id: 1, '@id': `way/${ID}` },
    { id: ID, link: `https://www.openstreetmap.org/way/${ID}` },
  ])('%j states a way', async (cells) => {
    const [element] = await read(write([{ ...cells, ...CAMERA }]));
    expect(elementId(element)).toBe(`way/${ID}`);
    expect(element.guessedType).toBeUndefined();
    expect(Object.values(element.tags)).not.toContain('way');
  });

  test.each([
    [{ id: ID }, 'node'],
    [{ '@id': ID, '@type': '' }, 'node'],
    [{ id: ID, direction: 'W', mount_type: 'W' }, 'node'],
    [{ id: ID, near: 'way/7', way_id: 7 }, 'node'],
    [{ id: ID, column3: 'way' }, 'way'],
    [{ id: `way/${ID}`, element: 'node' }, 'way'],
  ])('%j leaves the type a guess', async (cells, type) => {
    const elements = await read(write([{ ...cells, ...CAMERA }]));
    expect(elements).toMatchObject([{ type, id: ID, guessedType: true }]);
  });

  test('a row number does not stand in for an empty id', async () => {
    const elements = await read(write([{ id: 3, osm_type: 'node', osm_id: '', ...CAMERA }]));
    expect(elements).toMatchObject([{ id: -1 }]);
  });

  test('a guessed type reaches no tag fix and no link, and a stated one does', async () => {
    const tags = { ...CAMERA, 'surveillance:type': 'alpr', direction: '90' };
    const input = write([
      { element: 'relation', id: ID, ...tags },
      { id: ID + 1, ...tags, direction: '270' },
    ]);
    const audit = async (format) =>
      (await runCli(['audit', '-', '--format', format], { input })).stdout;
    const tasks = (await audit('maproulette')).split('\x1e').slice(1);
    expect(JSON.parse(tasks[0]).cooperativeWork.operations[0].data.id).toBe(`relation/${ID}`);
    expect(tasks[1]).not.toMatch(/cooperativeWork|node\/\d/);
    expect((await audit('csv')).match(/https:\S+\d/g)).toEqual([
      `https://www.openstreetmap.org/relation/${ID}`,
    ]);
  });

  test('what describes the last edit is no tag', async () => {
    const edit = { version: 3, changeset: 77, timestamp: '2025-01-01', user: 'a', uid: 1 };
    expect(await read(write([{ id: 'n1', ...edit, ...CAMERA }]))).toEqual([
      node(1, CAMERA, { version: 3, changeset: 77, lat: 48.1, lon: 17.1 }),
    ]);
  });

  async function tagsOf(...rows) {
    const notices = [];
    const text = write(rows.map((row, index) => ({ id: `n${index + 5}`, ...CAMERA, ...row })));
    const elements = await read(text, { onNotice: (notice) => notices.push(notice) });
    const tags = elements.map((element) => ({ ...element.tags, man_made: undefined }));
    return { tags, notices: notices.filter((notice) => notice.includes('renamed')) };
  }

  test.each(['_', '.', ' '])(
    'columns with "%s" for a colon are read, with one notice',
    async (mark) => {
      const row = { [`surveillance${mark}type`]: 'alpr', [`camera${mark}mount`]: 'pole', a_b: 'c' };
      const read = { 'surveillance:type': 'alpr', 'camera:mount': 'pole', a_b: 'c' };
      expect(await tagsOf({}, row, row)).toEqual({
        tags: [{}, read, read],
        notices: [expect.stringContaining(`surveillance${mark}type as surveillance:type, camera`)],
      });
    },
  );

  test("a mapper's slip among whole names stays a slip, wherever it stands", async () => {
    const rows = [{ surveillance_type: 'camera' }, { 'surveillance:type': 'camera' }];
    expect(await tagsOf(...rows)).toEqual({ tags: rows, notices: [] });
    const other = [{ camera_mount: 'pole' }, { 'camera:type': 'dome' }];
    expect(await tagsOf(...other)).toEqual({ tags: other, notices: [] });
  });

  test("a shapefile's names are read by their letters, or else their values", async () => {
    const cut = {
      ...{ surveillan: 'public', surveill_1: 'ALPR', surveill_2: 'traffic', camera_mou: 'pole' },
      ...{ manufactur: 'Q1', manufact_1: 'Acme', 'camera:dir': '9', check_date: '2025' },
    };
    expect((await tagsOf(cut, cut, { ...cut, surveill_1: 'typo' })).tags[2]).toEqual({
      ...{ surveillance: 'public', 'surveillance:type': 'typo', 'surveillance:zone': 'traffic' },
      ...{ 'manufacturer:wikidata': 'Q1', manufacturer: 'Acme', 'camera:mount': 'pole' },
      ...{ 'camera:direction': '9', check_date: '2025' },
    });
  });

  test('a cut name that may be several keys is left out, not guessed', async () => {
    expect(await tagsOf({ surveillan: 'camera', surveill_1: 'ALPR', surveill_2: 'x' })).toEqual({
      tags: [{}],
      notices: [expect.stringContaining('left out surveillan, surveill_1, surveill_2')],
    });
  });
});

test("a table's renamed kind is read beside names that have colons", async () => {
  const [{ tags }] = await read('id,man_made,surveillance_type,camera:type\nn1,surveillance,a,b\n');
  expect(tags).toEqual({ ...CAMERA, 'surveillance:type': 'a', 'camera:type': 'b' });
});

test('tags that are no columns are never renamed', async () => {
  const tags = { ...CAMERA, surveillance_type: 'camera' };
  const feature = { type: 'Feature', id: 'n1', properties: { tags }, geometry: null };
  expect(await read([feature, node(2, tags)])).toMatchObject([{ tags }, { tags }]);
});

const camera = { osmId: 1, osmType: 'node', brand: 'Flock Safety', mountType: 'pole' };

test.each([
  [[{ ...camera, lat: 1, lon: 2 }], /FlockHopper's camera file, which cannot be audited: it holds/],
  [WRITERS.GeoJSON([camera]), /FlockHopper's camera file/],
  [[{ id: 1, lat: 1, lon: 2, tags: { brand: 'a' } }], /DeFlock's region files.*only a few tags/],
  [[{ id: 1, lat: 1, lon: 2, tags: {} }], /DeFlock's region files/],
  [[{ id: 1, lat: 1, lon: 2, tags: CAMERA }], /"type" must be node/],
])('%j is refused by name', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('another object with an osmId is no sign of FlockHopper', async () => {
  const rows = [{ osmId: 2, osmType: 'node', amenity: 'bench' }];
  expect(await read(WRITERS.GeoJSON(rows))).toMatchObject([{ id: 2, tags: { amenity: 'bench' } }]);
});
