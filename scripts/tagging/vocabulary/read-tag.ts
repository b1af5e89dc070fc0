import type { Diagnosis, TagReading } from './tag-reading.js';
import { intendedKey, isMeantFor, keyWithOtherPrefix, mayHaveOtherPrefix } from './intended-key.js';
import type { Lexicon } from './lexicon.js';
import { diagnoseListed } from './listed-values.js';
import { memoize, MOST_ENTRIES } from '../memoize.js';
import { neighboursOf, valueOfNeighbour } from './misplaced-values.js';
import { pastedTags } from './pasted-tags.js';
import { settle } from './pack-spelling.js';
import {
  barredSourceOf,
  isMisjoined,
  isPhoto,
  photoFormOf,
  photoItems,
  type PhotoForm,
} from './photos.js';
import {
  DIRECTION_KEYS,
  COMPANY_KEYS,
  DEVICE_KEY,
  KIND_KEY,
  LONGEST_TEXT,
  MAKER_KEYS,
  MODEL_KEY,
  wikidataKey,
} from '../tags.js';
import { WIKIDATA_ID } from './vendors.js';

export const ID_KEYS = COMPANY_KEYS.map(wikidataKey);
/** Keys of free text in which a placeholder would pass for a name. */
export const NAME_KEYS = [...COMPANY_KEYS, ...ID_KEYS, MODEL_KEY, 'name', 'ref', 'owner'];

/** What is still wrong with a value once it is settled. */
function doubtAbout(key: string, value: string, lexicon: Lexicon): Diagnosis | undefined {
  if (lexicon.offers(key, value)) return undefined;
  const isName = NAME_KEYS.includes(key);
  if ((isName || lexicon.lists.has(key)) && lexicon.isPlaceholder(value))
    return { is: 'placeholder' };
  if (isName && /^none$/i.test(value)) return { is: 'placeholder' };
  if (ID_KEYS.includes(key)) {
    if (value.split(';').every((id) => WIKIDATA_ID.test(id.trim()))) return undefined;
    const found = /^\d+$/.test(value)
      ? [`q${value}`]
      : value.match(/(?<![a-z\d])q[1-9]\d*(?![a-z\d])/gi);
    const id = found?.join(';').toUpperCase() ?? lexicon.vendors.named(value)?.vendor.wikidata;
    return { is: 'idFormat', readings: id ? [id] : [], certain: false };
  }
  if (MAKER_KEYS.includes(key)) {
    const { vendor, certain, model } = lexicon.vendors.named(value) ?? {};
    if (!vendor || certain) return undefined;
    return { is: 'vendorSpelling', readings: [vendor.name], certain: false, model };
  }
  const range = lexicon.vocabulary.ranges.find((each) => each.key === key);
  const number = Number.parseFloat(value);
  if (range && (number < (range.min ?? -Infinity) || number > (range.max ?? Infinity))) {
    return { is: 'outOfRange', min: range.min, max: range.max };
  }
  return diagnoseListed(key, value, lexicon);
}

function doubtAboutPhoto(form: PhotoForm, value: string, lexicon: Lexicon): Diagnosis | undefined {
  if (lexicon.isPlaceholder(value)) return { is: 'placeholder' };
  const items = photoItems(value);
  const sources = items.map((item) => barredSourceOf(item, lexicon.facts));
  const source = sources.find(Boolean);
  if (source) {
    // Words such as `see` only lead up to the link.
    const remaining = items
      .filter((item, index) => !sources[index] && /[\d.:]./.test(item))
      .join(';');
    return { is: 'barredSource', source, remaining };
  }
  const isRight = items.every((item) => isPhoto(form, item)) && !isMisjoined(value);
  return isRight ? undefined : { is: 'photoFormat', form };
}

function respelling(key: string, value: string, settled: string, lexicon: Lexicon): Diagnosis {
  const fix = { readings: [settled], certain: true };
  if (key === KIND_KEY) return { is: 'kindSpelling', ...fix };
  if (lexicon.replacements.get(key)?.has(value)) return { is: 'deprecated', ...fix };
  if (MAKER_KEYS.includes(key)) return { is: 'vendorSpelling', ...fix };
  if (key.endsWith(':wikidata')) return { is: 'idFormat', ...fix };
  const isList = lexicon.lists.has(key) && /,|;[\s_;]|[\s_];|^;|;$/.test(value);
  return { is: isList ? 'separator' : 'valueSpelling', ...fix };
}

