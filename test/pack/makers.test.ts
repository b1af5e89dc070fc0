import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { compilePack, loadPack, stringsIn } from '../../scripts/pack/index.js';
import { packagePath } from '../../scripts/support/paths.js';
import { buildVocabulary } from '../../scripts/tagging/index.js';
import { tempFolder } from '../helpers/files.js';

const ALPR = 'man_made/surveillance/ALPR';
const ID = `${ALPR}/example_optics`;
const READER = { man_made: 'surveillance', 'surveillance:type': 'ALPR' };
const ENTRY = {
  name: 'Example Optics',
  presets: ['ALPR'],
  models: [{ name: 'Plate One', type: 'ALPR' }],
};
const bundled = await loadPack(packagePath('data'));

const vendorsFile = (vendors) => JSON.stringify(vendors, null, 2);

/** A copy of the bundled pack with more makers. */
function ourPackWith(entries, files = {}) {
  const dir = tempFolder(files);
  fs.cpSync(packagePath('data'), dir, { recursive: true, force: false });
  fs.writeFileSync(path.join(dir, 'vendors.json'), vendorsFile([...bundled.vendors, ...entries]));
  return dir;
}

/** A pack that extends the bundled one with makers. */
const theirPackWith = (entries, files = {}) =>
  tempFolder({
    'pack.yaml': 'extends: [id-surveillance-presets]\n',
    'vendors.json': vendorsFile(entries),
    ...files,
  });

async function cleanPack(dir) {
  const { pack, problems } = await compilePack(dir);
  expect(problems).toEqual([]);
  return pack;
}

