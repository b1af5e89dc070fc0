import type { Tags } from '../../tagging/tags.js';
import { fieldTags } from '../field-tags.js';
import type { Source } from '../read/document.js';
import type { Path } from '../source-file.js';
import type { Place } from '../rule.js';
import type { Field, SourceField } from '../types.js';
import type { Context } from './check.js';

/** A key or tag that stands in the pack's sources. */
export interface WrittenTag {
  key: string;
  /** Absent for a key alone, and for a wildcard or substitution. */
  value?: string;
  place: Place;
  /** One of a field's values; the field's key has an entry of its own. */
  isOption?: boolean;
  /** What goes onto the map together with it, if a mapper can choose it. Absent if it is only matched. */
  offeredWith?: Tags;
}

function pathOfOption(
  { options, strings, stringsCrossReference }: SourceField,
  value: string,
): Path {
  if (options) return ['options', options.indexOf(value)];
  return strings
    ? ['strings', 'options', value]
    : stringsCrossReference
      ? ['stringsCrossReference']
      : ['key'];
}

function* tagsOfField({ file, data }: Source<SourceField>, field: Field): Iterable<WrittenTag> {
  const { keys, tags } = fieldTags(field);
  for (const key of keys) {
    const index = data.keys?.indexOf(key) ?? -1;
    yield {
      key,
      place: { file, path: index === -1 ? ['key'] : ['keys', index] },
      offeredWith: { [key]: '*' },
    };
  }
  // With several keys, the options are the same for each.
  for (const { key, value } of tags.filter((tag) => tag.key === keys[0])) {
    yield {
      key,
      value,
      isOption: true,
      place: { file, path: pathOfOption(data, value), atKey: true },
      offeredWith: { [key]: value },
    };
  }
  const { key, default: value } = data;
  if (key && value && !field.options?.includes(value)) {
    yield {
      key,
      value,
      isOption: true,
      place: { file, path: ['default'] },
      offeredWith: { [key]: value },
    };
  }
}

function* collect({ sources, compiled }: Context): Iterable<WrittenTag> {
  function* tagSet(
    { file }: Source<unknown>,
    path: Path,
    tags: Tags | undefined,
    offered: boolean,
  ): Iterable<WrittenTag> {
    for (const [key, value] of Object.entries(tags ?? {})) {
      const isPattern = value === '*' || (typeof path[0] === 'number' && value.startsWith('$'));
      yield {
        key,
        value: isPattern ? undefined : value,
        place: { file, path: [...path, key] },
        offeredWith: offered ? tags : undefined,
      };
    }
  }
  for (const source of Object.values(sources.presets)) {
    const { tags, addTags, removeTags, searchable, replacement } = source.data;
    const choosable = searchable !== false && !replacement;
    yield* tagSet(source, ['tags'], tags, choosable && !addTags);
    yield* tagSet(source, ['addTags'], addTags, choosable);
    yield* tagSet(source, ['removeTags'], removeTags, false);
  }
  for (const [id, source] of Object.entries(sources.fields)) {
    const field = compiled.fields[id];
    if (field && !source.damaged) yield* tagsOfField(source, field);
  }
  const { deprecated } = sources;
  if (!deprecated) return;
  for (const [index, { replace }] of deprecated.data.entries())
    yield* tagSet(deprecated, [index, 'replace'], replace, false);
}

const collected = new WeakMap<Context, WrittenTag[]>();

/** Every key and tag of the presets, the fields and the deprecations' replacements. */
export function writtenTags(context: Context): WrittenTag[] {
  const tags = collected.get(context) ?? [...collect(context)];
  collected.set(context, tags);
  return tags;
}
