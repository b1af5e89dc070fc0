import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../scripts/osm/limits.js';
import { CAMERA, DEVICES, node, read, toFeature, toXml } from './helpers.js';
import { toPbf } from './write-pbf.js';

const toCsv = (nodes) => {
  const keys = [...new Set(nodes.flatMap(({ tags }) => Object.keys(tags)))];
  const rows = nodes.map(({ id, lat, lon, tags }) => [id, lat, lon, ...keys.map((k) => tags[k])]);
  return `@type,@id,@lat,@lon,${keys}\n${rows.map((row) => `node,${row}\n`).join('')}`;
};
const WITH_WAYS = { JSON: JSON.stringify, XML: toXml, PBF: toPbf };
const FORMATS = { ...WITH_WAYS, GeoJSON: (nodes) => nodes.map(toFeature), CSV: toCsv };

describe.each(Object.entries(FORMATS))('in %s', (_name, write) => {
  const devicesIn = (...nodes) => read(write(nodes), { filter: DEVICES });
  const tooLong = 'x'.repeat(LIMITS.textLength + 1);

  test('a value at the limit is read whole, counted in Unicode characters', async () => {
    const device = node(1, { ...CAMERA, note: '📷'.repeat(LIMITS.textLength) });
    expect(await devicesIn(device)).toEqual([device]);
  });

  test("a device's longer value or key is refused, and named", async () => {
    await expect(devicesIn(node(7, { ...CAMERA, note: tooLong }))).rejects.toThrow(
      /^Cannot read input.*: the tag "note" of node 7 is longer than the limit of 65,535 characters/,
    );
    await expect(devicesIn(node(7, { ...CAMERA, [tooLong]: 'yes' }))).rejects.toThrow(
      /the key "x{59}… of node 7 is longer/,
    );
  });

  test('such a value on another object refuses nothing', async () => {
    const other = node(2, { note: `surveillance ${tooLong}` });
    expect(await devicesIn(node(1, CAMERA), other)).toEqual([node(1, CAMERA)]);
  });

  test('too many tags are refused', async () => {
    const tags = Array.from({ length: LIMITS.tags }, (_, index) => [`k${index}`, 'v']);
    await expect(devicesIn(node(7, { ...CAMERA, ...Object.fromEntries(tags) }))).rejects.toThrow(
      'node 7 has more than the limit of 10,000 tags',
    );
  });
});

describe.each(Object.entries(WITH_WAYS))('in %s', (_name, write) => {
  const many = (item) => Array(LIMITS.parts + 1).fill(item);
  const member = { type: 'node', ref: 1, role: '' };
  const longRole = { ...member, role: 'x'.repeat(LIMITS.textLength + 1) };

  test.each([
    [/way 7 has more than the limit of 100,000 nodes/, { type: 'way', nodes: many(1) }],
    [/relation 7 has more than the limit of 100,000 members/, { members: many(member) }],
    [/the role "x+… of relation 7 is longer/, { members: [longRole] }],
  ])('%s', async (message, parts) => {
    const file = write([{ type: 'relation', id: 7, tags: CAMERA, ...parts }]);
    await expect(read(file)).rejects.toThrow(message);
  });
});

test('refuses deep nesting also among items that are parsed together', async () => {
  const deep = `{"type":"way","id":1,${'"geometry":[{'.repeat(20_000)}${'}]'.repeat(20_000)}}`;
  const text = `[${deep},{"type":"node","id":2}]`;
  await expect(read(text, { pieceSize: 2 ** 20 })).rejects.toThrow(/nests deeper than the limit/);
});

test('refuses packed data that grows beyond all reason, but never plain gzip', async () => {
  const blanks = gzipSync(Buffer.alloc(2 ** 23, ' '));
  const packed = Buffer.concat([gzipSync('['), ...Array(9).fill(blanks), gzipSync(']')]);
  expect(await read(packed)).toEqual([]);
  await expect(read(gzipSync(packed))).rejects.toThrow(/more than the limit of 2,000 times its/);
});

test('places a relation whose members are one long way many times over', async () => {
  const nodes = Array.from({ length: 30_000 }, (_, index) => 1 + (index % 2));
  const members = nodes.map(() => ({ type: 'way', ref: 1, role: '' }));
  const file = [
    ...[node(1, {}, { lat: 50 }), node(2, {}, { lat: 52 })],
    ...[
      { type: 'way', id: 1, nodes },
      { type: 'relation', id: 1, members, tags: CAMERA },
    ],
  ];
  expect(await read(file, { filter: DEVICES })).toMatchObject([{ lat: 51, lon: -6.25 }]);
});
