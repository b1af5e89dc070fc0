import { isIn } from '@rapideditor/country-coder';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlinesFor } from '../../scripts/pack/outlines.js';
import { buildVocabulary, checkTags } from '../../scripts/tagging/index.js';
import { BORDER_DEGREES } from '../../scripts/tagging/vocabulary/regions.js';
import { device, pack, vocabulary } from './helpers.js';

const FLOCK = { manufacturer: 'Flock Safety', 'manufacturer:wikidata': 'Q108485435' };
const findingsAt = (lat: number, lon: number, tags: object = FLOCK, words = vocabulary) =>
  checkTags(device(tags), words, { position: { lat, lon } });
const rulesAt = (...args: Parameters<typeof findingsAt>) =>
  findingsAt(...args).map(({ rule }) => rule);

function withRegions(regions: object) {
  const vendors = [{ name: 'Example', regions: { source: 'a test', date: '2025-11', ...regions } }];
  return buildVocabulary({ ...pack, vendors, outlines: outlinesFor(vendors) });
}

test.each([
  ['Hawaii', 21.3, -157.85, []],
  ['Puerto Rico', 18.45, -66.1, []],
  ['the bridge at El Paso', 31.7478, -106.4868, []],
  ['Toronto', 43.65, -79.38, ['vendor-outside-region']],
  ['Warsaw', 52.23, 21.01, ['vendor-outside-region']],
  ['0, 0', 0, 0, ['position-unset']],
])('a Flock camera in %s', (_, lat, lon, rules) => {
  expect(rulesAt(lat, lon)).toEqual(rules);
});

test('the mapper is asked about the key that names the maker, and nothing is fixed', () => {
  expect(findingsAt(52, 21, { 'surveillance:brand': 'Flock Safety' })).toMatchObject([
    { key: 'surveillance:brand', message: expect.stringContaining('as of 2025'), fixes: [] },
  ]);
});

test.each([{ brand: 'Flock Safety' }, { ...FLOCK, manufacturer: 'flock safety' }])(
  '%j has a safe fix only where that maker operates',
  (tags) => {
    const hasSafeFix = (lat, lon) =>
      findingsAt(lat, lon, tags).some(({ fixes }) => fixes.some(({ safe }) => safe));
    expect([hasSafeFix(38, -98), hasSafeFix(52, 21)]).toEqual([true, false]);
  },
);

test('without a position, stated regions or their borders, nothing is doubted', () => {
  expect(checkTags(device(FLOCK), vocabulary)).toEqual([]);
  expect(rulesAt(52, 21, { manufacturer: 'Rekor' })).toEqual([]);
  expect(rulesAt(52, 21, FLOCK, { ...vocabulary, outlines: undefined })).toEqual([]);
});

test.each([
  [{ include: ['us'] }, [-170, -50], [10, 72]],
  [{ include: ['EU', 'ch'], exclude: ['de'] }, [-10, 30], [35, 70]],
  [{ include: ['za'] }, [26, 31], [-31, -28]],
])('%j is where iD says that it is', (regions, lons, lats) => {
  const words = withRegions(regions);
  const isInside = (lon, lat) =>
    regions.include.some((code) => isIn([lon, lat], code)) &&
    !regions.exclude?.some((code) => isIn([lon, lat], code));
  const within = ([min, max]) =>
    fc.integer({ min: min * 1009, max: max * 1009 }).map((n) => n / 1009);
  const steps = [-BORDER_DEGREES, 0, BORDER_DEGREES];
  const agrees = (lon, lat) => {
    const isNear = steps.some((east) => steps.some((north) => isInside(lon + east, lat + north)));
    expect(rulesAt(lat, lon, { manufacturer: 'Example' }, words)).toEqual(
      isNear ? [] : ['vendor-outside-region'],
    );
  };
  fc.assert(fc.property(within(lons), within(lats), agrees), {
    seed: 4,
    numRuns: 500,
    unbiased: true,
  });
});
