/** An object's tags. Keys come from the map, so one may be `constructor` or `__proto__`. */
export type Tags = Readonly<Record<string, string>>;

/** The most characters that OpenStreetMap accepts in a key or a value. */
export const LONGEST_TEXT = 255;

/** The tag that makes an object a device. */
export const DEVICE_KEY = 'man_made';
export const DEVICE_VALUE = 'surveillance';

/** The key that says which kind of device it is. */
export const KIND_KEY = 'surveillance:type';
export const ALPR = 'ALPR';

export type DirectionKey = 'camera:direction' | 'direction';

/** In the order in which iD draws them. */
export const DIRECTION_KEYS: readonly DirectionKey[] = ['camera:direction', 'direction'];

export const MAKER_KEY = 'manufacturer';
export const MODEL_KEY = 'model';

/** Keys that name the maker and nothing else. */
export const MAKER_KEYS: readonly string[] = [
  MAKER_KEY,
  'surveillance:manufacturer',
  'surveillance:brand',
];

export const OPERATOR_KEYS: readonly string[] = ['surveillance:operator', 'operator'];

/** Keys that name a company, and have its id in `<key>:wikidata`. */
export const COMPANY_KEYS: readonly string[] = [...MAKER_KEYS, 'brand', ...OPERATOR_KEYS];

/** The value of a key that is not known in advance, and so may name an inherited property. */
export function valueOf<Value>(
  tags: Readonly<Record<string, Value>>,
  key: string,
): Value | undefined {
  return Object.hasOwn(tags, key) ? tags[key] : undefined;
}

/** The key that holds the Wikidata id of what `key` names. */
export function wikidataKey(key: string): string {
  return `${key}:wikidata`;
}
