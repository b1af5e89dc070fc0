import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../scripts/support/paths.js';
import { runCli } from '../helpers/cli.js';
import { readJson, tempFolder } from '../helpers/files.js';
import { classicBundle, initFrom, roundTrip, SCHEMA_FILES, shop } from './helpers.js';

const DIST = packagePath('dist');

test('our dist/ comes back whole, in every language, with no copies of the stock schema', async () => {
  const { out, dir, standalone } = await roundTrip(DIST);
  const languages = fs
    .readdirSync(path.join(DIST, 'translations'))
    .map((name) => `translations/${name}`);
  for (const name of [...SCHEMA_FILES, ...languages, 'bundle.json'])
    expect(readJson(out, name), name).toStrictEqual(readJson(DIST, name));
  expect(standalone).toBe(false);
  expect(readJson(out, 'fields.json')).toHaveProperty('operator');
  expect(fs.existsSync(path.join(dir, 'fields/operator.json'))).toBe(false);
});

test('so does our bundle, which names the files beside it', async () => {
  const { out, notes } = await roundTrip(path.join(DIST, 'bundle.json'));
  expect(readJson(out, 'bundle.json')).toStrictEqual(readJson(DIST, 'bundle.json'));
  expect(readJson(out, 'presets.json')).toStrictEqual(readJson(DIST, 'presets.json'));
  expect(notes).toMatch(/beside the bundle[^]*deprecated\.json/);
});

test('a build in schema 6 gives the same again', async () => {
  const [first, second] = [tempFolder(), tempFolder()];
  await runCli(['build', '--schema', '6', '--out', first]);
  const { dir } = await initFrom(first);
  await runCli(['build', dir, '--schema', '6', '--out', second]);
  for (const name of [...SCHEMA_FILES, 'translations/de.json'])
    expect(readJson(second, name), name).toStrictEqual(readJson(first, name));
});

function siteOf2020() {
  const { presets, fields } = classicBundle({
    shop: shop({ fields: ['name', 'smoking'], moreFields: ['brand'], tags: { shop: '*' } }),
    'shop/x': shop({ countryCodes: ['de'] }),
    'shop/y': shop({ fields: ['{shop}', 'name_2'], tags: { shop: 'y' } }),
  });
  const text = (key) => ({ key, type: 'text', label: key });
  return tempFolder({
    'data/preset_presets.min.json': presets,
    'data/preset_fields.min.json': { ...fields, brand: text('brand'), name_2: text('name') },
    'data/preset_fields.json': fields,
    'data/deprecated.min.json': [{ old: { shop: 'z' }, replace: { shop: 'x' } }],
    'data/discarded.min.json': { created_by: true },
    'data/imagery.min.json': [],
    'locales/en.json': {
      en: { presets: { presets: { shop: { name: 'Store', terms: 'mart,outlet' } } } },
    },
    'locales/de.json': {
      de: {
        presets: {
          presets: {
            shop: { name: 'Laden', terms: 'Markt, Geschäft', hint: 'Hm' },
            gone: { name: 'Weg' },
            point: { name: '' },
          },
        },
      },
    },
  });
}

test.each(['.', 'data'])(
  'a site of 2020, given as %s, keeps its forms, lists and languages',
  async (inner) => {
    const { out, notes, dir } = await roundTrip(path.join(siteOf2020(), inner));
    const presets = readJson(out, 'presets.json');
    expect(presets['shop/x']).toMatchObject({
      fields: ['name', 'smoking'],
      moreFields: ['brand'],
      locationSet: { include: ['de'] },
    });
    expect(readJson(dir, 'presets/shop/x.json').fields).toEqual(['{shop}']);
    expect(presets['shop/y'].fields).toEqual(['name', 'smoking', 'name_2']);
    expect(readJson(out, 'deprecated.json')).toEqual([
      { old: { shop: 'z' }, replace: { shop: 'x' } },
    ]);
    expect(readJson(out, 'discarded.json')).toEqual({ created_by: true });
    const shopIn = (code) => readJson(out, `translations/${code}.json`)[code].presets.presets.shop;
    expect(shopIn('en')).toEqual({ name: 'Store', terms: ['mart', 'outlet'] });
    expect(shopIn('de')).toEqual({ name: 'Laden', terms: ['markt', 'geschäft'] });
    for (const lost of [
      'imagery.min.json',
      'preset_fields.json',
      'de › presets › gone › name',
      'de › presets › shop › hint',
    ])
      expect(notes).toContain(lost);
  },
);

test('in 2016 a preset did not show the fields of its parent, and still does not', async () => {
  const { presets, fields } = classicBundle({ shop: shop({ fields: ['name'] }), 'shop/x': shop() });
  const { out } = await roundTrip(
    tempFolder({
      'data/presets/presets.json': { presets },
      'data/presets/fields.json': { fields },
      'data/presets/defaults.json': { defaults: { point: ['shop'] } },
      'data/discarded.json': { dataDiscarded: ['odbl'] },
    }),
  );
  expect(readJson(out, 'presets.json')['shop/x']).not.toHaveProperty('fields');
  expect(readJson(out, 'preset_defaults.json').point).toEqual(['shop']);
  expect(readJson(out, 'discarded.json')).toEqual({ odbl: true });
});

test.each([
  [() => packagePath('data'), /holds no built presets/],
  [() => packagePath('missing'), /Cannot read .*missing: no such file/],
  [
    () => tempFolder({ 'presets.json': readJson(DIST, 'presets.json') }),
    /no names.*translations\/en\.json/,
  ],
])('a folder that will not do is refused: %#', async (from, message) => {
  const { status, stderr, dir } = await initFrom(from());
  expect(stderr).toMatch(message);
  expect([status, fs.existsSync(dir)]).toEqual([2, false]);
});
