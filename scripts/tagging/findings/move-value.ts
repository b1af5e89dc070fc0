import type { Subject } from '../device/device.js';
import { keyOnNode } from '../device/ownership.js';
import { parseDirection } from '../direction/parse.js';
import { missingFrom } from '../direction/sector.js';
import { ALPR, DIRECTION_KEYS, KIND_KEY, valueOf } from '../tags.js';
import { settle } from '../vocabulary/pack-spelling.js';
import { tagReaderOf } from '../vocabulary/read-tag.js';
import type { Diagnoses } from '../vocabulary/tag-reading.js';
import { possibleFix, type Change, type Proposal } from './fixes.js';

/** Where this device keeps what a camera on its own node keeps in `key`. Nowhere, if it has no lens for it. */
export function keyFor(
  key: string,
  { kind = '', shared, tags, lexicon }: Subject,
): string | undefined {
  const isLensless = lexicon.lacksLens(kind) && key.startsWith('camera:');
  const own = isLensless ? valueOf(lexicon.facts.lenslessKeys, key) : key;
  return own && shared ? (keyOnNode(own, tags, lexicon.vocabulary) ?? own) : own;
}

/** The ways to put `text` in the key `to`. One that keeps what is there is the only one. */
export function waysToWrite(
  to: string,
  text: string,
  { settled, lexicon, sectors }: Subject,
): Change[] {
  const bearings = DIRECTION_KEYS.some((key) => key === to) ? parseDirection(text).sectors : [];
  // The device may already say so in its other key for a direction.
  if (bearings.length > 0 && missingFrom(sectors, bearings).length === 0) return [{}];
  const value = settle(to, text, lexicon);
  const present = settled(to);
  if (present === undefined) return [{ [to]: value }];
  const items = present.split(';');
  const added = value.split(';').filter((item) => !items.includes(item));
  // A plate reader is a camera too, so the vaguer word adds nothing.
  if (added.length === 0 || (to === KIND_KEY && present === ALPR && value === 'camera'))
    return [{}];
  const list = lexicon.lists.get(to);
  // What is there is wrong too, and has a fix of its own that must come first.
  if (list?.closed && !items.every((item) => lexicon.accepted(to).includes(item))) return [];
  // A list would hide a plate reader from maps.
  const canList = list?.names === false && ![...items, ...added].includes(ALPR);
  if (canList) return [{ [to]: [...items, ...added].join(';') }];
  return to === KIND_KEY && present === 'camera' ? [{ [to]: value }] : [{}, { [to]: value }];
}

/** The part of a key's value that belongs in another key. */
function misplacedIn(key: string, { faults }: Subject): Diagnoses['misplacedValue'] | undefined {
  const { diagnosis, value = '' } = faults.find((fault) => fault.key === key) ?? {};
  if (diagnosis?.is === 'misplacedValue') return diagnosis;
  const isKind = diagnosis?.is === 'misplacedKind' && diagnosis.certain;
  return isKind ? { intended: KIND_KEY, moved: value, remaining: '' } : undefined;
}

function joined(key: string, lists: (string | undefined)[], { lexicon }: Subject): string {
  const items = lists.flatMap((list) => (list ? settle(key, list, lexicon).split(';') : []));
  return [...new Set(items)].join(';');
}

/** The ways to take `moved` out of the key `from`, which keeps `remaining`, and put it in `to`. */
export function moveValue(
  { from, to, moved, remaining }: { from: string; to: string; moved: string; remaining?: string },
  device: Subject,
): Proposal[] {
  const taken = { [from]: remaining || undefined };
  if (device.lexicon.isPlaceholder(moved)) return [possibleFix(taken)];
  const key = keyFor(to, device);
  if (key === undefined || key === from) return [];
  const there = misplacedIn(key, device);
  if (there) {
    // What is there has a fix of its own that must come first, unless the two can change places.
    if (there.intended !== from) return [];
    const swapped = {
      [from]: joined(from, [remaining, there.moved], device),
      [key]: joined(key, [there.remaining, moved], device),
    };
    return [possibleFix(swapped)];
  }
  // What remains of a camera's tag would be wrong on a device with no lens.
  if (remaining && from.startsWith('camera:') && device.lexicon.lacksLens(moved)) return [];
  // It would be just as wrong there.
  const diagnosis = tagReaderOf(device.lexicon)(key, moved)?.diagnosis;
  if (diagnosis && !('readings' in diagnosis && diagnosis.readings.length > 0)) return [];
  return waysToWrite(key, moved, device).map((change) => possibleFix({ ...taken, ...change }));
}
