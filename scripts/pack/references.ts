import { valuesOf } from './by-id.js';
import type { Planned } from './makers/plan.js';
import type { Source } from './read/document.js';
import type { Path } from './source-file.js';
import type { Sources } from './read/sources.js';
import type { Pack, Schema, SourceField, Vendor } from './types.js';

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

/** A pack's sources, and what it lies on. */
export interface Scope {
  sources: Sources;
  /** The stock schema and the extended packs as one. A standalone pack may have neither. */
  stock?: Schema;
  /** What else the extended packs hold. */
  below: Pick<Pack, 'vendors' | 'facts' | 'translations' | 'dropped'> & {
    /** The presets that were made from their makers' entries. */
    derived: Planned[];
    /** The last entry that was written for each maker, without what that inherits. */
    vendorEntries: Vendor[];
  };
}

export const FIELD_LISTS = ['fields', 'moreFields'] as const;
export const STRING_GROUPS = ['options', 'types', 'labels', 'placeholders'] as const;

/** A template only lends its fields to other presets. */
export const isTemplate = (id: string, data?: object): boolean =>
  id.startsWith('@') || Object.hasOwn(Reflect.get(data ?? {}, 'tags') ?? {}, '@template');

/** The id in `{id}`. */
export function referencedId(text: string | undefined): string | undefined {
  // A placeholder such as `{year}-{month}` is plain text.
  return text?.startsWith('{') && text.indexOf('}') === text.length - 1
    ? text.slice(1, -1)
    : undefined;
}

/** The target of `{presets/id}` or `{fields/id}`. */
export function qualifiedTarget(text: string | undefined): Target | undefined {
  if (!text?.startsWith('{')) return undefined;
  const [, kind, id] = /^\{(presets|fields)\/(.+)\}$/.exec(text) ?? [];
  return id === undefined ? undefined : { kind: kind as Kind, id };
}

/** An override that names itself means the stock definition, so that it can add to it. */
export function meansStock({ stock }: Scope, from: Target, to: Target): boolean {
  return from.kind === to.kind && from.id === to.id && stock?.[to.kind][to.id] !== undefined;
}

export function exists({ sources, stock }: Scope, { kind, id }: Target): boolean {
  return id in sources[kind] || stock?.[kind][id] !== undefined;
}

/** The strings of a field's `strings` that stand in braces. */
export function bracedStrings({ strings }: SourceField): [Path, string][] {
  const braced: [Path, string][] = [];
  for (const group of STRING_GROUPS) {
    const options = strings?.[group];
    for (const name in options) {
      const option = options[name];
      const text = typeof option === 'object' ? option.title : option;
      if (!text?.startsWith('{')) continue;
      braced.push([['strings', group, name, ...(text === option ? [] : ['title'])], text]);
    }
  }
  return braced;
}

export interface Link {
  source: Source<unknown>;
  from: Target;
  to: Reference;
}

/** Every reference from one preset or field to another. */
export function allLinks({ presets, fields }: Sources): Link[] {
  const links: Link[] = [];
  const linker =
    (kind: Kind, source: Source<unknown>) =>
    (aspect: Aspect, to: Target | string | undefined, ...path: Path): void => {
      if (to === undefined) return;
      const target = typeof to === 'string' ? { kind, id: to } : to;
      links.push({
        source,
        from: { kind, id: source.id },
        to: { kind: target.kind, id: target.id, aspect, path },
      });
    };

  for (const source of valuesOf(presets)) {
    const { data } = source;
    const link = linker('presets', source);
    link('name', referencedId(data.name), 'name');
    for (const list of FIELD_LISTS)
      data[list]?.forEach((entry, index) => link(list, referencedId(entry), list, index));
    link('relation', referencedId(data.relationCrossReference), 'relationCrossReference');
    link(
      'locationSet',
      qualifiedTarget(data.locationSetCrossReference),
      'locationSetCrossReference',
    );
    link('replacement', data.replacement, 'replacement');
  }
  for (const source of valuesOf(fields)) {
    const { data } = source;
    const link = linker('fields', source);
    link('name', referencedId(data.label), 'label');
    link('placeholder', referencedId(data.placeholder), 'placeholder');
    link('strings', referencedId(data.stringsCrossReference), 'stringsCrossReference');
    link('icons', referencedId(data.iconsCrossReference), 'iconsCrossReference');
    link(
      'locationSet',
      qualifiedTarget(data.locationSetCrossReference),
      'locationSetCrossReference',
    );
    for (const [path, text] of bracedStrings(data)) link('name', qualifiedTarget(text), ...path);
  }
  return links;
}
