import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeNewPack } from '../../scripts/init/source-files.js';
import { runCli } from '../helpers/cli.js';
import { readJson, tempFolder } from '../helpers/files.js';
import { serve } from '../helpers/server.js';

test('the example has no warning, builds and is served', async () => {
  const cwd = tempFolder({ 'my pack/README.md': 'Mine' });
  const { status, stdout, stderr } = await runCli(['init', 'my pack'], { cwd });
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(/id-surveillance serve ['"]my pack['"]\n/);
  expect(fs.readFileSync(path.join(cwd, 'my pack/README.md'), 'utf8')).toBe('Mine');

  expect(await runCli(['validate', 'my pack', '--strict'], { cwd })).toMatchObject({ status: 0 });
  await runCli(['build', 'my pack', '--out', 'built'], { cwd });
  expect(readJson(cwd, 'built/presets.json')['amenity/tool_shed'].fields).toContain('tool_shed');
  const german = readJson(cwd, 'built/translations/de.json').de.presets;
  expect(german.fields.tool_shed.options.hand).toBe('Handwerkzeuge');

  const server = await serve([path.join(cwd, 'my pack')]);
  onTestFinished(server.stop);
  const served = await fetch(new URL('schema/dist/presets.min.json', server.url));
  expect(await served.json()).toHaveProperty(['amenity/tool_shed']);
});

test.each(['pack.yaml', 'PACK.yaml', 'presets/mine.json', 'Translations/de.yaml'])(
  'a folder that holds %s is left as it is',
  async (name) => {
    const dir = tempFolder({ [name]: 'mine' });
    const before = fs.readdirSync(dir, { recursive: true });
    const { status, stderr } = await runCli(['init', dir]);
    expect(stderr).toContain(`already holds ${name.split('/')[0]}`);
    expect(status).toBe(2);
    expect(fs.readdirSync(dir, { recursive: true })).toEqual(before);
    expect(fs.readFileSync(path.join(dir, name), 'utf8')).toBe('mine');
  },
);

test.each([
  ['data/pack.yaml', '.'],
  ['pack.yaml', 'data'],
])(
  'with a pack at %s, none is started in %s, since one would hide the other',
  async (name, dir) => {
    const cwd = tempFolder({ [name]: 'name: Mine' });
    const before = fs.readdirSync(cwd, { recursive: true });
    const { status, stderr } = await runCli(['init', dir], { cwd });
    expect(stderr).toContain('already holds a pack');
    expect(status).toBe(2);
    expect(fs.readdirSync(cwd, { recursive: true })).toEqual(before);
  },
);

test('a link in the folder is not followed, and a file is no folder', async () => {
  const [dir, elsewhere] = [tempFolder({ file: 'mine' }), tempFolder()];
  fs.symlinkSync(elsewhere, path.join(dir, 'fields'), 'junction');
  expect((await runCli(['init', dir])).status).toBe(2);
  expect(fs.readdirSync(elsewhere)).toEqual([]);
  expect((await runCli(['init', path.join(dir, 'file')])).stderr).toContain('a file stands where');
});

test('a write that fails half-way leaves nothing', () => {
  const dir = tempFolder();
  const files = new Map([
    ['presets/a/b.json', {}],
    [`fields/${'x'.repeat(300)}.json`, {}],
  ]);
  expect(() => writeNewPack(dir, files)).toThrow('Cannot write');
  expect(fs.readdirSync(dir)).toEqual([]);
});
