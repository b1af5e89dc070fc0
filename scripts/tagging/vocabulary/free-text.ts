// The kinds of device that a note, a description or a name speaks of.
import { memoize } from '../memoize.js';
import { LONGEST_TEXT } from '../tags.js';
import type { Lexicon } from './lexicon.js';
import { lettersOf, phrasesOf, type Phrase } from './phrases.js';
import { wordsOf } from './spelling.js';

function kindOf({ kind, vendor, model, weak, oblique }: Phrase): string | undefined {
  if (model) return vendor?.models?.find(({ name }) => name === model)?.type;
  return weak || oblique ? undefined : kind;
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
  const asides = facts.asideWords.map((each) => ` ${wordsOf(each).join(' ')} `);

  function kindsIn(text: string): readonly NamedKind[] {
    const prose = text.replace(/(?:\w+:\/\/|www\.)\S+/g, ' ');
    const words = wordsOf(prose);
    if (prose.includes('?') || !mayName.test(words.join(''))) return NONE;
    const spaced = ` ${words.join(' ')} `;
    if (asides.some((aside) => spaced.includes(aside))) return NONE;
    const { phrases } = lexicon.mentionsIn(prose);
    return phrases.flatMap((phrase) => {
      const kind = kindOf(phrase);
      if (kind === undefined || !isOverlooked(kind) || isSplitAbbreviation(phrase)) return [];
      const { vendor } = phrase;
      const hasMaker = phrases.some((other) => other.vendor === vendor && !other.weak);
      return { kind, maker: hasMaker ? undefined : vendor?.name };
    });
  }

  const roleOf = memoize((key) => {
    if (facts.freeTextKeys.some((each) => `${key.toLowerCase()}:`.startsWith(`${each}:`)))
      return 'text';
    // A key may itself be a word for the kind, as in `ANPR=yes`.
    const { phrases, rest } = lexicon.mentionsIn(key);
    return rest.length === 0 && phrases.length === 1 ? kindsIn(key) : NONE;
  });
  return (key, value) => {
    const role = roleOf(key);
    if (role !== 'text') return value === 'yes' ? role : NONE;
    return value.length > LONGEST_TEXT ? NONE : kindsIn(value);
  };
}

const readers = new WeakMap<Lexicon, KindReader>();

/** Finds the kinds that mappers take for others, unless the text denies, doubts or points elsewhere. */
export function kindReaderOf(lexicon: Lexicon): KindReader {
  let reader = readers.get(lexicon);
  if (!reader) readers.set(lexicon, (reader = readerFor(lexicon)));
  return reader;
}
