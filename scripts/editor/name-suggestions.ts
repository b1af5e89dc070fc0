import { readFileSync } from 'node:fs';
import type { NsiData, NsiJSON, NsiWikidataJSON, WikidataMap } from 'name-suggestion-index';
import type { FileContent, OutputFiles } from '../support/output-files.js';
import { dependencyPath } from '../support/paths.js';
import {
  entriesWhere,
  ID_KEYS,
  isWikidataId,
  regionNames,
  regionsNamed,
  SHARD_COUNT,
  shardOf,
  type Shard,
} from './suggestion-shards.js';

const file = (name: string): string =>
  dependencyPath('name-suggestion-index', 'dist', `${name}.min.json`);
const read = <T>(name: string): T => JSON.parse(readFileSync(file(name), 'utf8'));
const isSurveillance = (path: string): boolean => path.endsWith('/man_made/surveillance');

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/**
 * name-suggestion-index under nsi/. iD takes longer over the whole index than over everything else,
 * so by default it gets only the surveillance operators. The rest is then split into small files,
 * from which the page fetches the brand of any shop or bank that carries a device.
 */
export function nameSuggestionFiles(options: { allBrands: boolean; logos: boolean }): OutputFiles {
  const index = once(() => read<NsiJSON>('json/nsi').nsi);
  const wikidata = once(() =>
    options.logos ? read<NsiWikidataJSON>('wikidata/wikidata').wikidata : {},
  );
  const files = new Map<string, FileContent>([
    ['nsi/dissolved.json', { copyOf: file('wikidata/dissolved') }],
    ['nsi/generics.json', { copyOf: file('json/genericWords') }],
    ['nsi/replacements.json', { copyOf: file('json/replacements') }],
    ['nsi/trees.json', { copyOf: file('json/trees') }],
  ]);
  const addJson = (name: string, make: () => unknown): void =>
    void files.set(`nsi/${name}.json`, () => JSON.stringify(make()));

  if (options.allBrands) {
    addJson('wikidata', () => ({ wikidata: logosOf(index(), wikidata()) }));
    return files
      .set('nsi/data.json', { copyOf: file('json/nsi') })
      .set('nsi/features.json', { copyOf: file('json/featureCollection') });
  }

  const operators = once(() => entriesWhere(index(), isSurveillance));
  addJson('data', () => ({ nsi: operators() }));
  addJson('wikidata', () => ({ wikidata: logosOf(operators(), wikidata()) }));
  addJson('features', () => regionsNamed(regionNames(operators()), read('json/featureCollection')));

  files.set('nsi/hosts/features.json', { copyOf: file('json/featureCollection') });
  for (let shard = 0; shard < SHARD_COUNT; shard++) {
    addJson(`hosts/${shard}`, (): Shard => {
      const nsi = entriesWhere(
        index(),
        (path, qid) => isWikidataId(qid) && shardOf(qid) === shard && !isSurveillance(path),
      );
      return { nsi, wikidata: logosOf(nsi, wikidata()) };
    });
  }
  return files;
}

/** The logos are all that iD reads of the index's Wikidata file. */
function logosOf(entries: NsiData, wikidata: WikidataMap): WikidataMap {
  const qids = Object.values(entries)
    .flatMap(({ items }) => items)
    .flatMap(({ tags }) => Object.values(ID_KEYS).flatMap((key) => tags[key] ?? []));
  return Object.fromEntries(
    qids.flatMap((qid) => (wikidata[qid]?.logos ? [[qid, { logos: wikidata[qid].logos }]] : [])),
  );
}
