import { valueOf } from '../tags.js';
import type { Lexicon } from './lexicon.js';
import { settle } from './pack-spelling.js';
import { fold, isNearMiss } from './spelling.js';

/** Each of a key's values that has everyday words, with those words. */
export function everydayWords(key: string, lexicon: Lexicon): [value: string, words: string[]][] {
  const isUsable = (value: string): boolean =>
    !lexicon.lists.has(key) || lexicon.accepted(key).includes(value);
  return Object.entries(valueOf(lexicon.facts.valueWords, key) ?? {}).filter(([value]) =>
    isUsable(value),
  );
}

/** A number in a key whose listed values are words. */
export function isStrayNumber(key: string, value: string, { lists }: Lexicon): boolean {
  return (
    /^-?[\d.]+$/.test(value) && lists.get(key)?.values.every((each) => !/\d/.test(each)) === true
  );
}

/** A shorter word is one letter from too many others: `area` and `arena`, `beach` and `bench`. */
const TELLING_LENGTH = 6;

const inAmericanSpelling = (word: string): string =>
  word
    .replace(/our$/, 'or')
    .replace(/tre$/, 'ter')
    .replace(/inium$/, 'inum');

/** A list's established values are many and mappers add their own, so only a sure slip counts. */
function isSlipOfEstablished(typed: string, word: string): boolean {
  if (typed === inAmericanSpelling(word)) return false;
  return word.length >= TELLING_LENGTH && typed[0] === word[0] && isNearMiss(typed, word, 1);
}

const PASTED_TAILS = [
  // An address.
  /^[\s_,]*[[(<]?(?:https?:|www\.)/,
  // Another script, or a sentence with its capital, with nothing before it.
  /^(?:(?!\p{sc=Latin})\p{L}|\p{Lu}\p{L}*[ _]\S)/u,
  // After a space a capital may begin a name, as in `entrance Town Hall`, so it takes more.
  /^[\s_,]+\p{Lu}\p{Ll}+(?:[ _]\p{Ll}+){2}/u,
  // Markup or a prompt. Round brackets hold the mapper's own remark, as in `pole(wood)`.
  /^[[<].*[\s_/=]/,
];
/** A sentence that iD's field has lowered. After a short value it may be the rest of a compound. */
const LOWERED_SENTENCE = /^\p{L}{2,}(?:[ _][^ _]+){2,}/u;

/** The known value at the start of `text`, if something was pasted on to it. */
function beforePastedText(key: string, text: string, lexicon: Lexicon): string[] {
  const known = lexicon.accepted(key);
  const [head] = known.filter((each) => text.startsWith(each)).sort((a, b) => b.length - a.length);
  if (head === undefined) return [];
  const tail = text.slice(head.length);
  const isPasted =
    tail === head ||
    PASTED_TAILS.some((pattern) => pattern.test(tail)) ||
    (head.length > TELLING_LENGTH && LOWERED_SENTENCE.test(tail)) ||
    // `buildingEntrance` is a compound, but nobody writes one as `traffic_signalsAdded`.
    (head.includes('_') && /^\p{Lu}/u.test(tail));
  return isPasted ? [head] : [];
}

/** The pack's values that `text` is an everyday word for, or else probably a slip for. */
export function likelyValues(key: string, text: string, lexicon: Lexicon): string[] {
  if (lexicon.accepted(key).includes(text)) return [];
  const typed = fold(text);
  const meant = everydayWords(key, lexicon)
    .filter(([, words]) =>
      words.some((word) => [typed, typed.replace(/s$/, '')].includes(fold(word))),
    )
    .map(([value]) => value);
  if (meant.length > 0) return meant;
  const options = lexicon.lists.get(key)?.values ?? [];
  const olds = [...(lexicon.replacements.get(key)?.keys() ?? [])];
  const old = olds.find((each) => isNearMiss(typed, fold(each), 1));
  const bare = typed.replace(/^[^\p{L}]+|[^\p{L}]+$/gu, '');
  const near =
    options.find((option) => isNearMiss(typed, fold(option))) ??
    lexicon.accepted(key).find((each) => isSlipOfEstablished(typed, fold(each))) ??
    lexicon.accepted(key).find((each) => fold(each) === bare) ??
    (old && settle(key, old, lexicon));
  return near ? [near] : beforePastedText(key, text, lexicon);
}
