import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { compilePack, loadPack, stringsIn } from '../../scripts/pack/index.js';
import { packagePath } from '../../scripts/support/paths.js';
import { copyOfPack, tempFolder } from '../helpers/files.js';

const ALPR = 'man_made/surveillance/ALPR';
const FLOCK = `${ALPR}/flock_safety`;
const CONDOR = 'man_made/surveillance/camera/flock_safety_condor';
const WING = { name: 'Flock Safety', presets: ['ALPR'], models: [{ name: 'Wing', type: 'ALPR' }] };
const bundled = await loadPack(packagePath('data'));
const flockIn = ({ vendors }) => vendors.find(({ name }) => name === 'Flock Safety');

const over = (base, files) =>
  tempFolder({ 'pack.yaml': JSON.stringify({ extends: [base].flat() }), ...files });
const overOurs = (files) => over('id-surveillance-presets', files);
const adding = (entry) => ({ 'vendors.json': [{ name: 'Flock Safety', ...entry }] });
const amending = (...entries) => ({ 'amendments.json': entries });

async function clean(dir) {
  const { pack, problems } = await compilePack(dir);
  expect(problems).toEqual([]);
  return pack;
}

describe('an entry with the name of an inherited maker', () => {
  test('adds to it', async () => {
    const pack = await clean(overOurs(adding(WING)));
    const before = flockIn(bundled);
    expect(flockIn(pack)).toEqual({ ...before, models: [...before.models, ...WING.models] });
    expect(pack.presets).toEqual(bundled.presets);
    for (const code of ['en', 'de']) {
      const was = stringsIn(bundled, code).presets[FLOCK];
      const is = stringsIn(pack, code).presets[FLOCK];
      expect(is).toEqual({ ...was, terms: [...was.terms, 'wing'] });
    }
    expect(pack.fields.model_surveillance.options).toContain('Wing');
  });

  test('joins its lists, and changes every preset of the maker', async () => {
    const regions = { include: ['ca'], source: 'Its website', date: '2026-01' };
    const models = [{ name: 'Raven', type: 'gunshot_detector', preset: true }, { name: 'Wing' }];
    const pack = await clean(
      overOurs(adding({ wikidata: 'Q1', spellings: ['Flok'], shortName: 'FS', regions, models })),
    );
    expect(flockIn(pack)).toMatchObject({
      spellings: [...flockIn(bundled).spellings, 'Flok'],
      regions: { include: ['us', 'ca'] },
    });
    expect(flockIn(pack).wikidataSource).toBeUndefined();
    for (const id of [FLOCK, CONDOR, 'man_made/surveillance/gunshot_detector/flock_safety_raven'])
      expect(pack.presets[id].tags['manufacturer:wikidata']).toBe('Q1');
    expect(stringsIn(pack, 'de').presets[FLOCK].name).toBe('FS Kennzeichenleser');
    expect(pack.fields.model_surveillance.options).toContain('Wing');
  });

  test('keeps what a pack in between amended, translated and dropped', async () => {
    const between = overOurs({
      ...amending({ presets: FLOCK, set: { icon: 'maki-car' } }, { presets: CONDOR, drop: true }),
      'translations/de.yaml': `presets:\n  ${FLOCK}: { name: Eigen, terms: [schwarm] }`,
    });
    const pack = await clean(over(between, adding(WING)));
    expect(pack.presets[FLOCK].icon).toBe('maki-car');
    expect(pack.presets[CONDOR]).toBeUndefined();
    expect(stringsIn(pack, 'de').presets[FLOCK]).toEqual({
      name: 'Eigen',
      terms: expect.arrayContaining(['schwarm', 'wing']),
    });
  });

  test('may come from two packs', async () => {
    const packs = ['A', 'B'].map((name) => overOurs(adding({ models: [{ name, type: 'ALPR' }] })));
    const pack = await clean(over(packs, {}));
    expect(pack.english.presets[FLOCK].terms).toEqual(expect.arrayContaining(['a', 'b', 'falcon']));
  });

  const MOTOROLA = { name: 'Motorola Solutions', presets: ['ALPR'] };
  const VIGILANT = { name: 'Vigilant', presets: ['ALPR'] };
  test.each([
    ['the same pack', () => overOurs({ 'vendors.json': [MOTOROLA, VIGILANT] })],
    [
      'a pack above',
      () => over(overOurs({ 'vendors.json': [MOTOROLA] }), { 'vendors.json': [VIGILANT] }),
    ],
  ])('gives up an inherited spelling to a maker of %s', async (_where, dir) => {
    const { pack, problems } = await compilePack(dir());
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(pack.vendors.find(({ name }) => name === MOTOROLA.name)).toMatchObject({
      wikidata: 'Q634815',
      spellings: ['Motorola', 'Motorola/Vigilant'],
    });
    expect(pack.presets[`${ALPR}/vigilant`].tags.manufacturer).toBe('Vigilant');
  });

  test('gives up an inherited Wikidata id to another maker', async () => {
    const other = { name: 'Other', wikidata: 'Q634815', presets: ['ALPR'] };
    const pack = await clean(overOurs({ 'vendors.json': [MOTOROLA, other] }));
    expect(pack.vendors.filter(({ wikidata }) => wikidata === 'Q634815')).toEqual([other]);
  });

  test.each(['Motorola Solutions', 'Vigilant'])(
    'holds no hand-written preset of %s to what it only inherits',
    async (manufacturer) => {
      const tags = { man_made: 'mast', manufacturer };
      const { problems } = await compilePack(
        overOurs({
          'vendors.json': [MOTOROLA],
          'presets/man_made/mast/a.json': { name: 'A', geometry: ['point'], tags },
        }),
      );
      expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    },
  );

  test('replaces it if pack.yaml says so', async () => {
    const pack = await clean(
      tempFolder({
        'pack.yaml':
          'extends: [id-surveillance-presets]\nreplaces: [Flock Safety]\nrules: { dropped-in-use: off }',
        ...adding(WING),
        ...amending({ presets: CONDOR, drop: true }),
      }),
    );
    expect(flockIn(pack)).toEqual(WING);
    expect(pack.presets[FLOCK].tags).not.toHaveProperty('manufacturer:wikidata');
  });
});

