import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { markdownReport } from '../../../scripts/audit/changes/reports/markdown.js';
import { textReport } from '../../../scripts/audit/changes/reports/text.js';
import { runCli } from '../../helpers/cli.js';
import { tempFolder } from '../../helpers/files.js';
import {
  compare,
  device,
  KANSAS,
  off,
  osmChange,
  parseChanges,
  POLAND,
  runChanges,
  town,
  vocabulary,
} from './helpers.js';

const context = { subject: '', vocabulary, after: [] };
const before = [device(1), device(2, off(KANSAS, 900), { direction: '-30' })];
const edit = { version: 2, changeset: 77, user: 'Somebody' };
const edits = osmChange({
  modify: [
    device(1, off(KANSAS, 0, 300), {}, edit),
    device(2, off(KANSAS, 900), { direction: '330' }, edit),
  ],
});

test('the text says what happened, links to changesets and history, and names no user', async () => {
  const { status, stdout } = await runChanges({ 'a.json': before, 'b.osc.gz': gzipSync(edits) });
  expect(status).toBe(0);
  expect(stdout).toBe(`node/1  moved 300 m, changeset 77
node/2  retagged, changeset 77
    - direction=-30
    + direction=330
    settled: direction-negative

Keys of the retagged devices
    direction: 1 changed

alert  A long move (long-move)
    1 device moved 300 m. A slip of the pointer can do that.
    https://www.openstreetmap.org/#map=15/38.5150/-98.2123
    https://www.openstreetmap.org/changeset/77
    https://www.openstreetmap.org/node/1/history

From 2 to 2 devices: 0 added, 0 removed, 1 retagged, 1 moved.
The changes brought in 0 findings and settled 1.
1 alert on 1 of 2 changes. An alert is a reason to look, and accuses nobody.
`);
});

test.each([
  ['alert', edits, 1],
  ['alert', [...before, device(3, POLAND, { direction: 'NB' })], 0],
  ['error', [...before, device(3, POLAND, { direction: 'NB' })], 1],
])('--fail-on %s decides the exit status (%#)', async (level, after, status) => {
  expect((await runChanges({ a: before, b: after }, '--fail-on', level)).status).toBe(status);
});

test('a file that may leave out a key gets a notice', async () => {
  const bare = before.map(({ id, lat, lon }) => device(id, { lat, lon }, { direction: undefined }));
  expect((await runChanges({ a: before, b: bare })).stderr).toContain(
    'No later object has direction.',
  );
});

test('--bbox keeps what is in the box at either date', async () => {
  const after = [device(1, POLAND), before[1], device(3, off(POLAND, 900))];
  const { stdout } = await runChanges(
    { a: before, b: after },
    '--bbox',
    '-99,38,-98,39',
    '--format',
    'json',
  );
  expect(parseChanges(stdout).changes).toMatchObject([
    { id: 'node/1', how: ['moved'], from: KANSAS, to: POLAND },
  ]);
});

test.each([
  [{ a: before }, [], /Name two files/],
  [{ 'a.osc': edits, b: before }, [], /a\.osc is an osmChange file/],
  [{ a: before, b: edits, c: before }, [], /c is a snapshot/],
  [{ a: before, b: before }, ['--out', 'b'], /would overwrite b/],
  [{ a: before }, ['--state', 's', '--out', './s'], /needs a file of its own/],
])('refuses a wrong command line (%#)', async (files, args, message) => {
  expect(await runChanges(files, ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

const swap = (id: number, maker: string) =>
  device(id, off(KANSAS, id * 100), { manufacturer: maker });

test('tag values stay text in a terminal and in a forum', () => {
  const value = '`@all [a](b) <i>\n# x\x1b[31m{to}';
  const comparison = compare([swap(1, value)], [swap(1, 'Rekor')]);
  expect(textReport(comparison, context)).toContain(
    '- manufacturer=`@all [a](b) <i>\\u000a# x\\u001b[31m{to}\n',
  );
  expect(textReport(comparison, context)).not.toContain('\x1b');
  const post = markdownReport(comparison, { ...context, place: '@town' });
  expect(post).toContain('from `` `@all [a](b) <i>\\u000a# x\\u001b[31m{to} `` to `Rekor`.');
  expect(post).toContain('devices in `@town`\n');
});

test('a forum post stays short however much has changed, and has each kind of alert', () => {
  const ids = Array.from({ length: 500 }, (_, index) => 1e10 + index);
  const makers = (letter: string) =>
    ids.map((id) => ({ ...swap(id - 1e10, letter.repeat(200) + (id % 50)), id }));
  const after = makers('b').map((one) => ({ ...one, changeset: one.id }));
  const lost = town(1, 50, POLAND);
  const post = markdownReport(
    compare(
      [...makers('a'), ...lost, device(99)],
      [...after, device(99, KANSAS, { direction: undefined })],
    ),
    context,
  );
  expect(post.length).toBeLessThan(10_000);
  for (const part of [
    'Many devices removed',
    'A bearing wiped',
    'Not shown: 43 alerts',
    '/changeset/',
    'ODbL',
  ])
    expect(post).toContain(part);
});

test('a forum post names the keys that changed, as text', async () => {
  const after = [device(1, KANSAS, { '@everyone': '1' }), before[1]];
  const { stdout } = await runChanges({ a: before, b: after }, '--format', 'markdown');
  expect(stdout).toContain('Keys of the retagged devices: `@everyone` (1 added).');
});

test('an empty value does not let the next one out of its code span', () => {
  const devices = town(1, 8);
  const marked = devices.map((one) => ({ ...one, tags: { ...one.tags, a: '', b: '` <img>' } }));
  expect(markdownReport(compare(devices, marked), context)).toContain(
    '`a` set to (empty); `b` set to `` ` <img> ``.',
  );
});

test('more changes than the heap can hold are refused, with the setting that makes room', async () => {
  const devices = town(1, 30_000, KANSAS, 300_000);
  const cwd = tempFolder({ a: [], b: devices });
  const env = { NODE_OPTIONS: '--max-old-space-size=96' };
  expect(await runCli(['changes', 'a', 'b'], { cwd, env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/30,000 devices changed.*--max-old-space-size=256/),
  });
});
