import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { reader } from '../audit/helpers.js';
import { CLI } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';

const cwd = tempFolder({
  'wrong.json': Array.from({ length: 500 }, (_, index) => reader(index + 1, { direction: 'NB' })),
  'none.json': [],
  'pack/pack.yaml': 'name: [',
});

/** Runs a command whose reader has gone, as `head` has once it has its lines. */
async function unread(command: string, ...closed: ('stdout' | 'stderr')[]) {
  const child = spawn(process.execPath, [CLI, ...command.split(' ')], { cwd });
  for (const name of closed) child[name].destroy();
  const notices = closed.includes('stderr') ? '' : text(child.stderr);
  const [status] = await once(child, 'close');
  return { status, stderr: await notices };
}

test.each([
  ['audit wrong.json --format json', 1],
  ['audit wrong.json --format csv --fail-on never', 0],
  ['changes wrong.json none.json --fail-on alert', 1],
  ['changes wrong.json none.json', 0],
  ['validate pack', 1],
  ['export geojson wrong.json', 0],
])('%s exits with %i though nobody reads it', async (command, status) => {
  const stderr = expect.not.stringMatching(/EPIPE|fault|error:/);
  expect(await unread(command, 'stdout')).toEqual({ status, stderr });
  expect(await unread(command, 'stdout', 'stderr')).toMatchObject({ status });
});
