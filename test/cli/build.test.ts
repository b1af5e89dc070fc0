import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'glob';
import { load } from 'js-yaml';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadPack } from '../../scripts/pack/index.js';
import { stockPath } from '../../scripts/pack/stock.js';
import { packagePath } from '../../scripts/support/paths.js';
import { CLI, runCli } from '../helpers/cli.js';
import { readJson, tempFolder, writeFiles } from '../helpers/files.js';
import { PRESET, preset, smallPack } from '../pack/packs.js';

const contentsOf = (folder, dot = true) =>
  Object.fromEntries(
    globSync('**', { cwd: folder, nodir: true, posix: true, dot }).map((name) => [
      name,
      fs.readFileSync(path.join(folder, name), 'utf8'),
    ]),
  );

async function build(dir, out = tempFolder(), ...options) {
  const { status, stderr } = await runCli(['build', dir, '--out', out, ...options]);
  expect(status, stderr).toBe(0);
  return out;
}

describe('the committed dist/', () => {
  const dist = packagePath('dist');

  test('is what the sources build to; if not, run: npm run build', async () => {
    expect(contentsOf(dist, false)).toEqual(contentsOf(await build('data')));
  });

  test('is complete in itself', () => {
    const [presets, fields, categories] = ['presets', 'fields', 'preset_categories'].map((name) =>
      readJson(dist, `${name}.json`),
    );
    const english = readJson(dist, 'translations/en.json').en.presets;
    for (const [id, { fields: shown = [], moreFields = [] }] of Object.entries(presets)) {
      expect(english.presets[id].name).toMatch(/^[^{]/);
      for (const fieldId of [...shown, ...moreFields])
        expect([fields[fieldId]?.type, english.fields[fieldId]?.label], fieldId).toEqual([
          expect.any(String),
          expect.stringMatching(/^[^{]/),
        ]);
    }
    const listed = [
      ...Object.values(readJson(dist, 'preset_defaults.json')).flat(),
      ...Object.values(categories).flatMap(({ members }) => members),
    ];
    expect(listed.filter((id) => !presets[id] && !categories[id])).toEqual([]);
    expect(load(fs.readFileSync(path.join(dist, 'presets.yaml'), 'utf8'))).toEqual({
      en: { presets: english },
    });
  });

  test('has the classic bundle, with names inline', () => {
    const bundle = readJson(dist, 'bundle.json');
    expect(Object.keys(bundle)).toEqual(['presets', 'fields', 'defaults', 'categories']);
    expect(bundle.presets['man_made/surveillance/ALPR'].name).toBe(
      'Automatic License Plate Reader',
    );
    expect(bundle.fields['camera/mount'].strings.options.wall).toBe('Wall');
    expect(bundle.fields.name.label).toBe('Name');
    expect(bundle.categories['category-surveillance'].name).toBe('Surveillance');
    for (const id of ['point', 'vertex', 'line', 'area', 'relation']) {
      expect(bundle.presets[id]).toMatchObject({ geometry: [id], matchScore: 0.1 });
      expect(bundle.presets[id].tags).toEqual({});
    }
  });
});

describe('--merged', () => {
  let out, pack;
  beforeAll(async () => {
    [out, pack] = await Promise.all([
      build('data', tempFolder(), '--merged'),
      loadPack(packagePath('data')),
    ]);
  });
  const notOverridden = (kind, table = {}) =>
    Object.fromEntries(
      Object.entries(table).filter(
        ([id]) => !(id in pack[kind]) || pack.borrowed[kind].includes(id),
      ),
    );

  test('leaves the stock presets, fields and categories that the pack does not override', () => {
    expect(readJson(out, 'package.json').version).toBe('7.2.0');
    for (const [kind, name] of [
      ['presets', 'presets'],
      ['fields', 'fields'],
      ['categories', 'preset_categories'],
    ]) {
      const merged = readJson(out, `dist/${name}.min.json`);
      expect(notOverridden(kind, merged)).toEqual(
        notOverridden(kind, readJson(stockPath(`dist/${name}.json`))),
      );
      expect(merged).toMatchObject({ ...pack[kind] });
    }
  });

  test('leaves their translations, in every language', () => {
    const index = readJson(stockPath('dist/translations/index.json'));
    const written = readJson(out, 'dist/translations/index.min.json');
    for (const code of Object.keys(index))
      expect(written[code].pct).toBeCloseTo(index[code].pct, 1);
    // Complete in the stock schema only: at 1, iD would load no English for the pack's strings.
    expect([index.sv.pct, written.sv.pct, written.en.pct]).toEqual([1, 0.99, 1]);
    for (const code of Object.keys(index)) {
      const [merged, stock] = [out, stockPath()].map(
        (root) => readJson(root, `dist/translations/${code}.min.json`)[code].presets ?? {},
      );
      for (const kind of ['presets', 'fields', 'categories']) {
        expect(
          JSON.stringify(notOverridden(kind, merged[kind])) ===
            JSON.stringify(notOverridden(kind, stock[kind])),
          `${code} ${kind}`,
        ).toBe(true);
      }
    }
  });

  test("does not overwrite another package's package.json", async () => {
    const project = tempFolder({ 'package.json': '{"name":"mine"}' });
    const { status, stderr } = await runCli(['build', '--merged', '--out', project]);
    expect([status, contentsOf(project)]).toEqual([2, { 'package.json': '{"name":"mine"}' }]);
    expect(stderr).toContain('another package');
  });
});

describe('the last good output', () => {
  const changed = { [PRESET]: preset({ name: 'Changed', tags: { a: 'b' } }) };

  test('stays when the pack has an error', async () => {
    const out = await build(smallPack());
    const before = contentsOf(out);
    const { status, stderr } = await runCli(['build', smallPack({ [PRESET]: '{' }), '--out', out]);
    expect([status, contentsOf(out)]).toEqual([1, before]);
    expect(stderr).toContain('Nothing was written');
  });

  test('stays when a file cannot be written', async () => {
    const out = await build(smallPack());
    fs.rmSync(path.join(out, 'taginfo.json'));
    writeFiles(out, { 'taginfo.json/mine.txt': 'mine' });
    const before = contentsOf(out);
    const { status, stderr } = await runCli(['build', smallPack(changed), '--out', out]);
    expect([status, contentsOf(out)]).toEqual([2, before]);
    expect(stderr).toMatch(/Cannot write .*taginfo.json/);
  });

  test('stays when the build is killed, and the next build clears up', async () => {
    const out = await build(smallPack(), tempFolder(), '--merged');
    const before = fs.readFileSync(path.join(out, 'dist/presets.json'), 'utf8');
    const child = spawn(process.execPath, [
      CLI,
      'build',
      smallPack(changed),
      '--merged',
      '--out',
      out,
    ]);
    const watcher = fs.watch(out, () => child.kill('SIGKILL'));
    const [, signal] = await once(child, 'exit');
    watcher.close();
    expect(signal).toBe('SIGKILL');
    expect(fs.readFileSync(path.join(out, 'dist/presets.json'), 'utf8') === before).toBe(true);
    await build(smallPack(), out, '--merged');
    expect(fs.readdirSync(out).sort()).toEqual(['dist', 'package.json']);
  });
});

test("a build removes a dropped language, and none of the user's files", async () => {
  const out = await build(
    smallPack({ 'translations/de.yaml': '' }),
    tempFolder({ 'notes.txt': 'a', 'translations/xx.json': 'b' }),
  );
  expect(contentsOf(out)).toHaveProperty(['translations/de.json']);
  await build(smallPack(), out);
  expect(contentsOf(out)).not.toHaveProperty(['translations/de.json']);
  expect(contentsOf(out)).toMatchObject({ 'notes.txt': 'a', 'translations/xx.json': 'b' });
});

test.each(['.', 'presets'])('a build refuses to write among the sources (%s)', async (inner) => {
  const dir = smallPack();
  const before = contentsOf(dir);
  const { status } = await runCli(['build', dir, '--out', path.join(dir, inner)]);
  expect([status, contentsOf(dir)]).toEqual([2, before]);
});

test.each([
  [[], ''],
  [['--merged'], 'dist/'],
])("a build %j keeps another tool's translations", async (options, inner) => {
  const theirs = { [`${inner}translations/xx.json`]: 'theirs' };
  const out = tempFolder({ ...theirs, [`${inner}translations/index.json`]: { xx: { pct: 1 } } });
  expect(contentsOf(await build(smallPack(), out, ...options))).toMatchObject(theirs);
});

test('--merged refuses to write over sources that lie in a folder named dist', async () => {
  const out = tempFolder({ 'dist/deprecated.json': [{ old: { a: 'b' } }] });
  const before = contentsOf(out);
  const { status } = await runCli(['build', path.join(out, 'dist'), '--merged', '--out', out]);
  expect([status, contentsOf(out)]).toEqual([2, before]);
});

test("the bundle keeps a pack's own fallback preset", async () => {
  const point = preset({ name: 'Spot', tags: {}, matchScore: 0.1 });
  const out = await build(smallPack({ 'presets/presets/point.json': point }));
  expect(readJson(out, 'bundle.json').presets.point).toMatchObject({
    name: 'Spot',
    fields: point.fields,
  });
});

test('the output holds the fields that iD shows inside a structure field', async () => {
  const out = await build(
    smallPack({ [PRESET]: preset({ fields: ['widget_kind', 'structure'] }) }),
  );
  expect(Object.keys(readJson(out, 'fields.json'))).toEqual(
    expect.arrayContaining(['bridge', 'tunnel', 'layer']),
  );
});