describe("an amendment to a kind's preset", () => {
  const change = {
    set: { icon: 'maki-car', matchScore: 9 },
    remove: { fields: ['camera/type'], moreFields: ['owner'] },
    add: { fields: ['colour'], geometry: ['area'], addTags: { surveillance: 'public' } },
  };

  test.each([
    ['inherited', overOurs],
    ["the pack's own", copyOfPack],
  ])("gives %s makers' presets what editing its file would", async (_whose, packWith) => {
    const amended = await clean(packWith(amending({ presets: ALPR, ...change })));
    const edited = { ...amended.presets[ALPR], ...amended.english.presets[ALPR] };
    const expected = await clean(copyOfPack({ [`presets/presets/${ALPR}.json`]: edited }));
    expect(amended.presets[FLOCK].fields).toContain('colour');
    expect(amended.presets).toEqual(expected.presets);
    expect(stringsIn(amended, 'de').presets).toEqual(stringsIn(expected, 'de').presets);
  });

  test('keeps earlier changes to them, and spares those that it excludes', async () => {
    const pack = await clean(
      overOurs(
        amending(
          { presets: FLOCK, add: { fields: ['lit'] } },
          { presets: [ALPR, `!${ALPR}/k*`], set: { fields: ['wheelchair', 'operator'] } },
        ),
      ),
    );
    expect(pack.presets[FLOCK].fields).toEqual(['wheelchair', 'operator', 'lit']);
    expect(pack.presets[`${ALPR}/kapsch`]).toEqual(bundled.presets[`${ALPR}/kapsch`]);
  });

  test('passes on a change to removeTags, and they still remove their maker', async () => {
    const removeTags = { ...bundled.presets[ALPR].tags, 'camera:type': '*' };
    const pack = await clean(overOurs(amending({ presets: ALPR, set: { removeTags } })));
    expect(pack.presets[FLOCK].removeTags).toEqual({
      ...bundled.presets[FLOCK].tags,
      ...removeTags,
    });
  });

  test('renames them only if no alias spells the kind', async () => {
    const stringsAfter = async (set) =>
      (await loadPack(overOurs(amending({ presets: ALPR, set })))).english.presets[FLOCK];
    expect((await stringsAfter({ name: 'Reader' })).name).toBe('Flock Safety ALPR');
    const renamed = await stringsAfter({ name: 'Reader', aliases: ['Plate Camera'] });
    expect(renamed.name).toBe('Flock Safety Reader');
    expect(renamed.terms).toContain('flock safety plate camera');
  });

  test('has its mistake reported once', async () => {
    const dir = overOurs(amending({ presets: ALPR, add: { fields: ['colur'] } }));
    expect((await compilePack(dir)).problems).toMatchObject([
      { rule: 'unknown-field', excerpt: expect.stringContaining('"colur"') },
    ]);
  });
});

test("a language's pattern names the inherited makers' presets too", async () => {
  const pattern = `makerPresets: { ALPR: '{maker}-X' }`;
  const pack = await clean(
    overOurs({ 'translations/sv.yaml': pattern, 'translations/de.yaml': pattern }),
  );
  for (const code of ['sv', 'de'])
    expect(stringsIn(pack, code).presets[FLOCK].name).toBe('Flock Safety-X');
});

test("a renamed maker's translation is pointed to the new id", async () => {
  const { problems } = await compilePack(
    overOurs({
      'vendors.json': [{ name: 'New Name', presets: ['ALPR'] }],
      'translations/de.yaml': `presets:\n  ${ALPR}/former: { name: Alt }`,
    }),
  );
  expect(problems).toMatchObject([
    { message: expect.stringContaining(`${ALPR}/new_name has no translation`) },
  ]);
});

describe('the examples in adding-a-vendor.md work when pasted', () => {
  const page = fs.readFileSync(packagePath('docs/adding-a-vendor.md'), 'utf8');
  const blocks = (language) =>
    [...page.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text);
  const [[settings], [newMaker, newModel]] = [blocks('yaml'), blocks('json')];
  const pasted = (text) => clean(tempFolder({ 'pack.yaml': settings, 'vendors.json': text }));
  const nameIn = ({ english }) => english.presets[`${ALPR}/example_optics`].name;

  test('in a pack of your own', async () => {
    expect(nameIn(await pasted(newMaker))).toBe('Example Optics ALPR');
    expect((await pasted(newModel)).english.presets[FLOCK].terms).toContain('wing');
  });

  test('in the bundled pack', async () => {
    const dir = copyOfPack();
    const file = path.join(dir, 'vendors.json');
    const entry = newMaker.trim().slice(1, -1);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/\s*\]\s*$/, `,${entry}]`));
    expect(nameIn(await clean(dir))).toBe('Example Optics ALPR');
  });
});
