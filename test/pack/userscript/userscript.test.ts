// Runs the built script against the stock schema's files, as iD would ask for them.
import fs from 'node:fs';
import vm from 'node:vm';
import { describe, expect, test } from 'vitest';
import { flatten, textAt } from '../../../scripts/pack/flat-strings.js';
import { loadPack, mergedFiles, userscript } from '../../../scripts/pack/index.js';
import { packagePath } from '../../../scripts/support/paths.js';
import { runCli } from '../../helpers/cli.js';
import { tempFolder } from '../../helpers/files.js';
import { STOCK_SCHEMA } from '../../helpers/stock-editor.js';

const OURS = fs.readFileSync(packagePath('dist/presets.user.js'), 'utf8');
const FILES = {
  presets_package: 'package.json',
  preset_presets: 'dist/presets.min.json',
  preset_fields: 'dist/fields.min.json',
  preset_categories: 'dist/preset_categories.min.json',
  preset_defaults: 'dist/preset_defaults.min.json',
  deprecated: 'dist/deprecated.min.json',
  discarded: 'dist/discarded.min.json',
  locales_index_tagging: 'dist/translations/index.min.json',
};
const fileOf = (name: string) =>
  FILES[name] ?? `dist/translations/${name.replace('locale_tagging_', '')}.min.json`;
const stockFile = (name: string) =>
  JSON.parse(fs.readFileSync(`${STOCK_SCHEMA}/${fileOf(name)}`, 'utf8'));

/** `later` changes the schema's files, as a later version of it would. */
function run(scripts: string[], later: Record<string, (content) => unknown> = {}) {
  const notices: string[] = [];
  const element = () => ({
    style: {},
    append: (text) => typeof text === 'string' && notices.push(text),
  });
  const window = Object({ addEventListener() {} });
  const page = vm.createContext({ window, document: { createElement: element, body: element() } });
  for (const script of scripts) vm.runInContext(script, page);
  const get = async (name: string) => (later[name] ?? ((content) => content))(stockFile(name));
  window.iD = { fileFetcher: { get, fileMap: () => ({}) } };
  return {
    notices,
    get: async (name) => JSON.parse(JSON.stringify(await window.iD.fileFetcher.get(name))),
  };
}

const AMENDING = {
  'pack.yaml': 'name: Shops\n',
  'amendments.json': [
    { presets: 'shop/**', add: { moreFields: ['colour'] } },
    {
      presets: 'amenity/bench',
      add: { terms: ['perch'] },
      remove: { fields: ['backrest'], terms: ['chair'] },
      set: { icon: 'maki-park', name: 'Seat' },
    },
    { fields: 'surface', add: { options: { cork: 'Cork' } } },
    { presets: 'amenity/casino', drop: true },
  ],
  'translations/de.yaml': 'presets:\n  amenity/bar:\n    name: Kneipe\n',
};

describe.each([
  ['our pack', undefined],
  ['a pack that amends stock', AMENDING],
])('%s', (_name, files) => {
  test('gives iD what --merged gives it', async () => {
    const pack = await loadPack(files && tempFolder(files));
    const merged = mergedFiles(pack);
    const built = (name) => JSON.parse((merged.get(fileOf(name)) as () => string)());
    const script = userscript(pack);
    const { get, notices } = run([script]);
    for (const name of [
      'preset_presets',
      'preset_fields',
      'preset_categories',
      'deprecated',
      'discarded',
      'preset_defaults',
    ]) {
      expect(await get(name), name).toEqual(built(name));
    }
    for (const code of ['en', 'de', 'pt-BR', 'ja']) {
      const [ours, theirs] = [
        await get(`locale_tagging_${code}`),
        built(`locale_tagging_${code}`),
      ].map((file) => file[code].presets);
      const differing = [...flatten(ours), ...flatten(theirs)]
        .map(([path]) => path)
        // The texts of a dropped preset do no harm, and the order of search words is none.
        .filter((path) => path[1] !== 'amenity/casino')
        .filter(
          (path) =>
            String([textAt(ours, path)].flat().sort()) !==
            String([textAt(theirs, path)].flat().sort()),
        );
      expect(differing, code).toEqual([]);
    }
    expect(notices).toEqual([]);
    expect(Buffer.byteLength(script)).toBeLessThan(200_000);
  });
});

