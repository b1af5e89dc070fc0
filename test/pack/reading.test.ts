import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { compilePack, mergedFiles, packFiles } from '../../scripts/pack/index.js';
import { bytesOf } from '../../scripts/support/output-files.js';
import { tempFolder, writeFiles } from '../helpers/files.js';
import { FIELD, field, packOf, PRESET, preset, problemsOf, smallPack } from './packs.js';

const textOf = (content) => Buffer.from(bytesOf(content)).toString();

async function outputOf(dir) {
  const { pack, problems } = await compilePack(dir);
  expect(problems).toEqual([]);
  return [...packFiles(pack)].map(([name, content]) => [name, textOf(content)]);
}

const CLEAN = {
  [PRESET]: JSON.stringify(preset({ name: 'Café 😀' }), null, 2),
  [FIELD]: JSON.stringify(field(), null, 2),
  'translations/de.yaml': 'presets:\n  man_made/widget:\n    name: Größe\n',
};

const WAYS_TO_SAVE = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
};

test.each(Object.entries(WAYS_TO_SAVE))(
  'files saved with %s give the same output and positions',
  async (_way, save) => {
    const saved = Object.fromEntries(
      Object.entries(CLEAN).map(([name, text]) => [name, save(text)]),
    );
    expect(await outputOf(tempFolder(saved))).toEqual(await outputOf(tempFolder(CLEAN)));
    const mistaken = JSON.stringify(preset({ moreFields: ['operater'] }), null, 2);
    expect(await problemsOf({ [PRESET]: save(mistaken) })).toEqual(
      await problemsOf({ [PRESET]: mistaken }),
    );
  },
);

test('the folder may have spaces, accents and glob characters in its path, and litter in it', async () => {
  const litter = [
    '.DS_Store',
    'presets/.DS_Store',
    `${PRESET}~`,
    `${PRESET}.bak`,
    `${PRESET}.orig`,
    'presets/fields/._a.json',
    'presets/fields/.a.json.swp',
    'presets/fields/#a.json#',
    'presets/fields/Thumbs.db',
    'presets/fields/README.md',
  ];
  const dir = writeFiles(path.join(tempFolder(), 'mes préréglages [v2] {a,b}'), {
    ...CLEAN,
    ...Object.fromEntries(litter.map((name) => [name, '\0'])),
  });
  expect(await outputOf(dir)).toEqual(await outputOf(tempFolder(CLEAN)));
});

test('both layouts give the same output', async () => {
  const category = { name: 'Things', icon: 'maki-marker', members: ['man_made/widget'] };
  const defaults = { point: ['category-things'] };
  const deprecated = [{ old: { a: 'b' } }];
  const classic = smallPack({
    'presets/categories/things.json': category,
    'presets/defaults.json': defaults,
    'presets/deprecated.json': deprecated,
  });
  const today = tempFolder({
    'presets/man_made/widget.json': preset(),
    'fields/widget_kind.json': field(),
    'preset_categories/things.json': category,
    'preset_defaults.json': defaults,
    'deprecated.json': deprecated,
  });
  expect(await outputOf(today)).toEqual(await outputOf(classic));
});

test('an empty or missing folder is an error', async () => {
  await expect(compilePack(tempFolder({ 'presets/.DS_Store': '' }))).rejects.toThrow(
    'holds no presets',
  );
  await expect(compilePack(path.join(tempFolder(), 'nowhere'))).rejects.toThrow('no such file');
});

test('one run reports the mistakes of every file, and all of those in one file', async () => {
  const problems = await problemsOf({
    'presets/fields/broken.json': '{',
    'presets/presets/a.json': preset({
      tags: { a: 'b' },
      fields: ['broken', 'operater'],
      matchscore: 1,
      icon: 'maki-nothing',
    }),
  });
  expect(problems.map(({ rule }) => rule)).toEqual([
    'syntax',
    'unknown-icon',
    'unknown-field',
    'schema',
  ]);
});

test.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])(
  '%s is an id, key and option like any other',
  async (id) => {
    const pack = await packOf({
      [`presets/presets/${id}.json`]: preset({
        name: 'Odd',
        tags: { [id]: 'yes' },
        fields: [id],
        moreFields: ['widget_kind'],
      }),
      [`presets/fields/${id}.json`]: field({ key: 'odd', strings: { options: { [id]: 'Odd' } } }),
      [PRESET]: preset({ fields: [`{${id}}`] }),
      'presets/deprecated.json': [{ old: { [id]: 'a' } }, { old: { [id]: 'b' } }],
      'translations/de.yaml': `fields:\n  ${id}:\n    options:\n      ${id}: Seltsam`,
    });
    const at = (value, ...names) =>
      names.reduce((parent, name) => Object.getOwnPropertyDescriptor(parent, name).value, value);
    for (const [files, prefix] of [
      [packFiles(pack), ''],
      [mergedFiles(pack), 'dist/'],
    ] as const) {
      const read = (name) => JSON.parse(textOf(files.get(prefix + name)));
      expect(at(read('presets.json'), id, 'tags', id)).toBe('yes');
      expect(read('presets.json')['man_made/widget'].fields).toEqual([id]);
      expect(at(read('translations/de.json').de.presets.fields, id, 'options', id)).toBe('Seltsam');
    }
    expect(
      at(
        load(textOf(packFiles(pack).get('presets.yaml'))),
        'en',
        'presets',
        'fields',
        id,
        'options',
        id,
      ),
    ).toBe('Odd');
  },
);

