import { flatten, valueAt, type StringPath } from '../flat-strings.js';
import type { AnyKind } from '../kinds.js';
import { unread } from '../source-file.js';
import { stockLanguages } from '../stock.js';
import { didYouMean } from '../suggest.js';
import type { Check, Context } from './check.js';
import { adviceOnRenamed } from './renamed.js';

/** The English strings that a translation's path is held against. */
function englishFor(
  { compiled, stock, amended }: Context,
  [kind = '', id = '']: StringPath,
): unknown {
  if (valueAt(amended?.english, [kind, id])) return amended?.english;
  return valueAt(compiled.english, [kind, id]) || !stock ? compiled.english : stock.english;
}

/** How many steps of a path exist in English. A language may add search words and a `title`. */
function knownSteps(english: unknown, path: StringPath): number {
  const isExtra = (index: number): boolean =>
    (index === 2 && ['terms', 'aliases'].includes(path[2] ?? '')) ||
    (index === 4 && path[4] === 'title');
  const unknown = path.findIndex(
    (_, index) => valueAt(english, path.slice(0, index + 1)) === undefined && !isExtra(index),
  );
  return unknown === -1 ? path.length : unknown;
}

const unknownTranslation: Check = {
  id: 'unknown-translation',
  severity: 'warning',
  summary: 'A translation is for a preset, field, option or string that does not exist.',
  *check(context) {
    for (const {
      id: code,
      file,
      data: { presets, fields, categories },
    } of Object.values(context.sources.translations)) {
      const reported = new Set<string>();
      for (const [path] of flatten({ presets, fields, categories })) {
        const english = englishFor(context, path);
        if (valueAt(english, path) !== undefined) continue;
        const steps = knownSteps(english, path);
        const [parent, name] = [path.slice(0, steps), path[steps]];
        const place = JSON.stringify([parent, name]);
        if (
          name === undefined ||
          reported.has(place) ||
          valueAt(context.sources, [...path.slice(0, 2), 'damaged'])
        )
          continue;
        reported.add(place);
        const siblings = [context.compiled.english, english].flatMap((root) =>
          Object.keys(valueAt(root, parent) ?? {}),
        );
        const renamed = steps === 1 && adviceOnRenamed(context, code, parent[0] as AnyKind, name);
        const message = `There is no "${name}" in ${parent.join(' › ')} to translate. ${renamed || didYouMean(name, siblings, 'Remove it.')}`;
        yield { file, path: [...parent, name], atKey: true, message };
      }
    }
  },
};

const unknownLanguage: Check = {
  id: 'unknown-language',
  severity: 'warning',
  summary: "A translation file is not named after one of iD's languages, or is for English.",
  *check({ sources }) {
    for (const { id, file } of Object.values(sources.translations)) {
      if (id === 'en') {
        yield {
          file: unread(file.name),
          message:
            'English comes from the presets and fields, so this file is not used. Move its text there.',
        };
      } else if (!(id in stockLanguages())) {
        const advice = didYouMean(
          id,
          Object.keys(stockLanguages()),
          'Name the file like de.yaml or pt-BR.yaml.',
        );
        yield { file: unread(file.name), message: `iD has no language "${id}". ${advice}` };
      }
    }
  },
};

export const TRANSLATION_CHECKS = [unknownTranslation, unknownLanguage];
