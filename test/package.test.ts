import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { packagePath } from '../scripts/support/paths.js';
import { readJson, tempFolder } from './helpers/files.js';

const manifest = readJson(packagePath('package.json'));
const examplesIn = (page, language) =>
  Array.from(
    fs
      .readFileSync(packagePath('docs', page), 'utf8')
      .matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')),
    ([, code]) => code,
  );

const project = tempFolder({
  'devices.osm':
    '<osm><node id="1" lat="1" lon="1"><tag k="man_made" v="surveillance"/></node></osm>',
  'my-pack/presets/presets/amenity/tool_library.json': examplesIn('packs.md', 'json')[0],
  'my-pack/pack.yaml': examplesIn('packs.md', 'yaml')[0],
});
const installed = path.join(project, 'node_modules', manifest.name);
const cli = path.join(installed, manifest.bin['id-surveillance']);
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8', stdio: 'pipe' });

// An installation without the network: the files that npm would pack, and only the dependencies
// that the package declares. The manifest is copied without its scripts, since packing runs `prepare`.
beforeAll(() => {
  const staged = tempFolder({ 'package.json': { ...manifest, scripts: {} } });
  for (const name of manifest.files.filter((entry) => !entry.startsWith('!'))) {
    fs.cpSync(packagePath(name), path.join(staged, name), { recursive: true });
  }
  const [{ files }] = Object.values(
    JSON.parse(execSync('npm pack --dry-run --json', { cwd: staged, encoding: 'utf8' })),
  );
  for (const { path: name } of files)
    fs.cpSync(path.join(staged, name), path.join(installed, name));
  for (const name of Object.keys(manifest.dependencies)) {
    const link = path.join(project, 'node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(packagePath('node_modules', name), link, 'junction');
  }
});

test('the installed command builds the bundled pack', () => {
  node(cli, 'build', '--out', 'out');
  expect(readJson(project, 'out/presets.json')).toEqual(readJson(packagePath('dist/presets.json')));
});

test("the manual's first pack is clean", () => {
  expect(node(cli, 'validate', 'my-pack', '--strict')).toBe('');
});

test('the installed command serves the editor', async () => {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0'], { cwd: project });
  try {
    const [output] = await once(server.stdout, 'data');
    const url = /http:\S+/.exec(String(output))[0];
    const scripts = Array.from(
      (await (await fetch(url)).text()).matchAll(/<script[^>]* src="([^"]+)"/g),
      ([, src]) => src,
    );
    expect(scripts).not.toEqual([]);
    for (const src of scripts) expect((await fetch(new URL(src, url))).status, src).toBe(200);
  } finally {
    server.kill();
  }
});

test.each(examplesIn('api.md', 'js'))(
  'example %# of the API prints what its comments say',
  (code) => {
    const promised = Array.from(code.matchAll(/^\/\/ (.*\n)/gm), ([, line]) => line).join('');
    expect(node('--input-type=module', '--eval', code)).toBe(promised);
  },
);
