import { DEVICE_FILTER } from '../osm/devices.js';
import type { OsmElement } from '../osm/element.js';
import type { TagFilter } from '../osm/reader.js';
import { UserError } from '../support/errors.js';
import {
  checkTags,
  type InspectedObject,
  isDevice,
  type RuleInfo,
  RULES,
  type Severity,
  type Vocabulary,
} from '../tagging/index.js';
import { inspectorOf, isListed } from '../tagging/inspect-objects.js';
import { isAtLeast } from './severity.js';
import { type Example, Tally, type Totals } from './tally.js';

export type AuditedObject = InspectedObject<OsmElement>;

export interface Audit extends Totals {
  /** Every device, and every other object with a finding, in the order given. */
  objects: AuditedObject[];
}

/** An audit that keeps no findings, since those of the whole world would not fit in memory. */
export interface LeanAudit extends Totals {
  /** By rule, the first few objects that differ in what is wrong with them. */
  examples: ReadonlyMap<string, readonly Example[]>;
  /** The objects with a finding, in the order given. Each call runs the rules on them again. */
  flagged(): Iterable<AuditedObject>;
  /** The devices with none. */
  sound: readonly OsmElement[];
}

/** Which findings to report. By default, all. */
export interface AuditOptions {
  minSeverity?: Severity;
  /** Rule ids. */
  only?: readonly string[];
  skip?: readonly string[];
}

/** The rules that `options` leave in force. An unknown id is a UserError. */
export function selectRules({ minSeverity = 'info', only, skip = [] }: AuditOptions): RuleInfo[] {
  const ids = RULES.map(({ id }) => id);
  const unknown = [...(only ?? []), ...skip].find((id) => !ids.includes(id));
  if (unknown !== undefined) {
    throw new UserError(`There is no rule "${unknown}". The rules are: ${ids.sort().join(', ')}.`);
  }
  const rules = RULES.filter(
    ({ id, severity }) =>
      isAtLeast(severity, minSeverity) && (only?.includes(id) ?? true) && !skip.includes(id),
  );
  // An audit with no rules would pass anything.
  if (rules.length === 0) throw new UserError('These options leave no rule to check.');
  return rules;
}

/** Keeps what an audit reports on, and so not the many shops that only say they are watched. */
export function auditFilter(vocabulary: Vocabulary): TagFilter {
  return {
    ...DEVICE_FILTER,
    test: (tags) => isDevice(tags) || checkTags(tags, vocabulary).length > 0,
  };
}

/** Like `inspectorOf`, with the findings of `rules` alone. */
function inspectorFor(
  elements: readonly OsmElement[],
  vocabulary: Vocabulary,
  rules: readonly RuleInfo[],
): (index: number) => AuditedObject {
  const inspect = inspectorOf(elements, vocabulary);
  if (rules.length === RULES.length) return inspect;
  const wanted = new Set(rules.map(({ id }) => id));
  return (index) => {
    const object = inspect(index);
    return { ...object, findings: object.findings.filter(({ rule }) => wanted.has(rule)) };
  };
}

/** Runs the tagging rules over map objects. */
export function auditElements(
  elements: Iterable<OsmElement>,
  vocabulary: Vocabulary,
  options: AuditOptions = {},
): Audit {
  const rules = selectRules(options);
  const all = [...elements];
  const inspect = inspectorFor(all, vocabulary, rules);
  const tally = new Tally();
  const objects: AuditedObject[] = [];
  all.forEach((element, index) => {
    const object = inspect(index);
    tally.add(element, object.findings);
    if (isListed(object)) objects.push(object);
  });
  return { ...tally.totals(rules), objects };
}

/** The same for a report. */
export function auditLeanly(
  elements: readonly OsmElement[],
  vocabulary: Vocabulary,
  options: AuditOptions = {},
): LeanAudit {
  const rules = selectRules(options);
  const inspect = inspectorFor(elements, vocabulary, rules);
  const tally = new Tally();
  const flaggedIndexes: number[] = [];
  const sound: OsmElement[] = [];
  elements.forEach((element, index) => {
    const { findings } = inspect(index);
    tally.add(element, findings);
    if (findings.length > 0) flaggedIndexes.push(index);
    else if (isDevice(element.tags)) sound.push(element);
  });
  function* flagged(): Generator<AuditedObject> {
    for (const index of flaggedIndexes) yield inspect(index);
  }
  return { ...tally.totals(rules), examples: tally.examples, flagged, sound };
}
