import { expect, test } from 'vitest';
import { stockPath } from '../../scripts/pack/stock.js';
import { runCli } from '../helpers/cli.js';
import { readJson, tempFolder } from '../helpers/files.js';

test("id-tagging-schema's sources build to what that package publishes", async () => {
  const out = tempFolder();
  const { status, stderr } = await runCli([
    'build',
    stockPath('data'),
    '--standalone',
    '--out',
    out,
  ]);
  expect(stderr).toContain(' 0 errors');
  expect(status).toBe(0);
  expect(Object.keys(readJson(out, 'presets.json'))).toHaveLength(1737);
  expect(Object.keys(readJson(out, 'fields.json'))).toHaveLength(757);
  for (const name of [
    'presets',
    'fields',
    'preset_categories',
    'preset_defaults',
    'deprecated',
    'discarded',
    'translations/en',
  ]) {
    const published = readJson(stockPath('dist', `${name}.json`));
    expect(readJson(out, `${name}.json`), name).toStrictEqual(published);
    expect(readJson(out, `${name}.min.json`), name).toStrictEqual(published);
  }
});