function readerFor(
  key: string,
  lexicon: Lexicon,
  onNewValue: () => void,
): (value: string) => TagReading | undefined {
  const known = lexicon.keys.has(key);
  const photoForm = photoFormOf(key, lexicon.facts);
  const hasNeighbours = !lexicon.lists.has(key) && neighboursOf(key, lexicon).length > 0;
  const isSuspect =
    !known && !photoForm && !hasNeighbours && !lexicon.facts.establishedKeys.includes(key);
  const intended = isSuspect && key.length <= LONGEST_TEXT ? intendedKey(key, lexicon) : undefined;
  const format = lexicon.formats.get(key);
  // Elsewhere, as in a description, a space at the end harms nobody.
  const isMatchedExactly =
    lexicon.lists.has(key) ||
    lexicon.replacements.has(key) ||
    [...NAME_KEYS, KIND_KEY, 'surveillance'].includes(key);
  const hasRange = lexicon.vocabulary.ranges.some((range) => range.key === key);
  const hasOwnRules = key === DEVICE_KEY || DIRECTION_KEYS.some((other) => other === key);

  function read(value: string): Pick<TagReading, 'settled' | 'diagnosis'> {
    const asIs = (diagnosis?: Diagnosis): ReturnType<typeof read> => ({
      settled: value,
      diagnosis,
    });
    if (value.length > LONGEST_TEXT || lexicon.offers(key, value)) return asIs();
    if (intended && isMeantFor(intended, key, value, lexicon))
      return asIs({ is: 'keySpelling', intended });
    const tags = pastedTags(key, value, lexicon);
    if (tags) return asIs({ is: 'pasted', tags });
    if (hasOwnRules) return asIs();
    if (photoForm) return asIs(doubtAboutPhoto(photoForm, value, lexicon));
    const misplaced = hasNeighbours && valueOfNeighbour(key, value, lexicon);
    if (misplaced) return asIs(misplaced);
    if (format && lexicon.isPlaceholder(value)) return asIs({ is: 'placeholder' });
    if (!known) {
      const other = isSuspect && keyWithOtherPrefix(key, value, lexicon);
      return asIs(other ? { is: 'keySpelling', intended: other } : undefined);
    }
    const settled = isMatchedExactly ? settle(key, value, lexicon) : value;
    const doubt = doubtAbout(key, settled, lexicon);
    const slip = settled === value ? undefined : respelling(key, value, settled, lexicon);
    return { settled, diagnosis: doubt ?? slip };
  }
  // Most values of a note or a bearing occur once, so those that cannot be wrong are not remembered.
  const isFreeText =
    !intended &&
    !format &&
    !isMatchedExactly &&
    !hasRange &&
    !hasNeighbours &&
    lexicon.accepted(key).length === 0 &&
    (!isSuspect || !mayHaveOtherPrefix(key, lexicon));
  const readings = new Map<string, TagReading | null>();
  return (value) => {
    if (isFreeText && !photoForm && !value.includes('=')) return undefined;
    let reading = readings.get(value);
    if (reading === undefined) {
      const { settled, diagnosis } = read(value);
      reading = diagnosis || format ? { key, value, settled, diagnosis, format } : null;
      // A photo's address occurs once too.
      if (photoForm) return reading ?? undefined;
      if (value.length <= LONGEST_TEXT) readings.set(value, reading);
      onNewValue();
    }
    return reading ?? undefined;
  };
}

/** Undefined for a tag that is right and has no fixed form. */
export type TagReader = (key: string, value: string) => TagReading | undefined;

const readers = new WeakMap<Lexicon, TagReader>();

/** Reads single tags. Each distinct tag is diagnosed once, which is what makes an audit quick. */
export function tagReaderOf(lexicon: Lexicon): TagReader {
  let reader = readers.get(lexicon);
  if (!reader) {
    // One bound for all keys together, since a file may have any number of keys.
    let values = 0;
    const afresh = (): ((key: string) => ReturnType<typeof readerFor>) =>
      memoize((key) =>
        readerFor(key, lexicon, () => {
          if (++values % MOST_ENTRIES === 0) byKey = afresh();
        }),
      );
    let byKey = afresh();
    readers.set(lexicon, (reader = (key, value) => byKey(key)(value)));
  }
  return reader;
}
