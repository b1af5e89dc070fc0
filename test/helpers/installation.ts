import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { writeDeclarations } from '../../scripts/setup/declarations.js';
import { packagePath } from '../../scripts/support/paths.js';
import { readJson, tempFolder } from './files.js';

export const DEVICES =
  '<osm><node id="1" lat="1" lon="1"><tag k="man_made" v="surveillance"/></node></osm>';

/** What an installation must be able to run, in a folder that has `DEVICES` as devices.osm. */
export const COMMANDS = [
  'init new-pack',
  'validate my-pack --strict',
  'build my-pack --merged --out merged',
  'audit devices.osm --out report.html',
  'changes devices.osm devices.osm --out changes.html',
  'taginfo --from devices.osm',
  'site --out site --api http://127.0.0.1:1 --client-id test --no-precompress',
  ...['josm', 'deflock'].map((target) => `export ${target} --out ${target}`),
  ...['geojson', 'flockhopper', 'graphhopper', 'kml'].map(
    (target) => `export ${target} devices.osm`,
  ),
];

export const examplesIn = (page: string, language: string) =>
  Array.from(
    fs
      .readFileSync(packagePath('docs', page), 'utf8')
      .matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')),
    ([, code]) => code,
  );

/** What an example's comments say that it prints. */
export const printedBy = (code: string) =>
  Array.from(code.matchAll(/^\/\/ (.*\n)/gm), ([, line]) => line).join('');

/** The package as it is compiled now. Its manifest has no scripts, since packing runs `prepare`. */
export function packedTarball({ types = true } = {}) {
  const manifest = readJson(packagePath('package.json'));
  const staged = tempFolder({ 'package.json': { ...manifest, scripts: {} } });
  for (const name of ['build', ...manifest.files.filter((entry) => !entry.includes('/'))]) {
    // Other tests are writing code caches meanwhile.
    const filter = (file) => file !== packagePath('build/cli/cache');
    fs.cpSync(packagePath(name), path.join(staged, name), { recursive: true, filter });
  }
  if (types) writeDeclarations(path.join(staged, 'build'));
  return path.join(staged, execSync('npm pack --silent', { cwd: staged, encoding: 'utf8' }).trim());
}

/** Installs `spec` in `project`, and checks that it is light, quiet and in order. */
export function expectLightInstall(project: string, spec: string, env: NodeJS.ProcessEnv = {}) {
  const npm = (command: string) =>
    spawnSync(`npm ${command}`, {
      cwd: project,
      env: { ...process.env, npm_config_loglevel: 'warn', ...env },
      shell: true,
      encoding: 'utf8',
    });
  fs.writeFileSync(path.join(project, 'package.json'), '{ "type": "module" }');
  expect(npm(`install --no-audit --no-fund "${spec}"`)).toMatchObject({ status: 0, stderr: '' });
  expect(npm('ls --all')).toMatchObject({ status: 0, stderr: '' });

  const bytesOnDisk = fs
    .readdirSync(path.join(project, 'node_modules'), { recursive: true, withFileTypes: true })
    .map(({ parentPath, name }) => fs.lstatSync(path.join(parentPath, name)).blocks * 512)
    .reduce((sum, bytes) => sum + bytes);
  expect(bytesOnDisk).toBeGreaterThan(1e6);
  expect(bytesOnDisk).toBeLessThanOrEqual(80e6);
}
