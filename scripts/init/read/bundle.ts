import fs from 'node:fs';
import path from 'node:path';
import jsonc from 'jsonc-parser';
import { byId } from '../../pack/by-id.js';
import { KINDS, perKind } from '../../pack/kinds.js';
import { isObject } from '../../pack/read/validate.js';
import { UserError } from '../../support/errors.js';
import type { Built, Note } from '../built.js';
import { readJson, readText } from './files.js';
import { bundleInScript } from './script.js';
import { tableOf } from './tables.js';
import { isOurUserscript } from './userscript.js';

const PARTS = [...KINDS, 'defaults', 'deprecated', 'discarded'];

/** A classic bundle, as JSON or inside a script. */
export function readBundle(file: string, note: Note): Built {
  const text = readText(file);
  if (isOurUserscript(text)) {
    throw new UserError(
      `${file} is a userscript, which holds only a pack's changes to the stock schema. Give the folder of built files that it came with, which has presets.json.`,
    );
  }
  const isJson = /^\s*([{[]|$)/.test(jsonc.stripComments(text));
  const bundle = isJson ? readJson(file, note, text) : bundleInScript(file, text, note);
  if (!isObject(bundle) || !('presets' in bundle)) {
    throw new UserError(
      `${file} is no classic bundle, which is one object of "presets", "fields", "defaults" and "categories". If it is one of several built files, give their folder.`,
    );
  }
  for (const name of Object.keys(bundle).filter((part) => !PARTS.includes(part)))
    note('A pack has no place for these parts of the bundle', name);
  for (const name of [
    'fields.json',
    'deprecated.json',
    'discarded.json',
    'translations',
    'locales',
  ]) {
    if (fs.existsSync(path.join(file, '..', name)))
      note(
        'These lie beside the bundle and were not read. To convert them too, give the folder',
        name,
      );
  }
  const { defaults, deprecated, discarded } = bundle;
  const tables = perKind((kind) => tableOf(kind, bundle[kind] ?? {}, file));
  return { ...tables, defaults, deprecated, discarded, languages: byId() };
}
