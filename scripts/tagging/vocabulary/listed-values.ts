// What is wrong with a value of a key for which the pack has a list.
import { ALPR, KIND_KEY } from '../tags.js';
import type { Lexicon } from './lexicon.js';
import { misplacedDevice, misplacedValue } from './misplaced-values.js';
import { isStrayNumber, likelyValues } from './likely-values.js';
import { optionFor, partsOf, settle } from './pack-spelling.js';
import type { Diagnosis } from './tag-reading.js';

const ANY_SEPARATOR = /[;,|/+&]|[\s_]and[\s_]/;

/** Values of `surveillance` that say that nothing is watched. */
export const DENIALS: readonly string[] = ['no', 'none'];

/** One or two plain words with a capital, which is how a phone's keyboard begins any value. */
const CAPITALISED = /^[A-Z][a-z]+(?:[ _][a-z]+)?$/;

/** A list with another sign than `;` between its values. */
function misjoined(key: string, value: string, lexicon: Lexicon): Diagnosis | undefined {
  const parts = partsOf(value, ANY_SEPARATOR).map((part) => optionFor(key, part, lexicon) ?? part);
  const unknown = parts.filter((part) => !lexicon.accepted(key).includes(part));
  // `entrance/exit` is one thing with two names, and `entrance, pointed low` a description.
  const isList =
    unknown.length === 0 ||
    (/[,|]/.test(value) &&
      unknown.length < parts.length &&
      !unknown.some((part) => /[\s_]/.test(part)));
  return isList && parts.length > value.split(';').length
    ? { is: 'separator', readings: [parts.join(';')], certain: false }
    : undefined;
}

/** The value with each item that `mend` has readings for replaced by them. */
function mended(value: string, mend: (item: string) => readonly string[]): string[] {
  const items = value.split(';');
  const readings =
    items.length === 1 ? mend(value) : [items.map((item) => mend(item)[0] ?? item).join(';')];
  return readings.filter((reading) => reading !== value);
}

function diagnoseKind(value: string, lexicon: Lexicon): Diagnosis | undefined {
  const parts = partsOf(value, ANY_SEPARATOR).map((part) => settle(KIND_KEY, part, lexicon));
  const likely = (item: string): string[] => likelyValues(KIND_KEY, item, lexicon);
  const isList = parts.length > 1 && parts.some((part) => lexicon.kinds.includes(part));
  if (isList && parts.some((part) => part === ALPR || likely(part)[0] === ALPR))
    return { is: 'kindList' };
  const near = mended(value, likely);
  if (near.length > 0) return { is: 'kindSpelling', readings: near, certain: false };
  if (isList) return misjoined(KIND_KEY, value, lexicon);
  const { phrases, rest } = lexicon.mentionsIn(value);
  const mentioned = [...new Set(phrases.flatMap(({ kind }) => kind ?? []))];
  const isSynonym = rest.length === 0 && mentioned.length > 0 && !phrases.some(({ weak }) => weak);
  if (isSynonym) return { is: 'kindSpelling', readings: mentioned, certain: false };
  if (!lexicon.lists.get(KIND_KEY)?.closed) return undefined;
  return misplacedValue(KIND_KEY, value, lexicon) ?? { is: 'unknownValue', readings: mentioned };
}

/** What is wrong with a settled value that the pack does not offer. */
export function diagnoseListed(
  key: string,
  value: string,
  lexicon: Lexicon,
): Diagnosis | undefined {
  const list = lexicon.lists.get(key);
  const isKnown = (item: string): boolean =>
    lexicon.offers(key, item) || lexicon.accepted(key).includes(item);
  if (key === KIND_KEY) return isKnown(value) ? undefined : diagnoseKind(value, lexicon);
  if (value.split(';').every(isKnown)) return undefined;
  const items = partsOf(value, /;/);
  const others = items.filter((item) => !DENIALS.includes(item.toLowerCase()));
  if (key === 'surveillance' && others.length < items.length)
    return { is: 'denial', remaining: others.join(';') };
  const isWorded = list !== undefined || key === 'surveillance';
  if (!isWorded && lexicon.accepted(key).length === 0) return undefined;
  const unknown: Diagnosis = { is: 'unknownValue', readings: [] };
  if (list?.names) return list.closed ? unknown : undefined;

  const mendedBy = (mend: (item: string) => string[]): string[] =>
    mended(value, (item) => (isKnown(item) ? [] : mend(item)));
  const likely = mendedBy((item) => likelyValues(key, item, lexicon));
  const slip: Diagnosis | undefined =
    likely.length > 0 ? { is: 'valueSpelling', readings: likely, certain: false } : undefined;
  // Of a stock field's key we know only some established values, so any other may be right.
  if (!isWorded) return slip;
  const [lowered] = mendedBy((item) =>
    CAPITALISED.test(item) ? [item.toLowerCase().replace(' ', '_')] : [],
  );
  return (
    misplacedDevice(key, value, lexicon) ??
    misjoined(key, value, lexicon) ??
    slip ??
    misplacedValue(key, value, lexicon) ??
    (list?.closed || isStrayNumber(key, value, lexicon) ? unknown : undefined) ??
    (lowered ? { is: 'capitalised', readings: [lowered] } : undefined)
  );
}
