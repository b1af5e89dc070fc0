// Turns the entries of vendors.json into the sources that would otherwise be written by hand.
import { byId, overlay, own } from '../by-id.js';
import { compileSchema } from '../compile/schema.js';
import type { Source } from '../read/document.js';
import type { Sources } from '../read/sources.js';
import type { Scope } from '../references.js';
import { restateCategory, restateField, restatePreset } from '../restate.js';
import { derivedFrom, type Path } from '../source-file.js';
import type { ById, Field, Schema, SourcePreset, Translation, Vendor } from '../types.js';
import { followed } from './follow.js';
import { joinedVendors } from './join.js';
import { newMembers, newOptions, type Additions } from './lists.js';
import { planPresets, requestsOf, type Planned } from './plan.js';
import { makerPreset, originOf } from './preset.js';
import { translatedPresets } from './translations.js';

interface Derivation extends Scope {
  vendors: Source<Vendor[]>;
  /** The pack as it is without its makers. */
  compiled: Schema;
  planned: Planned[];
}

/** The pack's sources with its makers' presets, options, category entries and translated names. */
export function withMakers(scope: Scope): { sources: Sources; planned: Planned[] } {
  const { vendors } = scope.sources;
  const joined = joinedVendors(scope);
  let [sources, planned] = [scope.sources, [] as Planned[]];
  if (vendors && (joined.some(({ presets }) => presets) || requestsOf(joined).length > 0)) {
    const compiled = compileSchema(scope);
    planned = planPresets(scope, compiled);
    const derivation = { ...scope, vendors, compiled, planned };
    sources = {
      ...sources,
      presets: overlay(sources.presets, presetsOf(derivation)),
      fields: overlay(sources.fields, fieldsOf(derivation)),
      categories: overlay(sources.categories, categoriesOf(derivation)),
    };
  }
  const translations = translationsOf({ ...scope, sources }, planned);
  return {
    sources: { ...sources, translations: overlay(sources.translations, translations) },
    planned,
  };
}

/** A source that has no file, so that its problems point into vendors.json. */
function derived<T>(
  { vendors }: Pick<Derivation, 'vendors'>,
  id: string,
  data: T,
  pathOf: (path: Path) => Path,
): Source<T> {
  return { id, data, file: derivedFrom(vendors.file, pathOf), damaged: false };
}

function presetsOf(derivation: Derivation): ById<Source<SourcePreset>> {
  const { compiled, stock, planned, sources } = derivation;
  const fieldOf = (id: string): Field | undefined => compiled.fields[id] ?? stock?.fields[id];
  return byId(
    planned.flatMap((each): [string, Source<SourcePreset>][] => {
      const parent =
        restatePreset(compiled, each.parent) ?? (stock && restatePreset(stock, each.parent));
      if (!parent) return [];
      const { formerly } = each;
      const lower = formerly && stock && restatePreset(stock, each.id);
      const data = lower
        ? followed(lower, [{ ...each, vendor: formerly }, parent], [each, parent], fieldOf)
        : makerPreset(each, parent, fieldOf);
      const source = derived(derivation, each.id, data, (path) => originOf(each, path));
      return [[each.id, { ...source, damaged: sources.presets[each.parent]?.damaged ?? false }]];
    }),
  );
}

/** A source with more items in one list. A lower pack's is restated as the pack's own. */
function appended<List extends string, T extends Partial<Record<List, string[]>>>(
  derivation: Derivation,
  id: string,
  source: Source<T> | undefined,
  restated: T | undefined,
  list: List,
  before: readonly string[],
  additions: Additions,
): [string, Source<T>][] {
  const items = [...before, ...additions.keys()];
  if (source) return [[id, { ...source, data: { ...source.data, [list]: items } }]];
  const pathOf = ([member, index]: Path): Path =>
    (member === list && additions.get(items[Number(index)] ?? '')) || [];
  return restated ? [[id, derived(derivation, id, { ...restated, [list]: items }, pathOf)]] : [];
}

function fieldsOf(derivation: Derivation): Sources['fields'] {
  const { sources, compiled, stock, vendors } = derivation;
  // Only what is written here is new, but an inherited `presets` is enough to have it listed.
  const joined = joinedVendors(derivation);
  const entries = vendors.data.map((entry, at) => ({ ...entry, presets: joined[at]?.presets }));
  return byId(
    Object.entries(overlay(stock?.fields, compiled.fields)).flatMap(([id, field]) => {
      const additions = newOptions(field, entries);
      if (additions.size === 0) return [];
      const [source, restated] = [sources.fields[id], stock && restateField(stock, id)];
      const before = source?.data.options ?? field.options ?? [];
      return appended(derivation, id, source, restated, 'options', before, additions);
    }),
  );
}

function categoriesOf(derivation: Derivation): Sources['categories'] {
  const { sources, compiled, stock, planned } = derivation;
  return byId(
    Object.entries(overlay(stock?.categories, compiled.categories)).flatMap(([id, category]) => {
      const additions = newMembers(
        category,
        planned.filter(({ formerly }) => !formerly),
      );
      if (additions.size === 0) return [];
      const [source, restated] = [sources.categories[id], stock && restateCategory(stock, id)];
      const before = source?.data.members ?? category.members;
      return appended(derivation, id, source, restated, 'members', before, additions);
    }),
  );
}

function translationsOf(
  { sources, stock, below }: Scope,
  planned: Planned[],
): Sources['translations'] {
  const { vendors } = sources;
  const englishName = (id: string): string =>
    sources.presets[id]?.data.name ?? stock?.english.presets[id]?.name ?? '';
  const inherited = below.derived
    .filter(({ id }) => !(id in sources.presets))
    .map((each) => ({ ...each, formerly: each.vendor }));
  const codes = new Set([...Object.keys(sources.translations), ...Object.keys(below.translations)]);
  return byId(
    [...codes].flatMap((code): [string, Source<Translation>][] => {
      const written = sources.translations[code];
      const renamed = inherited.filter(({ kind }) => own(written?.data.makerPresets, kind));
      const added = translatedPresets(
        [...renamed, ...planned],
        englishName,
        written?.data,
        below.translations[code],
      );
      if (Object.keys(added).length === 0) return [];
      const data = { ...written?.data, presets: { ...written?.data.presets, ...added } };
      if (written) return [[code, { ...written, data }]];
      return vendors ? [[code, derived({ vendors }, code, data, () => [])]] : [];
    }),
  );
}
