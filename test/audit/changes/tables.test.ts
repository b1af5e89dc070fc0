import { expect, test } from 'vitest';
import { readSides } from '../../../scripts/index.js';
import { sourceOf } from '../../osm/helpers.js';
import { compare, device, FLOCK, KANSAS, off, osmChange, town } from './helpers.js';
import { jobAfter, table } from './job.js';

const FULL = town(7e9, 12, KANSAS, 2000, { ...FLOCK, highway: 'street_lamp' });
const retagged = (tags) => FULL.with(0, { ...FULL[0], tags: { ...FULL[0].tags, ...tags } });

async function comparisonOf(before, after) {
  const notices = [];
  const onNotice = (notice) => notices.push(notice);
  const sides = await readSides(sourceOf(before), [sourceOf(after)], { onNotice });
  return { ...compare(sides.before, sides.after, sides), notices };
}

test.each([
  ['the later', FULL, table(retagged({ direction: '5' }))],
  ['the earlier', table(FULL), retagged({ direction: '5' })],
  ['the edited', table(FULL), osmChange({ modify: retagged({ direction: '5' }) })],
])('a key that %s table has no column for is not compared', async (_, before, after) => {
  const { summary, alerts, notices } = await comparisonOf(before, after);
  expect(summary).toMatchObject({
    changes: 1,
    findings: 0,
    keys: [{ key: 'direction', changed: 1 }],
  });
  expect(alerts).toEqual([]);
  expect(notices.at(-1)).toMatch(/not compared.*: highway, manufacturer, manufacturer:wikidata/);
});

test('an empty column is a key that was removed', async () => {
  const keys = ['man_made', 'surveillance:type', 'manufacturer'];
  const bare = FULL.map((one) => ({ ...one, tags: { ...one.tags, manufacturer: '' } }));
  expect((await comparisonOf(FULL, table(bare, keys))).summary.keys).toMatchObject([
    { key: 'manufacturer', removed: 12 },
  ]);
});

test('a new device gets no finding for what its table has no column for', async () => {
  const more = [...FULL, device(8e9, off(KANSAS, 9000))];
  expect((await comparisonOf(FULL, table(more, ['man_made']))).changes).toMatchObject([
    { how: ['added'], findings: [] },
  ]);
});

test('a device that was marked disused is told, though the table has no column for that', async () => {
  const after = retagged({ man_made: undefined, 'disused:man_made': 'surveillance' });
  expect((await comparisonOf(table(FULL), after)).summary.byDetail).toEqual({ disused: 1 });
});

test.each([
  ['90', '90.0', 0],
  ['090', '90', 0],
  ['22.5', '22.50', 0],
  ['0', '0.0', 0],
  ['90', '900', 1],
  ['90', '90.01', 1],
  ['90', '-90', 1],
  ['1234567890123456781', '1234567890123456782', 1],
])('in a table, %s and %s are %i changes', async (was, is, count) => {
  const [before, after] = [was, is].map((direction) => retagged({ direction }));
  expect((await comparisonOf(before, table(after))).changes).toHaveLength(count);
  expect((await comparisonOf(table(before), after)).changes).toHaveLength(count);
  expect((await comparisonOf(before, after)).changes).toHaveLength(1);
});

test('a decimal comma is no change, and a table with other_tags is a table too', async () => {
  const rows = [
    'id;lat;lon;man_made;direction;other_tags',
    `node/1;38,5;-98,2;surveillance;46,29;"""height""=>""3.0"""`,
  ];
  const mapped = device(
    1,
    { lat: 38.5, lon: -98.2 },
    { 'surveillance:type': undefined, direction: '46.29', height: '3' },
  );
  expect((await comparisonOf([mapped], rows.join('\n'))).changes).toEqual([]);
});

test('dates that a spreadsheet has rewritten are no change, but one that is gone is', async () => {
  const checked = (dateOf) =>
    FULL.map((one, at) => ({ ...one, tags: { ...one.tags, check_date: dateOf(at) } }));
  const after = table(
    checked((at) => (at === 0 ? '' : '12.03.2025')),
    ['man_made', 'check_date'],
  );
  const { summary } = await comparisonOf(
    checked(() => '2025-03-12'),
    after,
  );
  expect(summary).toMatchObject({
    changes: 1,
    findings: 0,
    keys: [{ key: 'check_date', removed: 1 }],
  });
});

test('a daily job remembers that its last input was a table', async () => {
  const run = await jobAfter(FULL);
  expect((await run(table(FULL))).changes).toEqual([]);
  expect((await run(osmChange({ modify: FULL.slice(0, 1) }))).changes).toEqual([]);
  expect((await run(FULL)).changes).toEqual([]);
  expect((await run(retagged({ name: 'New' }))).changes).toHaveLength(1);
});

test('what an osmChange file has given in full is then compared in full', async () => {
  const run = await jobAfter(table(FULL));
  const [first, second] = FULL;
  const fresh = device(8e9, off(KANSAS, 9000));
  await run(osmChange({ modify: [first], create: [fresh] }));
  const named = [first, second, fresh].map((one) => ({
    ...one,
    tags: { ...one.tags, name: 'Spam' },
  }));
  const { changes } = await run(osmChange({ modify: named }));
  expect(changes.map(({ id }) => id)).toEqual([`node/${first.id}`, `node/${fresh.id}`]);
});
