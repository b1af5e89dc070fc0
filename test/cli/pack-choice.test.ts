import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { packsCloseBy } from '../../scripts/pack/nearby.js';
import { packagePath } from '../../scripts/support/paths.js';
import { runCli } from '../helpers/cli.js';
import { readJson, tempFolder } from '../helpers/files.js';
import { PRESET, preset, smallPack } from '../pack/packs.js';

test.each(['.', 'presets', 'presets/presets/man_made'])(
  'in %s of a pack, that pack is used',
  async (inner) => {
    const dir = smallPack({ [PRESET]: preset({ fields: ['widget_kind', 'operater'] }) });
    const { status, stdout, stderr } = await runCli(['validate'], { cwd: path.join(dir, inner) });
    expect(stderr).toContain(`Using the pack in ${dir}.\n`);
    expect([status, stdout]).toEqual([1, expect.stringContaining('Did you mean operator?')]);
  },
);

test.each([
  ['app', { 'app/fields/email.json': { label: 'Email' } }],
  ['this folder', { 'presets/warm.json': { exposure: 1 } }],
])('build takes the bundled pack, and warns of what is in %s', async (where, files) => {
  const { status, stderr } = await runCli(['build'], { cwd: tempFolder(files) });
  expect(stderr).toContain(`warning: No pack was named, and there seems to be one in ${where}. `);
  expect([status, stderr]).toEqual([0, expect.stringContaining('Using the bundled pack.\n')]);
});

test('the files that ./data is preferred to are named', async () => {
  const cwd = tempFolder({ 'data/presets/a.json': preset(), 'pack.yaml': '', 'vendors.json': [] });
  expect((await runCli(['build'], { cwd })).stderr).toContain(
    'warning: The pack in data is used, so these are not read: pack.yaml, vendors.json.',
  );
});

test('build sums up what the pack does to its base, and lists it on request', async () => {
  const cwd = smallPack({
    'amendments.json': [
      { presets: ['amenity/bench', 'amenity/bbq'], add: { moreFields: ['widget_kind'] } },
      { presets: 'amenity/casino', drop: true },
    ],
  });
  const { stdout, stderr } = await runCli(
    ['build', '--list-changes', '--schema', '6', '--merged'],
    { cwd },
  );
  expect(stderr).toContain(
    'Over the stock schema, the pack adds 1 preset and 1 field; changes 2 presets; removes 1 preset.\n',
  );
  expect(stdout.split('\n').sort()).toEqual([
    '',
    'added field widget_kind',
    'added preset man_made/widget',
    'changed preset amenity/bbq: moreFields +widget_kind',
    'changed preset amenity/bench: moreFields +widget_kind',
    'removed preset amenity/casino',
  ]);
  expect(
    readJson(cwd, 'dist/dist/translations/en.json').en.presets.presets['amenity/bench'].terms,
  ).toBe('chair,seat');
});

test('build without --merged reports no removal that it cannot make', async () => {
  const cwd = tempFolder({
    'pack.yaml': 'extends: [id-surveillance-presets]',
    'amendments.json': [{ presets: ['amenity/casino', '**/kapsch'], drop: true }],
  });
  const { status, stdout, stderr } = await runCli(['build', '--list-changes'], { cwd });
  expect(status).toBe(0);
  expect(stderr).toMatch(/warning: This output cannot drop the stock preset amenity\/casino:/);
  expect(stderr).toContain('removes 1 preset.');
  expect(stdout.match(/^removed.*/gm)).toEqual([
    'removed preset man_made/surveillance/ALPR/kapsch',
  ]);
});

test.each([
  ['mine', { 'mine/presets/a.json': preset({ fields: ['operater'] }) }],
  ['.', { 'vendors.json': '[{' }],
])('validate asks about the pack in %s', async (inner, files) => {
  const { status, stderr } = await runCli(['validate'], { cwd: tempFolder(files) });
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(`"id-surveillance validate ${inner}"`),
  ]);
});

