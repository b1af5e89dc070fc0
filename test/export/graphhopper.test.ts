import fc from 'fast-check';
import { expect, test } from 'vitest';
import { customModel } from '../../scripts/export/graphhopper.js';
import { zoneSettings } from '../../scripts/export/zone-settings.js';
import { devicesOf, HERE, reader } from './devices.js';
import { covers, faultsOf, measure, pointFrom, uncovered } from './geometry.js';

const modelOf = (elements, settings = {}) =>
  customModel(devicesOf(...elements), zoneSettings(settings));
const at = ([lon, lat]) => ({ lon, lat });

/** Goes through the statements as GraphHopper's manual describes. */
function priorityAt({ priority, areas }, point) {
  let [product, matched] = [1, false];
  for (const statement of priority) {
    if (statement.if) matched = false;
    const area = areas.features.find(
      ({ id }) => `in_${id}` === (statement.if ?? statement.else_if),
    );
    if (matched || !covers(area.geometry, point)) continue;
    [product, matched] = [product * Number(statement.multiply_by), true];
  }
  return product;
}

test('the model has only members that GraphHopper knows', () => {
  const area = (id) => ({
    type: 'Feature',
    id,
    properties: { attribution: expect.stringContaining('OpenStreetMap'), license: 'ODbL-1.0' },
    geometry: { type: 'MultiPolygon', coordinates: [expect.any(Array)] },
  });
  expect(modelOf([reader()])).toEqual({
    priority: [
      { if: 'in_surveillance_block', multiply_by: '0.0001' },
      { else_if: 'in_surveillance_penalty', multiply_by: '0.01' },
    ],
    areas: {
      type: 'FeatureCollection',
      features: [area('surveillance_block'), area('surveillance_penalty')],
    },
  });
  expect(modelOf([])).toEqual({ priority: [], areas: { type: 'FeatureCollection', features: [] } });
});

test.each([
  ['90', 90, 119.5, 0.0001],
  ['90', 90, 120.5, 0.01],
  ['90', 90, 187, 0.01],
  ['90', 90, 188, 1],
  ['90', 270, 14.5, 0.0001],
  ['90', 270, 15.5, 1],
  ['90', 124, 186, 0.01],
  ['90', 126, 186, 1],
  ['90;270', 270, 100, 0.0001],
  ['90;270', 0, 100, 1],
  ['350-10', 9, 186, 0.01],
  ['350-10', 12, 186, 1],
  ['10-350', 300, 100, 0.0001],
  ['10-350', 0, 100, 1],
  ['0-360', 0, 100, 0.0001],
  ['NB', 180, 150, 0.01],
  [undefined, 200, 118, 0.0001],
  [undefined, 200, 188, 1],
])('direction=%s: at %d° and %d m the priority is %d', (direction, bearing, metres, expected) => {
  const model = modelOf([reader(direction && { direction })]);
  expect(priorityAt(model, pointFrom(HERE, bearing, metres))).toBe(expected);
});

test('distances and priorities are settings', () => {
  const settings = { distance: 10, penaltyDistance: 400, blockPriority: 0, penaltyPriority: 1e-7 };
  const model = modelOf([reader()], settings);
  expect(model.priority.map(({ multiply_by }) => multiply_by)).toEqual(['0', '0.0000001']);
  expect([15, 17, 390, 401].map((metres) => priorityAt(model, pointFrom(HERE, 0, metres)))).toEqual(
    [0, 1e-7, 1e-7, 1],
  );
});

test('overlapping zones become one polygon, which keeps a hole in their midst', () => {
  const ring = [0, 45, 90, 135, 180, 225, 270, 315].map((bearing) =>
    reader({}, at(pointFrom(HERE, bearing, 250))),
  );
  const apart = reader({}, at(pointFrom(HERE, 0, 2000)));
  const model = modelOf([...ring, apart, apart]);
  for (const { geometry } of model.areas.features) {
    expect(geometry.coordinates.map((rings) => rings.length).sort()).toEqual([1, 2]);
    expect(faultsOf(geometry)).toEqual([]);
  }
  expect(priorityAt(model, [HERE.lon, HERE.lat])).toBe(1);
});

test('zones merge across the antimeridian, and are cut there', () => {
  const model = modelOf([179.9995, -179.9995].map((lon) => reader({}, { lat: -16.8, lon })));
  const { geometry } = model.areas.features[0];
  expect(geometry.coordinates).toHaveLength(2);
  expect(faultsOf(geometry)).toEqual([]);
  expect([180, -180, 0].map((lon) => priorityAt(model, [lon, -16.8]))).toEqual([0.0001, 0.0001, 1]);
});

test.each([90, -90])('a device at latitude %d has a cap round the pole', (lat) => {
  const model = modelOf([reader({ direction: '90' }, { lat })]);
  const priorities = [100, 150, 200].map((metres) =>
    priorityAt(model, pointFrom({ lat, lon: 0 }, 77, metres)),
  );
  expect(priorities).toEqual([0.0001, 0.01, 1]);
});

const degrees = fc.integer({ min: 0, max: 359 });
const sector = fc.record({ start: degrees, width: fc.constantFrom(0, 0, 1, 45, 180, 270, 359) });
const nearby = fc.record({
  bearing: degrees,
  metres: fc.oneof(fc.constantFrom(0, 0.02), fc.integer({ min: 0, max: 400 })),
  sectors: fc.array(sector, { maxLength: 3 }),
});

test.each([
  ['a city', HERE],
  ['the equator and the prime meridian', { lat: 0, lon: 0 }],
  ['the antimeridian', { lat: -16.8, lon: 180 }],
  ['a high latitude', { lat: 82.5, lon: -62.3 }],
  ['the antimeridian, a kilometre from the pole', { lat: 89.99, lon: -180 }],
  ['the South Pole', { lat: -89.998, lon: 139 }],
])('any devices at %s give valid zones that cover their views and no more', (_, centre) => {
  const property = fc.property(
    fc.array(nearby, { minLength: 1, maxLength: 6 }),
    fc.constantFrom(0, 15),
    (devices, setback) => {
      const placed = devices.map(({ bearing, metres, sectors }) => ({
        ...at(pointFrom(centre, bearing, metres)),
        sectors,
      }));
      const elements = placed.map(({ sectors, ...place }) => {
        const items = sectors.map(({ start, width }) =>
          width ? `${start}-${(start + width) % 360}` : start,
        );
        return reader(items.length > 0 ? { direction: items.join(';') } : {}, place);
      });
      modelOf(elements, { setback }).areas.features.forEach(({ geometry }, zone) => {
        const reach = [120, 187.5][zone];
        expect(faultsOf(geometry)).toEqual([]);
        const watched = placed.flatMap((device) =>
          (device.sectors.length > 0 ? device.sectors : [{ start: 0, width: 300 }]).flatMap(
            ({ start, width }) =>
              [0.4, 0.98].map((part) => pointFrom(device, start + width / 2, reach * part)),
          ),
        );
        expect(uncovered(geometry, watched)).toEqual([]);
        // A polar cap is wider than the view that it stands for.
        if (Math.abs(centre.lat) > 89.99) return;
        const beyond = placed
          .flatMap((device) =>
            [0, 90, 180, 270].map((bearing) => pointFrom(device, bearing, reach + 1)),
          )
          .filter((point) => placed.every((device) => measure(device, point).metres > reach + 0.5));
        expect(uncovered(geometry, beyond)).toEqual(beyond);
      });
    },
  );
  fc.assert(property, { seed: 7, numRuns: 25 });
});
