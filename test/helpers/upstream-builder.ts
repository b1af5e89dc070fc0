// id-tagging-schema's own build, which needs Node.js 22 and packages that a checkout lacks.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stockPath } from '../../scripts/pack/stock.js';

/** The builder's node_modules. They are fetched once, and kept. */
function installedModules() {
  const manifest = JSON.parse(fs.readFileSync(stockPath('package.json'), 'utf8'));
  const home = path.join(os.tmpdir(), `id-surveillance-schema-builder-${manifest.version}`);
  if (!fs.existsSync(home)) {
    const cwd = fs.mkdtempSync(`${home}-`);
    // Its linters, tests and type packages play no part in the build.
    const needed = Object.entries(manifest.devDependencies).filter(
      ([name]) => !/eslint|vitest|^@types|^@typescript|^typescript$/.test(name),
    );
    const dependencies = { ...Object.fromEntries(needed), [`node-linux-${process.arch}`]: '22' };
    fs.writeFileSync(path.join(cwd, 'package.json'), JSON.stringify({ dependencies }));
    execFileSync('npm', ['install', '--ignore-scripts', '--loglevel=error'], { cwd });
    fs.renameSync(cwd, home);
  }
  return path.join(home, 'node_modules');
}

/** Makes the empty folder `cwd` a copy of id-tagging-schema, and gives the command that builds it. */
export function upstreamBuilder(cwd: string) {
  const modules = installedModules();
  for (const name of [
    'package.json',
    'data',
    'schemas',
    'scripts',
    'dist/translations/index.min.json',
  ])
    fs.cpSync(stockPath(name), path.join(cwd, name), { recursive: true });
  fs.symlinkSync(modules, path.join(cwd, 'node_modules'));
  const node = path.join(modules, `node-linux-${process.arch}/bin/node`);
  return { command: [node, 'scripts/dist.ts'], cwd };
}
