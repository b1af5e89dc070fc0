// Holds for every rule: no fix writes a value that the rules reject.
import type { Tags } from '../tags.js';
import { withChange, type Proposal } from './fixes.js';
import type { Problem } from './rule.js';

/** What the rules say of the result of a fix. */
export interface Judge {
  /** Whether the rules may reject this tag on some device. It is quick, and spares most fixes the rest. */
  doubts(key: string, value: string): boolean;
  /** The errors and warnings in these tags, with the fixes as their rules propose them. */
  problemsIn(tags: Tags): Problem[];
}

/** A value seldom has more wrong with it than its key, its list and an item. */
const MOST_STEPS = 3;

function doubtedKeys({ change }: Proposal, tags: Tags, judge: Judge): string[] {
  const keys: string[] = [];
  for (const key in change) {
    const value = change[key];
    if (value !== undefined && value !== tags[key] && judge.doubts(key, value)) keys.push(key);
  }
  return keys;
}

function followed(fix: Proposal, tags: Tags, judge: Judge, steps: number): Proposal[] {
  const doubted = doubtedKeys(fix, tags, judge);
  if (doubted.length === 0) return [fix];
  const next = judge
    .problemsIn(withChange(tags, fix.change))
    .find(({ key }) => doubted.includes(key));
  if (!next) return [fix];
  if (steps === 0) return [];
  return next.fixes
    .map(({ change, safe }) => ({ change: { ...fix.change, ...change }, safe: fix.safe && safe }))
    .flatMap((both) => followed(both, tags, judge, steps - 1));
}

/** A pasted text with several unclear values would else have a fix for each combination. */
const MOST_CHOICES = 6;

/**
 * The fixes, of which each that writes a rejected value goes on to that value's own fixes, or is
 * dropped if there are none. So `heading=southbound` leads to `S` or `N`, and not to `southbound`.
 */
export function acceptableFixes(fixes: Proposal[], tags: Tags, judge: Judge): Proposal[] {
  if (fixes.every((fix) => doubtedKeys(fix, tags, judge).length === 0)) return fixes;
  const results = fixes.flatMap((fix) =>
    followed(fix, tags, judge, MOST_STEPS).slice(0, MOST_CHOICES),
  );
  const outcomes = results.map(({ change }) =>
    JSON.stringify(Object.entries(withChange(tags, change)).sort()),
  );
  return results.filter((_, index) => outcomes.indexOf(outcomes[index] as string) === index);
}
