// Which devices an export holds: those of some kinds, makers and operators.
import { DEVICE_KEY, DEVICE_VALUE, fold, KIND_KEY, kindsOf, readDevice } from '../tagging/index.js';
import type { Inspection, Vocabulary } from '../tagging/index.js';
import { memoize } from '../tagging/memoize.js';
import { MAKER_KEYS } from '../tagging/tags.js';
import { lexiconOf } from '../tagging/vocabulary/lexicon.js';
import { LEGAL_FORM } from '../tagging/vocabulary/vendors.js';
import type { Vendor } from '../tagging/vocabulary/vocabulary.js';

export const TRAITS = ['kind', 'maker', 'operator'] as const;
export type Trait = (typeof TRAITS)[number];

/** As the user typed them. A device must have one of the values of each trait that is given. */
export type Wanted = Partial<Record<Trait, readonly string[]>>;

/** How the values of one trait are compared. */
export interface TraitReader {
  /** The values that the pack knows. */
  known: readonly string[];
  /** The pack's name for what the user typed, or else that text. */
  meaningOf(text: string): string;
  /** The pack's value that a text only resembles. */
  likelyMeaningOf?(text: string): string | undefined;
  /** Two spellings of one value have the same key. */
  keyOf(value: string): string;
  /** The values that the device has for certain. */
  valuesOf(inspection: Inspection): string[];
  /** Those that it may have, but only a mapper can say. */
  guessesOf(inspection: Inspection): string[];
}

const offeredFor = (keys: readonly string[], { findings }: Inspection): string[] =>
  findings.flatMap(({ fixes }) =>
    fixes.flatMap(({ set }) => keys.flatMap((key) => set[key] ?? [])),
  );

/** A list is one value too, so that it can be asked for as it is mapped. */
const withItems = (value?: string): string[] =>
  value === undefined ? [] : [...new Set([value, ...value.split(';').map((one) => one.trim())])];

const nameKey = (name: string): string => fold(name.replace(/['’]/g, ''));

function kindReader(vocabulary: Vocabulary): TraitReader {
  const kinds = kindsOf(vocabulary);
  return {
    known: kinds.map(({ value }) => value),
    meaningOf(text) {
      const tags = { [DEVICE_KEY]: DEVICE_VALUE, [KIND_KEY]: text };
      const spelt = readDevice(tags, vocabulary).kind ?? text;
      if (kinds.some(({ value }) => value === spelt)) return spelt;
      const named = kinds.find(({ name, label, shortLabel, plural }) =>
        [name, label, shortLabel, plural].some((word) => word && fold(word) === fold(text)),
      );
      return named?.value ?? spelt;
    },
    keyOf: fold,
    // The empty text stands for no kind. A list of kinds is a mapper's to put right.
    valuesOf: ({ device }) => [device.kind ?? ''],
    guessesOf: (inspection) => offeredFor([KIND_KEY], inspection),
  };
}

function makerReader(vocabulary: Vocabulary): TraitReader {
  const { vendors } = lexiconOf(vocabulary);
  // The rules have no use for these two members of vendors.json.
  const listed: readonly (Vendor & { shortName?: string; aliases?: string[] })[] =
    vocabulary.vendors;
  function meaningOf(text: string): string {
    const match = vendors.named(text.trim());
    if (match?.certain) return match.vendor.name;
    const [called, ...others] = listed.filter(({ shortName, aliases = [], wikidata }) =>
      [shortName, wikidata, ...aliases].some((name) => name && fold(name) === fold(text)),
    );
    return called && others.length === 0 ? called.name : text;
  }
  const likelyMeaningOf = (text: string): string | undefined => vendors.named(text)?.vendor.name;
  return {
    known: listed.map(({ name }) => name),
    meaningOf,
    likelyMeaningOf,
    keyOf: memoize((name) => nameKey(meaningOf(name).trim().replace(LEGAL_FORM, ''))),
    valuesOf: ({ device }) => withItems(device.maker),
    guessesOf: (inspection) => [
      ...withItems(inspection.device.maker).flatMap((maker) => likelyMeaningOf(maker) ?? []),
      ...offeredFor(MAKER_KEYS, inspection),
    ],
  };
}

const OPERATOR_READER: TraitReader = {
  known: [],
  meaningOf: (text) => text,
  keyOf: memoize(nameKey),
  valuesOf: ({ device }) => withItems(device.operator),
  guessesOf: ({ device: { shared, operator, tags } }) =>
    shared && operator === undefined ? withItems(tags.operator) : [],
};

/** Advice needs no more names than this, and all of them might not fit in memory. */
export const MOST_NOTED = 30_000;

/** What is asked of one trait, and what the devices were found to have. */
export class Criterion {
  /** The values that devices have. Those that are asked for are never missing. */
  readonly seen = new Set<string>();
  /** The values asked for that devices which were left to a mapper may have. */
  readonly guessed = new Set<string>();
  /** By value, the number of devices that this criterion alone kept out. */
  readonly keptOut = new Map<string, number>();
  readonly #keys: Set<string>;

  constructor(
    readonly trait: Trait,
    readonly given: readonly string[],
    readonly reader: TraitReader,
  ) {
    this.#keys = new Set(given.flatMap((text) => this.keysOf(text)));
  }

  /** The keys of the values that `text` asks for. */
  keysOf(text: string): string[] {
    return [text, this.reader.meaningOf(text)].map(this.reader.keyOf);
  }

  takesAny(values: readonly string[]): boolean {
    return values.some((value) => this.#keys.has(this.reader.keyOf(value)));
  }

  noteSeen(values: readonly string[]): void {
    for (const value of values) {
      if (this.seen.size < MOST_NOTED || this.takesAny([value])) this.seen.add(value);
    }
  }

  noteGuesses(values: readonly string[]): void {
    for (const value of values) if (this.takesAny([value])) this.guessed.add(value);
  }

  noteKeptOut(value: string): void {
    const count = this.keptOut.get(value) ?? 0;
    if (count > 0 || this.keptOut.size < MOST_NOTED) this.keptOut.set(value, count + 1);
  }
}

/** A trait means that the device is wanted if that trait is what it may be. */
export type Verdict = 'wanted' | 'unwanted' | Trait;

export class DeviceFilter {
  readonly criteria: readonly Criterion[];

  constructor(wanted: Wanted, vocabulary: Vocabulary) {
    const readers = {
      kind: kindReader(vocabulary),
      maker: makerReader(vocabulary),
      operator: OPERATOR_READER,
    };
    this.criteria = TRAITS.flatMap((trait) => {
      const given = wanted[trait];
      return given ? new Criterion(trait, given, readers[trait]) : [];
    });
  }

  /** Also notes the device's values, for advice on what was asked. */
  judge(inspection: Inspection): Verdict {
    const failed = this.criteria.filter((criterion) => {
      const values = criterion.reader.valuesOf(inspection);
      criterion.noteSeen(values);
      return !criterion.takesAny(values);
    });
    const [first] = failed;
    if (!first) return 'wanted';
    if (failed.every((one) => one.takesAny(one.reader.guessesOf(inspection)))) {
      for (const one of failed) one.noteGuesses(one.reader.guessesOf(inspection));
      return first.trait;
    }
    const value = inspection.device[first.trait];
    if (failed.length === 1 && value) first.noteKeptOut(value);
    return 'unwanted';
  }
}
