import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';
import { PRESET, preset, smallPack } from '../pack/packs.js';

const misspelt = { [PRESET]: preset({ fields: ['widget_kind', 'operater'] }) };

test('text shows the place, the line and what to do', async () => {
  const { status, stdout, stderr } = await runCli(['validate', '.'], { cwd: smallPack(misspelt) });
  expect(stdout)
    .toBe(`${PRESET}:12:5: error: There is no field "operater". Did you mean operator? [unknown-field]
  12 |     "operater"
     |     ^

`);
  expect([status, stderr]).toEqual([1, '.: 1 error, 0 warnings\n']);
});

test('json names files from the data folder', async () => {
  const { stdout } = await runCli(['validate', smallPack(misspelt), '--format', 'json']);
  expect(JSON.parse(stdout).problems).toMatchObject([
    { rule: 'unknown-field', severity: 'error', file: PRESET, line: 12, column: 5 },
  ]);
});

test("github annotations keep an author's text from becoming a command", async () => {
  const cwd = smallPack({
    'presets/presets/a,b.json': preset({ tags: { a: 'b' }, fields: ['100%\n::error::x'] }),
  });
  const { stdout } = await runCli(['validate', '.', '--format', 'github'], {
    cwd,
    env: { GITHUB_WORKSPACE: cwd },
  });
  expect(stdout).toMatch(
    /^::error file=presets\/presets\/a%2Cb.json,line=11,col=5,title=unknown-field::There is no field "100%25%0A::error::x"[^\n]*\n$/,
  );
});

test('warnings fail only with --strict', async () => {
  const dir = smallPack({ [PRESET]: preset({ icon: 'maki-nothing' }) });
  expect((await runCli(['validate', dir])).status).toBe(0);
  expect((await runCli(['validate', dir, '--strict'])).status).toBe(1);
});

test('--standalone does not see the stock schema', async () => {
  expect((await runCli(['validate', smallPack(), '--standalone'])).stdout).toContain(
    'There is no field "operator"',
  );
});

test('without a folder it takes ./data, or else the bundled pack', async () => {
  const cwd = tempFolder();
  expect((await runCli(['validate', '--strict'], { cwd })).status).toBe(0);
  fs.cpSync(smallPack(misspelt), path.join(cwd, 'data'), { recursive: true });
  expect((await runCli(['validate'], { cwd })).stdout).toContain(`data/${PRESET}:12:5`);
});

test.each([
  [['validate', 'nowhere']],
  [['validate', '--format', 'xml']],
  [['build', '--merged', '--standalone']],
  [['valdiate']],
])('%j exits with 2 and no stack trace', async (args) => {
  const { status, stdout, stderr } = await runCli(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: /);
  expect(stderr).not.toContain('    at ');
});

test.each(['fields/a.json', 'preset/a.json'])(
  './data with only %s is not passed over',
  async (name) => {
    const cwd = tempFolder({ [`data/${name}`]: '{' });
    const { status, stdout, stderr } = await runCli(['validate'], { cwd });
    expect(status).not.toBe(0);
    expect(stdout + stderr).toMatch(/^(error: )?data\b/m);
  },
);
