import type { KeyOrTag } from '../pack/field-tags.js';
import type { Pack } from '../pack/types.js';
import { mistakeFinder, type MistakeFinder } from './mistakes.js';
import type { Counted } from './report.js';
import { thresholdsOf, type Thresholds } from './settings.js';
import type { Subjects } from './subjects.js';
import { addCount, type Counts, type KeyUsage, type Usage } from './usage.js';

/** All that the checks go by. */
export interface Evidence {
  subjects: Subjects;
  usage: Usage;
  thresholds: Thresholds;
  mistakeIn: MistakeFinder;
  /** The keys on the pack's features, all together. */
  companionKeys: Counts;
}

export function gatherEvidence(pack: Pack, subjects: Subjects, usage: Usage): Evidence {
  const companionKeys: Counts = new Map();
  for (const { companions } of usage.features) {
    for (const [key, count] of companions?.keys ?? []) addCount(companionKeys, key, count);
  }
  const thresholds = thresholdsOf(pack.settings);
  return { subjects, usage, thresholds, mistakeIn: mistakeFinder(pack), companionKeys };
}

export function keyUsage({ usage }: Evidence, key: string): KeyUsage {
  const found = usage.keys.get(key);
  if (!found) throw new Error(`The key ${key} was not counted.`);
  return found;
}

export function itemsOf(list: string): string[] {
  return [...new Set(list.split(';').map((item) => item.trim()))].filter(Boolean);
}

/** `values` as the key's field sees them: for a semiCombo, `a;b` is a use of `a` and one of `b`. */
export function asOptions({ subjects }: Evidence, key: string, values: Counts): Counts {
  if (!subjects.lists.some((list) => list.key === key && list.holds === 'value lists')) {
    return values;
  }
  const items: Counts = new Map();
  for (const [value, count] of values) {
    for (const item of itemsOf(value)) addCount(items, item, count);
  }
  return items;
}

export function optionUses(evidence: Evidence, key: string): Counts {
  return asOptions(evidence, key, keyUsage(evidence, key).values);
}

export function usesOf(evidence: Evidence, tag: KeyOrTag): Counted {
  const { key, value } = tag;
  const { count, general, values } = keyUsage(evidence, key);
  if (value === undefined) return { key, count, general };
  const counts = value.includes(';') ? values : optionUses(evidence, key);
  const isPrimary = evidence.subjects.features.some(
    (feature) => feature.tag.key === key && feature.tag.value === value,
  );
  return { key, value, count: counts.get(value) ?? 0, general: general && !isPrimary };
}
