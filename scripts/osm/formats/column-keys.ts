// Which key a column stands for once a GIS has replaced its colons, or cut it to ten letters.
import { BUNDLED_FACTS } from '../../generated/bundled-facts.js';
import { DEVICE_KEY, KIND_KEY } from '../../tagging/tags.js';
import { LIFECYCLE_PREFIXES } from '../../tagging/device/lifecycle.js';

const SHAPEFILE_NAME_LENGTH = 10;
const WIKIDATA_ID = /^Q\d+$/;
const WIKIPEDIA_PAGE = /^[a-z-]+:/;
const NAME = /^(?!Q\d+$)/;
/** A table is read before any pack, so these are the bundled one's, and the British ALPR. */
const KINDS = new Set(
  [...Object.keys(BUNDLED_FACTS.kinds), 'ANPR'].map((kind) => kind.toLowerCase()),
);

/** The keys that matter on a device, with the values that tell those of one beginning apart. */
const KEYS: Record<string, Pick<RegExp, 'test'> | undefined> = {
  surveillance: /^(public|outdoor|indoor|private|webcam)$/i,
  [KIND_KEY]: { test: (value) => KINDS.has(value.toLowerCase()) },
  'surveillance:zone': /^(traffic|town|parking|shop|bank|building|entrance|street|area|atm)$/i,
  manufacturer: NAME,
  'manufacturer:wikidata': WIKIDATA_ID,
  'operator:wikidata': WIKIDATA_ID,
  'operator:wikipedia': WIKIPEDIA_PAGE,
  'brand:wikidata': WIKIDATA_ID,
  'brand:wikipedia': WIKIPEDIA_PAGE,
  ...Object.fromEntries(
    [
      ...['operator', 'manufacturer', 'brand'].map((name) => `surveillance:${name}`),
      ...['type', 'mount', 'direction', 'angle'].map((name) => `camera:${name}`),
      ...LIFECYCLE_PREFIXES.map((prefix) => `${prefix}:${DEVICE_KEY}`),
      ...['operator:type', 'operator:short', 'owner:wikidata', 'survey:date', 'contact:webcam'],
      ...['wikimedia_commons', 'description', 'electricity'],
    ].map((key) => [key, undefined]),
  ),
};

const plain = (name: string): string => name.toLowerCase().replace(/[:. -]/g, '_');
const WHOLE = new Map(Object.keys(KEYS).map((key) => [plain(key), key]));

/** The keys that `name` may have been. There are none if it is a key itself. */
export function keysBehind(name: string): string[] {
  const whole = WHOLE.get(plain(name));
  if (whole) return whole.includes(':') && !name.includes(':') ? [whole] : [];
  if (name.length !== SHAPEFILE_NAME_LENGTH) return [];
  // Where names clash once cut, the later ones end in a number: surveillan, surveill_1.
  const start = plain(name).replace(/_?\d+$/, '');
  if (start.length < SHAPEFILE_NAME_LENGTH - 3) return [];
  return Object.keys(KEYS).filter(
    (key) => key.length > SHAPEFILE_NAME_LENGTH && plain(key).startsWith(start),
  );
}

/** Whether `name` has kept a colon and all its letters, which shows that nothing was renamed. */
export const isIntact = (name: string): boolean =>
  name.length > SHAPEFILE_NAME_LENGTH && name.lastIndexOf(':') > 1;

/** The one key that a column can be, by its name or else by two thirds of its `values`. */
export function keyOfColumn(name: string, values: readonly string[]): string | undefined {
  const keys = keysBehind(name);
  if (keys.length === 1 && !/\d$/.test(name)) return keys[0];
  return keys.find((key) => {
    const typical = values.filter((value) => KEYS[key]?.test(value.trim()));
    return typical.length > 0 && 3 * typical.length >= 2 * values.length;
  });
}
