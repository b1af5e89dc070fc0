import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonReport } from '../../../scripts/audit/changes/reports/json.js';
import { auditElements, readSides } from '../../../scripts/index.js';
import { sourceOf, toFeature, toXml } from '../../osm/helpers.js';
import {
  applied,
  compare,
  device,
  devicesById,
  KANSAS,
  off,
  osmChange,
  parseChanges,
  READER,
  town,
  vocabulary,
} from './helpers.js';

const outline = ({ changes }) =>
  changes.map(({ id, how, detail }) => [id, ...how, detail].filter(Boolean).join(' '));
const rules = (findings) => findings.map(({ rule }) => rule);
const apart = (id: number, tags = {}, more = {}) =>
  device(id, off(KANSAS, id * 20_000), tags, more);

async function compareFiles(before: unknown, ...after: unknown[]) {
  const notices: string[] = [];
  const onNotice = (notice: string) => notices.push(notice);
  const sides = await readSides(
    sourceOf(before),
    after.map((content) => sourceOf(content)),
    { onNotice },
  );
  return { ...compare(sides.before, sides.after, sides), notices };
}

const json = (comparison) =>
  [...jsonReport(comparison, { subject: '', vocabulary, after: [] })].join('');

const tagsOfAnyObject = fc.record(
  {
    man_made: fc.constantFrom('surveillance', 'surveillance', 'surveillance', 'mast'),
    'disused:man_made': fc.constant('surveillance'),
    'surveillance:type': fc.constantFrom('ALPR', 'camera'),
    direction: fc.constantFrom('90', '-30', 'NB'),
    highway: fc.constant('street_lamp'),
    constructor: fc.string({ minLength: 1, maxLength: 4 }),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const anyPosition = fc.constantFrom(0, 0.02, 3, 40, 5000).map((metres) => off(KANSAS, metres));
/** Each object is kept, retagged, moved, both, added or deleted. */
const twoSets = fc
  .array(fc.tuple(fc.nat(5), tagsOfAnyObject, tagsOfAnyObject, anyPosition, anyPosition), {
    maxLength: 9,
  })
  .map((objects) => {
    const [before, after] = [[], []];
    objects.forEach(([fate, tags, newTags, position, newPosition], index) => {
      const old = { type: 'node', id: 2e9 + index * 100, ...position, tags };
      if (fate !== 4) before.push(old);
      if (fate !== 5)
        after.push({ ...old, ...(fate & 2 && newPosition), tags: fate & 1 ? newTags : tags });
    });
    return { before, after: after.reverse() };
  });

test("applying a report's changes to the first set gives the second", () => {
  fc.assert(
    fc.property(twoSets, ({ before, after }) => {
      const report = parseChanges(json(compare(before, after)));
      expect(applied(before, report)).toEqual(devicesById(after));
      expect(report.summary.devicesAfter).toBe(devicesById(after).size);
      const idle = report.changes.filter(
        (one) => JSON.stringify([one.before, one.from]) === JSON.stringify([one.after, one.to]),
      );
      expect(idle).toEqual([]);
    }),
    { seed: 13, numRuns: 200 },
  );
});

test('any two sets give the same changes as snapshots of two formats and as an osmChange file', async () => {
  await fc.assert(
    fc.asyncProperty(twoSets, async ({ before, after }) => {
      const gone = before.filter(({ id }) => !after.some((other) => other.id === id));
      const edits = osmChange({ modify: after, delete: gone.map((one) => ({ ...one, tags: {} })) });
      const { changes } = JSON.parse(json(compare(before, after)));
      for (const later of [toXml(after), { features: after.map(toFeature) }, edits]) {
        expect(JSON.parse(json(await compareFiles({ elements: before }, later))).changes).toEqual(
          changes,
        );
      }
    }),
    { seed: 13, numRuns: 60 },
  );
});

test('tells apart the ways of going and of coming', () => {
  const disused = { man_made: undefined, 'disused:man_made': 'surveillance' };
  const lamp = { highway: 'street_lamp' };
  const before = [
    apart(1),
    apart(2),
    apart(3),
    apart(4, lamp),
    apart(5),
    apart(6, disused),
    { ...apart(7), tags: lamp },
    apart(10, disused),
  ];
  const after = [
    apart(2, disused),
    apart(3, { man_made: undefined, 'was:man_made': 'surveillance' }),
    { ...apart(4), tags: lamp },
    apart(6),
    apart(7, lamp),
    device(8, off(apart(5), 12)),
    apart(9),
  ];
  const comparison = compare(before, after);
  expect(outline(comparison)).toEqual([
    'node/1 removed deleted',
    'node/2 removed disused',
    'node/3 removed marked-removed',
    'node/4 removed stripped',
    'node/5 removed replaced',
    'node/6 added revived',
    'node/7 added tagged',
    'node/8 added replacement',
    'node/9 added new',
  ]);
  expect([comparison.changes[4].replacedBy, comparison.changes[7].replaces]).toEqual([
    'node/8',
    'node/5',
  ]);
});

test('each lens of a re-added pole finds its own, and no other kind or far device takes its place', () => {
  const pole = (firstId: number, bearings: string[]) =>
    bearings.map((direction, index) => device(firstId + index, KANSAS, { direction }));
  const { changes } = compare(pole(1, ['0', '180']), pole(3, ['175', '10']));
  expect(changes.map(({ replacedBy }) => replacedBy)).toEqual([
    'node/4',
    'node/3',
    undefined,
    undefined,
  ]);
  const others = [
    device(2, KANSAS, { 'surveillance:type': 'gunshot_detector' }),
    device(3, off(KANSAS, 55)),
  ];
  expect(compare([device(1)], others).summary.byDetail).toEqual({ deleted: 1, new: 2 });
});

test('measures a move of any length, also across the antimeridian', () => {
  const metres = (from, to) => compare([device(1, from)], [device(1, to)]).changes[0].metres;
  expect(metres(KANSAS, { ...KANSAS, lat: KANSAS.lat + 1e-7 })).toBe(0.01);
  expect(metres(KANSAS, off(KANSAS, 30, 40))).toBeCloseTo(50, 1);
  expect(metres({ lat: 0, lon: 179.9999 }, { lat: 0, lon: -179.9999 })).toBeCloseTo(22.24, 1);
  expect(metres({ lat: 0, lon: 0 }, { lat: 0, lon: 90 }) / 1000).toBeCloseTo(10_007.6, 0);
});

test.each([4, 5, 6])('rounding to %i decimals is no move, and hides none', (decimals) => {
  const exact = town(1, 20);
  const round = (degrees: number) => Number(degrees.toFixed(decimals));
  const rounded = exact.map((one) => ({ ...one, lat: round(one.lat), lon: round(one.lon) }));
  expect(outline(compare(exact, rounded))).toEqual([]);
  rounded[3].lat = round(rounded[3].lat + 2 * 10 ** -decimals);
  expect(outline(compare(rounded, exact))).toEqual(['node/4 moved']);
});

test('a few round positions are not taken for a rounded file', () => {
  const round = { lat: 40, lon: -100 };
  expect(outline(compare([device(1, round)], [device(1, off(round, 3))]))).toEqual([
    'node/1 moved',
  ]);
});

test('gives the findings that a change brought in and settled, with those of neighbours and places', () => {
  const before = [
    apart(1, { direction: '-30' }),
    apart(2, { direction: '-30' }),
    apart(3),
    apart(4),
    device(5, off(apart(4), 1)),
  ];
  const after = [
    apart(1, { direction: 'NB' }),
    apart(2, { direction: '-40' }),
    apart(3),
    apart(4),
    device(6, off(apart(3), 3)),
  ];
  expect(
    compare(before, after).changes.map(({ id, findings, settled }) => [
      id,
      rules(findings),
      rules(settled),
    ]),
  ).toEqual([
    ['node/1', ['direction-unclear'], ['direction-negative']],
    ['node/2', [], []],
    ['node/5', [], []],
    ['node/6', ['duplicate-device'], []],
  ]);
});

test('in a crowd, an added device has the findings that a whole audit gives it', () => {
  const all = town(1, 300, { lat: 69.6, lon: 18.9 }, 80);
  const audited = auditElements(all, vocabulary)
    .objects.slice(240)
    .map(({ findings }) => rules(findings));
  expect(audited.flat()).toContain('duplicate-device');
  expect(compare(all.slice(0, 240), all).changes.map(({ findings }) => rules(findings))).toEqual(
    audited,
  );
});

test('a table without ids is matched by position, whatever the order of its rows', async () => {
  const table = (elements) =>
    [
      'lat,lon,man_made,surveillance:type,direction',
      ...elements.map(({ lat, lon, tags }) => [lat, lon, ...Object.values(tags)]),
    ].join('\n');
  const before = [apart(1), apart(2), device(3, apart(2), { direction: '270' }), apart(4)];
  const after = [apart(5), device(3, apart(2), { direction: '275' }), apart(2), apart(1)];
  expect(outline(await compareFiles(before, table(after)))).toEqual([
    'node/-1 added new',
    'node/3 retagged',
    'node/4 removed deleted',
  ]);
  const report = parseChanges(json(await compareFiles(table(before), table(after))));
  expect(report.summary).toMatchObject({ added: 1, removed: 1, retagged: 1, moved: 0 });
  expect(report.changes.flatMap(({ url }) => url ?? [])).toEqual([]);
});

test('a way is the same object in a table that gives no types, and such an object has no link', async () => {
  const way = { type: 'way', id: 7_000_000, center: KANSAS, tags: READER };
  const table = `osm_id,lat,lon,${Object.keys(READER)}\n7000000,${Object.values(KANSAS)},${Object.values(READER)}\n8000000,1,2,surveillance,,\n`;
  const { changes } = await compareFiles([way], table);
  expect(changes.map(({ id, url }) => [id, url])).toEqual([['node/8000000', undefined]]);
});

test('osmChange files follow one another, and an edit never undoes a later one', async () => {
  const v = (version: number, element) => ({ ...element, version, changeset: 100 + version });
  const snapshot = [v(2, apart(1)), v(2, apart(2)), v(2, apart(3))];
  const first = osmChange({
    create: [v(1, apart(4)), v(1, apart(5))],
    modify: [
      v(1, apart(1, { direction: '1' })),
      v(3, apart(2, { direction: '3' })),
      v(3, { ...apart(3), tags: {} }),
    ],
  });
  const second = osmChange({
    modify: [v(4, apart(2, { direction: '4' }))],
    delete: [{ type: 'node', id: 4, version: 2, tags: {} }],
  });
  const comparison = await compareFiles(snapshot, first, second);
  expect(outline(comparison)).toEqual([
    'node/2 retagged',
    'node/3 removed stripped',
    'node/5 added new',
  ]);
  expect(comparison.changes.map(({ changeset }) => changeset)).toEqual([104, 103, 101]);
  expect(comparison.notices).toEqual(['input: left out 1 edit older than what was read before.']);
  expect(json(await compareFiles(snapshot, second, first))).toBe(json(comparison));
});

test("two editors' new objects stay apart, and an edited way keeps its place", async () => {
  const way = { type: 'way', id: 9, nodes: [11, 12], tags: { ...READER, ref: '1' } };
  const comparison = await compareFiles(
    [{ ...way, center: KANSAS, tags: READER }],
    osmChange({ create: [{ ...apart(1), id: -1 }] }),
    osmChange({ create: [{ ...apart(2), id: -1 }], modify: [way] }),
  );
  expect(outline(comparison)).toEqual(['node/-2 added new', 'node/-1 added new', 'way/9 retagged']);
  expect(comparison.changes[2].position).toEqual(KANSAS);
});

test("JOSM's unsaved edits are changes, and carry no changeset", async () => {
  const saved = { version: 3, changeset: 77 };
  const edited = [
    apart(1, { ref: '1' }, { ...saved, action: 'modify' }),
    apart(2, {}, { ...saved, action: 'delete' }),
  ];
  const comparison = await compareFiles([apart(1, {}, saved), apart(2, {}, saved)], toXml(edited));
  expect(outline(comparison)).toEqual(['node/1 retagged', 'node/2 removed deleted']);
  expect(comparison.changes.flatMap(({ changeset }) => changeset ?? [])).toEqual([]);
});

test.each([
  ['a cut file', osmChange({ create: [device(1)] }).slice(0, -14), /ends before <\/osmChange>/],
  ['an object outside an action', '<osmChange><node id="1"/></osmChange>', /outside <create>/],
  ['an unknown action', osmChange({ erase: [device(1)] }), /<erase>, which is no action/],
])('refuses %s', async (_, edits, message) => {
  await expect(compareFiles([device(1)], edits)).rejects.toThrow(message);
});

test('a new object whose negative id is taken is no duplicate of itself', () => {
  const earlier = device(-1, KANSAS);
  const { changes } = compare([earlier], [earlier, device(-2, off(KANSAS, 11_000))]);
  expect(changes.map(({ how }) => how)).toEqual([['added']]);
  expect(rules(changes[0].findings)).not.toContain('duplicate-device');
});
