// The kinds of device that a note, a description or a name speaks of.
import { memoize } from '../memoize.js';
import { LONGEST_TEXT } from '../tags.js';
import type { Lexicon } from './lexicon.js';
import { phrasesOf, type Phrase } from './phrases.js';
import { lettersOf, wordsOf } from './spelling.js';

function kindOf({ kind, vendor, model, weak }: Phrase): string | undefined {
  if (model) return vendor?.models?.find(({ name }) => name === model)?.type;
  return weak ? undefined : kind;
}

/** Phrases match across spaces, so the French `l'API` would pass for `LAPI`. `A.N.P.R.` is meant. */
const isSplitAbbreviation = ({ words = [] }: Phrase): boolean =>
  words.length > 1 && words.length < words.join('').length && words.join('').length <= 4;

/** A kind that a tag names. With `maker`, only if that made the device: `Falcon` is also a bird. */
export interface NamedKind {
  kind: string;
  maker?: string;
}

export type KindReader = (key: string, value: string) => readonly NamedKind[];

const NONE: readonly NamedKind[] = [];

/** In `No. 5` the word denies nothing. */
const ADDRESS_OR_NUMBER = /(?:\w+:\/\/|www\.)\S+|\bno\.\s*\d+/gi;

const spaced = (words: readonly string[]): string => ` ${words.join(' ')} `;

/** After a word of place, these mean the tagged device: `ALPR next to it` is another one. */
const ITSELF = / (?:it|this|here|cameras?) /;

function readerFor(lexicon: Lexicon): KindReader {
  const { facts, describedKinds, vocabulary } = lexicon;
  const isOverlooked = (kind = ''): boolean =>
    lexicon.kinds.includes(kind) && describedKinds.get(kind)?.mistakenFor !== undefined;
  const telling = phrasesOf(vocabulary).flatMap(([text, phrase]) =>
    isOverlooked(kindOf(phrase)) ? lettersOf(text) : [],
  );
  if (telling.length === 0) return () => NONE;
  // Most texts name no kind, and this spares them the search for phrases, and its memory.
  const mayName = new RegExp(telling.join('|'));
  const [asides = [], places = [], readings = []] = [
    facts.asideWords,
    facts.placeWords,
    facts.readingWords,
  ].map((list) => list.map((each) => spaced(wordsOf(each))));

  /** `ALPR near the gate` places this device. `Near the ALPR` and `ALPR opposite` place another. */
  function isElsewhere({ words = [] }: Phrase, text: string): boolean {
    const at = text.indexOf(spaced(words));
    return places.some((place) => {
      const placeAt = text.indexOf(place);
      const after = text.slice(placeAt + place.length - 1);
      return placeAt !== -1 && (placeAt < at || after === ' ' || ITSELF.test(after));
    });
  }

  function kindsIn(value: string): readonly NamedKind[] {
    const prose = value.replace(ADDRESS_OR_NUMBER, ' ');
    const words = wordsOf(prose);
    if (prose.includes('?') || !mayName.test(words.join(''))) return NONE;
    const text = spaced(words);
    if (asides.some((aside) => text.includes(aside))) return NONE;
    const speaksOfReading = readings.some((word) => text.includes(word));
    const { phrases } = lexicon.mentionsIn(prose);
    return phrases.flatMap((phrase) => {
      const kind = kindOf(phrase);
      if (kind === undefined || !isOverlooked(kind) || isSplitAbbreviation(phrase)) return [];
      if ((phrase.oblique && !speaksOfReading) || isElsewhere(phrase, text)) return [];
      const { vendor } = phrase;
      const hasMaker = phrases.some((other) => other.vendor === vendor && !other.weak);
      return { kind, maker: hasMaker ? undefined : vendor?.name };
    });
  }

  /** The kind that is all that a text says. */
  const onlyKindIn = memoize((text) => {
    const { phrases, rest } = lexicon.mentionsIn(text);
    return rest.length === 0 && !phrases.some(({ model }) => model) ? kindsIn(text) : NONE;
  });

  const roleOf = memoize((key) => {
    const lowered = key.toLowerCase();
    if (facts.freeTextKeys.some((each) => `${lowered}:`.startsWith(`${each}:`))) return 'text';
    if (facts.labelKeys.includes(lowered)) return 'label';
    // A key may itself be a word for the kind, as in `ANPR=yes`.
    return lexicon.mentionsIn(key).phrases.length === 1 ? onlyKindIn(key) : NONE;
  });
  return (key, value) => {
    const role = roleOf(key);
    if (typeof role !== 'string') return value === 'yes' ? role : NONE;
    if (value.length > LONGEST_TEXT) return NONE;
    return role === 'text' ? kindsIn(value) : onlyKindIn(value);
  };
}

const readers = new WeakMap<Lexicon, KindReader>();

/** Finds the kinds that mappers take for others, unless the text denies, doubts or points elsewhere. */
export function kindReaderOf(lexicon: Lexicon): KindReader {
  let reader = readers.get(lexicon);
  if (!reader) readers.set(lexicon, (reader = readerFor(lexicon)));
  return reader;
}
