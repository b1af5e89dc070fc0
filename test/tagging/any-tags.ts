import fc from 'fast-check';
import { namesOf } from '../../scripts/tagging/vocabulary/vendors.js';
import { vocabulary as ours } from './helpers.js';

const { deprecations, lists, vendors } = ours;
const oneOf = (...values: string[]) => fc.constantFrom(...values);

/** A value as people mistype it. */
const mistyped = (value: fc.Arbitrary<string>) =>
  fc.oneof(
    { arbitrary: value, weight: 4 },
    value.map((text) => text.toLowerCase()),
    value.map((text) => ` ${text.toUpperCase()}`),
    value.map((text) => text.slice(0, -1)),
    fc.tuple(value, oneOf(';', ',', ', ', '; ', ',_', '/', '='), value).map((all) => all.join('')),
    value.map((text) => `${text};`),
    oneOf('Unknown', '', '?', 'constructor'),
  );
const valuesOf = (key: string) =>
  oneOf(
    ...lists.find((list) => list.key === key).values,
    ...deprecations.flatMap(({ old }) => old[key] ?? []),
  );
const maker = mistyped(
  oneOf(
    'Other Co',
    ...vendors
      .filter(({ name }) => /^(Flock|Motorola|Neology|Axon|Bosch)/.test(name))
      .flatMap(namesOf),
  ),
);
const id = mistyped(oneOf('Q1', vendors[0].wikidata, vendors[1].wikidata));
const direction = mistyped(oneOf('0', '90', '-30', 'NE', '338-23', '360', 'forward'));
const kind = valuesOf('surveillance:type');

const COMMON = {
  'surveillance:type': mistyped(kind),
  surveillance: mistyped(fc.oneof(kind, valuesOf('surveillance'))),
  'camera:mount': mistyped(valuesOf('camera:mount')),
  'camera:type': mistyped(fc.oneof(kind, valuesOf('camera:type'))),
  model: mistyped(valuesOf('model')),
  direction,
  'camera:direction': direction,
  directon: direction,
  manufacturer: maker,
  'manufacturer:wikidata': id,
  brand: maker,
  'brand:wikidata': id,
  operator: maker,
  'operator:wikidata': id,
  'surveillance:brand': maker,
  name: fc.oneof(maker, oneOf('Number Plates', 'Camera')),
  highway: oneOf('street_lamp', 'no'),
};

const mount = mistyped(oneOf('pole', 'dome', 'traffic light', '280', 'wall'));
const angle = oneOf('15', '15°', '250', '360', 'NNW', '2,5', 'down', '?');
const photo = mistyped(
  oneOf(
    'File:A.jpg',
    'A.jpg',
    'example.org/a.jpg',
    'maps.app.goo.gl/a',
    'https://www.mapillary.com/app/?pKey=123456789012345',
    '0b5e3c1a-7d2f-4e6b-9a10-3c4d5e6f7a8b',
  ),
);
const RARE = {
  'surveillance:zone': mistyped(fc.oneof(valuesOf('surveillance:zone'), valuesOf('surveillance'))),
  'surveillance:mount': mount,
  mount,
  'camera:make': maker,
  'camera:angle': angle,
  angle,
  height: oneOf('3', '3m', '2,5', '3 m', 'high'),
  check_date: oneOf('2025-03-12', '12/3/25', '2025/3/2', '2205-01-01', '2020-26-05'),
  'contact:webcam': oneOf('https://example.org', 'example.org', '2'),
  'removed:man_made': oneOf('surveillance'),
  disused: oneOf('yes', 'no'),
  power: oneOf('solar', 'Solar', 'pole'),
  power_supply: oneOf('solar', 'grid'),
  active: oneOf('no'),
  support: oneOf('Pole', 'wall_mouted'),
  'operator:type': mistyped(oneOf('government', 'private')),
  note: oneOf('Flock ALPR', 'no ALPR', 'Flock Raven'),
  wikidata: id,
  wikipedia: oneOf('en:Flock Safety', 'en:Eiffel Tower'),
  image: photo,
  panoramax: photo,
  wikimedia_commons: photo,
};

const KEYS = Object.keys({ ...COMMON, ...RARE });
const anyValue = fc.oneof(...Object.values({ ...COMMON, ...RARE }), oneOf('southbound', 'no'));
/** Keys as people mistype them, or other words for them. */
const strayKey = fc.oneof(
  oneOf(...KEYS).map((key) => key.slice(0, -1)),
  oneOf(...KEYS).map((key) => key.toUpperCase()),
  oneOf('panoramic', ...Object.values(ours.facts.keySynonyms).flat()),
);
const pasted = fc
  .array(fc.tuple(oneOf(...KEYS, 'amenity'), anyValue), { minLength: 1, maxLength: 3 })
  .map((tags) => tags.map((tag) => tag.join('=')).join(' '));

const devicesOf = (values, maxLength?: number) =>
  fc
    .shuffledSubarray(Object.keys(values), { maxLength })
    .chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, values[key]]))))
    .map((tags) => ({ man_made: 'surveillance', ...tags }));

/** Devices on which the mistakes crowd, and devices with a few mistakes of any kind. */
export const anyTags = fc.oneof(devicesOf(COMMON, 12), devicesOf({ ...COMMON, ...RARE }, 6));

/** Devices with any value under any key, whose fixes carry that value somewhere else. */
export const strayTags = fc
  .tuple(
    devicesOf({ ...COMMON, ...RARE }, 2),
    fc.oneof(strayKey, oneOf(...KEYS)),
    fc.oneof(anyValue, pasted),
  )
  .map(([tags, key, value]) => ({ ...tags, [key]: value }));
