// Finds the built files of id-tagging-schema, of iD's own releases until 2020, and of our build.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { byId, own } from '../../pack/by-id.js';
import { valueAt } from '../../pack/flat-strings.js';
import { perKind } from '../../pack/kinds.js';
import { isObject } from '../../pack/read/validate.js';
import { causeOf, UserError } from '../../support/errors.js';
import type { Built, Note } from '../built.js';
import { readBundle } from './bundle.js';
import { readJson } from './files.js';
import { noteUnconverted } from './repeats.js';
import { tableOf } from './tables.js';

/** Where a package or a checkout keeps its built presets. What a site loads comes first. */
const PLACES = ['.', 'dist', 'dist/data', 'data', 'data/presets', 'presets'];

const STEMS = {
  presets: ['presets', 'preset_presets'],
  fields: ['fields', 'preset_fields'],
  categories: ['preset_categories', 'categories'],
  defaults: ['preset_defaults', 'defaults'],
  deprecated: ['deprecated'],
  discarded: ['discarded'],
};

const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();

/** iD loads the minified twin, so that one comes first. */
const filesNamed = (folder: string, stems: string[]): string[] =>
  stems
    .flatMap((stem) => [`${stem}.min.json`, `${stem}.json`])
    .map((name) => path.join(folder, name))
    .filter(isFile);

function jsonStemsIn(folder: string): string[] {
  try {
    const names = fs.readdirSync(folder).filter((name) => /^[^.].*\.json$/.test(name));
    return [...new Set(names.map((name) => name.replace(/(\.min)?\.json$/, '')))].sort();
  } catch (error) {
    throw new UserError(`Cannot read ${folder}: ${causeOf(error)}.`);
  }
}

function readFirst([file, ...twins]: string[], note: Note): unknown {
  if (file === undefined) return undefined;
  const content = readJson(file, note);
  for (const twin of twins) {
    if (!isDeepStrictEqual(readJson(twin, note), content))
      note('These differ from the minified file that iD loads, and were not used', twin);
  }
  return content;
}

function readLanguages(folders: string[], note: Note): Built['languages'] {
  const languages: Built['languages'] = byId();
  const [folder, ...others] = folders.filter((one) => fs.existsSync(one));
  if (folder === undefined) return languages;
  for (const other of others)
    note('Translations come from one folder only, so these were not read', other);
  for (const code of jsonStemsIn(folder).filter((stem) => stem !== 'index')) {
    const files = filesNamed(folder, [code]);
    const content = readFirst(files, note);
    const language = isObject(content) ? own(content, code) : undefined;
    if (isObject(language)) languages[code] = valueAt(language, ['presets']);
    else
      note(
        'These are no translation files of the language that they are named after',
        files.join(', '),
      );
  }
  return languages;
}

/** iD itself kept translations, and in a checkout also deprecations, apart from the presets. */
function placesBeside(folder: string): { lists: string; languages: string[] } {
  const isCheckout = path.resolve(folder).endsWith(path.join(path.sep, 'data', 'presets'));
  const isSite = filesNamed(folder, ['preset_presets']).length > 0;
  const languages = ['translations', 'locales'];
  if (isCheckout) languages.push('../../dist/locales');
  if (isSite) languages.push('../locales');
  return {
    lists: isCheckout ? path.join(folder, '..') : folder,
    languages: languages.map((name) => path.join(folder, name)),
  };
}

export function readFolder(given: string, note: Note): Built {
  const places = PLACES.map((place) => path.join(given, place));
  const folder = places.find((place) => filesNamed(place, STEMS.presets).length > 0);
  if (folder === undefined) {
    const [bundle] = places.flatMap((place) => filesNamed(place, ['bundle']));
    if (bundle) return readBundle(bundle, note);
    throw new UserError(
      `${given} holds no built presets: it has no presets.json, preset_presets.min.json or bundle.json. A folder of sources needs no init, and a script must be named itself.`,
    );
  }
  const known = [...Object.values(STEMS).flat(), 'bundle'];
  for (const stem of jsonStemsIn(folder).filter((one) => !known.includes(one)))
    note(
      'These files were not read, since a pack has no source of their kind',
      filesNamed(folder, [stem]).at(-1) ?? stem,
    );

  const { lists, languages } = placesBeside(folder);
  const readList = (stems: string[]): unknown =>
    readFirst(
      [...new Set([folder, lists])].flatMap((one) => filesNamed(one, stems)),
      note,
    );
  const built: Built = {
    ...perKind((kind) => {
      const files = filesNamed(folder, STEMS[kind]);
      return files[0] ? tableOf(kind, readFirst(files, note), files[0]) : byId();
    }),
    defaults: readList(STEMS.defaults),
    deprecated: readList(STEMS.deprecated),
    discarded: readList(STEMS.discarded),
    languages: readLanguages(languages, note),
  };
  noteUnconverted(folder, built, note);
  return built;
}