describe.each([
  ['in the bundled pack', ourPackWith],
  ['in a pack that extends it', theirPackWith],
])('an entry %s', (_name, packWith) => {
  test('gives a preset, options, a place in the category and translated names', async () => {
    const pack = await cleanPack(packWith([ENTRY]));
    const kapsch = bundled.presets[`${ALPR}/kapsch`];
    expect(pack.presets[ID]).toEqual({
      ...kapsch,
      tags: { ...READER, manufacturer: 'Example Optics' },
    });
    expect(pack.english.presets[ID]).toEqual({
      name: 'Example Optics ALPR',
      terms: ['example optics license plate reader', 'plate one'],
    });
    const { manufacturer_surveillance: makers, model_surveillance: models } = bundled.fields;
    expect(pack.fields.manufacturer_surveillance).toEqual({
      ...makers,
      options: [...makers.options, 'Example Optics'],
    });
    expect(pack.fields.model_surveillance.options).toEqual([...models.options, 'Plate One']);
    expect(pack.categories['category-surveillance'].members).toEqual([
      ...bundled.categories['category-surveillance'].members,
      ID,
    ]);
    const german = stringsIn(pack, 'de');
    expect(german.presets[ID]).toEqual({
      name: 'Example Optics Kennzeichenleser',
      terms: ['example optics alpr', 'plate one'],
    });
    expect(stringsIn(pack, 'fr').presets[ID].name).toBe('Lecteur de plaques Example Optics');
    expect(german.categories['category-surveillance'].name).toBe('Überwachung');
    expect(german.fields.manufacturer_surveillance.label).toBe('Hersteller');
    const names = buildVocabulary(pack).vendors.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(['Flock Safety', 'Example Optics']));
  });

  test('names and ids come from any name, unless the entry sets them', async () => {
    const pack = await cleanPack(
      packWith([
        { name: 'Vidéo $& Söhne, GmbH', wikidata: 'Q1', presets: ['camera', 'gunshot_detector'] },
        { name: '海康', presets: ['ALPR'] },
        { name: 'New Name Ltd', id: 'old', shortName: 'NN', aliases: ['Old'], presets: ['ALPR'] },
        { name: 'Listed Only', presets: [] },
      ]),
    );
    const added = Object.keys(pack.presets).filter((id) => !(id in bundled.presets));
    expect(Object.fromEntries(added.map((id) => [id, pack.english.presets[id].name]))).toEqual({
      'man_made/surveillance/camera/video_sohne': 'Vidéo $& Söhne Camera',
      'man_made/surveillance/gunshot_detector/video_sohne': 'Vidéo $& Söhne Gunshot Detector',
      [`${ALPR}/海康`]: '海康 ALPR',
      [`${ALPR}/old`]: 'NN ALPR',
    });
    expect(stringsIn(pack, 'es').presets[`${ALPR}/old`]).toEqual({
      name: 'Lector de matrículas NN',
      aliases: ['Lector de matrículas Old'],
      terms: ['new name', 'nn alpr'],
    });
    const camera = pack.presets['man_made/surveillance/camera/video_sohne'];
    expect(camera.tags['manufacturer:wikidata']).toBe('Q1');
    expect(camera.fields).toContain('manufacturer/wikidata_surveillance');
    expect(pack.fields.manufacturer_surveillance.options).toContain('Listed Only');
  });

  test.each([ID, `${ALPR}/eo`])('yields to the hand-written %s', async (id) => {
    const tags = { ...READER, manufacturer: 'Example Optics' };
    const written = {
      name: 'By Hand',
      icon: 'maki-marker',
      geometry: ['point'],
      tags,
      fields: ['name'],
    };
    const pack = await cleanPack(packWith([ENTRY], { [`presets/presets/${id}.json`]: written }));
    expect(Object.keys(pack.presets).filter((each) => !(each in bundled.presets))).toEqual([id]);
    expect(pack.english.presets[id].name).toBe('By Hand');
  });

  test('takes a translator’s name, and adds their terms', async () => {
    const sv = `makerPresets: { ALPR: '{maker}-läsare' }\npresets:\n  ${ID}: { name: Egen, terms: [skylt] }\n`;
    const other = { name: 'Other', presets: ['ALPR'] };
    const pack = await cleanPack(packWith([ENTRY, other], { 'translations/sv.yaml': sv }));
    const { presets } = stringsIn(pack, 'sv');
    expect(presets[ID]).toEqual({
      name: 'Egen',
      terms: ['example optics alpr', 'plate one', 'skylt'],
    });
    expect(presets[`${ALPR}/other`].name).toBe('Other-läsare');
  });

  const regions = (include) => ({ include, source: 'Its website', date: '2026-01' });
  test.each([
    [{ presets: ['alpr'] }, 'vendor-mismatch', '"alpr"', 'Did you mean ALPR?'],
    [{ name: 'Ekin!' }, 'vendor-mismatch', '"name": "Ekin!",', 'Give this maker an "id"'],
    [{ name: '***' }, 'vendor-mismatch', '"name": "***",', 'makes no preset id'],
    [{ acceptedNames: ['Flock'] }, 'vendor-mismatch', '"name": "Example Optics",', 'Flock Safety'],
    [{ name: 'Padded ' }, 'padded-tag', '"name": "Padded ",', 'Padded'],
    [{ regions: regions(['atlantis']) }, 'unknown-region', '"atlantis"', 'no region'],
    [
      { presets: undefined, models: [] },
      'vendor-missing',
      '"name": "Example Optics",',
      '"presets"',
    ],
  ])('%j is reported at its line', async (change, rule, line, says) => {
    const { problems } = await compilePack(packWith([{ ...ENTRY, ...change }]));
    const inVendors = problems.filter(({ file }) => file === 'vendors.json');
    expect(inVendors[0]).toMatchObject({ rule, message: expect.stringContaining(says) });
    expect(inVendors[0].excerpt.trim()).toBe(line);
    expect(new Set(problems.map((problem) => problem.rule))).toEqual(new Set([rule]));
  });
});

test('a model’s preset writes the model too', () => {
  const id = 'man_made/surveillance/camera/flock_safety_condor';
  expect(bundled.english.presets[id].name).toBe('Flock Safety Condor Camera');
  expect(bundled.presets[id].tags).toEqual({
    man_made: 'surveillance',
    'surveillance:type': 'camera',
    manufacturer: 'Flock Safety',
    'manufacturer:wikidata': 'Q108485435',
    model: 'Condor',
  });
});

test('a maker builds on the stock camera, and leaves the stock fields alone', async () => {
  const vendors = [{ name: 'Example Optics', presets: ['camera'] }];
  const pack = await cleanPack(tempFolder({ 'vendors.json': vendors }));
  expect(pack.presets['man_made/surveillance/camera/example_optics'].moreFields).toContain(
    'manufacturer',
  );
  expect(pack.borrowed.fields).toContain('manufacturer');
});

test('devices that are not in use add nothing to the vocabulary', () => {
  const inUse = Object.entries(bundled.presets).filter(([id]) => !id.includes('/man_made/'));
  expect(inUse.length).toBe(Object.keys(bundled.presets).length - 4);
  const { keys, presetTags, deviceNames } = buildVocabulary(bundled);
  expect(buildVocabulary({ ...bundled, presets: Object.fromEntries(inUse) })).toMatchObject({
    keys,
    presetTags,
    deviceNames,
  });
});