test('in every language, each of the pack’s texts is there or comes from the next language', async () => {
  const pack = await loadPack();
  const wanted = [...flatten(pack.english)].filter(
    ([[kind, id]]) => !pack.borrowed[kind].includes(id),
  );
  const { get } = run([OURS]);
  const complete = Object.entries<{ pct: number }>(stockFile('locales_index_tagging')).filter(
    ([, { pct }]) => pct === 1,
  );
  expect(complete.map(([code]) => code)).toEqual(expect.arrayContaining(['en', 'sv', 'zh-TW']));
  for (const [code] of complete) {
    const { presets } = (await get(`locale_tagging_${code}`))[code];
    expect(
      wanted.filter(([path]) => textAt(presets, path) === undefined),
      code,
    ).toEqual([]);
  }
});

test('no language’s words for a plate reader lead to a plain camera', async () => {
  const { get } = run([OURS]);
  const plates = /alpr|anpr|plate|kennzeichen|spz|matrícula|plaque|tablic|registrering/i;
  for (const code of ['en-GB', 'de', 'cs', 'sv', 'es', 'fr', 'pl', 'pt']) {
    const wordsIn = (file) =>
      ['man_made/surveillance', 'man_made/surveillance/camera']
        .map((id) => file[code].presets.presets[id]?.terms)
        .join();
    const name = `locale_tagging_${code}`;
    expect(wordsIn(stockFile(name)), code).toMatch(plates);
    expect(wordsIn(await get(name)), code).not.toMatch(plates);
  }
});

describe('side by side', () => {
  const amending = async (...amendments) =>
    userscript(await loadPack(tempFolder({ 'amendments.json': amendments })));

  test('each pack’s search words join those that the site has', async () => {
    const adding = (term) => amending({ presets: 'amenity/bench', add: { terms: [term] } });
    const { get } = run([await adding('perch'), await adding('pew')], {
      locale_tagging_en: (file) => (
        file.en.presets.presets['amenity/bench'].terms.push('new'),
        file
      ),
    });
    const { terms } = (await get('locale_tagging_en')).en.presets.presets['amenity/bench'];
    expect(terms.sort()).toEqual(['chair', 'new', 'perch', 'pew', 'seat']);
  });

  test('an amendment holds for what another pack replaces, in either order', async () => {
    const camera = 'man_made/surveillance/camera';
    const other = await amending(
      { presets: camera, add: { fields: ['colour'] } },
      { fields: 'surveillance/type', add: { options: { drone: 'Drone' } } },
    );
    for (const scripts of [
      [OURS, other],
      [other, OURS],
    ]) {
      const { get } = run(scripts);
      expect((await get('preset_presets'))[camera].fields).toContain('colour');
      expect((await get('preset_fields'))['surveillance/type'].options).toContain('drone');
      const { fields } = (await get('locale_tagging_en')).en.presets;
      expect(fields['surveillance/type'].options.drone).toBe('Drone');
    }
  });

  test('packs with no name, each in its data folder, are different scripts', async () => {
    const nameOf = async () => {
      const folder = tempFolder({ 'data/amendments.json': AMENDING['amendments.json'] });
      return /@name .*/.exec(userscript(await loadPack(`${folder}/data`)))![0];
    };
    expect(await nameOf()).not.toBe(await nameOf());
  });
});

test('a language that cannot be read costs the texts alone, and the notice says so', async () => {
  const { get, notices } = run([OURS], { locale_tagging_de: () => ({}) });
  expect(await get('locale_tagging_de')).toEqual({});
  expect(await get('preset_presets')).toHaveProperty(['man_made/surveillance/ALPR']);
  expect(notices).toEqual([expect.stringContaining('could not add its texts')]);
});

