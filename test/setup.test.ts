import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../scripts/support/paths.js';
import { readJson, tempFolder } from './helpers/files.js';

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
