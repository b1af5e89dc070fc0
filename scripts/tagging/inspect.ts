import { isDeviceCandidate } from './candidates.js';
import { checkSubject } from './check.js';
import type { Device, DirectionTag, Subject } from './device.js';
import { readSubject } from './read-subject.js';
import { tagReaderOf } from './diagnose.js';
import { parseDirection } from './direction.js';
import type { DirectionKey } from './direction-key.js';
import { applyFix } from './fixes.js';
import { lexiconOf } from './lexicon.js';
import { memoize } from './memoize.js';
import type { Finding } from './rule.js';
import { SequenceCache, type Place } from './sequence-cache.js';
import type { Tags } from './tags.js';
import { dependsOnBearing, needsAllTags } from './telling-tags.js';
import type { Vocabulary } from './vocabulary.js';

export interface Inspection {
  device: Device;
  /** Shared between objects with like tags: do not change them. */
  findings: readonly Finding[];
}

type PlainDirection = readonly [DirectionTag] | undefined;

function ifValid(key: DirectionKey): (value: string) => PlainDirection {
  return memoize((value) => {
    const parsed = parseDirection(value);
    return parsed.status === 'valid' ? [{ key, value, parsed, own: true }] : undefined;
  });
}

const validDirection = ifValid('direction');
const validCameraDirection = ifValid('camera:direction');

/** The device's direction tags, if it has just one and that is valid. */
function plainDirection({ direction, 'camera:direction': ofCamera }: Tags): PlainDirection {
  if (ofCamera === undefined)
    return direction === undefined ? undefined : validDirection(direction);
  return direction === undefined ? validCameraDirection(ofCamera) : undefined;
}

/** Runs the rules, with no shortcut. */
export function inspectSubject(subject: Subject, tags: Tags): Inspection {
  const { shared, kind, maker, operator, directions, sectors } = subject;
  const device = { tags, shared, kind, maker, operator, directions, sectors };
  return { device, findings: checkSubject(subject) };
}

/** The inspection of a like device, with this one's own tags, bearing and operator. */
function adopt(
  { device: like, findings }: Inspection,
  tags: Tags,
  plain: PlainDirection,
  operator: string | undefined,
): Inspection {
  const { shared, kind, maker } = like;
  const directions = plain ?? like.directions;
  const sectors = plain ? plain[0].parsed.sectors : like.sectors;
  return { device: { tags, shared, kind, maker, operator, directions, sectors }, findings };
}

/** Remembers inspections by a device's telling tags or, where those are not enough, by all. */
function inspectorFor(vocabulary: Vocabulary): (tags: Tags) => Inspection {
  const readTag = tagReaderOf(lexiconOf(vocabulary));
  const byTellingTags = new SequenceCache<Inspection | 'needs all'>();
  const byAllTags = new SequenceCache<Inspection>();

  function placeOf<Result>(
    cache: SequenceCache<Result>,
    tags: Tags,
    plain: PlainDirection,
    all: boolean,
  ): Place<Result> {
    const anyValueOf = plain?.[0].key;
    let place = cache.start();
    for (const key in tags) {
      if (key === anyValueOf) {
        place = cache.after(place, key);
        continue;
      }
      const reading = readTag(key, tags[key] as string);
      if (all || reading.telling) place = cache.after(place, reading);
    }
    return place;
  }

  function inspectTelling(tags: Tags): Inspection | 'needs all' {
    const telling: Record<string, string> = Object.create(null);
    for (const key in tags) {
      const value = tags[key] as string;
      if (readTag(key, value).telling) telling[key] = value;
    }
    const subject = readSubject(telling, vocabulary);
    return needsAllTags(subject) || dependsOnBearing(subject)
      ? 'needs all'
      : inspectSubject(subject, telling);
  }

  function inspectAll(tags: Tags, plain: PlainDirection): Inspection {
    const place = placeOf(byAllTags, tags, plain, true);
    if (place.result) return adopt(place.result, tags, plain, place.result.device.operator);
    const subject = readSubject(tags, vocabulary);
    const inspection = inspectSubject(subject, tags);
    if (!plain || !dependsOnBearing(subject)) place.result = inspection;
    return inspection;
  }

  return (tags) => {
    const plain = plainDirection(tags);
    const like = (placeOf(byTellingTags, tags, plain, false).result ??= inspectTelling(tags));
    if (like === 'needs all') return inspectAll(tags, plain);
    return adopt(like, tags, plain, tags['surveillance:operator'] ?? tags.operator);
  };
}

const inspectors = new WeakMap<Vocabulary, (tags: Tags) => Inspection>();

/** Reads tags as a device and checks them. */
export function inspectTags(tags: Tags, vocabulary: Vocabulary): Inspection {
  let inspect = inspectors.get(vocabulary);
  if (!inspect) inspectors.set(vocabulary, (inspect = inspectorFor(vocabulary)));
  return inspect(tags);
}

/** Reads tags as a device: its kind, maker, operator and bearings. */
export function readDevice(tags: Tags, vocabulary: Vocabulary): Device {
  return inspectTags(tags, vocabulary).device;
}

/** What the rules find in one object's tags. Any object may be passed, device or not. */
export function checkTags(tags: Tags, vocabulary: Vocabulary): Finding[] {
  return isDeviceCandidate(tags) ? [...inspectTags(tags, vocabulary).findings] : [];
}

/** The tags after every safe fix, or `tags` itself if there is none. */
export function applySafeFixes(tags: Tags, vocabulary: Vocabulary): Tags {
  let result = tags;
  for (const { fixes } of checkTags(tags, vocabulary)) {
    for (const fix of fixes) if (fix.safe) result = applyFix(result, fix);
  }
  return result;
}
