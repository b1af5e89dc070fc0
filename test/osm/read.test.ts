import { describe, expect, test } from 'vitest';
import { readElements } from '../../scripts/osm/index.js';
import { CAMERA, DEVICES, node, read, sourceOf, toXml } from './helpers.js';
import { toPbf } from './write-pbf.js';

const readAll = (...files) =>
  readElements(
    files.map((f) => sourceOf(f)),
    { filter: DEVICES },
  );

describe('an object in two files', () => {
  const old = node(1, { ...CAMERA, direction: '1' }, { version: 1 });
  const next = node(1, { ...CAMERA, direction: '2' }, { version: 2 });
  const edited = node(1, { ...CAMERA, direction: '3' }, { version: 1 });
  const lamp = node(1, { highway: 'street_lamp' }, { version: 2 });

  test.each([
    ['its newest version', toXml([next]), [next]],
    ["JOSM's change to the same version", toXml([{ ...edited, action: 'modify' }]), [edited]],
    ['its deletion in JOSM', toXml([{ ...old, tags: {}, action: 'delete' }]), []],
    ['a newer version that is no device', toXml([lamp]), []],
    ['the same in a block that holds no device', toPbf([lamp]), []],
    ['not a copy without tags', [node(1, {}, { version: 1 })], [old]],
    ['not a way with the same number', [{ ...lamp, type: 'way' }], [old]],
  ])('is decided by %s, in either order', async (_what, other, expected) => {
    expect(await readAll([old], other)).toEqual(expected);
    expect(await readAll(other, [old])).toEqual(expected);
  });

  test('comes from the later file when there are no versions, and keeps its position', async () => {
    const later = { type: 'node', id: 1, tags: next.tags };
    expect(await readAll([node(1, old.tags)], [later])).toEqual([node(1, next.tags)]);
  });

  test("keeps its tags when Overpass prints it again as a way's node", async () => {
    expect(await read([node(1, CAMERA), node(1)])).toEqual([node(1, CAMERA)]);
  });
});

test('negative ids of two files are different objects, unless the files agree', async () => {
  const first = [node(-1, CAMERA)];
  const second = [node(-1, CAMERA, { lat: 3 }), { type: 'way', id: -2, nodes: [-1], tags: CAMERA }];
  expect(await readAll(first, first)).toEqual(first);
  expect(await readAll(first, second)).toMatchObject([
    { id: -1, lat: 50.5 },
    { id: -2, lat: 3 },
    { type: 'way', id: -3, nodes: [-2], lat: 3 },
  ]);
});

describe('ways and relations', () => {
  const members = (type, ...refs) => refs.map((ref) => ({ type, ref, role: '' }));
  const town = [
    ...[1, 2, 3, 4, 5].map((id) => node(id, {}, { lat: id, lon: 10 * id })),
    node(6, {}, { lat: 0, lon: 179 }),
    node(7, {}, { lat: 0, lon: -177 }),
    { type: 'way', id: 1, nodes: [1, 2, 99], tags: CAMERA },
    { type: 'way', id: 2, nodes: [4, 5], tags: {} },
    { type: 'way', id: 3, nodes: [6, 7], tags: CAMERA },
    {
      type: 'relation',
      id: 1,
      members: [...members('way', 2), ...members('node', 3)],
      tags: CAMERA,
    },
    { type: 'relation', id: 2, members: members('relation', 2), tags: CAMERA },
  ];
  const places = (elements) => elements.map(({ lat, lon }) => `${lat},${lon}`);

  test.each([
    ['JSON', town],
    ['XML', toXml(town)],
    ['PBF', toPbf(town, { perBlock: 1 })],
  ])('get the centre of those of their parts that %s holds', async (_format, file) => {
    expect(places(await readAll(file))).toEqual([
      '1.5,15',
      '0,-179',
      '4,40',
      'undefined,undefined',
    ]);
  });

  test('are kept without a position when the source can be read only once', async () => {
    const pipe = { ...sourceOf(town), size: undefined };
    const elements = await readElements([pipe], { filter: DEVICES });
    expect(places(elements)).toEqual(Array(4).fill('undefined,undefined'));
  });
});

test('warns of ids that look like row numbers', async () => {
  const notices = [];
  for (const first of [1, 5000]) {
    const rows = Array.from({ length: 12 }, (_, index) => node(first + index));
    await read(rows, { onNotice: (notice) => notices.push([first, notice]) });
  }
  expect(notices).toEqual([[1, expect.stringContaining('row numbers')]]);
});

test('reports progress up to the size of the file', async () => {
  const steps = [];
  const text = JSON.stringify([node(1)]);
  await read(text, { pieceSize: 40, onProgress: (step) => steps.push(step) });
  expect(steps).toEqual(
    [40, text.length].map((bytes) => ({ activity: 'Reading input', bytes, total: text.length })),
  );
});