describe('over a later schema', () => {
  test('stock’s own changes stay, also in what the pack amends or borrows', async () => {
    const scripts = [OURS, userscript(await loadPack(tempFolder(AMENDING)))];
    const { get, notices } = run(scripts, {
      presets_package: (manifest) => ({ ...manifest, version: '7.9.0' }),
      preset_presets: (all) => ({
        ...all,
        'shop/bakery': { ...all['shop/bakery'], icon: 'new', moreFields: ['level'] },
        'shop/new': { geometry: ['point'], tags: { shop: 'new' } },
      }),
      preset_fields: (all) => ({
        ...Object.fromEntries(Object.entries(all).filter(([id]) => id !== 'height')),
        operator: { ...all.operator, type: 'combo' },
      }),
    });
    const presets = await get('preset_presets');
    expect(presets['shop/bakery']).toMatchObject({ icon: 'new', moreFields: ['level', 'colour'] });
    expect(presets).toHaveProperty(['shop/new']);
    expect((await get('preset_fields')).operator.type).toBe('combo');
    const { moreFields } = presets['man_made/surveillance/ALPR'];
    expect([moreFields.includes('height'), moreFields.includes('level')]).toEqual([false, true]);
    expect(notices).toEqual([]);
  });

  test.each([
    ['presets_package', () => ({ version: '8.0.0' })],
    ['preset_presets', (all) => ({ presets: all })],
    ['deprecated', () => ({})],
  ])(
    'with an unknown %s, iD gets none of the pack, and the mapper one notice',
    async (name, change) => {
      const { get, notices } = run([OURS], { [name]: change });
      for (const other of ['preset_fields', 'preset_categories', 'locale_tagging_en']) {
        expect(await get(other)).toEqual(stockFile(other));
      }
      expect(notices).toEqual([expect.stringContaining('iD works without them')]);
    },
  );
});

describe('the header', () => {
  const headerOf = (script: string) =>
    script.slice(0, script.indexOf('// ==/UserScript==')).replace(/ +/g, ' ').split('\n');

  test('takes its name, version and address from pack.yaml, and asks for no privilege', async () => {
    const settings = {
      name: 'Two\nlines\u2028alert(1)',
      version: '1.10',
      userscriptUrl: 'https://example.org/a.user.js',
    };
    const script = userscript(
      await loadPack(tempFolder({ ...AMENDING, 'pack.yaml': JSON.stringify(settings) })),
    );
    expect(headerOf(script)).toEqual(
      expect.arrayContaining([
        '// ==UserScript==',
        '// @name Two lines alert(1)',
        '// @version 1.10',
        '// @updateURL https://example.org/a.user.js',
        '// @match https://www.openstreetmap.org/id',
        '// @run-at document-start',
        '// @grant none',
      ]),
    );
    expect(run([script]).notices).toEqual([]);
  });
});

test('build writes it for a pack over the stock schema, and not for one that stands alone', async () => {
  const fallback = (name: string, ...geometry: string[]) => [
    `pack/presets/presets/${name}.json`,
    { name, geometry, tags: {}, matchScore: 0.1, fields: ['name'] },
  ];
  const cwd = tempFolder({
    ...Object.fromEntries([
      fallback('point', 'point', 'vertex'),
      ...['line', 'area', 'relation'].map((name) => fallback(name, name)),
    ]),
    'pack/presets/fields/name.json': { key: 'name', type: 'localized', label: 'Name' },
  });
  const build = async (...args: string[]) => {
    const out = tempFolder();
    expect((await runCli(['build', 'pack', '--out', out, ...args], { cwd })).status).toBe(0);
    return ['presets.user.js', 'dist/presets.user.js'].filter((name) =>
      fs.existsSync(`${out}/${name}`),
    );
  };
  expect(await build()).toEqual(['presets.user.js']);
  expect(await build('--standalone')).toEqual([]);
});
