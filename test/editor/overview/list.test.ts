import fc from 'fast-check';
import { Geodesic } from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { clustersIn } from '../../../scripts/editor/browser/overview/clusters.js';
import { DeviceList } from '../../../scripts/editor/browser/overview/device-list.js';
import { matchesOf } from '../../../scripts/editor/browser/overview/todo/filter.js';
import { nearest } from '../../../scripts/editor/browser/overview/todo/nearest.js';
import { Progress } from '../../../scripts/editor/browser/overview/todo/progress.js';
import { describeDevices } from '../../../scripts/editor/overview/device-rows.js';
import { tableOf } from '../../../scripts/editor/overview/device-table.js';
import { mapObjectsOf } from '../../../scripts/editor/overview/map-objects.js';
import { loadVocabulary } from '../../../scripts/pack/vocabulary.js';
import { READER } from '../actions.js';

const vocabulary = await loadVocabulary();
const GOOD = { ...READER, direction: '90' };
const BAD = { ...READER, direction: '-30' };
const rowOf = (id: string, tags, lon = -83, lat = 40) =>
  describeDevices([{ id, lon, lat, tags }], vocabulary)[0];
const listOf = (...rows) => new DeviceList(JSON.parse(JSON.stringify(tableOf(rows))));
const idsIn = (list: DeviceList, filter = {}) =>
  matchesOf(list, { task: 'all', ...filter }, vocabulary).matching.map((index) => list.id[index]);

const degrees = (most: number) =>
  fc.integer({ min: -most * 1000, max: most * 1000 }).map((n) => n / 1000);
const place = fc.record({ lon: degrees(180), lat: degrees(80) });
const listAt = (places) =>
  listOf(...places.map(({ lon, lat }, n) => rowOf(`n${n + 1}`, n % 2 ? BAD : GOOD, lon, lat)));

test('every device is in just one cluster', () => {
  fc.assert(
    fc.property(
      fc.array(place, { maxLength: 300, size: 'max' }),
      fc.integer({ min: 256, max: 1500 }),
      (places, size) => {
        const list = listAt(places);
        const all = [...places.keys()];
        const view = { x: size / 2, y: size / 2, k: size / 2 / Math.PI, width: size, height: size };
        const clusters = clustersIn(
          view,
          list,
          all,
          list.profiles.map(() => 0),
          1,
        );
        expect(clusters.flatMap(({ members }) => members).sort((a, b) => a - b)).toEqual(all);
        for (const { members, count, byKind, needAttention } of clusters) {
          const odd = members.filter((index) => list.id[index].at(-1) % 2 === 0).length;
          expect([count, byKind, needAttention]).toEqual([members.length, [members.length], odd]);
        }
      },
    ),
    { seed: 12, numRuns: 30 },
  );
});

test('every device of a table is found by its id, and no other', () => {
  const numbers = [7, 100, 12, 1, 99];
  const list = listOf(...numbers.map((number) => rowOf(`n${number}`, GOOD, number)));
  expect([...numbers, 0, 10, 999].map((number) => list.get(`n${number}`)?.lon)).toEqual([
    ...numbers,
    undefined,
    undefined,
    undefined,
  ]);
});

test('the nearest are those of a geodesic library, across the antimeridian too', () => {
  fc.assert(
    fc.property(fc.array(place, { maxLength: 100, size: 'max' }), place, (places, from) => {
      const sphere = new Geodesic.Geodesic(6_371_008.8, 0);
      const expected = places
        .map(({ lat, lon }) => sphere.Inverse(from.lat, from.lon, lat, lon).s12)
        .sort((a, b) => a - b);
      const found = nearest(listAt(places), [...places.keys()], from, 3);
      expect(found.map(({ metres }) => metres)).toEqual(
        expected.slice(0, 3).map((metres) => expect.closeTo(metres, 0)),
      );
    }),
    { seed: 12, numRuns: 50 },
  );
});

