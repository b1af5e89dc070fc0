// The report's objects, and which of their findings the filters let through.
import type { ElementType } from '../../osm/element.js';
import type { Severity, Tags } from '../../tagging/index.js';
import type { PageData, PageFix, PageRule } from '../page-data.js';
import { SEVERITIES, worstOf } from '../severity.js';

export const FACETS = ['severity', 'fix', 'rule', 'vendor', 'operator'] as const;
export type Facet = (typeof FACETS)[number];

export interface Row {
  rule: PageRule;
  severity: Severity;
  key: string;
  message: string;
  fixes: PageFix[];
  values: Record<Facet, string>;
}

export interface Item {
  type: ElementType;
  id: number;
  position: [lat: number, lon: number] | null;
  vendor: string;
  operator: string;
  rows: Row[];
  tags(): Tags;
  /** Everything that a search looks through, in lower case. */
  text(): string;
}

export interface Filters {
  chosen: Record<Facet, Set<string>>;
  search: string;
  inView?: (position: [number, number]) => boolean;
}

/** An object with those of its findings that pass the filters. */
export interface Match {
  item: Item;
  rows: Row[];
  severity: Severity;
}

export interface Outcome {
  /** Worst first. */
  matches: Match[];
  /** For each facet, the findings by value that pass all the other filters. */
  counts: Record<Facet, Map<string, number>>;
}

export function byFacet<T>(make: (facet: Facet) => T): Record<Facet, T> {
  return Object.fromEntries(FACETS.map((facet) => [facet, make(facet)])) as Record<Facet, T>;
}

/** The data was written together with this script, so every index in it is valid. */
const at = <T>(list: T[], index: number): T => list[index] as T;

const fixKind = (fixes: PageFix[]): string =>
  fixes.some(({ safe }) => safe) ? 'safe' : fixes.length > 0 ? 'possible' : 'none';

export function itemsOf(data: PageData): Item[] {
  return data.objects.map(([type, id, position, vendorAt, operatorAt, tagsAt, findingsAt]) => {
    const [vendor, operator] = [at(data.names, vendorAt), at(data.names, operatorAt)];
    const rows = findingsAt.map((index): Row => {
      const { rule: ruleAt, key, message, fixes } = at(data.findings, index);
      const rule = at(data.rules, ruleAt);
      const { severity } = rule;
      const values = { severity, fix: fixKind(fixes), rule: rule.id, vendor, operator };
      return { rule, severity, key, message, fixes, values };
    });
    rows.sort(worstFirst);
    const pairs = (): [string, string][] => tagsAt.map((index) => at(data.tags, index));
    let text: string | undefined;
    const describe = (): string =>
      [
        `${type}/${id}`,
        vendor,
        ...pairs().map((tag) => tag.join('=')),
        ...rows.map((row) => row.message),
      ]
        .join('\n')
        .toLowerCase();
    return {
      ...{ type, id, position, vendor, operator, rows },
      tags: () => Object.fromEntries(pairs()),
      text: () => (text ??= describe()),
    };
  });
}

function worstFirst(a: { severity: Severity }, b: { severity: Severity }): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}

export function applyFilters(items: Item[], { chosen, search, inView }: Filters): Outcome {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const active = FACETS.filter((facet) => chosen[facet].size > 0);
  const counts = byFacet(() => new Map<string, number>());
  const matches: Match[] = [];
  for (const item of items) {
    if (inView && !(item.position && inView(item.position))) continue;
    if (!words.every((word) => item.text().includes(word))) continue;
    const rows = item.rows.filter(({ values }) => {
      const failed = active.filter((facet) => !chosen[facet].has(values[facet]));
      // A facet's own choice does not narrow its counts, so that its other values stay on offer.
      for (const facet of failed.length === 0 ? FACETS : failed.length === 1 ? failed : []) {
        counts[facet].set(values[facet], (counts[facet].get(values[facet]) ?? 0) + 1);
      }
      return failed.length === 0;
    });
    if (rows.length > 0) matches.push({ item, rows, severity: worstOf(rows) });
  }
  return { matches: matches.sort(worstFirst), counts };
}
