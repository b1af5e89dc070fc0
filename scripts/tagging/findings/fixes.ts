import type { Tags } from '../tags.js';
import { fillIn, type Text } from './text.js';

/** New values by key; `undefined` removes the key. */
export type Change = Readonly<Record<string, string | undefined>>;

/** A fix as a rule proposes it. */
export interface Proposal {
  change: Change;
  safe: boolean;
  /** Its tags are independent, so one that the rules reject can go to `note` and leave the others. */
  divisible?: boolean;
}

export interface Fix {
  /** In English; `text` is the same for translating. */
  title: string;
  text: Text;
  /** It keeps the meaning, so it needs no knowledge of the place. */
  safe: boolean;
  set: Record<string, string>;
  remove: string[];
}

export const FIX_MESSAGES = {
  'fix.set': 'Set {tags}',
  'fix.remove': 'Remove {keys}',
  'fix.replace': 'Replace {keys} with {tags}',
};

/** A fix that keeps the meaning. */
export function safeFix(change: Change): Proposal {
  return { change, safe: true };
}

/** A fix that only someone who knows the device can choose. */
export function possibleFix(change: Change): Proposal {
  return { change, safe: false };
}

/** The part of `change` that alters `tags`, if any, with a title that names the new values. */
export function describeFix({ change, safe }: Proposal, tags: Tags): Fix | undefined {
  const set: Record<string, string> = {};
  const remove: string[] = [];
  let written = '';
  for (const key in change) {
    const value = change[key];
    if (value === undefined) {
      if (Object.hasOwn(tags, key)) remove.push(key);
    } else if (tags[key] !== value) {
      set[key] = value;
      written += `${written && ', '}${key}=${value}`;
    }
  }
  if (remove.length === 0 && written === '') return undefined;
  const id = remove.length === 0 ? 'fix.set' : written ? 'fix.replace' : 'fix.remove';
  const params = { keys: remove.join(', '), tags: written };
  return { title: fillIn(FIX_MESSAGES[id], params), text: { id, params }, safe, set, remove };
}

/** The tags after a change. */
export function withChange(tags: Tags, change: Change): Tags {
  return Object.fromEntries(
    Object.entries({ ...tags, ...change }).filter(
      (tag): tag is [string, string] => tag[1] !== undefined,
    ),
  );
}

/** The tags after one fix. */
export function applyFix(tags: Tags, { set, remove }: Pick<Fix, 'set' | 'remove'>): Tags {
  const result: Record<string, string> = { ...tags, ...set };
  for (const key of remove) delete result[key];
  return result;
}
