import type { CheckOptions, Subject } from '../device/device.js';
import { keyOnNode } from '../device/ownership.js';
import type { Diagnoses, Respelling, TagReading } from '../vocabulary/tag-reading.js';
import type { Format } from '../vocabulary/facts.js';
import { describeFix, type Fix, type Proposal } from './fixes.js';
import { valueOf, type Tags } from '../tags.js';
import { fillIn, type Text } from './text.js';

/** `error`: maps lose the device or cannot read a tag. `warning`: wrong. `info`: could be better. */
export type Severity = 'error' | 'warning' | 'info';

/** A rule's entry in the manual. */
export interface RuleInfo {
  id: string;
  severity: Severity;
  title: string;
  explanation: string;
  /** What a finding says: `message`, or a variant. `{key}` and `{value}` are always filled in. */
  messages: { message: string } & Record<string, string>;
}

/** What a rule reports. */
export interface Problem {
  key: string;
  /** Which of the rule's `messages` to show, if not `message`. */
  variant?: string;
  params?: Text['params'];
  /** On a shared node, the host's keys that the finding is about besides `key`. */
  alsoAbout?: readonly string[];
  /** Likeliest first. At most one is safe. */
  fixes: Proposal[];
}

export interface Rule extends RuleInfo {
  /** Tags that it reports, besides `man_made=surveillance`. The manual shows them, and tests check them. */
  example: Tags;
  /** What else is known of the example, for a rule about places or ways. */
  exampleOptions?: CheckOptions;
  check(device: Subject): readonly Problem[];
}

export interface Finding {
  rule: string;
  severity: Severity;
  key: string;
  /** In English; `text` is the same for translating. */
  message: string;
  text: Text;
  fixes: Fix[];
}

export const NOTHING: readonly never[] = [];

/** The id in `MESSAGES` of a rule's `title`, `explanation` or one of its `messages`. */
export function ruleTextId(ruleId: string, part: string): string {
  return `rule.${ruleId}.${part}`;
}

export function findingOf(rule: RuleInfo, problem: Problem, tags: Tags): Finding {
  const { key, variant = 'message' } = problem;
  const params = Object.assign({ key, value: valueOf(tags, key) ?? '' }, problem.params);
  const fixes: Fix[] = [];
  for (const proposal of problem.fixes) {
    const fix = describeFix(proposal, tags);
    if (fix) fixes.push(fix);
  }
  return {
    rule: rule.id,
    severity: rule.severity,
    key,
    message: fillIn(rule.messages[variant] ?? rule.messages.message, params),
    text: { id: ruleTextId(rule.id, variant), params },
    fixes,
  };
}

export type Fault<Is extends keyof Diagnoses> = Pick<TagReading, 'key' | 'value' | 'settled'> &
  Diagnoses[Is];

/** A `check` that reports each tag with the given diagnosis. */
export function eachFault<Is extends keyof Diagnoses>(
  is: Is,
  report: (fault: Fault<Is>, device: Subject) => Omit<Problem, 'key'> | undefined,
): Rule['check'] {
  return (device) => {
    let problems: readonly Problem[] = NOTHING;
    if (device.faults.length === 0) return problems;
    for (const { key, value, settled, diagnosis } of device.faults) {
      if (diagnosis?.is !== is) continue;
      const problem = report({ key, value, settled, ...(diagnosis as Diagnoses[Is]) }, device);
      if (problem) problems = [...problems, { key, ...problem }];
    }
    return problems;
  };
}

/** The report for a value that has a better spelling. Its rule needs a message named `likely`. */
export function respell(fault: Respelling & { key: string }): Omit<Problem, 'key'> {
  const { key, readings, certain } = fault;
  return {
    variant: certain ? 'message' : 'likely',
    params: { suggestion: readings[0] ?? '' },
    fixes: readings.map((reading) => ({ change: { [key]: reading }, safe: certain })),
  };
}

/** A `check` that looks at each of the device's own tags that has one of the given formats. */
export function eachFormatted(
  formats: readonly Format[],
  report: (tag: TagReading, device: Subject) => Omit<Problem, 'key'> | undefined,
): Rule['check'] {
  return (device) => {
    let problems: readonly Problem[] = NOTHING;
    if (device.formatted.length === 0) return problems;
    for (const tag of device.formatted) {
      if (device.shared && keyOnNode(tag.key, device.tags, device.lexicon.vocabulary) !== tag.key)
        continue;
      const problem = tag.format && formats.includes(tag.format) && report(tag, device);
      if (problem) problems = [...problems, { key: tag.key, ...problem }];
    }
    return problems;
  };
}
