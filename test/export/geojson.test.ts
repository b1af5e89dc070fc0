import { describe, expect, test } from 'vitest';
import { angleBetween } from '../../scripts/tagging/index.js';
import { read } from '../osm/helpers.js';
import { devicesOf, geoJsonOf, HERE, reader } from './devices.js';
import { covers, faultsOf, measure, pointFrom, WGS84 } from './geometry.js';

const CONES = { distance: 75, coneAngle: 70 };
const exported = async (element, cones = undefined) =>
  JSON.parse(String(await geoJsonOf(devicesOf(element), cones)));
const conesOf = async (element) => (await exported(element, CONES)).features.slice(1);

test('a device has its kind, maker, operator and bearings, and the file its attribution', async () => {
  const operator = '"Town" </script> \\ & Söhne';
  const tags = {
    'surveillance:type': 'anpr',
    brand: 'Flock',
    operator,
    direction: '-30;ne;350-20',
  };
  expect(await exported(reader(tags))).toEqual({
    type: 'FeatureCollection',
    attribution: expect.stringContaining('© OpenStreetMap contributors'),
    license: 'ODbL-1.0',
    features: [
      {
        type: 'Feature',
        id: 'node/1',
        properties: {
          role: 'device',
          device: 'node/1',
          kind: 'ALPR',
          maker: 'Flock Safety',
          operator,
          bearings: [330, 45, 5],
          direction: '330;NE;350-20',
          tags: reader(tags).tags,
        },
        geometry: { type: 'Point', coordinates: [HERE.lon, HERE.lat] },
      },
    ],
  });
});

test('no device gives an empty collection', async () => {
  expect(JSON.parse(String(await geoJsonOf([]))).features).toEqual([]);
});

const lamp = { highway: 'street_lamp' };
test.each([
  [{}, { bearings: [], direction: null }],
  [{ direction: '0' }, { bearings: [0], direction: '0' }],
  [{ direction: '0-360' }, { bearings: [], direction: '0-360' }],
  [{ direction: '90180270' }, { bearings: [], direction: null, unreadableDirection: '90180270' }],
  [{ direction: '10', 'camera:direction': '20' }, { bearings: [10] }],
  [{ direction: 'NB', 'camera:direction': '20' }, { bearings: [20] }],
  [
    { direction: '10', 'camera:direction': '20', 'surveillance:type': 'camera' },
    { bearings: [20] },
  ],
  [{ ...lamp, direction: '10', 'camera:direction': '20' }, { bearings: [20] }],
  [
    { ...lamp, direction: '10', 'camera:direction': '?' },
    { bearings: [], unreadableDirection: '?' },
  ],
  [
    { ...lamp, direction: '10' },
    { bearings: [10], directionMayBeHosts: true },
  ],
  [
    { amenity: 'bank', brand: 'A Bank', operator: 'A Bank' },
    { maker: null, operator: null },
  ],
])('%j is read as %j', async (tags, properties) => {
  expect((await exported(reader(tags))).features[0].properties).toMatchObject(properties);
});

describe('read back', () => {
  const awkward = { role: 'cone', device: 'node/9', kind: 'way', tags: '{', version: '7', ref: '' };
  const elements = [
    reader({ direction: '90' }, { id: -3 }),
    reader({ direction: '-30;ne', man_made: 'surveillance', ...awkward }, { id: 1 }),
    reader({ 'surveillance:type': 'way', direction: '5' }, { type: 'relation', id: 2 }),
    reader({ direction: '90' }, { type: 'way', id: 2, version: 3, changeset: 40, lon: 179.9999 }),
    reader({ surveillance_type: 'x' }, { id: 4, guessedType: true, doubtfulId: true }),
  ];
  const written = (cones = undefined) => geoJsonOf(devicesOf(...elements), cones);
  const resaved = async (change) => {
    const { features } = JSON.parse(String(await written(CONES)));
    return features.map((feature, id) => ({
      ...feature,
      id,
      properties: change(feature.properties),
    }));
  };

  test.each([undefined, CONES])('it gives the same objects, with the cones %j', async (cones) => {
    expect(await read(await written(cones))).toEqual(elements);
  });

  test('also after a GIS has numbered the features and made text of the tags', async () => {
    const features = await resaved((all) => ({ ...all, tags: JSON.stringify(all.tags) ?? null }));
    expect(await read(features)).toEqual(elements);
  });

  test('it has the date of its data', async () => {
    const date = '2026-01-02T03:04:05Z';
    const dates = [];
    await read(await geoJsonOf(devicesOf(), undefined, date), { onDate: (one) => dates.push(one) });
    expect(dates).toEqual([date]);
  });

  test('a file without the tags is refused', async () => {
    const features = await resaved((all) => ({ ...all, tags: undefined }));
    await expect(read(features)).rejects.toThrow(/input.*"export geojson".*Export it again/);
  });

  test("another program's feature with the tags role and device is an object", async () => {
    const tags = { man_made: 'surveillance', role: 'cone', device: 'n1' };
    const feature = { type: 'Feature', id: 'node/2', properties: tags, geometry: null };
    expect(await read(feature)).toEqual([{ type: 'node', id: 2, tags }]);
  });
});

describe('cones', () => {
  test('there is one for each bearing, a range with its own width', async () => {
    const cones = await conesOf(reader({ direction: '90;338-23;0-360' }));
    expect(cones.map(({ id, properties: { bearing, width } }) => [id, bearing, width])).toEqual([
      ['node/1/cone/1', 90, 70],
      ['node/1/cone/2', 0.5, 45],
      ['node/1/cone/3', null, 360],
    ]);
    expect(cones.flatMap(({ geometry }) => faultsOf(geometry))).toEqual([]);
  });

  test.each([{}, { direction: '360' }, { direction: '90', 'surveillance:type': 'guard' }])(
    'there is none for %j',
    async (tags) => expect(await conesOf(reader(tags))).toEqual([]),
  );

  test.each([0, 42.3, -54.8, 78.2])(
    'distances and bearings at latitude %d hold on the sphere and on the ellipsoid',
    async (lat) => {
      const device = reader({ direction: '300-30' }, { lat });
      const [{ geometry }] = await conesOf(device);
      const [apex, ...arc] = geometry.coordinates[0].slice(0, -1);
      expect(apex).toEqual([device.lon, lat]);
      expect(arc).toHaveLength(7);
      arc.forEach((point, step) => {
        const [onSphere, onEarth] = [measure(device, point), measure(device, point, WGS84)];
        expect(Math.abs(onSphere.metres - 75)).toBeLessThan(0.01);
        expect(angleBetween(onSphere.bearing, 30 - 15 * step)).toBeLessThan(0.01);
        expect(Math.abs(onEarth.metres / 75 - 1)).toBeLessThan(0.006);
        expect(angleBetween(onEarth.bearing, 30 - 15 * step)).toBeLessThan(0.21);
      });
    },
  );

  test.each([
    [179.9998, 90],
    [-179.9998, 270],
  ])('one at longitude %d is cut at the antimeridian', async (lon, bearing) => {
    const device = reader({ direction: String(bearing) }, { lon });
    const [{ geometry }] = await conesOf(device);
    expect(geometry.coordinates).toHaveLength(2);
    expect(faultsOf(geometry)).toEqual([]);
    expect(
      [5, 70, 80].map((metres) => covers(geometry, pointFrom(device, bearing, metres))),
    ).toEqual([true, true, false]);
    expect(covers(geometry, [0, device.lat])).toBe(false);
  });
});