test('an id that is in doubt gives way to the device on its spot', () => {
  const node = { type: 'node', lon: -83, lat: 40, tags: GOOD } as const;
  const objects = mapObjectsOf([
    { ...node, id: 1, doubtfulId: true },
    { ...node, id: 9, guessedType: true },
    { ...node, id: 5, lat: undefined },
  ]);
  const list = listOf(...describeDevices(objects, vocabulary));
  expect(idsIn(list)).toEqual(['@-83,40,0', '@-83,40,1']);
  list.put(rowOf('n7', GOOD, -83, 40.0001));
  list.put(rowOf('n8', GOOD, -83, 40.000005));
  expect(idsIn(list)).toEqual(['@-83,40,0', 'n7', 'n8']);
});

test('"not checked" goes by the latest date, and takes in those never checked', () => {
  const year = new Date().getFullYear();
  const list = listOf(
    rowOf('n1', GOOD),
    rowOf('n2', { ...GOOD, check_date: `${year - 4}` }),
    rowOf('n3', { ...GOOD, check_date: `${year - 4}-05-06`, 'survey:date': `${year}-01` }),
    rowOf('n4', { ...GOOD, check_date: 'soon' }),
  );
  expect([idsIn(list, { years: 3 }), idsIn(list, { years: 5 })]).toEqual([
    ['n1', 'n2', 'n4'],
    ['n1', 'n4'],
  ]);
});

describe('progress', () => {
  const filter = { task: 'attention' };
  function progressIn(storage: Map<string, string>, mapId = 'one') {
    const prefs = (key, value) =>
      value === undefined ? (storage.get(key) ?? null) : storage.set(key, value);
    return new Progress({ iD: { prefs }, settings: { mapId } });
  }

  test('is read as its first release wrote it, for its own map and task', () => {
    const text =
      '{"version":1,"content":{"filter":{"task":"fixable","years":2},"marks":{"attention any":' +
      '{"n1":{"state":"done","lon":-83,"lat":40,"rules":["direction-negative"],"checked":0}}}}}';
    const storage = new Map([['device-progress one', text]]);
    const list = listOf(rowOf('n1', BAD));
    expect(progressIn(storage).read().filter).toEqual({ task: 'fixable', years: 2 });
    expect(progressIn(storage).standing(filter, list).done).toBe(1);
    expect(progressIn(storage).standing({ task: 'all' }, list).done).toBe(0);
    expect(progressIn(storage, 'two').standing(filter, list).done).toBe(0);
  });

  test('does not count a device whose edit was lost', () => {
    const progress = progressIn(new Map());
    progress.mark(filter, 'done', rowOf('n1', GOOD));
    progress.markGone(filter, rowOf('n2', BAD));
    expect(progress.standing(filter, listOf(rowOf('n1', GOOD))).done).toBe(2);
    expect(progress.standing(filter, listOf(rowOf('n1', BAD), rowOf('n2', BAD))).done).toBe(0);
  });

  test('keeps what two tabs write', () => {
    const storage = new Map();
    const tabs = [progressIn(storage), progressIn(storage)];
    [0, 1, 0].forEach((tab, n) => tabs[tab].mark(filter, 'skipped', rowOf(`n${n + 1}`, BAD)));
    expect(tabs[1].standing(filter, listOf()).skipped).toBe(3);
  });

  test.each([
    '{"version":1,"cont',
    'null',
    '{"version":2,"content":{"filter":{"task":"all"},"marks":{}}}',
    '{"version":1,"content":{"filter":{"task":"all","operator":5},"marks":{}}}',
    '{"version":1,"content":{"filter":{"task":"all"},"marks":{"all any":{"n1":null}}}}',
  ])('sets aside %s, and goes on', (text) => {
    const storage = new Map([['device-progress one', text]]);
    const progress = progressIn(storage);
    progress.mark(filter, 'skipped', rowOf('n1', BAD));
    expect([progress.trouble, progress.read().filter]).toEqual(['unreadable', filter]);
    expect(storage.get('device-progress one (unreadable)')).toBe(text);
    expect(progressIn(storage).standing(filter, listOf()).skipped).toBe(1);
  });

  test('lasts for the session if the storage is full', () => {
    const prefs = (_key, value) => (value === undefined ? null : false);
    const progress = new Progress({ iD: { prefs }, settings: { mapId: 'one' } });
    progress.mark(filter, 'skipped', rowOf('n1', BAD));
    expect([progress.trouble, progress.standing(filter, listOf()).skipped]).toEqual(['full', 1]);
  });
});
