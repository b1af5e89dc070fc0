// Built presets that others have published. Of their many languages, two are enough here.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { stockPath } from '../../scripts/pack/stock.js';
import { readJson, tempFolder, writeFiles } from '../helpers/files.js';
import { unpackedPackage } from '../helpers/npm-package.js';
import { roundTrip, SCHEMA_FILES } from './helpers.js';

function distOf(root: string) {
  const copy = tempFolder();
  const isNeeded = (file: string) =>
    !/(translations|locales)[\\/](?!(en|de|sv)\.)|[\\/]dist[\\/](img|iD)/.test(
      file.slice(root.length),
    );
  fs.cpSync(path.join(root, 'dist'), copy, { recursive: true, filter: isNeeded });
  return copy;
}

const stringsOf = (file: string, code: string) => readJson(file)[code].presets;

/** What the search can find a thing by. Older schemas joined terms and aliases. */
function wordsOf({ name = '', label = '', terms = [], aliases = [] }) {
  const words = [name, label, terms, aliases].flat().join().toLowerCase().split(/[,\n]/);
  return new Set(words.map((word) => word.trim()).filter(Boolean));
}

/** Every text of `expected` is in `actual`. */
function expectTexts(actual, expected) {
  for (const kind of ['presets', 'fields', 'categories']) {
    for (const [id, texts] of Object.entries<object>(expected[kind])) {
      const exact = Object.entries(texts).filter(
        ([name, text]) => text && !['terms', 'aliases'].includes(name),
      );
      expect(actual[kind][id] ?? {}, id).toMatchObject(Object.fromEntries(exact));
      expect([...wordsOf(actual[kind][id] ?? {})], id).toEqual(
        expect.arrayContaining([...wordsOf(texts)]),
      );
    }
  }
}

test('id-tagging-schema 7.2.0 builds to the files that it publishes', async () => {
  const { out, standalone } = await roundTrip(distOf(stockPath()));
  expect(standalone).toBe(true);
  for (const name of SCHEMA_FILES)
    expect(readJson(out, name), name).toStrictEqual(readJson(stockPath('dist', name)));
  for (const code of ['de', 'sv']) {
    const name = `translations/${code}.min.json`;
    expectTexts(stringsOf(path.join(out, name), code), stringsOf(stockPath('dist', name), code));
  }
});

// iD 2.18.5 is not on npm, but HOT's fork of 2.18.4 is. OLD_ID may name a checkout of iD's own.
test('iD 2.18 builds to the same presets, fields and texts', async () => {
  const dist = distOf(process.env.OLD_ID ?? unpackedPackage('@hotosm/id@2.18.4'));
  const old = (name: string) => readJson(dist, `data/${name}.min.json`);
  if (!process.env.OLD_ID) {
    // Four presets in five are brands. A sample and those with awkward ids keep this quick.
    const sample = Object.entries<{ suggestion?: true }>(old('preset_presets')).filter(
      ([id, { suggestion }], index) => !suggestion || /[.?*]/.test(id) || index % 50 === 0,
    );
    writeFiles(dist, { 'data/preset_presets.min.json': Object.fromEntries(sample) });
  }
  const { out } = await roundTrip(dist);
  const [oldPresets, oldFields] = [old('preset_presets'), old('preset_fields')];
  const { presets, fields } = readJson(out, 'bundle.json');
  expect(Object.keys(presets).sort()).toEqual([...Object.keys(oldPresets), 'vertex'].sort());
  expect(Object.keys(fields).sort()).toEqual(Object.keys(oldFields).sort());

  const regions = ({ countryCodes: include, notCountryCodes: exclude }) =>
    (include || exclude) && { include: include ?? ['Planet'], exclude };
  for (const [id, preset] of Object.entries<never>(oldPresets)) {
    const {
      fields: shown = [],
      moreFields,
      terms,
      countryCodes,
      notCountryCodes,
      ...same
    } = preset as Record<string, never>;
    const {
      fields: form = [],
      moreFields: more = [],
      terms: words,
      locationSet,
      ...rest
    } = presets[id];
    expect(rest, id).toEqual(same);
    expect(locationSet, id).toEqual(regions({ countryCodes, notCountryCodes }));
    const named = (list: string[] = []) => list.filter((entry) => !entry.startsWith('{'));
    expect(form, id).toEqual(expect.arrayContaining(named(shown)));
    expect([...form, ...more], id).toEqual(expect.arrayContaining(named(moreFields)));
    expect(wordsOf({ ...rest, terms: words }), id).toEqual(wordsOf({ ...same, terms }));
  }
  // It has no fields of its own, and does not take the one that asks for the kind of shop.
  expect(presets['shop/bakery'].fields).toEqual(
    oldPresets.shop.fields.filter((id) => id !== 'shop'),
  );

  const RENAMED = { maxspeed: 'roadspeed', cycleway: 'directionalCombo' };
  for (const [id, field] of Object.entries<Record<string, never>>(oldFields)) {
    const same = Object.entries(field).filter(
      ([name]) => !/^(icon|terms|geometry|(notC|c)ountryCodes)$/.test(name),
    );
    expect(fields[id], id).toMatchObject({
      ...Object.fromEntries(same),
      type: RENAMED[field.type] ?? field.type,
    });
    expect(fields[id].geometry, id).toEqual(field.geometry && [field.geometry].flat());
    expect(fields[id].locationSet, id).toEqual(regions(field as never));
  }
  expect(readJson(out, 'bundle.json').categories).toEqual(old('preset_categories'));
  for (const name of ['preset_defaults', 'deprecated', 'discarded'])
    expect(readJson(out, `${name}.json`), name).toEqual(old(name));
  for (const code of ['en', 'de', 'sv']) {
    const built = stringsOf(path.join(out, `translations/${code}.json`), code);
    expectTexts(built, stringsOf(path.join(dist, `locales/${code}.json`), code));
  }
});
