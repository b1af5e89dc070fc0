import { isDevice, isDeviceCandidate } from './candidates.js';
import { readSubject, type Device, type Subject } from './device.js';
import { applyFix, type Fix } from './fixes.js';
import { mayBeHostsKey } from './host.js';
import { findingOf, type Finding } from './rule.js';
import { DEVICE_RULES } from './rules/index.js';
import { manMadeMissing } from './rules/man-made-missing.js';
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

/** What the rules find in one object's tags. Any object may be passed, device or not. */
export function checkTags(tags: Tags, vocabulary: Vocabulary): Finding[] {
  return isDeviceCandidate(tags) ? checkSubject(readSubject(tags, vocabulary)) : [];
}

/** `readDevice` and `checkTags` together, reading the tags only once. */
export function inspectTags(
  tags: Tags,
  vocabulary: Vocabulary,
): { device: Device; findings: Finding[] } {
  const subject = readSubject(tags, vocabulary);
  const { shared, kind, maker, operator, directions, sectors } = subject;
  return {
    device: { tags, shared, kind, maker, operator, directions, sectors },
    findings: isDeviceCandidate(tags) ? checkSubject(subject) : [],
  };
}

/** The tags after every safe fix, or `tags` itself if there is none. */
export function applySafeFixes(tags: Tags, vocabulary: Vocabulary): Tags {
  let result = tags;
  for (const { fixes } of checkTags(tags, vocabulary)) {
    for (const fix of fixes) if (fix.safe) result = applyFix(result, fix);
  }
  return result;
}
