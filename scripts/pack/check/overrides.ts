import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../support/group-by.js';
import { valuesOf } from '../by-id.js';
import { flatten, isSearchList, textAt, type StringPath } from '../flat-strings.js';
import { KINDS, NOUNS, type AnyKind } from '../kinds.js';
import { differences } from '../layers/differences.js';
import { FIELD_LISTS } from '../references.js';
import { RESTATE } from '../restate.js';
import { someOf } from '../suggest.js';
import type { Translation } from '../types.js';
import type { Check, Context } from './check.js';

type Content = Record<string, unknown>;

const itemsOf = (content: Content, names: readonly string[]): string[] =>
  names.flatMap((name) => (Array.isArray(content[name]) ? content[name] : []));

/** The lists, by what their items are called. An item that moves within a group is not lost. */
const LISTS: Record<string, readonly string[]> = {
  fields: FIELD_LISTS,
  options: ['options'],
  keys: ['keys'],
  members: ['members'],
  geometries: ['geometry'],
  'search words': ['terms', 'aliases'],
};

const MEANINGS: Record<string, string> = {
  customValues: 'the list was closed',
  autoSuggestions: 'the list took no suggestions from taginfo',
  locationSet: 'it was for some regions only',
};

function* lostParts(before: Content, after: Content): Iterable<string> {
  const listed = Object.values(LISTS).flat();
  for (const name of Object.keys(before)) {
    if (name in after || name === 'relationCrossReference') continue;
    // A field with no `geometry` has them all.
    if (listed.includes(name) && name !== 'geometry') continue;
    const meaning = before[name] !== true && MEANINGS[name];
    yield `"${name}"${meaning ? ` (${meaning})` : ''}`;
  }
  for (const [noun, names] of Object.entries(LISTS)) {
    if (noun === 'geometries' && !after.geometry) continue;
    const kept = new Set([...itemsOf(after, names), String(after.name ?? '').toLowerCase()]);
    for (const item of itemsOf(after, names)) kept.add(item.toLowerCase());
    const lost = itemsOf(before, names).filter((item) => !kept.has(item));
    if (lost.length > 0) yield `the ${noun} ${someOf(lost)}`;
  }
}

/** The strings whose English has changed, so that their translations no longer fit. */
function untranslated(
  { compiled, stock }: Context,
  translations: Translation[],
  kind: AnyKind,
  id: string,
): StringPath[] {
  return [...flatten(stock?.english[kind][id], [kind, id])]
    .filter(
      ([path, text]) => !isSearchList(path) && (textAt(compiled.english, path) ?? text) !== text,
    )
    .map(([path]) => path)
    .filter((path) => !translations.some((strings) => textAt(strings, path) !== undefined));
}

const stringName = (path: StringPath): string => path.slice(2, 4).join(' › ');

const lostInOverride: Check = {
  id: 'lost-in-override',
  severity: 'warning',
  summary:
    'A file replaces a preset, field or category of the base, and loses some of it or its translations.',
  *check(context) {
    const { sources, compiled, stock } = context;
    if (!stock) return;
    const translations = Object.values(sources.translations).map(({ data }) => data);
    const meant = sources.settings?.data.replaces ?? [];
    for (const kind of KINDS) {
      for (const { id, file, damaged } of valuesOf(sources[kind])) {
        if (damaged || file.pathOf || !stock[kind][id] || meant.includes(id)) continue;
        const [before, after] = [stock, compiled].map((schema) => RESTATE[kind](schema, id));
        const lost = [...lostParts({ ...before }, { ...after })];
        const strings = [...new Set(untranslated(context, translations, kind, id).map(stringName))];
        if (strings.length > 0) lost.push(`the translations of its ${someOf(strings)}`);
        if (lost.length === 0) continue;
        const message = `This replaces the ${NOUNS[kind]} "${id}", which loses ${lost.join('; ')}. Make the change in amendments.json or, if this is meant, list the id under "replaces" in pack.yaml.`;
        yield { file, message };
      }
    }
  },
};

const lostTranslation: Check = {
  id: 'lost-translation',
  severity: 'warning',
  summary: 'An amendment changes an English text, and the pack has no translation for the new one.',
  *check(context) {
    const translations = context.amenderTranslations;
    if (!translations) return;
    for (const kind of KINDS) {
      for (const { id, file } of valuesOf(context.sources[kind])) {
        for (const path of untranslated(context, translations, kind, id)) {
          const message = `The translations of the old ${stringName(path)} of "${id}" no longer fit, so every language shows this text. Translate it in the translations folder.`;
          yield {
            file,
            path: path.length > 3 ? ['strings', ...path.slice(2)] : path.slice(2),
            message,
          };
        }
      }
    }
  },
};

const makersKeepForm: Check = {
  id: 'makers-keep-form',
  severity: 'warning',
  summary: "A file replaces a kind's preset, and the inherited makers' presets keep the old form.",
  *check({ sources, written, compiled, stock, below, planned = [] }) {
    const anew = planned.filter(({ formerly }) => !formerly).map(({ id }) => id);
    const left = below.derived.filter(({ id }) => !written?.presets[id] && !anew.includes(id));
    for (const [parent, presets] of groupBy(left, (each) => each.parent)) {
      const source = sources.presets[parent];
      if (!source || source.damaged || source.file.pathOf) continue;
      if (isDeepStrictEqual(compiled.presets[parent], stock?.presets[parent])) continue;
      const message = `The makers' presets that were made from "${parent}" do not follow this file: ${someOf(presets.map(({ id }) => id))}. Make the change in amendments.json, which they follow.`;
      yield { file: source.file, message };
    }
  },
};

const lostFacts: Check = {
  id: 'lost-facts',
  severity: 'warning',
  summary: "A member of facts.json takes the place of an extended pack's, and loses some of it.",
  *check({ sources: { facts, settings }, below }) {
    if (!facts || facts.damaged) return;
    for (const [name, value] of Object.entries(facts.data)) {
      // Kinds are added to.
      if (name === 'kinds' || settings?.data.replaces?.includes(name)) continue;
      const lost = differences(Reflect.get(below.facts, name), value)
        .filter(({ after }) => after === undefined)
        .map(({ property, item }) => [property, item].filter(Boolean).join(' › '));
      if (lost.length === 0) continue;
      const message = `This replaces the inherited "${name}", which loses ${someOf(lost)}. Repeat those here or, if this is meant, list "${name}" under "replaces" in pack.yaml.`;
      yield { file: facts.file, path: [name], atKey: true, message };
    }
  },
};

export const OVERRIDE_CHECKS = [lostInOverride, lostTranslation, lostFacts, makersKeepForm];
