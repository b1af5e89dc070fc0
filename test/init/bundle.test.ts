import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sourcesFromBuilt } from '../../scripts/init/from-built.js';
import { UserError } from '../../scripts/support/errors.js';
import { runCli } from '../helpers/cli.js';
import { readJson, tempFolder } from '../helpers/files.js';
import { classicBundle, initFrom, roundTrip, shop } from './helpers.js';

const fileOf = (content: unknown, name = 'presets.json') =>
  path.join(tempFolder({ [name]: content }), name);
const convert = (content: unknown, name?: string) =>
  sourcesFromBuilt(fileOf(content, name), 'pack');
const notesOf = async (content: unknown, name?: string) =>
  (await convert(content, name)).files.get('conversion-notes.md');
const JSON_TEXT = JSON.stringify(classicBundle());

test("a bundle of 2016 becomes a standalone pack in today's spelling, and each change is named", async () => {
  const { out, notes, standalone, stderr } = await roundTrip(
    fileOf({ ...classicBundle(), imagery: [] }),
  );
  expect(standalone).toBe(true);
  const built = readJson(out, 'bundle.json');
  expect(built.presets).toEqual(
    classicBundle({
      'amenity/cafe': { ...classicBundle().presets['amenity/cafe'], icon: 'maki-cafe' },
    }).presets,
  );
  expect(built.fields.smoking).toEqual({
    key: 'smoking',
    type: 'combo',
    label: 'Smoking',
    geometry: ['point'],
    options: ['no', 'outside'],
    strings: { options: { no: 'Nowhere', outside: 'Outside' } },
    customValues: false,
    autoSuggestions: false,
  });
  expect(built.categories).toEqual({
    'category-food': { name: 'Food', icon: 'maki-cafe', members: ['amenity/cafe'] },
  });
  expect(built.defaults.point).toEqual(['category-food', 'point']);
  for (const text of [notes, stderr]) {
    expect(text).toMatch(/no "icon" on a field.*\s+smoking/);
    expect(text).toMatch(/no "geometry" on a category.*\s+food/);
    expect(text).toMatch(/parts of the bundle:\s+imagery/);
    expect(text).toContain('food to category-food');
  }
});

describe('a script', () => {
  const { presets, ...rest } = classicBundle();
  test.each([
    ['as iD built it', `iD.data.presets = ${JSON_TEXT};`],
    ['as a module', `// Ours\nexport default ${JSON_TEXT}`],
    ['in a function', `(function () { 'use strict'; iD().presets(${JSON_TEXT}); })();`],
    [
      'in parts',
      `var presets = ${JSON.stringify(presets)};\nwindow.mine = { presets, ${JSON.stringify(rest).slice(1)};`,
    ],
    [
      'as people type it',
      `var x = ${JSON_TEXT.replace(/"(\w+)":/g, '$1: /* so */')
        .replaceAll('"', "'")
        .replaceAll("']", "',]")}`,
    ],
    ['in UTF-16', Buffer.from(`\uFEFFvar x = ${JSON_TEXT}`, 'utf16le')],
  ])('%s gives what the JSON gives', async (_, script) => {
    expect((await convert(script, 'presets.js')).files).toEqual((await convert(JSON_TEXT)).files);
  });

  test("that adds to iD's presets becomes a pack over the stock schema", async () => {
    const script = `iD.data.presets.presets["shop/x"] = { name: 'X', geometry: ['point'], tags: { shop: 'x' }, fields: ['name'], searchable: !1 };
      delete iD.data.presets.presets.shop;`;
    const { files, standalone } = await convert(script, 'a.js');
    expect(standalone).toBe(false);
    expect(files.get('presets/shop/_x.json')).toMatchObject({
      fields: ['name'],
      searchable: false,
    });
    expect(files.get('conversion-notes.md')).toMatch(/was not run.*\s+\S*a\.js:2:7\n/);
  });

  test('is never run', async () => {
    const mark = path.join(tempFolder(), 'ran');
    const script = `require('fs').writeFileSync(${JSON.stringify(mark)}, '');\nvar x = ${JSON_TEXT}`;
    expect(await notesOf(script, 'a.js')).toContain('a.js:1');
    expect(fs.existsSync(mark)).toBe(false);
  });
});

test.each([
  ['', /presets\.json:1:1: The file is empty/],
  ['{\n"presets": {', /presets\.json:2:\d+: /],
  [{ 'shop/x': shop() }, /is no classic bundle.*give their folder/],
  [{ presets: [] }, /the presets must be an object/],
  [{ presets: { a: null } }, /the preset "a" must be an object/],
  [{ presets: {} }, /holds no presets/],
  ['<html>', /neither JSON nor JavaScript/],
  ['var a = 1', /holds no bundle/],
  ['var a = {\npresets: load(), fields: {} }', /presets\.json:2: this value is computed/],
  ['var a = { presets: a, fields: {} }', /is computed/],
  [`a = ${JSON_TEXT};\nb = ${JSON_TEXT}`, /two bundles, in lines 1 and 2/],
  [Buffer.from(JSON_TEXT, 'latin1'), /not text in UTF-8/],
])('bad input %# is refused with its cause', async (content, message) => {
  await expect(convert(content)).rejects.toMatchObject({
    name: 'UserError',
    message: expect.stringMatching(message),
  });
});

