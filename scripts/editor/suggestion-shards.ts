// How name-suggestion-index is cut up. The server writes the pieces and the page reads them.
import type { FeatureCollection } from 'geojson';
import type { NsiData, WikidataMap } from 'name-suggestion-index';

/** The tag that identifies an entry, in each of the index's trees. */
export const ID_KEYS: Readonly<Record<string, string>> = {
  brands: 'brand:wikidata',
  operators: 'operator:wikidata',
  transit: 'network:wikidata',
  flags: 'flag:wikidata',
};

export const SHARD_COUNT = 128;

/** Some of the index's entries, with their logos. */
export interface Shard {
  nsi: NsiData;
  wikidata: WikidataMap;
}

export function isWikidataId(text: string | undefined): text is string {
  return /^Q\d{1,15}$/.test(text ?? '');
}

export function shardOf(qid: string): number {
  return Number(qid.slice(1)) % SHARD_COUNT;
}

/** The entries for which `pick` is true, given their `tree/key/value` and their Wikidata id. */
export function entriesWhere(
  index: NsiData,
  pick: (path: string, qid: string | undefined) => boolean,
): NsiData {
  const picked: NsiData = {};
  for (const [path, { properties, items }] of Object.entries(index)) {
    const key = ID_KEYS[path.slice(0, path.indexOf('/'))] ?? '';
    const kept = items.filter(({ tags }) => pick(path, tags[key]));
    if (kept.length > 0) picked[path] = { properties, items: kept };
  }
  return picked;
}

/** The names of the index's own regions that these entries are confined to or kept out of. */
export function regionNames(index: NsiData): Set<string> {
  const places = Object.values(index)
    .flatMap(({ items }) => items)
    .flatMap(({ locationSet: { include = [], exclude = [] } }) => [...include, ...exclude]);
  const names = places.map((place) => String(place).toLowerCase());
  return new Set(names.filter((name) => name.endsWith('.geojson')));
}

export function regionsNamed(names: Set<string>, regions: FeatureCollection): FeatureCollection {
  const features = regions.features.filter(({ id }) => names.has(String(id).toLowerCase()));
  return { type: 'FeatureCollection', features };
}
