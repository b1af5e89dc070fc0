import type { KeyOrTag } from '../pack/field-tags.js';

/** Numbers of objects, by key or by value. */
export type Counts = Map<string, number>;

export type UsageSource =
  { type: 'taginfo'; url: string; dataUntil: string | null } | { type: 'files'; files: string[] };

export interface KeyUsage {
  count: number;
  /** Whether the counts are mostly of objects other than the pack's features. */
  general: boolean;
  /** The frequent values, and every value that was asked for. */
  values: Counts;
}

/** What objects with one of the pack's primary tags are tagged with. */
export interface FeatureUsage {
  tag: KeyOrTag;
  count: number;
  /** Absent where the source does not know. A server leaves out rare pairs. */
  companions?: { keys: Counts; values: Map<string, Counts> };
}

export interface WikiEntry {
  /** `page`: one of its own. `linked`: its key's page links to it. */
  documented: 'page' | 'linked' | 'none';
  /** As the wiki writes it, such as `de facto`. */
  status: string | null;
}

/** Something that the source could not answer. */
export interface Gap {
  question: 'wiki' | 'companions' | 'values';
  message: string;
}

/** How a pack's subjects are used. A taginfo server and a file both give this. */
export interface Usage {
  source: UsageSource;
  keys: Map<string, KeyUsage>;
  features: FeatureUsage[];
  /** By `tagId`. What is absent was not found out. */
  wiki: Map<string, WikiEntry>;
  gaps: Gap[];
}

export function addCount(counts: Counts, name: string, more = 1): void {
  counts.set(name, (counts.get(name) ?? 0) + more);
}

/** The counts under `key`, which are made if need be. */
export function countsFor(byKey: Map<string, Counts>, key: string): Counts {
  let counts = byKey.get(key);
  if (!counts) byKey.set(key, (counts = new Map()));
  return counts;
}

export function sum(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}
