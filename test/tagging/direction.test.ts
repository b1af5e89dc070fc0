import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { devicesAsGeoJson } from '../../scripts/export/geojson.js';
import { mappedDevices } from '../../scripts/export/mapped-devices.js';
import {
  COMPASS_POINTS,
  directionKeyOf,
  formatDirection,
  mergeDevices,
  middleOf,
  parseDirection,
  readDevice,
} from '../../scripts/tagging/index.js';
import { device, vocabulary } from './helpers.js';

const seeded = { seed: 4, numRuns: 2000 };
const shapes = (sectors) => sectors.map(({ start, width }) => [start, width]);

test.each([
  ['0', [[0, 0]]],
  ['22.5', [[22.5, 0]]],
  ['080', [[80, 0]]],
  ['WNW', [[292.5, 0]]],
  ['south', [[180, 0]]],
  ['338-23', [[338, 45]]],
  ['NE-SE', [[45, 90]]],
  ['190-100', [[190, 270]]],
  ['0-360', [[0, 360]]],
  [
    'ESE;90-125;290',
    [
      [112.5, 0],
      [90, 35],
      [290, 0],
    ],
  ],
])('%s is valid', (value, expected) => {
  expect(parseDirection(value).status).toBe('valid');
  expect(shapes(parseDirection(value).sectors)).toEqual(expected);
});

test.each([
  ['-30', '330'],
  ['-30.1', '329.9'],
  ['-0', '0'],
  ['-30-30', '330-30'],
  ['-45--10', '315-350'],
  ['−30', '330'],
  ['+90', '90'],
  ['ne', 'NE'],
  ['North', 'N'],
  ['southwest', 'SW'],
  ['90°', '90'],
  ['90 degrees', '90'],
  [' 90 ', '90'],
  ['0 - 360', '0-360'],
  ['338–23', '338-23'],
  ['270-360', '270-0'],
  ['360;180', '0;180'],
  ['0;90;360', '0;90'],
  ['260;;225', '260;225'],
  ['0;', '0'],
  ['14; 90', '14;90'],
  ['70, 210, 300', '70;210;300'],
  ['90,180,270', '90;180;270'],
  ['N,S', 'N;S'],
  ['22.5,67.5', '22.5;67.5'],
  ['90°,180°', '90;180'],
])('%j can only mean %s', (value, expected) => {
  expect(parseDirection(value).status).toBe('misspelt');
  expect(formatDirection(parseDirection(value).sectors)).toBe(expected);
});

test.each(
  [
    ['360', 'full-turn', ['0', '0-360']],
    ['360°', 'full-turn', ['0', '0-360']],
    ['-1', 'minus-one', ['359']],
    ['34.645533, 50.893829', 'position', []],
    ['WS', 'text', ['SW']],
    ['90-90', 'full-turn', ['90', '0-360']],
    ['361', 'too-large', ['1']],
    ['-500', 'too-large', ['220']],
    ['90180270', 'too-large', ['90;180;270']],
    ['44444444', 'too-large', []],
    ['73,1', 'comma', ['73.1', '73;1']],
    ['90,270', 'comma', ['90;270', '90.270']],
    ['337,5-22,5', 'comma', ['337.5-22.5', '337;5-22;5']],
    ['22,25-67,25', 'comma', ['22;25-67;25', '22.25-67.25']],
    ['22.5-67,5', 'comma', ['22.5-67.5', '22.5-67;5']],
    ['22,5°,67,5°', 'comma', ['22.5;67.5', '22;5;67;5']],
    [',5', 'comma', ['0.5', '5']],
    ['-90-300', 'text', []],
    ['NB', 'traffic', ['N', 'S']],
    ['westbound', 'traffic', ['W', 'E']],
    ['forward', 'relative', []],
    ['north-east', 'text', ['NE', 'N-E']],
    ['90 270', 'text', ['90;270']],
    ['90 -30', 'text', ['90;330', '90-30']],
    ['350-370', 'text', ['350-10']],
    ['280WY39-J963', 'text', ['280']],
    ['1e2', 'text', []],
    ['Infinity', 'text', []],
    ['', 'text', []],
    ['9'.repeat(100_000), 'text', []],
  ].map(([value, ...rest]) => [value.slice(0, 20), value, ...rest]),
)('%j is unclear', (_, value, reason, readings) => {
  expect(parseDirection(value)).toEqual({ status: 'unclear', sectors: [], reason, readings });
});

