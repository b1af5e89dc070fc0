import { DEVICE_FILTER } from '../osm/devices.js';
import { elementId, type OsmElement } from '../osm/element.js';
import type { TagFilter } from '../osm/reader.js';
import { hasPosition } from '../osm/values.js';
import { UserError } from '../support/errors.js';
import {
  checkTags,
  type Device,
  duplicateDevice,
  duplicateFinding,
  findDuplicates,
  type Finding,
  inspectTags,
  isDevice,
  type PlacedDevice,
  type RuleInfo,
  RULES,
  type Severity,
  type Vocabulary,
} from '../tagging/index.js';
import { isAtLeast, SEVERITIES } from './severity.js';

export interface AuditedObject {
  element: OsmElement;
  device: Device;
  /** Objects with like tags share one list. */
  findings: readonly Finding[];
}

export interface AuditSummary {
  /** Objects with `man_made=surveillance`. */
  objects: number;
  /** Objects with a finding, whether or not they have that tag. */
  objectsWithFindings: number;
  findings: number;
  findingsWithSafeFix: number;
  bySeverity: Record<Severity, number>;
  /** Only the rules that found something: worst first, and then the most frequent. */
  byRule: Record<string, number>;
}

export interface Audit {
  summary: AuditSummary;
  /** The rules in `summary.byRule`, in that order. */
  rules: RuleInfo[];
  /** Every device, and every other object with a finding, in the order given. */
  objects: AuditedObject[];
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

/** Runs the tagging rules over map objects. */
export function auditElements(
  elements: Iterable<OsmElement>,
  vocabulary: Vocabulary,
  options: AuditOptions = {},
): Audit {
  const rules = selectRules(options);
  const wanted = new Set(rules.map(({ id }) => id));
  const objects: AuditedObject[] = [];
  const placed: (PlacedDevice & { object: AuditedObject })[] = [];
  for (const element of elements) {
    const { device, findings: all } = inspectTags(element.tags, vocabulary);
    const findings = rules.length < RULES.length ? all.filter(({ rule }) => wanted.has(rule)) : all;
    const object = { element, device, findings };
    if (isDevice(element.tags) || findings.length > 0) objects.push(object);
    // The centre of a way says too little about where its cameras are.
    if (isDevice(element.tags) && element.type === 'node' && hasPosition(element)) {
      placed.push({ device, lat: element.lat, lon: element.lon, id: element.id, object });
    }
  }
  if (wanted.has(duplicateDevice.id)) {
    placed.sort((a, b) => age(a.object.element) - age(b.object.element));
    for (const { duplicate, original, metres } of findDuplicates(placed)) {
      const finding = duplicateFinding(elementId(original.object.element), metres);
      duplicate.object.findings = [...duplicate.object.findings, finding];
    }
  }
  return { ...summarize(objects, rules), objects };
}

/** Sorts the object that was mapped first to the front, so that the later one is the duplicate. */
const age = ({ id }: OsmElement): number => (id > 0 ? id : 2 ** 50 - id);

function summarize(objects: AuditedObject[], checked: RuleInfo[]): Omit<Audit, 'objects'> {
  const counts = new Map<string, number>();
  const summary: AuditSummary = {
    objects: 0,
    objectsWithFindings: 0,
    findings: 0,
    findingsWithSafeFix: 0,
    bySeverity: { error: 0, warning: 0, info: 0 },
    byRule: {},
  };
  for (const { element, findings } of objects) {
    if (isDevice(element.tags)) summary.objects++;
    if (findings.length > 0) summary.objectsWithFindings++;
    for (const { rule, severity, fixes } of findings) {
      summary.findings++;
      summary.bySeverity[severity]++;
      if (fixes.some(({ safe }) => safe)) summary.findingsWithSafeFix++;
      counts.set(rule, (counts.get(rule) ?? 0) + 1);
    }
  }
  const countOf = ({ id }: RuleInfo): number => counts.get(id) ?? 0;
  const rank = ({ severity }: RuleInfo): number => SEVERITIES.indexOf(severity);
  const rules = checked
    .filter(countOf)
    .sort((a, b) => rank(a) - rank(b) || countOf(b) - countOf(a));
  for (const rule of rules) summary.byRule[rule.id] = countOf(rule);
  return { summary, rules };
}
