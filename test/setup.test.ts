import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packagePath } from '../scripts/support/paths.js';
import { readJson, tempFolder, writeFiles } from './helpers/files.js';

/** A clone with nothing installed. Its compiler is a stand-in from a folder, so npm stays offline. */
function freshClone() {
  const clone = tempFolder({
    'package.json': {
      name: 'clone',
      version: '1.0.0',
      type: 'module',
      scripts: readJson(packagePath('package.json')).scripts,
      devDependencies: { esbuild: 'file:stand-in' },
    },
    'stand-in/package.json': { name: 'esbuild', version: '1.0.0' },
    'stand-in/index.js': '',
  });
  fs.cpSync(packagePath('scripts/setup'), path.join(clone, 'scripts/setup'), { recursive: true });
  fs.writeFileSync(
    path.join(clone, 'scripts/setup/compile.js'),
    "import 'esbuild'; import fs from 'node:fs'; fs.writeFileSync('compiled', process.argv[2]);",
  );
  return clone;
}

test.each(['install', 'pack', 'pack --dry-run', 'link'])(
  '`npm %s` compiles a fresh clone',
  (command) => {
    const clone = freshClone();
    const prefix = tempFolder({ 'lib/.keep': '' });
    const env = { ...process.env, npm_config_prefix: prefix, npm_config_offline: 'true' };
    execSync(`npm ${command}`, { cwd: clone, env, stdio: 'pipe' });
    expect(fs.readFileSync(path.join(clone, 'compiled'), 'utf8')).toBe('--declarations');
  },
);

test.each([
  // The exported vocabulary.json is made of the pack.
  ['compiled', 'data/vendors.json'],
  ['patchedId', 'scripts/editor/operation-patch.ts'],
])('the step %s runs again after a change to %s', async (step, file) => {
  const clone = tempFolder({ 'build/assets/.keep': '' });
  const copy = (input: string) =>
    fs.cpSync(packagePath(input), path.join(clone, input), { recursive: true });
  ['package.json', 'scripts/setup', file].forEach(copy);
  const { STAMPS, isCurrent, record } = await import(
    pathToFileURL(path.join(clone, 'scripts/setup/stamps.js')).href
  );
  STAMPS[step].inputs.forEach(copy);
  record(STAMPS[step]);
  expect(isCurrent(STAMPS[step])).toBe(true);
  writeFiles(clone, { [file]: '[]' });
  expect(isCurrent(STAMPS[step])).toBe(false);
});
