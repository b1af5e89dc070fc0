import { lettersOf, wordsOf } from './spelling.js';
import { KIND_KEY, valueOf } from '../tags.js';
import { factsOf } from './facts.js';
import { isHouseholdName, namesOf } from './vendors.js';
import type { Vendor, Vocabulary } from './vocabulary.js';

/** What a run of words says about a device. */
export interface Phrase {
  kind?: string;
  vendor?: Vendor;
  model?: string;
  /** It has other meanings too, as `falcon` and `security` do. */
  weak?: boolean;
  /** It stands for a kind without naming it, as `number plate` does, so a sentence may mean no more. */
  oblique?: boolean;
  /** Its words, where it was found in a text. */
  words?: string[];
}

export interface Mentions {
  phrases: Phrase[];
  /** The words that belong to no phrase. */
  rest: string[];
}

const LONGEST_PHRASE = 8;

/** The pack's words for devices, makers and models. */
export function phrasesOf(vocabulary: Vocabulary): [text: string, phrase: Phrase][] {
  const known = new Map<string, [string, Phrase]>();
  // The first meaning wins, so the surest sources come first.
  const add = (text: string, phrase: Phrase): void => {
    const joined = lettersOf(text);
    if (!known.has(joined)) known.set(joined, [text, phrase]);
  };
  const kinds = vocabulary.lists.find(({ key }) => key === KIND_KEY)?.values ?? [];
  for (const kind of kinds) add(kind, { kind });
  for (const { old, replace } of vocabulary.deprecations) {
    const [spelling, kind] = [old[KIND_KEY], replace?.[KIND_KEY]];
    if (spelling && kind && !/[*$]/.test(kind)) add(spelling, { kind });
  }
  for (const vendor of vocabulary.vendors) {
    for (const name of namesOf(vendor)) add(name, { vendor, weak: isHouseholdName(vendor) });
    for (const { name } of vendor.models ?? []) add(name, { vendor, model: name, weak: true });
  }
  for (const { kind, names } of vocabulary.deviceNames)
    names.forEach((name) => add(name, { kind }));
  const { deviceWords, valueWords } = factsOf(vocabulary);
  for (const [kind, words] of Object.entries(deviceWords)) {
    if (kinds.includes(kind)) words.forEach((word) => add(word, { kind }));
  }
  for (const [kind, words] of Object.entries(valueOf(valueWords, KIND_KEY) ?? {})) {
    if (kinds.includes(kind)) words.forEach((word) => add(word, { kind, oblique: true }));
  }
  for (const { kind, terms } of vocabulary.deviceNames) {
    for (const term of terms) add(term, { kind, weak: wordsOf(term).length === 1 });
  }
  return [...known.values()];
}

/** Returns a function that finds those words in a text. */
export function indexPhrases(vocabulary: Vocabulary): (text: string) => Mentions {
  const known = new Map(phrasesOf(vocabulary).map(([text, phrase]) => [lettersOf(text), phrase]));
  return (text) => {
    const words = wordsOf(text);
    const mentions: Mentions = { phrases: [], rest: [] };
    for (let at = 0; at < words.length;) {
      let length = Math.min(LONGEST_PHRASE, words.length - at);
      const phraseHere = (): Phrase | undefined => known.get(words.slice(at, at + length).join(''));
      while (length > 1 && !phraseHere()) length--;
      const phrase = phraseHere();
      if (phrase) mentions.phrases.push({ ...phrase, words: words.slice(at, at + length) });
      else mentions.rest.push(...words.slice(at, at + 1));
      at += length;
    }
    return mentions;
  };
}