test("a pack in the forms of 2016 builds to today's", async () => {
  const pack = await packOf({
    [PRESET]: preset({ icon: 'toilets', fields: ['widget_kind', 'lanes_2016', 'speed'] }),
    [FIELD]: field({ geometry: 'point', strings: { options: { a: 'A' } } }),
    'presets/fields/lanes_2016.json': {
      keys: ['lane:left', 'lane:right'],
      type: 'cycleway',
      label: 'Lanes',
    },
    'presets/fields/speed.json': {
      key: 'maxspeed',
      type: 'maxspeed',
      label: 'Speed',
      icon: 'speed',
    },
    'presets/defaults.json': { defaults: { point: ['man_made/widget'] } },
    'deprecated.json': { dataDeprecated: [{ old: { a: 'b' } }] },
    'discarded.json': { dataDiscarded: ['odbl'] },
  });
  expect(pack.presets['man_made/widget'].icon).toBe('maki-toilet');
  expect(pack.fields).toMatchObject({
    widget_kind: {
      geometry: ['point'],
      options: ['a'],
      customValues: false,
      autoSuggestions: false,
    },
    lanes_2016: { type: 'directionalCombo', key: 'lane' },
    speed: { type: 'roadspeed' },
  });
  expect(pack).toMatchObject({
    defaults: { point: ['man_made/widget'] },
    deprecated: [{ old: { a: 'b' } }],
    discarded: { odbl: true },
  });
});

test('no content makes the compiler throw, and whatever it accepts can be written', async () => {
  const names = [
    'name',
    'label',
    'type',
    'key',
    'keys',
    'tags',
    'addTags',
    'geometry',
    'fields',
    'moreFields',
    'terms',
    'strings',
    'options',
    'icon',
    'icons',
    'default',
    'relation',
    'locationSet',
    'prerequisiteTag',
    'replacement',
    'stringsCrossReference',
    'old',
    'replace',
    'members',
    'point',
    'presets',
    'rules',
    'defaults',
    'valueOf',
    '__proto__',
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        null,
        true,
        1,
        '',
        '*',
        '$1',
        'point',
        'combo',
        'widget_kind',
        '{widget_kind}',
        '{man_made/widget}',
      ),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...names), tie('value'), { maxKeys: 3 }),
    ),
  }));
  const starts = {
    [PRESET]: preset(),
    [FIELD]: field(),
    'presets/categories/a.json': undefined,
    'presets/defaults.json': undefined,
    'deprecated.json': undefined,
    'discarded.json': undefined,
    'pack.yaml': undefined,
    'vendors.json': undefined,
    'translations/de.yaml': undefined,
  };
  const dir = smallPack();
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(starts), PRESET, FIELD),
      fc.constantFrom(...names),
      value,
      async (file, name, content) => {
        writeFiles(dir, {
          [file]: JSON.stringify(starts[file] ? { ...starts[file], [name]: content } : content),
        });
        const { pack, problems } = await compilePack(dir);
        if (starts[file]) writeFiles(dir, { [file]: starts[file] });
        else fs.rmSync(path.join(dir, file));
        if (pack) expect(textOf(packFiles(pack).get('bundle.json'))).toContain('man_made/widget');
        else expect(problems.some(({ severity }) => severity === 'error')).toBe(true);
      },
    ),
    { seed: 7, numRuns: 300 },
  );
});

test.each([
  ['a merged build', { 'package.json': {}, 'dist/presets.json': {} }, '.', 'dist'],
  [
    'a build with a pack.yaml',
    { 'pack.yaml': 'name: A', 'presets.json': {}, 'deprecated.json': [] },
    '.',
    '.',
  ],
  ['a classic bundle', { 'bundle.json': {} }, 'bundle.json', 'bundle.json'],
  ["iD's built files", { 'presets/presets.json': {}, 'presets/defaults.json': {} }, '.', 'presets'],
  [
    'built files in presets/',
    { 'presets/presets.json': {}, 'presets/fields.json': {} },
    '.',
    'presets',
  ],
])('%s is not taken for sources', async (_what, files, given, built) => {
  const dir = tempFolder(files);
  await expect(compilePack(path.join(dir, given))).rejects.toThrow(
    `init DIR --from ${path.join(dir, built)}"`,
  );
});

test('built presets beside the sources of fields are named', async () => {
  const dir = tempFolder({ 'presets/presets.json': {}, [FIELD]: field({ universal: true }) });
  expect((await compilePack(dir)).problems).toMatchObject([
    { rule: 'stray-file', file: 'presets/presets.json' },
  ]);
});
