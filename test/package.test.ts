// The package as npm installs it, with no network and nothing of the checkout in reach.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { Ajv } from 'ajv';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { stockPath } from '../scripts/pack/stock.js';
import { dependencyPath, packagePath } from '../scripts/support/paths.js';
import { readJson, tempFolder, writeFiles } from './helpers/files.js';
import {
  COMMANDS,
  DEVICES,
  examplesIn,
  expectLightInstall,
  packedTarball,
  printedBy,
} from './helpers/installation.js';
import { serve } from './helpers/server.js';

const manifest = readJson(packagePath('package.json'));

const project = tempFolder({
  'devices.osm': DEVICES,
  'my-pack/presets/presets/amenity/tool_library.json': examplesIn('packs.md', 'json')[0],
  'my-pack/pack.yaml': examplesIn('packs.md', 'yaml')[0],
});
const installed = path.join(project, 'node_modules', manifest.name);
const cli = path.join(installed, manifest.bin['id-surveillance']);
const { resolve } = createRequire(path.join(project, 'package.json'));
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => expectLightInstall(project, packedTarball(), { npm_config_offline: 'true' }));

test('the installed command builds the bundled pack', () => {
  node(cli, 'build', path.join(installed, 'data'), '--out', 'out');
  expect(readJson(project, 'out/presets.json')).toEqual(readJson(packagePath('dist/presets.json')));
});

test("the manual's first pack is clean", () => {
  expect(node(cli, 'validate', 'my-pack', '--strict')).toBe('');
});

test.each(COMMANDS)('`%s` needs nothing else', (command) => {
  const options = { cwd: project, encoding: 'utf8' } as const;
  const { status, stderr } = spawnSync(process.execPath, [cli, ...command.split(' ')], options);
  expect(status, stderr).toBeLessThan(2);
  expect(stderr).not.toMatch(/Error|Warning/);
});

test('the installed command serves the editor', async () => {
  const server = await serve([], cli);
  try {
    const page = await (await fetch(server.url)).text();
    const files = Array.from(
      page.matchAll(/ (?:src|href)="(?!data:)([^"]+)"/g),
      ([, file]) => file,
    );
    expect(files).toEqual(expect.arrayContaining(['id/iD.js', expect.stringMatching(/^chunks/)]));
    for (const file of [...files, 'nsi/data.json', 'api/0.6/node/100001', 'LICENSES.md']) {
      expect((await fetch(new URL(file, server.url))).status, file).toBe(200);
    }
  } finally {
    await server.stop();
  }
});

test('it has the licence of each package in its command, and of those whose files it ships', () => {
  const licenses = fs.readFileSync(path.join(installed, 'build/LICENSES.md'), 'utf8');
  const program = fs.readFileSync(path.join(installed, 'build/cli/program.js'), 'utf8');
  const bundled = new Set(
    program.replaceAll('\\\n', '').match(/(?<="node_modules\/)(@[^/]+\/)?[^/]+/g),
  );
  expect(bundled).toContain('js-yaml');
  for (const name of [...bundled, '@openstreetmap/id', 'name-suggestion-index', 'leaflet']) {
    expect(licenses).toContain(`\n## ${name} `);
  }
  expect(licenses).toContain('Volodymyr Agafonkin');
});

test('it takes the place of no other package', () => {
  const names = fs.readdirSync(path.join(project, 'node_modules'));
  expect(names.filter((name) => !name.startsWith('.'))).toEqual([manifest.name]);
});

test('it exports its bill of materials', () => {
  expect(readJson(resolve(`${manifest.name}/sbom.cdx.json`))).toEqual(
    readJson(packagePath('build/sbom.cdx.json')),
  );
});

test('the entry for browsers bundles, and runs with nothing of Node.js', () => {
  const contents = `
    import { applySafeFixes, parseDirection } from 'id-surveillance-presets/tagging';
    import vocabulary from 'id-surveillance-presets/vocabulary.json';
    const tags = { man_made: 'surveillance', 'surveillance:type': 'anpr' };
    report(parseDirection('338-23').sectors[0].width, applySafeFixes(tags, vocabulary)['surveillance:type']);`;
  const stdin = { contents, resolveDir: project };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    platform: 'browser',
    write: false,
  }).outputFiles;
  let results;
  runInNewContext(text, { report: (...values) => (results = values) });
  expect(results).toEqual([45, 'ALPR']);
});

