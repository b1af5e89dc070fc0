// The limits on one object, whichever format it came in.
import { grouped } from '../support/words.js';
import type { Tags } from '../tagging/tags.js';
import type { OsmElement } from './element.js';
import { LIMITS } from './limits.js';
import { DataError, quoted } from './reader.js';
import { setTag } from './values.js';

type Named = Pick<OsmElement, 'type' | 'id'>;

const nameOf = ({ type, id }: Named): string => (id === 0 ? 'an object' : `${type} ${id}`);

/** Refuses an object that has too many tags, nodes or members. */
export function checkCount(element: Named, what: 'tags' | 'nodes' | 'members', count = 0): void {
  const limit = what === 'tags' ? LIMITS.tags : LIMITS.parts;
  if (count <= limit) return;
  throw new DataError(`${nameOf(element)} has more than the limit of ${grouped(limit)} ${what}.`);
}

/** Like OpenStreetMap, it counts Unicode characters, which take one or two units each. */
function isTooLong(text: string): boolean {
  const limit = LIMITS.textLength;
  return text.length > limit && (text.length > 2 * limit || [...text].length > limit);
}

/**
 * Checks the counts, and gives the object's tags without any text that is too long for the rules.
 * That is enough to tell whether it is wanted, so that such text on another object refuses nothing.
 */
export function tagsToJudge(element: OsmElement): Tags {
  const { tags, nodes, members } = element;
  let count = 0;
  let hasLongText = false;
  for (const key in tags) {
    count++;
    hasLongText ||= isTooLong(key) || isTooLong(tags[key] as string);
  }
  checkCount(element, 'tags', count);
  checkCount(element, 'nodes', nodes?.length);
  checkCount(element, 'members', members?.length);
  if (!hasLongText) return tags;
  const short = {};
  for (const [key, value] of Object.entries(tags)) {
    if (!isTooLong(key)) setTag(short, key, isTooLong(value) ? '…' : value);
  }
  return short;
}

/** Refuses a key, a role, or with `key` that key's value. */
export function checkLength(element: Named, what: string, text: string, key?: string): void {
  if (!isTooLong(text)) return;
  throw new DataError(
    `the ${what} ${quoted(key ?? text)} of ${nameOf(element)} is longer than the limit of ` +
      `${grouped(LIMITS.textLength)} characters. OpenStreetMap allows 255: shorten or remove it.`,
  );
}
