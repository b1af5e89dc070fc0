// The one way through this folder: tags → device → findings → fixes.
import { isDevice, isDeviceCandidate } from './device/candidates.js';
import type { CheckOptions, Device, Subject } from './device/device.js';
import { readSubject } from './device/read-device.js';
import { acceptableFixes } from './findings/acceptable.js';
import { applyFix } from './findings/fixes.js';
import { withdrawRiskyFixes } from './findings/safety.js';
import { sparingHost } from './findings/spare-host.js';
import { findingOf, NOTHING, type Finding, type Rule } from './findings/rule.js';
import { judgeFor } from './judge.js';
import { DEVICE_RULES } from './rules/index.js';
import { manMadeMissing } from './rules/man-made-missing.js';
import type { Tags } from './tags.js';
import type { Vocabulary } from './vocabulary/vocabulary.js';

export interface Inspection {
  device: Device;
  findings: readonly Finding[];
}

function deviceOf(tags: Tags, subject: Subject): Device {
  const { shared, kind, solitary, maker, operator, directions, sectors } = subject;
  return { tags, shared, kind, solitary, maker, operator, directions, sectors };
}

function findingsOf(subject: Subject): readonly Finding[] {
  const { tags, shared } = subject;
  // The other rules are for devices, and only the mapper can say that this is one.
  const rules = isDevice(tags)
    ? DEVICE_RULES
    : isDeviceCandidate(tags)
      ? [manMadeMissing]
      : NOTHING;
  const findings: Finding[] = [];
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index] as Rule;
    const problems = rule.check(subject);
    if (problems.length === 0) continue;
    const judge = judgeFor(subject);
    for (const problem of problems) {
      const fixes = sparingHost(acceptableFixes(problem.fixes, tags, judge), problem, subject);
      findings.push(
        findingOf(rule, fixes === problem.fixes ? problem : { ...problem, fixes }, tags),
      );
    }
  }
  if (findings.length > (shared ? 0 : 1)) withdrawRiskyFixes(findings, subject);
  return findings;
}

/** Reads tags as a device and checks them. */
export function inspectTags(
  tags: Tags,
  vocabulary: Vocabulary,
  options?: CheckOptions,
): Inspection {
  const subject = readSubject(tags, vocabulary, options);
  return { device: deviceOf(tags, subject), findings: findingsOf(subject) };
}

/** Reads tags as a device: its kind, maker, operator and bearings. */
export function readDevice(tags: Tags, vocabulary: Vocabulary): Device {
  return deviceOf(tags, readSubject(tags, vocabulary));
}

/** What the rules find in one object's tags. Any object may be passed, device or not. */
export function checkTags(tags: Tags, vocabulary: Vocabulary, options?: CheckOptions): Finding[] {
  return isDeviceCandidate(tags) ? [...findingsOf(readSubject(tags, vocabulary, options))] : [];
}

/** The tags after every safe fix, or `tags` itself if there is none. */
export function applySafeFixes(tags: Tags, vocabulary: Vocabulary): Tags {
  let result = tags;
  for (const { fixes } of checkTags(tags, vocabulary)) {
    for (const fix of fixes) if (fix.safe) result = applyFix(result, fix);
  }
  return result;
}
