// Splits a change into facts, so that what was meant, listed and written can be compared.
import type { MapObject } from '../record.js';

export interface Fact {
  id: string;
  /** The part of the object: `new`, `existence`, `position`, `tag height` or `child n1`. */
  part: string;
  /** Equal for equal facts. A new object is known by its content, since its id changes. */
  text: string;
  /** The version that the change was made to. */
  base: number;
}

export const isDeletion = ({ text }: Fact) => text.endsWith(' is deleted');

/** `created` holds the new objects of the same upload. */
export function factsOf(before: MapObject | undefined, after: MapObject, created: MapObject[]) {
  const { id } = after;
  const name = (child: string) => {
    const fresh = created.find((object) => object.id === child);
    return fresh ? `new ${fresh.loc ?? fresh.tags.ref}` : child;
  };
  const fact = (part: string, words: string): Fact => ({
    id,
    part,
    text: part === 'new' ? words : `${id} ${words}`,
    base: before?.version ?? 0,
  });
  if (!before) {
    const tags = Object.entries(after.tags).map((pair) => pair.join('='));
    const content = [after.loc, ...tags.sort(), ...after.children.map(name)].filter(Boolean);
    return [fact('new', `a new object (${content.join('; ')})`)];
  }
  if (after.deleted) return [fact('existence', 'is deleted')];

  const only = (some: MapObject, other: MapObject) =>
    [...new Set(some.children)].filter((child) => !other.children.includes(child));
  return [
    ...(before.deleted ? [fact('existence', 'is brought back')] : []),
    ...(before.loc === after.loc ? [] : [fact('position', `moves to ${after.loc}`)]),
    ...Object.keys({ ...before.tags, ...after.tags })
      .filter((key) => before.tags[key] !== after.tags[key])
      .map((key) =>
        fact(`tag ${key}`, key in after.tags ? `gets ${key}=${after.tags[key]}` : `loses ${key}`),
      ),
    ...only(after, before).map((child) => fact(`child ${child}`, `gains ${name(child)}`)),
    ...only(before, after).map((child) => fact(`child ${child}`, `drops ${child}`)),
  ];
}