describe('360 on a fixed camera', () => {
  const fixed = (direction: string) => device({ 'camera:type': 'fixed', direction });

  test.each(['360', '360.0'])('%s is north', (value) => {
    expect(shapes(readDevice(fixed(value), vocabulary).sectors)).toEqual([[0, 0]]);
    expect(readDevice(device({ direction: value }), vocabulary).sectors).toEqual([]);
  });

  test('is exported as north, with its tag as it is', async () => {
    const node = { type: 'node', id: 1, lat: 31, lon: -99, tags: fixed('360') };
    const text = await devicesAsGeoJson(mappedDevices([node], vocabulary).devices);
    const [{ properties }] = JSON.parse([...text].join('')).features;
    expect(properties).toMatchObject({ bearings: [0], direction: '0', tags: node.tags });
    expect(properties).not.toHaveProperty('unreadableDirection');
  });

  test.each([
    ['360', '0', '360'],
    ['0', '360', '0'],
    ['360', '10', '0;10'],
  ])('%s merged with %s is %s', (older, newer, merged) => {
    expect(mergeDevices(fixed(older), fixed(newer), vocabulary).tags).toEqual(fixed(merged));
  });

  test('stays as it is when merged with the 360 of a device that is not said to be fixed', () => {
    const pair = [fixed('360'), device({ direction: '360' })] as const;
    expect(mergeDevices(pair[0], pair[1], vocabulary).tags).toEqual(fixed('360'));
    expect(mergeDevices(pair[1], pair[0], vocabulary).tags).toEqual(fixed('360'));
  });
});

test('the formatter keeps a spelling only while it is true', () => {
  const [first, second] = parseDirection('NE;SW').sectors;
  expect(formatDirection([{ ...first, start: 50 }, second])).toBe('50;SW');
  expect(
    formatDirection([
      { start: -10, width: 20 },
      { start: 77, width: 360 },
    ]),
  ).toBe('350-10;0-360');
});

test('the middle of a range across north', () => {
  expect(middleOf(parseDirection('338-23').sectors[0])).toBe(0.5);
});

describe('properties', () => {
  const tenths = (min, max) => fc.integer({ min, max }).map((n) => n / 10);
  const sector = fc.oneof(
    fc.record({ start: tenths(0, 3599), width: fc.oneof(fc.constant(0), tenths(1, 3599)) }),
    fc.constant({ start: 0, width: 360 }),
  );
  const piece = fc.oneof(
    fc.integer({ min: 0, max: 400 }).map(String),
    fc.constantFrom(...COMPASS_POINTS, 'ne', 'north', 'East', 'NB', '360', '0'),
    fc.constantFrom(';', ';', '-', '-', ',', ', ', ' ', '.', '°', '+', '/'),
  );
  const typed = fc.oneof(
    fc.array(piece, { maxLength: 6 }).map((all) => all.join('')),
    fc.string({ unit: 'binary' }),
  );

  test('what is formatted parses back', () => {
    const roundTrip = (sectors) => {
      const parsed = parseDirection(formatDirection(sectors));
      expect(parsed.status).toBe('valid');
      expect(shapes(parsed.sectors)).toEqual(shapes(sectors));
    };
    fc.assert(fc.property(fc.array(sector, { minLength: 1, maxLength: 8 }), roundTrip), seeded);
  });

  test('decimal commas never give other bearings than decimal points', () => {
    const holds = (sectors, separator) => {
      const value = formatDirection(sectors);
      const parsed = parseDirection(value.replaceAll('.', ',').replaceAll(';', separator));
      if (parsed.status !== 'unclear') expect(formatDirection(parsed.sectors)).toBe(value);
    };
    const lists = fc.array(sector, { minLength: 1, maxLength: 4 });
    fc.assert(fc.property(lists, fc.constantFrom(';', ', ', ','), holds), seeded);
  });

  test('any angles at all are formatted as a valid value', () => {
    const angle = fc.double({ min: -1000, max: 1000, noNaN: true });
    const isValid = (any) => parseDirection(formatDirection([any])).status === 'valid';
    fc.assert(fc.property(fc.record({ start: angle, width: angle }), isValid), seeded);
  });

  test('valid text is kept, respelling keeps the meaning, and every reading is valid', () => {
    const holds = (value) => {
      const parsed = parseDirection(value);
      if (parsed.status === 'unclear') {
        for (const reading of parsed.readings) expect(parseDirection(reading).status).toBe('valid');
        return;
      }
      const written = formatDirection(parsed.sectors);
      expect(written === value).toBe(parsed.status === 'valid');
      expect(parseDirection(written)).toEqual({ status: 'valid', sectors: parsed.sectors });
    };
    fc.assert(fc.property(typed, holds), { ...seeded, numRuns: 10_000 });
  });
});

test.each([
  [{ 'surveillance:type': 'ALPR' }, 'direction'],
  [{ 'surveillance:type': 'camera' }, 'camera:direction'],
  [{ 'surveillance:type': 'camera', direction: '0' }, 'direction'],
  [{ 'surveillance:type': 'ALPR', 'camera:direction': '0' }, 'camera:direction'],
  [{ 'surveillance:type': 'ALPR', highway: 'street_lamp', direction: '0' }, 'camera:direction'],
  [{ 'surveillance:type': 'ALPR', power: 'pole' }, 'camera:direction'],
  [{ 'surveillance:type': 'ALPR', power: 'solar' }, 'direction'],
])('the bearing of %j lives in %s', (tags, key) => {
  expect(directionKeyOf({ man_made: 'surveillance', ...tags }, vocabulary)).toBe(key);
});
