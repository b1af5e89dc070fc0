import { UserError } from '../../support/errors.js';
import { byId } from '../by-id.js';
import type { Report } from '../rule.js';
import type {
  Amendment,
  ById,
  Defaults,
  Deprecations,
  Discarded,
  Facts,
  PackSettings,
  SourceCategory,
  SourceField,
  SourcePreset,
  Translation,
  Vendor,
} from '../types.js';
import { closeClassicList } from './classic.js';
import { readDocument, type Source } from './document.js';
import { listSources, type Listed } from './layout.js';
import { AMENDMENTS, FACTS, recognised } from './recognise.js';
import { refuseBuilt } from './refuse-built.js';
import { classicSpelling, duplicateId } from './rules.js';
import { unread, type SourceFile } from '../source-file.js';
import type { SchemaName } from './validate.js';

/** A pack as it was written. Every file is here, a damaged one with whatever of it is usable. */
export interface Sources {
  presets: ById<Source<SourcePreset>>;
  fields: ById<Source<SourceField>>;
  categories: ById<Source<SourceCategory>>;
  translations: ById<Source<Translation>>;
  defaults?: Source<Partial<Defaults>>;
  deprecated?: Source<Deprecations>;
  discarded?: Source<Discarded>;
  settings?: Source<PackSettings>;
  vendors?: Source<Vendor[]>;
  facts?: Source<Facts>;
  amendments?: Source<Amendment[]>;
}

/** One underscore marks an unsearchable preset and is no part of its id; `__proto__` has two. */
export const UNSEARCHABLE_MARK = /(?<=^|\/)_(?!_)(?=[^/]+$)/;

/** In fewer files, a spelling such as `"terms": []` is a slip and says nothing of a pack's age. */
const MORE_THAN_SLIPS = 3;

function holdsNothing({ settings, vendors, ...rest }: Sources): boolean {
  const { presets, fields, categories, translations, ...singles } = rest;
  return (
    [presets, fields, categories, translations].every((table) => Object.keys(table).length === 0) &&
    !Object.values(singles).some(Boolean) &&
    !settings?.damaged &&
    !settings?.data.extends?.length &&
    !vendors?.data.some((vendor) => 'presets' in vendor)
  );
}

export function readSources(dir: string, report: Report): Sources {
  const listing = listSources(dir, report);
  refuseBuilt(dir, listing);
  const classicFiles = new Set<SourceFile>();
  const reportAndNoteAge: Report = (rule, finding) => {
    if (rule === classicSpelling) classicFiles.add(finding.file);
    report(rule, finding);
  };

  function readAll<T>(
    kind: SchemaName,
    files: Listed[],
    idOf = (stem: string): string => stem,
  ): ById<Source<T>> {
    const table = byId<Source<T>>();
    for (const { name, stem } of files) {
      const id = idOf(stem);
      const source = readDocument<T>(dir, name, kind, id, reportAndNoteAge);
      const first = (table[id] ??= source);
      if (first === source) continue;
      const message = `${first.file.name} already defines "${id}". Rename or delete one of the two files.`;
      report(duplicateId, { file: unread(name), message });
    }
    return table;
  }

  const readOne = <T>(kind: SchemaName, names: string[], id: string): Source<T> | undefined =>
    readAll<T>(
      kind,
      names.map((name) => ({ name, stem: id })),
    )[id];

  const sources: Sources = {
    presets: readAll('SourcePreset', listing.presets, (stem) =>
      stem.replace(UNSEARCHABLE_MARK, ''),
    ),
    fields: readAll('SourceField', listing.fields),
    categories: readAll('SourceCategory', listing.categories, (stem) => `category-${stem}`),
    translations: readAll('Translation', listing.translations),
    defaults: readOne('Defaults', listing.defaults, 'the defaults'),
    deprecated: readOne('Deprecations', listing.deprecated, 'the deprecations'),
    discarded: readOne('Discarded', listing.discarded, 'the discarded tags'),
    settings: readOne('PackSettings', listing.settings, 'the settings'),
    vendors: readOne('Vendors', listing.vendors, 'the vendors'),
    facts: readOne('Facts', recognised(dir, listing.facts, FACTS, report), 'the facts'),
    amendments: readOne(
      'Amendments',
      recognised(dir, listing.amendments, AMENDMENTS, report),
      'the amendments',
    ),
  };
  if (holdsNothing(sources)) {
    throw new UserError(
      `${dir} holds no presets. A data folder has JSON files in presets/presets and presets/fields, or in presets and fields.`,
    );
  }

  const fields = Object.values(sources.fields);
  const isOld =
    classicFiles.size >= MORE_THAN_SLIPS || [...classicFiles].some((file) => file.wrapper);
  if (isOld && !fields.some(({ data }) => 'customValues' in data || 'autoSuggestions' in data)) {
    for (const { file, data } of fields) closeClassicList(file, data, report);
  }
  return sources;
}
