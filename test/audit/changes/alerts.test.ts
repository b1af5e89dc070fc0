import { expect, test } from 'vitest';
import { readSides } from '../../../scripts/index.js';
import { sourceOf, toXml } from '../../osm/helpers.js';
import { compare, device, FLOCK, KANSAS, off, osmChange, POLAND, town } from './helpers.js';

const found = ({ alerts }) => alerts.map(({ rule, ids }) => `${rule} ${ids.length}`);
const alertsOn = (before, after, options = {}) => found(compare(before, after, options));
const onEdit = (from: object, to: object) =>
  alertsOn([device(1, KANSAS, from)], [device(1, KANSAS, to)]);
const farApart = (count: number) =>
  Array.from({ length: count }, (_, index) => device(index + 1, off(KANSAS, index * 50_000)));
const tombstones = (elements, changeset: number) =>
  elements.map(({ type, id }) => ({ type, id, changeset, tags: {} }));

test('many removals in one place are one alert, however they were removed', () => {
  const wiped = town(1, 30, KANSAS, 6000);
  const disused = { ...wiped[0], tags: { 'disused:man_made': 'surveillance' } };
  const elsewhere = town(100, 4, off(KANSAS, 90_000));
  const { alerts } = compare([...wiped, ...elsewhere], [disused]);
  expect(found({ alerts })).toEqual(['mass-removal 30']);
  expect(alerts[0].message).toContain('(1 marked disused, 29 deleted)');
});

test('so are those of one changeset, wherever they are, and a town in one changeset is told once', () => {
  const spread = farApart(5);
  expect(alertsOn(spread, [])).toEqual([]);
  const { alerts } = compare(spread, [], { deleted: tombstones(spread, 42) });
  expect(alerts).toMatchObject([{ rule: 'mass-removal', changesets: [42] }]);
  expect(alertsOn(town(1, 9), [], { deleted: tombstones(town(1, 9), 42) })).toEqual([
    'mass-removal 9',
  ]);
});

test('devices that were re-added where they stood are no loss', () => {
  expect(
    alertsOn(
      town(1, 9),
      town(1, 9).map((one) => ({ ...one, id: one.id + 50 })),
    ),
  ).toEqual([]);
});

test('a maker outside its regions is caught over a whole country, but not at home, alone, or from before', () => {
  const polish = town(1, 45, POLAND, 200_000, FLOCK);
  expect(alertsOn([], polish)).toEqual(['maker-outside-regions 45']);
  expect(alertsOn([], town(1, 45, KANSAS, 200_000, FLOCK))).toEqual([]);
  expect(alertsOn([], polish.slice(0, 2))).toEqual([]);
  expect(alertsOn(polish, town(1, 45, POLAND, 200_000, { ...FLOCK, ref: '1' }))).toEqual([
    'same-change 45',
  ]);
});

test('a stack is caught whole, and a pole with four lenses is not', () => {
  expect(alertsOn([], town(1, 4, KANSAS, 0))).toEqual(['duplicate-stack 4']);
  expect(alertsOn([], town(9e9, 45, KANSAS, 4))).toEqual(['duplicate-stack 45']);
  expect(
    alertsOn(
      [],
      [0, 90, 180, 270].map((bearing) =>
        device(bearing + 1, KANSAS, { direction: String(bearing) }),
      ),
    ),
  ).toEqual([]);
});

test('a list that is uploaded twice is caught', () => {
  const first = town(1, 12);
  expect(alertsOn(first, [...first, ...first.map((one) => ({ ...one, id: one.id + 50 }))])).toEqual(
    ['duplicate-stack 12'],
  );
});

const lattice = (count: number, columns: number, place: (column: number, row: number) => object) =>
  Array.from({ length: count }, (_, index) =>
    device(1000 + index, place(index % columns, Math.floor(index / columns))),
  );

test.each([
  ['in metres', lattice(45, 9, (x, y) => off(KANSAS, x * 100, y * 100))],
  [
    'in degrees, with a short last row',
    lattice(45, 7, (x, y) => ({ lat: 52 + y * 0.1, lon: 19 + x * 0.1 })),
  ],
  ['turned', lattice(45, 5, (x, y) => off(KANSAS, 40 * x - 30 * y, 30 * x + 40 * y))],
  ['with rows far apart', lattice(45, 9, (x, y) => off(KANSAS, x * 30, y * 900))],
  [
    'a little jittered',
    lattice(45, 9, (x, y) => off(KANSAS, x * 200 + Math.sin(x * y) * 2, y * 200)),
  ],
  ['of one row', lattice(45, 45, (x) => off(KANSAS, x * 50, x * 20))],
  ['of three by three', lattice(9, 3, (x, y) => off(KANSAS, x * 12, y * 12))],
])('a grid %s is caught whole', (_, grid) => {
  const ids = compare([], [...town(1, 30, KANSAS, 30_000), ...grid]).alerts.flatMap(
    (alert) => alert.ids,
  );
  expect(ids.sort()).toEqual(grid.map(({ id }) => `node/${id}`));
});

