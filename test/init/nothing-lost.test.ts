import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { sourcesFromBuilt } from '../../scripts/init/from-built.js';
import { readBundle } from '../../scripts/init/read/bundle.js';
import { readFolder } from '../../scripts/init/read/folder.js';
import { packagePath } from '../../scripts/support/paths.js';
import { runCli } from '../helpers/cli.js';
import { readJson, tempFolder } from '../helpers/files.js';
import { shop } from './helpers.js';

const DIST = packagePath('dist');

function read(reader, from: string) {
  const notes: string[] = [];
  const built = reader(from, (sentence, item) => notes.push(`${sentence}: ${item}`));
  return { ids: Object.keys(built.presets), notes };
}

describe('a script', () => {
  const BUNDLE = JSON.stringify({ presets: { 'shop/x': shop() }, fields: {} });
  const ADD = `iD.data.presets.presets["shop/y"] = ${JSON.stringify(shop())}`;
  const readScript = (text) => read(readBundle, path.join(tempFolder({ 'a.js': text }), 'a.js'));

  test.each([
    `iD.data.presets = ${BUNDLE},${ADD};`,
    `iD.data.presets = ${BUNDLE}; var extra = ${ADD};`,
    `var p = ${BUNDLE}; window.p = iD.data.presets = p, (${ADD});`,
  ])('has its additions read: %#', (text) => {
    expect(readScript(text)).toEqual({ ids: ['shop/x', 'shop/y'], notes: [] });
  });

  test.each([
    ['var q = ', 'Object.assign(p.presets, more)'],
    ['var q = ', 'delete p.presets["shop/x"]'],
    ['var q = ', 'p.presets["shop/x"].matchScore++'],
    ['var q = ', 'new Patch(p)'],
    ['var q = ', 'p.presets.y = {}'],
    ['if (late) ', ADD],
    ['return ', 'patch(p)'],
    ['iD.data.presets = p, ', 'p.fields = others'],
    ['', 'iD.data.presets = late ? p : others'],
  ])('names the place of code that was not read: %s%s', (before, code) => {
    const { notes } = readScript(`(function () { var p = ${BUNDLE};\n${before}${code}; })();`);
    expect(notes).toEqual([expect.stringMatching(`not run.*a\\.js:2:${before.length + 1}$`)]);
  });

  test('names a call that may change the bundle on its way', () => {
    expect(readScript(`var p = extend(${BUNDLE}, more);`).notes).toEqual([
      expect.stringMatching(/not run.*a\.js:1:9$/),
    ]);
  });
});

describe('a folder', () => {
  const notesOf = (folder) =>
    read(readFolder, folder).notes.filter((note) => !note.includes('taginfo'));
  function distWith(files) {
    const folder = tempFolder(files);
    fs.cpSync(DIST, folder, { recursive: true, force: false });
    return folder;
  }
  async function built(pack: string[], ...flags: string[]) {
    const out = tempFolder();
    expect((await runCli(['build', ...pack, '--out', out, ...flags])).status).toBe(0);
    return out;
  }

  test('whose files only repeat each other gets no note', async () => {
    expect(notesOf(DIST)).toEqual([]);
    expect(notesOf(await built([], '--schema', '6'))).toEqual([]);
  });

  test('names what only the userscript holds', async () => {
    const pack = tempFolder({
      'pack.yaml': 'name: Mine',
      'presets/shop/x.json': shop({ fields: ['name'] }),
      'amendments.json': [
        { presets: 'amenity/casino', drop: true },
        { presets: 'amenity/bench', add: { fields: ['level'] } },
      ],
      'translations/de.yaml':
        'presets: { amenity/library: { name: Lesesaal }, amenity/bench: { name: Sitz } }',
    });
    expect(notesOf(await built([pack]))).toEqual([
      expect.stringMatching(/presets\.user\.js drops.*: presets › amenity\/casino$/),
      expect.stringMatching(/presets\.user\.js.*: de › presets › amenity\/library › name$/),
    ]);
  });

  test.each(['bundle.json', 'bundle.min.json'])('names what was changed in %s', (name) => {
    const bundle = readJson(DIST, name);
    bundle.presets['shop/x'] = shop();
    bundle.presets['man_made/surveillance'].terms.push('mine');
    bundle.fields.operator.label = 'Owner';
    bundle.defaults.point.push('shop/x');
    expect(notesOf(distWith({ [name]: bundle }))).toEqual(
      ['presets › man_made/surveillance', 'presets › shop/x', 'fields › operator', 'defaults'].map(
        (item) => expect.stringContaining(`${name} › ${item}`),
      ),
    );
  });

  test.each([
    ['locales/fr.json', { fr: { presets: {} } }, 'locales'],
    ['presets.user.js', 'addMine();', 'presets.user.js'],
    ['bundle.json', '{', 'bundle.json'],
    ['presets.yaml', 'en: { presets: { presets: { shop: { name: Mine } } } }', 'presets.yaml'],
    ['more.js', 'addMine();', 'more.js'],
  ])('names a %s that it did not use', (name, content, named) => {
    const folder = distWith({ [name]: content });
    expect(notesOf(folder)).toEqual([expect.stringContaining(path.join(folder, named))]);
  });
});

test('a userscript is refused as one', async () => {
  await expect(sourcesFromBuilt(path.join(DIST, 'presets.user.js'), 'x')).rejects.toThrow(
    /is a userscript.*Give the folder/,
  );
});
