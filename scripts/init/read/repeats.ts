// Some built files repeat the others, and are not converted. What they alone hold is named.
import fs from 'node:fs';
import path from 'node:path';
import { load, YAMLException } from 'js-yaml';
import { valueAt } from '../../pack/flat-strings.js';
import { KINDS, perKind } from '../../pack/kinds.js';
import { bundle } from '../../pack/output/bundle.js';
import { USERSCRIPT_FILE } from '../../pack/output/userscript/index.js';
import { isObject } from '../../pack/read/validate.js';
import type { Pack } from '../../pack/types.js';
import { UserError } from '../../support/errors.js';
import type { Built, Note } from '../built.js';
import { bundleFillers, isSameJson } from '../convert/stock-copies.js';
import { stringsOf } from '../convert/strings.js';
import { readJson, readText } from './files.js';
import { tableOf } from './tables.js';
import { noteOnlyInUserscript } from './userscript.js';

const DIFFERS = 'These differ from the files beside them, which were used instead';

const englishOf = (content: unknown): unknown => stringsOf('en', content, () => {});

/** `kept` may have more search terms, since schema 6 repeats the aliases among them. */
function isKeptIn(value: unknown, kept: unknown): boolean {
  if (!isObject(value) || !isObject(kept)) return isSameJson(value, kept);
  const keptTerms = [kept.terms].flat();
  return (
    [value.terms ?? []].flat().every((term) => keptTerms.includes(term)) &&
    isSameJson({ ...value, terms: undefined }, { ...kept, terms: undefined })
  );
}

function noteOnlyInBundle(file: string, built: Built, note: Note): void {
  const found = readJson(file, note);
  if (!isObject(found)) return note(DIFFERS, file);
  const english = englishOf(built.languages.en);
  const remade = bundle({ ...built, english, borrowed: perKind(() => []) } as unknown as Pack);
  const sources = [built, remade, bundleFillers()];
  const compare = (value: unknown, ...steps: string[]): void => {
    if (!sources.some((source) => isKeptIn(value, valueAt(source, steps))))
      note(DIFFERS, [file, ...steps].join(' › '));
  };
  for (const kind of KINDS)
    for (const [id, entry] of Object.entries(tableOf(kind, found[kind] ?? {}, file)))
      compare(entry, kind, id);
  for (const [part, value] of Object.entries(found))
    if (!KINDS.some((kind) => kind === part)) compare(value, part);
}

function noteOtherEnglish(file: string, built: Built, note: Note): void {
  const english = englishOf(valueAt(load(readText(file)), ['en', 'presets']));
  if (!isSameJson(english, englishOf(built.languages.en))) note(DIFFERS, file);
}

const CHECKS = new Map([
  ['bundle.json', noteOnlyInBundle],
  ['bundle.min.json', noteOnlyInBundle],
  ['presets.yaml', noteOtherEnglish],
  [USERSCRIPT_FILE, noteOnlyInUserscript],
]);

export function noteUnconverted(folder: string, built: Built, note: Note): void {
  for (const name of fs.readdirSync(folder).sort()) {
    const [file, check] = [path.join(folder, name), CHECKS.get(name)];
    if (!check && /\.[cm]?js$/.test(name))
      note('These scripts were not read. To convert one, give it to --from itself', file);
    try {
      check?.(file, built, note);
    } catch (error) {
      if (!(error instanceof UserError || error instanceof YAMLException)) throw error;
      note('These could not be read, so whatever they alone hold is missing', file);
    }
  }
}
