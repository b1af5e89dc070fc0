// The package beside others, and under Yarn and pnpm. Those come from the registry.
import { execFile, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { programFiles } from '../scripts/editor/files.js';
import { bytesOf } from '../scripts/support/output-files.js';
import { packagePath } from '../scripts/support/paths.js';
import { readJson, tempFolder, writeFiles } from './helpers/files.js';
import {
  COMMANDS,
  DEVICES,
  examplesIn,
  expectLightInstall,
  packedTarball,
  printedBy,
} from './helpers/installation.js';
import { unpackedPackage } from './helpers/npm-package.js';

const { name, exports } = readJson(packagePath('package.json'));

let tarball: string;
beforeAll(() => void (tarball = packedTarball({ types: false })));

test('id-tagging-schema can be installed after it, and is whole', () => {
  const project = tempFolder();
  expectLightInstall(project, tarball);
  // Without a version, npm keeps whatever already has that name.
  const stock = '@openstreetmap/id-tagging-schema';
  execSync(`npm install --no-audit --prefer-offline ${stock}`, { cwd: project, stdio: 'pipe' });
  const presets = readJson(project, 'node_modules', stock, 'dist/presets.json');
  expect(presets['amenity/bench'].tags).toEqual({ amenity: 'bench' });
});

describe.each([
  // Plug'n'Play, Yarn's default, leaves the package in a zip file.
  { spec: '@yarnpkg/cli-dist@4.18.1', bin: 'bin/yarn.js', sign: '.pnp.cjs' },
  { spec: 'pnpm@10.34.10', bin: 'bin/pnpm.cjs', sign: 'node_modules/.pnpm' },
])('under $spec', ({ spec, bin, sign }) => {
  const project = tempFolder({
    'package.json': { type: 'module' },
    'devices.osm': DEVICES,
    'my-pack/presets/presets/amenity/tool_library.json': examplesIn('packs.md', 'json')[0],
    'my-pack/pack.yaml': examplesIn('packs.md', 'yaml')[0],
  });
  const home = tempFolder();
  const other = tempFolder({
    'package.json': { name: 'other-pack', version: '1.0.0' },
    'data/presets/amenity/tool_library.json': examplesIn('packs.md', 'json')[0],
  });
  const env = {
    ...process.env,
    YARN_ENABLE_NETWORK: 'false',
    YARN_ENABLE_TELEMETRY: 'false',
    YARN_GLOBAL_FOLDER: home,
    npm_config_offline: 'true',
    npm_config_store_dir: home,
    npm_config_update_notifier: 'false',
  };
  const withManager = (args: string[]) => [path.join(unpackedPackage(spec), bin), ...args];
  const run = (...args: string[]) =>
    new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) => {
      const child = execFile(
        process.execPath,
        withManager(args),
        { cwd: project, env },
        (_error, stdout, stderr) => resolve({ status: child.exitCode, stdout, stderr }),
      );
    });
  function runScript(code: string) {
    writeFiles(project, { 'script.js': code });
    return run('exec', 'node', 'script.js');
  }

  beforeAll(async () => {
    const packages = [`${name}@file:${tarball}`, `other-pack@file:${other}`];
    expect(await run('add', ...packages)).toMatchObject({ status: 0 });
    expect(fs.existsSync(path.join(project, sign))).toBe(true);
  });

  test.concurrent.each([...COMMANDS, 'build my-pack --out built'])('`%s` runs', async (command) => {
    const { status, stderr } = await run('id-surveillance', ...command.split(' '));
    expect(status, stderr).toBe(0);
    expect(stderr).not.toMatch(/Error|Warning/);
  });

  test("`serve` has the editor's files", async () => {
    const args = withManager(['id-surveillance', 'serve', '--port', '0']);
    // In a group of its own, so that the server ends with the manager that started it.
    const child = spawn(process.execPath, args, { cwd: project, env, detached: true });
    const closed = once(child, 'close');
    const [line] = await Promise.race([once(child.stdout, 'data'), closed]);
    const oneAFolder = new Map([...programFiles()].map((entry) => [path.dirname(entry[0]), entry]));
    try {
      for (const [file, content] of oneAFolder.values()) {
        const response = await fetch(new URL(file, String(line)));
        const served = Buffer.from(await response.arrayBuffer());
        expect(served.equals(bytesOf(content)), file).toBe(true);
      }
    } finally {
      if (child.exitCode === null) process.kill(-child.pid);
      await closed;
    }
  });

  test('a pack extends one that is installed', async () => {
    writeFiles(project, { 'upper/pack.yaml': 'extends: [other-pack]' });
    const { status, stderr } = await run('id-surveillance', 'build', 'upper', '--out', 'both');
    expect(status, stderr).toBe(0);
    expect(readJson(project, 'both/presets.json')).toHaveProperty(['amenity/tool_library']);
  });

  test('every export loads', async () => {
    const inFolder = {
      './dist/*': 'presets.json',
      './schema/*': 'pack.schema.json',
      './schema/id/*': 'preset.json',
    };
    const imports = Object.keys(exports).map((entry) => {
      const specifier = path.posix.join(name, entry.replace('*', inFolder[entry]));
      return `import '${specifier}'${specifier.endsWith('.json') ? " with { type: 'json' }" : ''};`;
    });
    const { status, stderr } = await runScript(imports.join('\n'));
    expect(status, stderr).toBe(0);
  });

  test.each(examplesIn('api.md', 'js'))('example %# of the API prints the same', async (code) => {
    const { stdout, stderr } = await runScript(code);
    expect(stdout, stderr).toBe(printedBy(code));
  });
});
