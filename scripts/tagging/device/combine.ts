// Making one device's tags from another's. Each is as on a node of its own.
import { formatDirection, parseDirection, sameSectors } from '../direction/parse.js';
import {
  DEVICE_KEY,
  DEVICE_VALUE,
  DIRECTION_KEYS,
  KIND_KEY,
  LONGEST_TEXT,
  type Tags,
} from '../tags.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { DISUSED_KEY, inState, stateOf } from './lifecycle.js';
import { familyOf } from './ownership.js';
import { readDirection } from './read-direction.js';

const ALIKE_KEY = /^(?:surveillance:)?(?:manufacturer|operator)(?::|$)|^surveillance:brand|:mount$/;

/** What a neighbour of the same kind, maker, operator and mount has. Nothing else has been seen. */
export function likeDevice(tags: Tags): Tags {
  const alike = Object.entries(tags).filter(([key]) => key === KIND_KEY || ALIKE_KEY.test(key));
  return { [DEVICE_KEY]: DEVICE_VALUE, ...Object.fromEntries(alike) };
}

/** A key with one of these as a part tells of one device, or of one visit to it. */
// prettier-ignore
const PERSONAL_PARTS = new Set([
  'ref', 'unsigned_ref', 'id', 'serial', 'serial_number', 'name', 'wikipedia', 'wikimedia_commons',
  'image', 'mapillary', 'panoramax', 'kartaview', 'url', 'website', 'webcam', 'contact',
  'check_date', 'survey', 'start_date', 'source', 'note', 'fixme', 'description', 'comment', 'ele',
]);

/** `operator:wikipedia` is the operator's, and `wikidata` or `old_name` the device's own. */
const isPersonal = (key: string): boolean =>
  !ALIKE_KEY.test(key) &&
  !/^(?:brand|owner|network)(?::|$)/.test(key) &&
  key
    .toLowerCase()
    .split(':')
    .some((part) => PERSONAL_PARTS.has(part) || /_(?:name|ref)$/.test(part) || key === 'wikidata');

/** What a copy of a device has: not its number, photos, dates or notes. */
export const copyOfDevice = (tags: Tags): Tags =>
  Object.fromEntries(Object.entries(tags).filter(([key]) => !isPersonal(key)));

const DATE_KEYS = ['check_date', 'survey:date'];

function isSameBearing(a: string, b: string): boolean {
  const { sectors } = parseDirection(a);
  return a === b || (sectors.length > 0 && sameSectors(sectors, parseDirection(b).sectors));
}

/** `0` for a `360` that only the device's other tags show to be north. */
function spelledOut(value: string, tags: Tags, vocabulary?: Vocabulary): string {
  if (!vocabulary || parseDirection(value).status !== 'unclear') return value;
  return formatDirection(readDirection(value, tags, vocabulary).sectors) || value;
}

/** `list` as it is written, and after it each bearing of `more` that it lacks. */
function joinBearings(list: string, more: string): string {
  if (isSameBearing(list, more)) return list;
  const itemsOf = (text: string): string[] => text.split(';').flatMap((item) => item.trim() || []);
  const added = itemsOf(more).filter(
    (one) => !itemsOf(list).some((had) => isSameBearing(had, one)),
  );
  return [list, ...added].join(';');
}

/**
 * The tags of two entries for one device. It has the bearings of both and the later dates, and is in use if either is. Where
 * they disagree otherwise, the older wins.
 */
export function mergeDevices(
  older: Tags,
  newer: Tags,
  vocabulary?: Vocabulary,
): { tags: Tags; dropped: Tags } {
  if ([stateOf(older), stateOf(newer)].sort().join() === 'disused,in-use') {
    const { tags, dropped } = mergeDevices(
      inState(older, 'in-use'),
      inState(newer, 'in-use'),
      vocabulary,
    );
    return { tags, dropped: { [DISUSED_KEY]: DEVICE_VALUE, ...dropped } };
  }
  const tags = new Map(Object.entries(older));
  const dropped = new Map<string, string>();
  const bearingKeys = DIRECTION_KEYS.filter((key) => older[key] !== undefined);
  for (const [key, value] of Object.entries(newer)) {
    if (bearingKeys.length > 0 && DIRECTION_KEYS.some((each) => each === key)) {
      for (const own of bearingKeys) {
        if (tags.get(own) === value) continue;
        const list = spelledOut(tags.get(own) as string, older, vocabulary);
        const joined = joinBearings(list, spelledOut(value, newer, vocabulary));
        if (joined === list) continue;
        if (joined.length <= LONGEST_TEXT) tags.set(own, joined);
        else dropped.set(key, value);
      }
      continue;
    }
    // One operator's Wikidata id must not end up beside the other's name.
    const name = familyOf(key);
    const isOrphan =
      !/^(?:camera|surveillance)$/.test(name) &&
      [older, newer].every((each) => Object.hasOwn(each, name)) &&
      older[name] !== newer[name];
    if (tags.get(key) === value) continue;
    if (DATE_KEYS.includes(key)) tags.set(key, [value, older[key] ?? ''].sort()[1] as string);
    else (tags.has(key) || isOrphan ? dropped : tags).set(key, value);
  }
  return { tags: Object.fromEntries(tags), dropped: Object.fromEntries(dropped) };
}
