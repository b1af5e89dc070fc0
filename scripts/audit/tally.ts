// What is counted of an audit's findings, so that they need not be kept.
import { type Finding, isDevice, type RuleInfo, type Severity } from '../tagging/index.js';
import type { OsmElement } from '../osm/element.js';
import { SEVERITIES } from './severity.js';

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

export interface Totals {
  summary: AuditSummary;
  /** The rules in `summary.byRule`, in that order. */
  rules: RuleInfo[];
}

export interface Example {
  element: OsmElement;
  finding: Finding;
}

const EXAMPLES = 2;

export class Tally {
  /** By rule, the first few objects that differ in what is wrong with them. */
  readonly examples = new Map<string, Example[]>();
  readonly #counts = new Map<string, number>();
  readonly #sums: Omit<AuditSummary, 'byRule'> = {
    objects: 0,
    objectsWithFindings: 0,
    findings: 0,
    findingsWithSafeFix: 0,
    bySeverity: { error: 0, warning: 0, info: 0 },
  };

  add(element: OsmElement, findings: readonly Finding[]): void {
    const sums = this.#sums;
    if (isDevice(element.tags)) sums.objects++;
    if (findings.length > 0) sums.objectsWithFindings++;
    for (const finding of findings) {
      const { rule, severity, fixes, message } = finding;
      sums.findings++;
      sums.bySeverity[severity]++;
      if (fixes.some(({ safe }) => safe)) sums.findingsWithSafeFix++;
      this.#counts.set(rule, (this.#counts.get(rule) ?? 0) + 1);
      const known = this.examples.get(rule) ?? [];
      if (known.length < EXAMPLES && known.every((each) => each.finding.message !== message)) {
        this.examples.set(rule, [...known, { element, finding }]);
      }
    }
  }

  totals(checked: readonly RuleInfo[]): Totals {
    const countOf = ({ id }: RuleInfo): number => this.#counts.get(id) ?? 0;
    const rank = ({ severity }: RuleInfo): number => SEVERITIES.indexOf(severity);
    const rules = checked
      .filter(countOf)
      .sort((a, b) => rank(a) - rank(b) || countOf(b) - countOf(a));
    const byRule = Object.fromEntries(rules.map((rule) => [rule.id, countOf(rule)]));
    return { summary: { ...this.#sums, byRule }, rules };
  }
}
