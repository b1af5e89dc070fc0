import type { Source } from './read/document.js';
import type { Path } from './source-file.js';
import type { Sources } from './read/sources.js';
import type { Schema, SourceField, SourcePreset } from './types.js';

export type Kind = 'presets' | 'fields';

/** What can be taken from another preset or field. `name` is a field's label too. */
export type Aspect =
  | 'name'
  | 'fields'
  | 'moreFields'
  | 'relation'
  | 'replacement'
  | 'placeholder'
  | 'strings'
  | 'icons'
  | 'locationSet';

export interface Target {
  kind: Kind;
  id: string;
}

export interface Reference extends Target {
  aspect: Aspect;
  path: Path;
}

/** A pack's sources and, unless it is standalone, the schema that it extends. */
export interface Scope {
  sources: Sources;
  stock?: Schema;
}

export const FIELD_LISTS = ['fields', 'moreFields'] as const;
export const STRING_GROUPS = ['options', 'types', 'labels', 'placeholders'] as const;

/** The id in `{id}`. */
export function referencedId(text: string | undefined): string | undefined {
  return text?.startsWith('{') && text.endsWith('}') ? text.slice(1, -1) : undefined;
}

/** The target of `{presets/id}` or `{fields/id}`. */
export function qualifiedTarget(text: string | undefined): Target | undefined {
  const [, kind, id] = /^(presets|fields)\/(.+)$/.exec(referencedId(text) ?? '') ?? [];
  return id === undefined ? undefined : { kind: kind as Kind, id };
}

/** An override that names itself means the stock definition, so that it can add to it. */
export function meansStock({ stock }: Scope, from: Target, to: Target): boolean {
  return from.kind === to.kind && from.id === to.id && stock?.[to.kind][to.id] !== undefined;
}

export function exists({ sources, stock }: Scope, { kind, id }: Target): boolean {
  return id in sources[kind] || stock?.[kind][id] !== undefined;
}

function* plain(
  kind: Kind,
  aspect: Aspect,
  path: Path,
  text: string | undefined,
): Iterable<Reference> {
  const id = referencedId(text);
  if (id !== undefined) yield { kind, id, aspect, path };
}

function* qualified(aspect: Aspect, path: Path, text: string | undefined): Iterable<Reference> {
  const target = qualifiedTarget(text);
  if (target) yield { ...target, aspect, path };
}

function* presetReferences(preset: SourcePreset): Iterable<Reference> {
  yield* plain('presets', 'name', ['name'], preset.name);
  for (const list of FIELD_LISTS) {
    for (const [index, entry] of preset[list]?.entries() ?? []) {
      if (entry.startsWith('{')) yield* plain('presets', list, [list, index], entry);
    }
  }
  yield* plain('presets', 'relation', ['relationCrossReference'], preset.relationCrossReference);
  yield* qualified('locationSet', ['locationSetCrossReference'], preset.locationSetCrossReference);
  if (preset.replacement)
    yield { kind: 'presets', id: preset.replacement, aspect: 'replacement', path: ['replacement'] };
}

/** Each string of a field's `strings` that may be a reference. */
export function* groupedStrings(field: SourceField): Iterable<[Path, string]> {
  for (const group of STRING_GROUPS) {
    for (const [name, text] of Object.entries(field.strings?.[group] ?? {})) {
      yield typeof text === 'string'
        ? [['strings', group, name], text]
        : [['strings', group, name, 'title'], text.title];
    }
  }
}

function* fieldReferences(field: SourceField): Iterable<Reference> {
  yield* plain('fields', 'name', ['label'], field.label);
  yield* plain('fields', 'placeholder', ['placeholder'], field.placeholder);
  yield* plain('fields', 'strings', ['stringsCrossReference'], field.stringsCrossReference);
  yield* plain('fields', 'icons', ['iconsCrossReference'], field.iconsCrossReference);
  yield* qualified('locationSet', ['locationSetCrossReference'], field.locationSetCrossReference);
  for (const [path, text] of groupedStrings(field)) yield* qualified('name', path, text);
}

export interface Link {
  source: Source<unknown>;
  from: Target;
  to: Reference;
}

/** Every reference from one preset or field to another. */
export function allLinks({ presets, fields }: Sources): Link[] {
  const linksOf = (kind: Kind, source: Source<unknown>, references: Iterable<Reference>): Link[] =>
    Array.from(references, (to) => ({ source, from: { kind, id: source.id }, to }));
  return [
    ...Object.values(presets).flatMap((source) =>
      linksOf('presets', source, presetReferences(source.data)),
    ),
    ...Object.values(fields).flatMap((source) =>
      linksOf('fields', source, fieldReferences(source.data)),
    ),
  ];
}
