// schema/taginfo-report.schema.json describes these to those who read the JSON.
import type { KeyOrTag } from '../pack/field-tags.js';
import type { CheckRule, Exception, Thresholds } from './settings.js';
import type { Gap, UsageSource, WikiEntry } from './usage.js';

export type Severity = 'error' | 'warning' | 'info';

/** Gravest first. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

export interface Counted extends KeyOrTag {
  count: number;
  /** Whether `count` is over all objects, most of which are not the pack's features. */
  general: boolean;
}

export interface UsageFinding extends Counted {
  rule: CheckRule;
  severity: Severity;
  message: string;
  /** The reason that pack.yaml gives for accepting it. */
  accepted?: string;
}

export interface TagRow extends Counted {
  /** Null where the wiki was not asked. */
  wiki: WikiEntry | null;
}

/** The three figures are null where they are unknown; `share` also where the key has no use. */
export interface Coverage {
  field: string;
  label: string;
  key: string;
  uses: number | null;
  covered: number | null;
  share: number | null;
  general: boolean;
}

export interface UsageReport {
  formatVersion: 1;
  pack: string | null;
  source: UsageSource;
  thresholds: Thresholds;
  /** Accepted findings count only as `accepted`. */
  summary: Record<Severity | 'accepted', number>;
  features: (KeyOrTag & { count: number })[];
  findings: UsageFinding[];
  coverage: Coverage[];
  tags: TagRow[];
  unchecked: Gap[];
  unusedExceptions: Exception[];
  /** Members of pack.yaml to fill in before taginfo can list the pack. */
  placeholders: string[];
}

/** Never rounds to all or nothing. */
export function percent(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  return `${(share < 1 ? Math.min(99.9, share * 100) : 100).toFixed(1)}%`;
}
