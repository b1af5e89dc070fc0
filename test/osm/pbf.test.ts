import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readElements } from '../../scripts/osm/index.js';
import { CAMERA, DEVICES, endlessSource, node, read } from './helpers.js';
import { fileHeader, frame, message, toPbf, zlibBlob } from './write-pbf.js';

const TOWN = [
  node(-4, CAMERA),
  node(1, { amenity: 'bench' }, { version: 3 }),
  node(2, {}, { lat: 50.7 }),
  node(3, CAMERA, { version: 9 }),
  { type: 'way', id: -1, version: 2, nodes: [2, 1], tags: CAMERA },
  { type: 'relation', id: 1, members: [{ type: 'way', ref: -1, role: 'outer' }], tags: {} },
];

test.each([{}, { dense: false }, { raw: true }, { granularity: 1000, offset: 5000 }])(
  'reads nodes, ways and relations written with %j',
  async (options) => {
    const centred = TOWN.map((element) => ({ lat: 50.6, lon: -6.25, ...element }));
    expect(await read(toPbf(TOWN, options))).toEqual(centred);
    expect(await read(toPbf(TOWN, options), { filter: DEVICES })).toEqual(
      centred.filter(({ tags }) => tags === CAMERA),
    );
  },
);

test("finds a filter's strings inside longer keys, and builds no other object", async () => {
  const seen = [];
  const filter = { strings: ['camera:'], test: (tags) => seen.push(tags) > 0 };
  await read(toPbf([...TOWN, node(9, { 'camera:type': 'dome' })], { perBlock: 99 }), { filter });
  expect(seen).toEqual([{ 'camera:type': 'dome' }]);
});

test('is refused wherever it is cut inside a block', async () => {
  const whole = toPbf(TOWN, { perBlock: 99 });
  for (let length = 9; length < whole.length; length++) {
    if (length === fileHeader().length) continue;
    await expect(read(whole.subarray(0, length))).rejects.toThrow(/cut short/);
  }
});

test('notices damage in a block that holds no device', async () => {
  const file = toPbf([node(1, { amenity: 'bench' })]);
  file[file.length - 2] ^= 1;
  await expect(read(file, { filter: DEVICES })).rejects.toThrow(
    `block at byte ${fileHeader().length} is corrupt`,
  );
});

const zeros = Buffer.alloc(2 ** 20);
test.each([
  [frame('OSMData', Buffer.alloc(0), 2 ** 30), /claims 1073741824 bytes/],
  [Buffer.from([0, 1, 0, 1]), /claims 65537 bytes/],
  [frame('OSMData', zlibBlob(zeros, 2 ** 30)), /claims 1073741824 bytes/],
  [frame('OSMData', zlibBlob(zeros, 100)), /larger than stated/],
  [frame('OSMData', zlibBlob(zeros, 2 ** 21)), /smaller than stated/],
  [frame('OSMDate', zlibBlob(zeros)), /its type is unknown/],
  [
    frame(
      'OSMData',
      message((pbf) => pbf.writeBytesField(7, Buffer.alloc(9))),
    ),
    /zstd.*osmium cat/,
  ],
  [fileHeader(['HistoricalInformation']), /past versions.*osmium time-filter/],
  [fileHeader(['Teleportation']), /feature "Teleportation"/],
])('refuses bad block %# without reading on', async (block, expected) => {
  const source = endlessSource(Buffer.concat([fileHeader(), block]), '\0');
  await expect(readElements([source])).rejects.toThrow(expected);
  expect(source.taken).toBeLessThan(2 ** 20);
});

test('picks the right nodes from long columns, whatever the size and order of their ids', async () => {
  const ids = fc.uniqueArray(
    fc.oneof(fc.integer({ min: 1, max: 3000 }), fc.integer({ min: 1, max: 2 ** 50 })),
    { minLength: 2, maxLength: 1500, size: 'max' },
  );
  const property = fc.asyncProperty(ids, fc.boolean(), async (list, isSorted) => {
    if (isSorted) list.sort((a, b) => a - b);
    const nodes = list.map((id, index) =>
      node(id, id % 50 === 0 ? CAMERA : id % 3 ? {} : { '': 'x', note: '' }, {
        lat: ((id % 1e5) * 7 ** (index % 5)) / 1e7,
        version: 1 + (id % 300),
        changeset: 1 + (id % 1e8),
      }),
    );
    // Its centre needs a second pass, which skips blocks by their ids.
    const way = { type: 'way', id: 1, nodes: [list.at(-1)], tags: CAMERA };
    expect(await read(toPbf([...nodes, way], { perBlock: 700 }), { filter: DEVICES })).toEqual([
      ...nodes.filter(({ tags }) => tags === CAMERA),
      { ...way, lat: nodes.at(-1).lat, lon: -6.25 },
    ]);
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});
