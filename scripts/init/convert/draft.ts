// Puts the English texts back into the definitions, and writes both in today's spelling.
import { isDeepStrictEqual } from 'node:util';
import { byId, mapById, without } from '../../pack/by-id.js';
import { NOUNS, perKind, type AnyKind } from '../../pack/kinds.js';
import { closeClassicList, upgradeClassic } from '../../pack/read/classic.js';
import { isObject, type SchemaName } from '../../pack/read/validate.js';
import { unread } from '../../pack/source-file.js';
import type { ById, SourceField, Strings } from '../../pack/types.js';
import type { Built, Definition, Note, Tables } from '../built.js';
import { searchList, stringsOf } from './strings.js';

/** A pack's sources, before they are files. */
export interface Draft extends Omit<Built, 'languages'> {
  translations: ById<Strings>;
}

const SCHEMAS = {
  presets: 'SourcePreset',
  fields: 'SourceField',
  categories: 'SourceCategory',
} as const;

const NO_FILE = unread('');
const objectOf = (value: unknown): Definition => (isObject(value) ? value : {});

const upgraded = (schema: SchemaName, content: unknown): unknown =>
  upgradeClassic(schema, { ...NO_FILE }, content, () => {});

/** Where both have a text, iD showed that of the translation file. */
function withTexts(kind: AnyKind, built: Definition, texts: Definition): Definition {
  const { name, label, placeholder, aliases, terms, relation, ...groups } = texts;
  const naming = without({ name, label, placeholder, aliases, terms });
  const source: Definition = { ...naming, ...built, ...naming };
  for (const list of ['terms', 'aliases'])
    if (list in source) source[list] = searchList(list, source[list]);
  if (relation) source.relation = { ...objectOf(built.relation), ...objectOf(relation) };
  if (kind === 'fields' && Object.keys(groups).length > 0) {
    const inline = objectOf(built.strings);
    const joined = mapById(groups, (group, key) => ({
      ...objectOf(inline[key]),
      ...objectOf(group),
    }));
    source.strings = { ...inline, ...joined };
  }
  return source;
}

const MAY_BE_EMPTY = ['terms', 'aliases', 'fields', 'moreFields', 'options', 'icon', 'placeholder'];
const isEmpty = (value: unknown): boolean =>
  value === null || value === '' || (Array.isArray(value) && value.length === 0);

/** The build makes `options` from the strings, so that an author adds an option in one place. */
function dropDerivedOptions(field: Definition): void {
  const texts = objectOf(objectOf(field.strings).options);
  const { options } = field;
  if (!Array.isArray(options) || options.length !== Object.keys(texts).length) return;
  if (field.stringsCrossReference || !options.every((one) => Object.hasOwn(texts, one))) return;
  const ordered = Object.fromEntries(options.map((option) => [option, texts[option]]));
  if (!isDeepStrictEqual(Object.keys(ordered), options)) return;
  field.strings = { ...objectOf(field.strings), options: ordered };
  delete field.options;
}

function toSource(
  kind: AnyKind,
  id: string,
  built: Definition,
  texts: unknown,
  note: Note,
): Definition {
  const source = structuredClone(withTexts(kind, built, objectOf(texts)));
  const before = { ...source };
  for (const name of MAY_BE_EMPTY) if (isEmpty(source[name])) delete source[name];
  upgraded(SCHEMAS[kind], source);
  for (const name of ['icon', 'geometry']) {
    if (name in before && !isEmpty(before[name]) && !(name in source))
      note(`Today's iD has no "${name}" on a ${NOUNS[kind]}, so these lost it`, id);
  }
  if (source.suggestion) {
    note(
      `Today's iD gets its brands elsewhere, and validate warns of each of these. Delete them, or put "unknown-property: off" under "rules" in pack.yaml`,
      id,
    );
  }
  if (kind !== 'fields') return source;
  if (built.strings) {
    closeClassicList(NO_FILE, source as unknown as SourceField, () =>
      note('"strings" alone used to close a list, so these now have "customValues": false', id),
    );
  }
  dropDerivedOptions(source);
  return source;
}

/** A category's id is its file's name after `category-`, so one without that prefix gets it. */
function prefixCategories(draft: Draft, note: Note): void {
  for (const id of Object.keys(draft.categories).filter((one) => !one.startsWith('category-'))) {
    let renamed = `category-${id}`;
    while (renamed in draft.categories) renamed += '_';
    note(
      'The id of a category starts with "category-", so these were renamed',
      `${id} to ${renamed}`,
    );
    for (const { categories } of [draft, ...Object.values(draft.translations)]) {
      if (id in categories) Reflect.set(categories, renamed, categories[id]);
      delete categories[id];
    }
    if (!isObject(draft.defaults) || id in draft.presets) continue;
    draft.defaults = mapById(draft.defaults, (list) =>
      Array.isArray(list) ? list.map((entry) => (entry === id ? renamed : entry)) : list,
    );
  }
}

export function draftOf(built: Built, note: Note): Draft {
  const { en: english, ...others } = mapById(built.languages, (content, code) =>
    stringsOf(code, content, note),
  );
  const tables: Tables = perKind((kind) => {
    for (const id of Object.keys(english?.[kind] ?? {}).filter((one) => !(one in built[kind])))
      note('These English texts belong to nothing in the input', `${kind} › ${id}`);
    return mapById(built[kind], (one, id) => toSource(kind, id, one, english?.[kind][id], note));
  });
  const draft: Draft = {
    ...tables,
    defaults: upgraded('Defaults', built.defaults),
    deprecated: upgraded('Deprecations', built.deprecated),
    discarded: upgraded('Discarded', built.discarded),
    translations: byId(Object.entries(others)),
  };
  prefixCategories(draft, note);
  return draft;
}