describe('completion while typing', () => {
  const SCHEMAS = `node_modules/${manifest.name}/build/assets/json-schemas/schemas`;
  const OLD_SCHEMAS = 'node_modules/@openstreetmap/id-tagging-schema/schemas';
  const preset = JSON.parse(examplesIn('packs.md', 'json')[0]);

  test.each(fs.readdirSync(stockPath('schemas')))("iD's %s is there, and is exported", (name) => {
    const shipped = readJson(project, SCHEMAS, name);
    const original = readJson(stockPath('schemas', name));
    expect({ ...shipped, properties: { ...shipped.properties, $schema: undefined } }).toEqual({
      properties: {},
      ...original,
    });
    expect(resolve(`${manifest.name}/schema/id/${name}`)).toBe(path.join(project, SCHEMAS, name));
  });

  test('a preset that names its schema fits it, unless it has a mistake', () => {
    const $schema = `../${SCHEMAS}/preset.json`;
    const fits = new Ajv({ strict: false })
      .addSchema(readJson(project, SCHEMAS, 'field.json'))
      .compile(readJson(project, 'my-pack', $schema));
    expect(fits({ $schema, ...preset })).toBe(true);
    expect(fits({ $schema, ...preset, geometry: ['blob'] })).toBe(false);
  });

  test.each([SCHEMAS, OLD_SCHEMAS])('a pack whose files name %s is clean, and builds', (folder) => {
    const pack = fs.mkdtempSync(path.join(project, 'pack-'));
    writeFiles(pack, {
      'pack.yaml': examplesIn('packs.md', 'yaml')[0],
      'presets/amenity/tool_library.json': { $schema: `../../../${folder}/preset.json`, ...preset },
    });
    expect(node(cli, 'validate', pack, '--strict')).toBe('');
    node(cli, 'build', pack, '--out', `${pack}-built`);
    const built = readJson(`${pack}-built/presets.json`)['amenity/tool_library'];
    expect(built.tags).toEqual(preset.tags);
    expect(built).not.toHaveProperty('$schema');
  });

  test('our own JSON Schemas are there', () => {
    expect(fs.readdirSync(path.join(installed, 'schema'))).toEqual(
      fs.readdirSync(packagePath('schema')),
    );
  });

  test('the types are whole, and the JSON files fit them', () => {
    writeFiles(project, {
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          module: 'nodenext',
          noEmit: true,
          types: ['node'],
          typeRoots: [packagePath('node_modules/@types')],
          lib: ['es2023'],
        },
        files: ['use.ts'],
      },
      'use.ts': `
        import type { Field, Preset, SourcePreset } from 'id-surveillance-presets';
        import fields from 'id-surveillance-presets/fields.json' with { type: 'json' };
        import presets from 'id-surveillance-presets/presets.json' with { type: 'json' };
        import { checkTags } from 'id-surveillance-presets/tagging';
        import vocabulary from 'id-surveillance-presets/vocabulary.json' with { type: 'json' };
        export const tables: [Record<string, Preset>, Record<string, Field>] = [presets, fields];
        export const form: string[] = presets['man_made/surveillance/ALPR'].fields;
        export const rule: string = checkTags({}, vocabulary)[0].rule;
        export const wrongShape: SourcePreset['geometry'] = ['blob'];
        export const wrongId = presets.nothing;`,
    });
    const tsc = dependencyPath('typescript', 'bin/tsc');
    const { stdout } = spawnSync(process.execPath, [tsc], { cwd: project, encoding: 'utf8' });
    expect(stdout.trim().split('\n')).toEqual([
      expect.stringContaining('blob'),
      expect.stringContaining('nothing'),
    ]);
  });
});

test.each(examplesIn('api.md', 'js'))(
  'example %# of the API prints what its comments say',
  (code) => {
    expect(node('--input-type=module', '--eval', code)).toBe(printedBy(code));
  },
);
