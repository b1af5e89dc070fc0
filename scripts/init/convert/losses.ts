// Holds the input against a build of its new sources, and names whatever did not arrive.
import { cleanTerms } from '../../pack/compile/english.js';
import {
  flatten,
  isSearchList,
  namePath,
  textAt,
  valueAt,
  type StringPath,
  type Text,
} from '../../pack/flat-strings.js';
import { KINDS } from '../../pack/kinds.js';
import { isObject } from '../../pack/read/validate.js';
import { referencedId } from '../../pack/references.js';
import { RESTATE } from '../../pack/restate.js';
import { stringsIn } from '../../pack/translate.js';
import type { Pack } from '../../pack/types.js';
import type { Note } from '../built.js';
import type { Draft } from './draft.js';
import { fieldsLost, type Forms } from './forms.js';
import { isSameJson } from './stock-copies.js';

const distinct = (list: unknown[]): string[] => [
  ...new Set(list.map((one) => JSON.stringify(one))),
];

/** The paths at which `actual` lacks or changes something of `expected`. It may have more. */
function* changedPaths(expected: unknown, actual: unknown, path: string[]): Iterable<string[]> {
  if (isObject(expected)) {
    for (const [name, member] of Object.entries(expected))
      yield* changedPaths(member, valueAt(actual, [name]), [...path, name]);
  } else if (Array.isArray(expected) && Array.isArray(actual)) {
    if (!isSameJson(distinct(expected), distinct(actual))) yield path;
  } else if (expected !== undefined && expected !== actual) {
    if (typeof expected !== 'string' || !referencedId(expected)) yield path;
  }
}

/** Whether the search still finds all these words. It ignores case, and finds names too. */
function findsAll(words: Text, strings: unknown, path: StringPath): boolean {
  const found = [path, [...path.slice(0, 2), 'aliases'], namePath(path)].flatMap(
    (one) => textAt(strings, one) ?? [],
  );
  const known = cleanTerms(found) ?? [];
  return (cleanTerms([words].flat()) ?? []).every((word) => known.includes(word));
}

const DIFFERS = 'A build does not give these as the input had them';

export function noteLosses(input: Draft, forms: Forms, pack: Pack, note: Note): void {
  for (const kind of KINDS) {
    for (const [id, { terms, ...definition }] of Object.entries(input[kind])) {
      const built = RESTATE[kind](pack, id);
      const preset = kind === 'presets' ? pack.presets[id] : undefined;
      if (preset) {
        for (const field of fieldsLost(forms[id], preset))
          note('These forms lose a field, since the input does not define it', `${id} › ${field}`);
        delete definition.fields;
        delete definition.moreFields;
      }
      // Role labels that came by reference have no relation to stand in.
      const actual = { relation: valueAt(pack.english, [kind, id, 'relation']), ...built };
      for (const path of changedPaths(definition, actual, [kind, id]))
        note(DIFFERS, path.join(' › '));
      if (terms && !findsAll(terms as Text, pack.english, [kind, id, 'terms'])) {
        note(
          'No search offers these, so their terms are in the sources but not in a build',
          `${kind} › ${id}`,
        );
      }
    }
  }
  for (const part of ['defaults', 'deprecated', 'discarded'] as const)
    for (const path of changedPaths(input[part], pack[part], [part]))
      note(DIFFERS, path.join(' › '));

  for (const [code, strings] of Object.entries(input.translations)) {
    const built = stringsIn(pack, code);
    for (const [path, text] of flatten(strings)) {
      if (isSearchList(path) ? findsAll(text, built, path) : textAt(built, path) === text) continue;
      note(
        'These translate nothing in English, so they are in the sources but not in a build',
        [code, ...path].join(' › '),
      );
    }
  }
}