describe('a pack close by is known by the names of its files', () => {
  const start = process.cwd();
  afterEach(() => process.chdir(start));
  const seenFrom = (...parts) => {
    process.chdir(path.join(...parts));
    return packsCloseBy();
  };

  test.each([
    'presets/amenity/x.json',
    'fields/x.json',
    'amendments.json',
    'deprecated.json',
    'vendors.json',
    'translations/de.yaml',
    'pack.yml',
  ])('%s', (name) => {
    const dir = tempFolder({ [`p/${name}`]: '{}', [`q/data/${name}`]: '[{', 'r/s/pack.yaml': '' });
    expect(seenFrom(dir)).toEqual(['p', path.join('q', 'data'), path.join('r', 's')]);
    expect(seenFrom(dir, 'q')).toEqual(['data']);
    const inner = path.dirname(name);
    expect(seenFrom(dir, 'p', inner)).toEqual([path.relative(inner, '.') || '.']);
  });
});

test('a built pack is neither built, extended nor passed over', async () => {
  const cwd = tempFolder();
  const built = path.join(cwd, 'built');
  await runCli(['build', smallPack(), '--out', built]);
  const extending = tempFolder({ 'pack.yaml': JSON.stringify({ extends: [built] }) });
  const runs = await Promise.all([
    runCli(['build', built, '--out', tempFolder()]),
    runCli(['build'], { cwd: built }),
    runCli(['validate'], { cwd }),
    runCli(['validate', extending]),
  ]);
  expect(runs.map(({ status }) => status)).toEqual([2, 2, 2, 1]);
  for (const { stdout, stderr } of runs)
    expect(stdout + stderr).toContain(`init DIR --from ${built}"`);
  const { status, stderr } = await runCli(['build'], { cwd });
  expect([status, stderr]).toEqual([0, expect.stringContaining(`warning: ${built} is a pack`)]);
});

test("the bundled pack's own build raises no question", async () => {
  const cwd = tempFolder({ 'app/bundle.json': { main: 'index.js' } });
  await runCli(['build'], { cwd });
  expect((await runCli(['build', '--out', 'again'], { cwd })).status).toBe(0);
});

test('build output is not taken for sources, wherever it is', async () => {
  const merged = tempFolder();
  await runCli(['build', smallPack(), '--out', path.join(merged, 'dist')]);
  fs.copyFileSync(packagePath('dist/taginfo.json'), path.join(merged, 'dist/taginfo.json'));
  fs.writeFileSync(path.join(merged, 'package.json'), '{}');
  const cwd = tempFolder();
  for (const out of ['presets', 'public/presets', 'data/presets', 'app/fields/v7/all'])
    fs.cpSync(merged, path.join(cwd, out), { recursive: true });
  const { status, stderr } = await runCli(['validate', '--strict'], { cwd });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^Using the bundled pack/)]);
  expect((await runCli(['validate', 'public'], { cwd })).stderr).toContain('already built');
});

test('`npm run cli` works where it was typed', async () => {
  const dir = smallPack();
  const env = {
    INIT_CWD: dir,
    npm_lifecycle_event: 'cli',
    npm_package_name: 'id-surveillance-presets',
  };
  expect((await runCli(['validate'], { env })).stderr).toContain(`Using the pack in ${dir}.\n`);
});

test('in a pack with no devices, an audit goes by the bundled one', async () => {
  const tags = { man_made: 'surveillance', 'surveillance:type': 'ALPR', brand: 'Flock Safety' };
  const input = JSON.stringify({ elements: [{ type: 'node', id: 1, lat: 40, lon: -83, tags }] });
  const { stdout, stderr } = await runCli(['audit', '-'], { cwd: smallPack(), input });
  expect([stderr, stdout]).toEqual([
    'Using the bundled pack.\n',
    expect.stringContaining('vendor-in-brand'),
  ]);
});
