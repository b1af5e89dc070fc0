import { describe, expect, test } from 'vitest';
import { CHECK_MESSAGES } from '../scripts/editor/browser/checks/messages.js';
import { COMPASS_MESSAGES } from '../scripts/editor/browser/direction/messages.js';
import { EDITOR_MESSAGES } from '../scripts/editor/messages.js';
import { flatten, textAt } from '../scripts/pack/flat-strings.js';
import { stringsIn } from '../scripts/pack/index.js';
import { MESSAGES } from '../scripts/tagging/index.js';
import { pack } from './tagging/helpers.js';

const english: Record<string, string> = {
  ...MESSAGES,
  ...EDITOR_MESSAGES,
  ...CHECK_MESSAGES,
  ...COMPASS_MESSAGES,
};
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
