// Every pack folder that the first release reads builds to the same presets and fields.
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import * as today from '../../scripts/pack/index.js';
import { stockPath } from '../../scripts/pack/stock.js';
import { tempFolder, writeFiles } from '../helpers/files.js';
import { pathInRelease, releasedPath, SECOND_RELEASE } from '../helpers/released.js';
import { generatedPack } from './generated-packs.js';
import { PRESET, preset, smallPack } from './packs.js';

let released;
beforeAll(async () => {
  released = await import(pathToFileURL(releasedPath('build/pack/index.js')).href);
}, 600_000);

const OUTPUTS = [
  'presets',
  'fields',
  'preset_categories',
  'preset_defaults',
  'deprecated',
  'discarded',
];

async function built(compiler, dir, options?) {
  const { pack, problems } = await compiler.compilePack(dir, options);
  if (!pack) return { errors: problems.filter(({ severity }) => severity === 'error') };
  const files = compiler.packFiles(pack);
  const names = [
    ...OUTPUTS,
    ...['en', ...Object.keys(pack.translations)].map((code) => `translations/${code}`),
  ];
  const outputs = names.map((name) => [name, JSON.parse(files.get(`${name}.min.json`)())]);
  // Corrected since: stock's translated terms led from words for a plate reader to these two.
  for (const [name, content] of outputs) {
    const code = /^translations\/(?!en$)(.+)/.exec(name)?.[1];
    for (const id of code ? ['man_made/surveillance', 'man_made/surveillance/camera'] : [])
      delete content[code!].presets.presets[id]?.terms;
  }
  return Object.fromEntries(outputs);
}

test.each([
  ["the release's own data", () => releasedPath('data'), {}],
  ['the stock sources', () => stockPath('data'), { standalone: true }],
])(
  '%s',
  async (_, dir, options) => {
    const before = await built(released, dir(), options);
    expect(before.errors).toBeUndefined();
    expect(await built(today, dir(), options)).toEqual(before);
  },
  120_000,
);

test("the second release's data has no error, though the editor has retired messages since", async () => {
  const { pack, problems } = await today.compilePack(pathInRelease(SECOND_RELEASE, 'data'));
  expect(pack).toBeDefined();
  expect(problems.filter(({ message }) => /Did you mean|Nothing fills/.test(message))).toEqual([]);
}, 600_000);

describe('what changed since the second release has a step that gives its result', () => {
  const ALPR = 'man_made/surveillance/ALPR';
  const vendors = {
    'vendors.json': [
      { name: 'Flock Safety', presets: ['ALPR'], models: [{ name: 'Wing', type: 'ALPR' }] },
    ],
  };
  const amending = (...presets) => ({
    'amendments.json': [{ presets, add: { fields: ['colour'] } }],
  });
  const settings = `extends: ['${pathInRelease(SECOND_RELEASE, 'data')}']\n`;

  test.each([
    ['a maker', vendors, { 'pack.yaml': `${settings}replaces: [Flock Safety]` }],
    ['an amendment', amending(ALPR), amending(ALPR, `!${ALPR}/*`)],
  ])(
    '%s',
    async (_what, files, step) => {
      const second = await import(
        pathToFileURL(pathInRelease(SECOND_RELEASE, 'build/pack/index.js')).href
      );
      const dir = tempFolder({ 'pack.yaml': settings, ...files });
      const before = await built(second, dir);
      expect(before.errors).toBeUndefined();
      expect(await built(today, dir)).not.toEqual(before);
      expect(await built(today, writeFiles(dir, step))).toEqual(before);
    },
    60_000,
  );
});

test('generated packs', async () => {
  const packs = fc.sample(generatedPack, { seed: 14, numRuns: 150 });
  let read = 0;
  for (const files of packs) {
    const dir = tempFolder(files);
    const before = await built(released, dir);
    if (before.errors) continue;
    read++;
    expect(await built(today, dir), JSON.stringify(files)).toEqual(before);
  }
  expect(read).toBeGreaterThan(packs.length / 2);
}, 300_000);

test('the one exception: a self-reference keeps the field that it used to lose', async () => {
  const dir = smallPack({
    [PRESET]: preset(),
    'presets/presets/shop.json': preset({ tags: { shop: '*' }, fields: ['{shop}', 'level'] }),
  });
  const [before, after] = [await built(released, dir), await built(today, dir)];
  expect(before.presets.shop.fields).not.toContain('shop');
  expect(after.presets.shop.fields).toContain('shop');
  expect(after.presets.shop.fields.filter((id) => id !== 'shop')).toEqual(
    before.presets.shop.fields,
  );
});
