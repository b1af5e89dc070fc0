// Holds for every rule: no fix writes a value that the rules reject.
import type { Tags } from '../tags.js';
import { possibleFix, withChange, type Proposal } from './fixes.js';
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

/** The fix with the rejected tag as a note, if there is room for one and a tag is left to write. */
function withNote({ change, divisible }: Proposal, rejected: string, tags: Tags): Proposal[] {
  const { [rejected]: value, ...others } = change;
  const isWorthIt = Object.values(others).some((each) => each !== undefined);
  const hasRoom = (tags.note ?? change.note ?? tags[rejected]) === undefined;
  return divisible && isWorthIt && hasRoom
    ? [possibleFix({ ...others, note: `${rejected}=${value}` })]
    : [];
}

function followed(fix: Proposal, tags: Tags, judge: Judge, steps: number): Proposal[] {
  const doubted = doubtedKeys(fix, tags, judge);
  if (doubted.length === 0) return [fix];
  const next = judge
    .problemsIn(withChange(tags, fix.change))
    .find(({ key }) => doubted.includes(key));
  if (!next) return [fix];
  if (steps === 0) return [];
  const onward =
    next.fixes.length === 0
      ? withNote(fix, next.key, tags)
      : next.fixes.map(({ change, safe }) => ({
          ...fix,
          change: { ...fix.change, ...change },
          safe: fix.safe && safe,
        }));
  return onward.flatMap((each) => followed(each, tags, judge, steps - 1));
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
