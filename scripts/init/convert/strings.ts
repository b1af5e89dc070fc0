import { byId } from '../../pack/by-id.js';
import { isSearchList, unflatten, type StringPath, type Text } from '../../pack/flat-strings.js';
import { isObject } from '../../pack/read/validate.js';
import type { Strings } from '../../pack/types.js';
import type { Note } from '../built.js';

/** The paths that hold a text, with the id and any option's name left out. */
const TEXT_PLACES =
  /^(categories name|presets (name|terms|aliases|relation role_labels \*)|fields (label|placeholder|terms|(options|types|labels|placeholders) \*|options \* (title|description)))$/;

function holdsText([kind, , ...members]: StringPath): boolean {
  const free = members[0] === 'relation' ? 2 : 1;
  return TEXT_PLACES.test(
    [kind, ...members.map((name, at) => (at === free ? '*' : name))].join(' '),
  );
}

/** Before schema 7, terms were joined with commas, and aliases with line breaks. */
export function searchList(name: string | undefined, value: unknown): unknown {
  const items = typeof value === 'string' ? value.split(name === 'terms' ? ',' : '\n') : value;
  if (!Array.isArray(items) || !items.every((item) => typeof item === 'string')) return value;
  const kept = typeof value === 'string' ? items.map((item) => item.trim()) : items;
  return [...new Set(kept.filter(Boolean))];
}

function* leaves(value: unknown, path: StringPath = []): Iterable<[StringPath, unknown]> {
  if (!isObject(value)) yield [path, value];
  else for (const [name, member] of Object.entries(value)) yield* leaves(member, [...path, name]);
}

/** One language's strings in today's form, without the empty ones. */
export function stringsOf(code: string, content: unknown, note: Note): Strings {
  const texts: [StringPath, Text][] = [];
  for (const [path, leaf] of leaves(content ?? byId())) {
    const isList = isSearchList(path);
    // YAML turned a placeholder such as 123 into a number on its way from the translators.
    const value = isList ? searchList(path[2], leaf) : typeof leaf === 'number' ? `${leaf}` : leaf;
    if (value === null || value === '' || (Array.isArray(value) && value.length === 0)) continue;
    const items = isList && Array.isArray(value) ? value : [value];
    if (holdsText(path) && items.every((item) => typeof item === 'string'))
      texts.push([path, value as Text]);
    else note('These are no texts that iD shows, and were left out', [code, ...path].join(' › '));
  }
  return unflatten(texts);
}
