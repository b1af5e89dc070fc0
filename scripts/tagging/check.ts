import { isDevice, isDeviceCandidate } from './candidates.js';
import { readSubject, type Device, type DirectionTag, type Subject } from './device.js';
import { parseDirection } from './direction.js';
import { DIRECTION_KEYS, type DirectionKey } from './direction-key.js';
import { applyFix, type Fix } from './fixes.js';
import { mayBeHostsKey } from './host.js';
import { memoize } from './memoize.js';
import { findingOf, NOTHING, type Finding } from './rule.js';
import { DEVICE_RULES } from './rules/index.js';
import { manMadeMissing } from './rules/man-made-missing.js';
import { TagSetCache } from './tag-set-cache.js';
import type { Tags } from './tags.js';
import type { Vocabulary } from './vocabulary.js';

const keysOf = (fix: Fix): string[] => [...Object.keys(fix.set), ...fix.remove];

/** Holds for every rule: no safe fix touches a host's tag, or undoes an earlier safe fix. */
function withdrawRiskyFixes(findings: Finding[], shared: boolean): void {
  const promised = new Map<string, string | undefined>();
  for (const fix of findings.flatMap((finding) => finding.fixes)) {
    if (!fix.safe) continue;
    const isRisky = (key: string): boolean =>
      (shared && mayBeHostsKey(key)) || (promised.has(key) && promised.get(key) !== fix.set[key]);
    if (keysOf(fix).some(isRisky)) fix.safe = false;
    else keysOf(fix).forEach((key) => promised.set(key, fix.set[key]));
  }
}

function checkSubject(subject: Subject): Finding[] {
  const findings: Finding[] = [];
  // The other rules are for devices, and only the mapper can say that this is one.
  for (const rule of isDevice(subject.tags) ? DEVICE_RULES : [manMadeMissing]) {
    const problems = rule.check(subject);
    if (problems.length === 0) continue;
    for (const problem of problems) findings.push(findingOf(rule, problem, subject.tags));
  }
  if (findings.length > (subject.shared ? 0 : 1)) withdrawRiskyFixes(findings, subject.shared);
  return findings;
}

export interface Inspection {
  device: Device;
  /** Shared between objects with like tags: do not change them. */
  findings: readonly Finding[];
}

const caches = new WeakMap<Vocabulary, TagSetCache<Inspection>>();

function ifValid(key: DirectionKey): (value: string) => readonly [DirectionTag] | undefined {
  return memoize((value) => {
    const parsed = parseDirection(value);
    return parsed.status === 'valid' ? [{ key, value, parsed, own: true }] : undefined;
  });
}

const validDirection = ifValid('direction');
const validCameraDirection = ifValid('camera:direction');

/** The device's direction tags, if it has just one and that is valid. */
function plainDirection(tags: Tags): readonly [DirectionTag] | undefined {
  const { direction, 'camera:direction': cameraDirection } = tags;
  if (cameraDirection === undefined)
    return direction === undefined ? undefined : validDirection(direction);
  return direction === undefined ? validCameraDirection(cameraDirection) : undefined;
}

/** Whether its findings could change if its one valid bearing were another. */
function dependsOnBearing({ shared, faults, lexicon }: Subject): boolean {
  return (
    shared ||
    faults.some(({ diagnosis }) => diagnosis?.is === 'keySpelling') ||
    lexicon.otherDeprecations.some(({ old, replace }) =>
      DIRECTION_KEYS.some((key) => key in old || (replace && key in replace)),
    )
  );
}

/**
 * Reads tags as a device and checks them. Most mapped devices differ from thousands of others
 * only in their bearing, so the rules run once for all of those.
 */
export function inspectTags(tags: Tags, vocabulary: Vocabulary): Inspection {
  let cache = caches.get(vocabulary);
  if (!cache) caches.set(vocabulary, (cache = new TagSetCache()));
  const plain = plainDirection(tags);
  const slot = cache.slotFor(tags, plain?.[0].key);
  if (slot.result) {
    const { device: like, findings } = slot.result;
    const { shared, kind, maker, operator } = like;
    const directions = plain ?? like.directions;
    const sectors = plain ? plain[0].parsed.sectors : like.sectors;
    return { device: { tags, shared, kind, maker, operator, directions, sectors }, findings };
  }
  const subject = readSubject(tags, vocabulary);
  const { shared, kind, maker, operator, directions, sectors } = subject;
  const inspection = {
    device: { tags, shared, kind, maker, operator, directions, sectors },
    findings: isDeviceCandidate(tags) ? checkSubject(subject) : NOTHING,
  };
  if (!plain || !dependsOnBearing(subject)) slot.result = inspection;
  return inspection;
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
