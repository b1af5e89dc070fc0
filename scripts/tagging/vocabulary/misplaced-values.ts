// Values that are right, but under another key.
import { KIND_KEY, MODEL_KEY } from '../tags.js';
import type { Lexicon } from './lexicon.js';
import { likelyValues } from './likely-values.js';
import { optionFor, partsOf, settle } from './pack-spelling.js';
import type { Diagnosis } from './tag-reading.js';

/** A kind or a maker in a key that is for something else. */
export function misplacedDevice(
  key: string,
  value: string,
  lexicon: Lexicon,
): Diagnosis | undefined {
  const kind = settle(KIND_KEY, value, lexicon);
  if (lexicon.kinds.includes(kind))
    return { is: 'misplacedKind', phrases: [{ kind }], certain: true };
  const { phrases: all, rest } = lexicon.mentionsIn(value);
  // `Axis P1455-LE` is a maker's name with a model that the pack does not list.
  const isProduct = lexicon.vendors.named(value)?.model !== undefined;
  // In `traffic/ALPR` one item is the kind, and may be the only sign of it.
  const listsKind = partsOf(value, /[;,|/+]/).some(
    (item) => lexicon.describedKinds.get(settle(KIND_KEY, item, lexicon))?.mistakenFor,
  );
  // Elsewhere such words are often part of something else, as in `camera:mount=guard_rail`.
  if (key !== 'surveillance' && rest.length > 0 && !isProduct && !listsKind) return undefined;
  const phrases = all.filter((phrase) => !phrase.weak && (phrase.kind ?? phrase.vendor));
  const [near] = key === 'surveillance' ? likelyValues(KIND_KEY, value, lexicon) : [];
  if (near && phrases.length === 0) phrases.push({ kind: near });
  if (phrases.length === 0) return undefined;
  return phrases.some((phrase) => phrase.kind)
    ? { is: 'misplacedKind', phrases, certain: false }
    : { is: 'misplacedVendor' };
}

/** The keys that mappers are known to mix up with `key`. */
export const neighboursOf = (key: string, { facts }: Lexicon): string[] =>
  facts.neighbourKeys.flatMap((group) => (group.includes(key) ? group : []));

/** A neighbour's value in a key that has no list of its own, as in `power=solar`. */
export function valueOfNeighbour(
  key: string,
  value: string,
  lexicon: Lexicon,
): Diagnosis | undefined {
  const intended = neighboursOf(key, lexicon).find(
    (other) =>
      other !== key && isTellingValue(value) && optionFor(other, value, lexicon) !== undefined,
  );
  return intended ? { is: 'misplacedValue', intended, moved: value, remaining: '' } : undefined;
}

/**
 * The keys whose values are out of place in `key`. An open list may have its own use for a word of
 * another open list, as in `camera:mount=entrance`, unless mappers are known to mix the two up.
 */
export function rivalKeys(key: string, lexicon: Lexicon): string[] {
  const { lists } = lexicon;
  const neighbours = neighboursOf(key, lexicon);
  return [...lists.keys()].filter((other) => {
    const list = lists.get(other);
    if (other === key || list?.names) return false;
    return lists.get(key)?.closed || list?.closed || neighbours.includes(other);
  });
}

/** `yes` and `no` are at home in any key. */
export const isTellingValue = (value: string): boolean => !/^(?:yes|no)$/i.test(value);

/** A value, or items of a list, that another key offers: `camera:mount=fixed`, or a model's name. */
export function misplacedValue(
  key: string,
  value: string,
  lexicon: Lexicon,
): Diagnosis | undefined {
  const items = value.split(';');
  const strays = items.filter(
    (item) => isTellingValue(item) && !lexicon.accepted(key).includes(item),
  );
  const homeOf = (item: string): string | undefined => {
    const knowing = rivalKeys(key, lexicon).filter(
      (other) => optionFor(other, item, lexicon) !== undefined,
    );
    const offering = knowing.find((other) =>
      lexicon.offers(other, optionFor(other, item, lexicon) ?? ''),
    );
    if (optionFor(MODEL_KEY, item, lexicon) !== undefined) return offering ?? MODEL_KEY;
    // What is merely in wide use elsewhere is out of place only in a closed list.
    return offering ?? (lexicon.lists.get(key)?.closed ? knowing[0] : undefined);
  };
  const intended = strays.map(homeOf).find(Boolean);
  if (!intended) return undefined;
  const moved = strays.filter((item) => homeOf(item) === intended);
  const remaining = items.filter((item) => !moved.includes(item)).join(';');
  return { is: 'misplacedValue', intended, moved: moved.join(';'), remaining };
}
