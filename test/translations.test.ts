import { globSync } from 'glob';
import { describe, expect, test } from 'vitest';
import { nameIds, symbolsOf } from '../scripts/editor/symbols.js';
import { flatten, textAt } from '../scripts/pack/flat-strings.js';
import { stringsIn } from '../scripts/pack/index.js';
import { packagePath } from '../scripts/support/paths.js';
import { MESSAGES } from '../scripts/tagging/index.js';
import { pack, vocabulary } from './tagging/helpers.js';

// Each feature of the editor keeps its English in a messages.ts, as an export named *_MESSAGES.
const english: Record<string, string> = { ...MESSAGES };
for (const file of globSync('scripts/editor/**/messages.ts', { cwd: packagePath() })) {
  for (const [name, texts] of Object.entries(await import(packagePath(file)))) {
    if (name.endsWith('_MESSAGES')) Object.assign(english, texts);
  }
}
for (const symbol of symbolsOf(vocabulary)) {
  for (const [form, id] of Object.entries(nameIds(symbol))) english[id] = symbol[form];
}
const ownStrings = [...flatten(pack.english)].filter(
  ([[kind, id]]) => !pack.borrowed[kind].includes(id),
);

/** What a translation must keep as it is: placeholders, keys with a colon, tags and example values. */
const fixedParts = (text: string) =>
  (text.match(/\{\w+\}|\b[a-z_]+[:=][a-z]+|\d+[-;]\d+/g) ?? []).sort();

test('the promised languages are there', () => {
  expect(Object.keys(pack.translations)).toEqual(
    expect.arrayContaining(['de', 'es', 'fr', 'it', 'nl', 'pl', 'pt']),
  );
});

describe.each(Object.entries(pack.translations))('%s', (code, { messages = {}, ...written }) => {
  test('has every string of the pack, itself or from the stock translation', () => {
    const strings = stringsIn(pack, code);
    const missing = ownStrings.filter(([path]) => textAt(strings, path) === undefined);
    expect(missing.map(([path]) => path.join(' › '))).toEqual([]);
  });

  test('does not repeat the stock translation', () => {
    const stock = stringsIn({ ...pack, translations: {} }, code);
    const repeated = [...flatten(written)].filter(([path, text]) => textAt(stock, path) === text);
    expect(repeated).toEqual([]);
  });

  test('has every message, and no other', () => {
    expect(Object.keys(messages).sort()).toEqual(Object.keys(english).sort());
  });

  test('keeps each message’s placeholders and tags', () => {
    for (const [id, text] of Object.entries(messages)) {
      expect(fixedParts(text), id).toEqual(fixedParts(english[id] ?? ''));
    }
  });
});