test("a town's worth of additions, or a short row along a wall, is no alert", () => {
  expect(alertsOn([], town(1, 400, KANSAS, 5000))).toEqual([]);
  expect(
    alertsOn(
      [],
      lattice(8, 8, (x) => off(KANSAS, x * 20)),
    ),
  ).toEqual([]);
});

test('a long move is an alert, and a correction is not', () => {
  expect(alertsOn([device(1)], [device(1, off(KANSAS, 190))])).toEqual([]);
  expect(compare([device(1)], [device(1, off(KANSAS, 1200))]).alerts[0].message).toContain(
    'moved 1.2 km',
  );
});

test.each([
  [{}, { 'surveillance:type': 'camera' }, ['kind-changed 1']],
  [{ 'surveillance:type': 'alpr' }, {}, []],
  [{ 'surveillance:type': undefined }, {}, []],
  [{ manufacturer: 'Flock Safety' }, { manufacturer: 'Genetec' }, ['maker-changed 1']],
  [{ brand: 'Flock' }, FLOCK, []],
  [{}, FLOCK, []],
  [{}, { direction: undefined }, ['bearing-wiped 1']],
  [{}, { direction: 'none' }, ['bearing-wiped 1']],
  [{}, { direction: '270' }, []],
  [{}, { direction: undefined, 'camera:direction': '90' }, []],
  [{}, { highway: 'street_lamp' }, []],
  [{ highway: 'street_lamp' }, {}, ['host-lost-tags 1']],
  [
    { highway: 'street_lamp', lamp_mount: 'bent_mast' },
    { highway: 'street_lamp' },
    ['host-lost-tags 1'],
  ],
  [{ amenity: 'bank', name: 'First' }, { amenity: 'bank' }, ['host-lost-tags 1']],
  [{ amenity: 'bank', name: 'First' }, { 'disused:amenity': 'bank', name: 'Second' }, []],
  [
    { highway: 'street_lamp', fixme: 'x' },
    { highway: 'street_lamp', direction: undefined, 'camera:direction': '90' },
    [],
  ],
  [{ man_made: 'surveilance' }, {}, []],
])('from %j to %j: %j', (from, to, expected) => {
  expect(onEdit(from, to)).toEqual(expected);
});

test('deleting and re-adding does not hide a wiped bearing', () => {
  expect(alertsOn([device(1)], [device(2, KANSAS, { direction: undefined })])).toEqual([
    'bearing-wiped 1',
  ]);
});

test("a town's swap of two known makers is told by examples, and one to an unknown maker in full", () => {
  const swapTo = (manufacturer: string) =>
    compare(
      town(1, 30, KANSAS, 2000, { manufacturer: 'Rekor' }),
      town(1, 30, KANSAS, 2000, { manufacturer }),
    );
  expect(found(swapTo('Genetec'))).toEqual(['maker-changed 3']);
  expect(swapTo('Genetec').alerts[0].message).toMatch(/^30 devices/);
  expect(found(swapTo('Nobody'))).toEqual(['maker-changed 30']);
});

test('a host that is gone is an alert only where the input shows it', async () => {
  const onLamp = device(1, KANSAS, { highway: 'street_lamp' });
  const other = device(2, off(KANSAS, 500));
  const alertsWith = async (later: string, earlier: object[] = [onLamp, other]) => {
    const sides = await readSides(sourceOf(toXml(earlier)), [sourceOf(later)]);
    return alertsOn(sides.before, sides.after, sides);
  };
  const lamp = { ...onLamp, tags: { highway: 'street_lamp' } };
  expect(await alertsWith(toXml([other]))).toEqual([]);
  expect(await alertsWith(toXml([lamp, other]))).toEqual([]);
  expect(await alertsWith(toXml([other, { ...lamp, id: 3 }]))).toEqual(['host-lost-tags 1']);
  expect(await alertsWith(osmChange({ delete: tombstones([onLamp], 1) }))).toEqual([
    'host-lost-tags 1',
  ]);
  const mast = { ...lamp, tags: { man_made: 'mast' } };
  expect(await alertsWith(toXml([device(1)]), [mast])).toEqual(['host-lost-tags 1']);
});
