import { memoize } from '../memoize.js';
import { byItem, factsOf, type Format, type KnownFacts } from './facts.js';
import { describeKinds, type Kind } from './kinds.js';
import { indexRegions, type Position } from './regions.js';
import { placeholderTest } from './spelling.js';
import { indexPhrases, type Mentions } from './phrases.js';
import {
  DIRECTION_KEYS,
  COMPANY_KEYS,
  DEVICE_KEY,
  KIND_KEY,
  MAKER_KEY,
  MODEL_KEY,
  wikidataKey,
} from '../tags.js';
import { indexVendors, type VendorIndex } from './vendors.js';
import type { Deprecation, ValueList, Vendor, Vocabulary } from './vocabulary.js';

/** A vocabulary, indexed for looking things up. */
export interface Lexicon {
  vocabulary: Vocabulary;
  facts: KnownFacts;
  keys: ReadonlySet<string>;
  /** The key that a synonym stands for. */
  synonyms: ReadonlyMap<string, string>;
  formats: ReadonlyMap<string, Format>;
  lists: ReadonlyMap<string, ValueList>;
  /** The values that `surveillance:type` is offered with. */
  kinds: readonly string[];
  /** What the presets and the facts say of each kind. */
  describedKinds: ReadonlyMap<string, Kind>;
  vendors: VendorIndex;
  /** Deprecations that replace one value of a key by another: old to new, by key. */
  replacements: ReadonlyMap<string, ReadonlyMap<string, string>>;
  /** Those that involve several keys or a wildcard, or that have no replacement. */
  otherDeprecations: readonly Deprecation[];
  /** Whether a field or a preset of the pack writes this tag. Such a tag is never a mistake. */
  offers(key: string, value: string): boolean;
  /** The values of a key that are no mistake: those offered, and those in wide use. */
  accepted(key: string): readonly string[];
  /** Whether a kind is certainly no camera. One that the pack does not know may be one. */
  lacksLens(kind: string | undefined): boolean;
  /** Whether a value only says that the mapper does not know. */
  isPlaceholder(value: string): boolean;
  /** A key's offered values, for a message. */
  optionsText(key: string): string;
  mentionsIn(text: string): Mentions;
  operatesAt(vendor: Vendor, position: Position): boolean;
}

/** The rules read these keys whether or not the pack has a field for them. */
const CORE_KEYS = [
  DEVICE_KEY,
  KIND_KEY,
  'surveillance',
  MODEL_KEY,
  ...DIRECTION_KEYS,
  ...COMPANY_KEYS,
  ...COMPANY_KEYS.map(wikidataKey),
];

function asReplacement({ old, replace = {} }: Deprecation): [string, string, string] | undefined {
  const [from, ...moreOld] = Object.entries(old);
  const [to, ...moreNew] = Object.entries(replace);
  if (!from || !to || from[0] !== to[0] || moreOld.length + moreNew.length > 0) return undefined;
  const hasOwnRules = [DEVICE_KEY, 'brand', ...DIRECTION_KEYS].includes(from[0]);
  return hasOwnRules || /[*$;]/.test(from[1] + to[1]) ? undefined : [from[0], from[1], to[1]];
}

function buildLexicon(vocabulary: Vocabulary): Lexicon {
  const offered = new Map<string, Set<string>>();
  const offer = (key: string, value: string): void =>
    void offered.set(key, (offered.get(key) ?? new Set<string>()).add(value));
  for (const { key, values } of vocabulary.lists) values.forEach((value) => offer(key, value));
  for (const [key, value] of vocabulary.presetTags) offer(key, value);
  for (const { name } of vocabulary.vendors) offer(MAKER_KEY, name);

  const replacements = new Map<string, Map<string, string>>();
  for (const [key, from, to] of vocabulary.deprecations.map(asReplacement).filter((r) => !!r)) {
    replacements.set(key, (replacements.get(key) ?? new Map<string, string>()).set(from, to));
  }
  const facts = factsOf(vocabulary);
  // A value that `camera:mount` and its twin for devices with no lens both offer is the camera's.
  const rank = ({ key }: ValueList): number =>
    Number(Object.values(facts.lenslessKeys).includes(key));
  const lists = new Map(
    vocabulary.lists.toSorted((a, b) => rank(a) - rank(b)).map((list) => [list.key, list]),
  );
  const established = new Map(Object.entries(facts.establishedValues));
  const describedKinds = new Map(
    describeKinds(vocabulary.kinds ?? [], facts).map((kind) => [kind.value, kind]),
  );
  return {
    vocabulary,
    facts,
    synonyms: byItem(facts.keySynonyms),
    formats: byItem<Format>(facts.formats),
    keys: new Set([...vocabulary.keys, ...CORE_KEYS, ...replacements.keys()]),
    lists,
    kinds: lists.get(KIND_KEY)?.values ?? [],
    describedKinds,
    lacksLens: (kind = '') => describedKinds.get(kind)?.hasLens === false,
    vendors: indexVendors(vocabulary.vendors),
    replacements,
    otherDeprecations: vocabulary.deprecations.filter((each) => !asReplacement(each)),
    offers: (key, value) => offered.get(key)?.has(value) ?? false,
    accepted: memoize((key) => [
      ...new Set([
        ...(lists.get(key)?.values ?? []),
        ...(established.get(key) ?? []),
        ...facts.discouragedValues.flatMap((each) => (each.key === key ? each.value : [])),
      ]),
    ]),
    isPlaceholder: placeholderTest(facts.placeholders),
    optionsText: memoize((key) => lists.get(key)?.values.join(', ') ?? ''),
    mentionsIn: memoize(indexPhrases(vocabulary)),
    operatesAt: indexRegions(vocabulary),
  };
}

const lexicons = new WeakMap<Vocabulary, Lexicon>();

export function lexiconOf(vocabulary: Vocabulary): Lexicon {
  let lexicon = lexicons.get(vocabulary);
  if (!lexicon) lexicons.set(vocabulary, (lexicon = buildLexicon(vocabulary)));
  return lexicon;
}

export const kindsOf = (vocabulary: Vocabulary): Kind[] => [
  ...lexiconOf(vocabulary).describedKinds.values(),
];

export const lacksLens = (kind: string | undefined, vocabulary: Vocabulary): boolean =>
  lexiconOf(vocabulary).lacksLens(kind);