describe('ids', () => {
  test.each([
    '../../x',
    '/x',
    'a//b',
    'a\\..\\x',
    '',
    '.x',
    'shop/_x',
    'a\0b',
    'e\u0301',
    'x'.repeat(300),
  ])('%j can name no file', async (id) => {
    await expect(convert(classicBundle({ [id]: shop() }))).rejects.toThrow('The id of the preset');
  });

  test.each([
    [{ presets: { 'shop/x': shop(), 'shop/X': shop() } }, /"shop\/X" would share .* "shop\/x"/],
    [{ presets: { 'shop/x': shop(), 'Shop/y': shop() } }, /"Shop\/y" would share .* "shop\/x"/],
    [{ presets: {}, fields: { '../../x': { label: 'X' } } }, /the field "..\/..\/x"/],
    [{ presets: {}, categories: { 'category-../../x': { name: 'X' } } }, /the category/],
  ])('a bad one stops the command before it writes: %#', async (bundle, message) => {
    const { status, stderr, dir } = await initFrom(fileOf(bundle));
    expect(stderr).toMatch(message);
    expect(status).toBe(2);
    expect(fs.readdirSync(path.dirname(dir))).toEqual([]);
  });

  test('odd ones are kept, and so are two spellings of a brand', async () => {
    const brand = shop({ suggestion: true });
    const kept = ['__proto__', 'fields/x', 'defaults', 'shop/Aldi', 'shop/ALDI'];
    const presets = Object.fromEntries([...kept, 'shop/aldi'].map((id) => [id, brand]));
    const { out, notes } = await roundTrip(fileOf(classicBundle(presets)));
    expect(Object.keys(readJson(out, 'presets.json')).sort()).toEqual(
      [...Object.keys(classicBundle().presets), ...kept].sort(),
    );
    expect(notes).toMatch(/brands were left out.*\s+"shop\/aldi"/);
  });
});

test('a fault that the input had does not stop the build, and what it costs is named', async () => {
  const { dir, notes } = await roundTrip(
    fileOf(
      classicBundle({
        shop: shop({ fields: ['name', 'gone'], searchable: false, terms: ['store'] }),
      }),
    ),
  );
  expect(fs.readFileSync(path.join(dir, 'pack.yaml'), 'utf8')).toMatch(/unknown-field: '?off/);
  expect(notes).toContain('shop › gone');
  expect(notes).toMatch(/their terms are in the sources.*\s+presets › shop\n/);
  expect(readJson(dir, 'presets/_shop.json').terms).toEqual(['store']);
});

test('a value of the wrong kind is written as it was, with an error that points to it', async () => {
  const { status, stderr, dir } = await initFrom(
    fileOf(classicBundle({ shop: shop({ geometry: 7 }) })),
  );
  expect(stderr).toMatch(/pack\/presets\/shop\.json:3:\d+: error: "geometry" must be a list/);
  expect(status).toBe(1);
  expect(readJson(dir, 'presets/shop.json').geometry).toBe(7);
});

test('pack.yaml offers a version, which reaches the userscript once it is switched on', async () => {
  const { dir } = await initFrom(fileOf({ presets: { 'shop/x': shop() } }));
  const [settings, out] = [path.join(dir, 'pack.yaml'), tempFolder()];
  const text = fs.readFileSync(settings, 'utf8');
  expect(text).toMatch(/userscript[^]*\n# version: /);
  fs.writeFileSync(settings, text.replace('# version:', 'version:'));
  await runCli(['build', dir, '--out', out]);
  expect(fs.readFileSync(path.join(out, 'presets.user.js'), 'utf8')).toMatch(/@version +1\.0\.0/);
});

test('a name that stands twice is named', async () => {
  expect(await notesOf(JSON_TEXT.replace('"name":"Café"', '"name":"Bar",$&'))).toMatch(
    /stands twice.*\s+\S*presets\.json:1:/,
  );
});

test('any value in any place gives sources or a clear error', async () => {
  const places = [
    ...['defaults', 'deprecated', 'discarded', 'categories'].map((part) => [part]),
    ...['name', 'terms', 'aliases', 'fields', 'moreFields', 'tags', 'relation', 'icon'].map(
      (name) => ['presets', 'amenity/cafe', name],
    ),
    ...['label', 'terms', 'strings', 'options', 'type', 'key'].map((name) => [
      'fields',
      'smoking',
      name,
    ]),
    ['fields', 'smoking', 'strings', 'options'],
    ['categories', 'food', 'members'],
    ['defaults', 'point'],
  ];
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom([], {}, '', null, [null], '{point}', ['{amenity/cafe}']),
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...places), values, async (place, value) => {
      const bundle = classicBundle();
      place.slice(0, -1).reduce((parent, name) => parent[name], bundle)[place.at(-1)!] = value;
      await convert(bundle).then(
        ({ files }) => expect(files.has('presets/amenity/cafe.json')).toBe(true),
        (error) => expect(error).toBeInstanceOf(UserError),
      );
    }),
    { seed: 1, numRuns: 40 },
  );
});
