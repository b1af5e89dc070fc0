import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { stateBytes } from '../../../scripts/audit/changes/state/file.js';
import { worthKeeping } from '../../../scripts/audit/changes/state/history.js';
import { runCli } from '../../helpers/cli.js';
import { tempFolder } from '../../helpers/files.js';
import { KANSAS, off, osmChange, parseChanges, town } from './helpers.js';
import { dated, jobAfter, REGION, stored } from './job.js';

const range = (length: number) => Array.from({ length }, (_, index) => index + 1);

/** The alerts of a job that has had REGION on day 0, and then `mapOn` each of `days`. */
async function alertsOver(days: number[], mapOn: (turn: number) => object[], dating = dated) {
  const run = await jobAfter(dating(0, REGION));
  const alerts = [];
  for (const [turn, day] of days.entries()) {
    for (const alert of (await run(dating(day, mapOn(turn + 1)))).alerts) {
      const { rule, ids, earlierIds, days } = alert;
      alerts.push(`day ${day}: ${rule} ${ids.length}+${earlierIds?.length} in ${days}`);
    }
  }
  return alerts;
}
const withFirst = (count: number, edit) => REGION.map((one, at) => (at < count ? edit(one) : one));

test('two deletions a day in a town add up, and are then counted afresh', async () => {
  expect(await alertsOver(range(9), (turn) => REGION.slice(2 * turn))).toEqual([
    'day 4: mass-removal 2+6 in 7',
    'day 8: mass-removal 2+6 in 7',
  ]);
});

test('so do two a day anywhere, also in undated files', async () => {
  const mapOn = (turn) => REGION.filter((_, at) => at % 10 !== 1 || at > turn * 20);
  for (const dating of [dated, (_, elements) => elements]) {
    expect(await alertsOver(range(7), mapOn, dating)).toEqual(['day 6: mass-removal 2+10 in 7']);
  }
});

test('one every other day adds up over four weeks, and one a week does not', async () => {
  const every = (step: number) =>
    alertsOver(
      range(14).map((turn) => turn * step),
      (turn) => REGION.slice(turn),
    );
  expect(await every(2)).toEqual(['day 26: mass-removal 1+12 in 28']);
  expect(await every(7)).toEqual([]);
});

test.each([
  [
    'same-change 3+6',
    (turn) => withFirst(3 * turn, (one) => ({ ...one, tags: { ...one.tags, name: 'Spam' } })),
  ],
  ['long-move 1+0', (turn) => withFirst(1, (one) => ({ ...one, ...off(one, 70 * turn) }))],
  [
    'mass-addition 9+18',
    (turn) => [
      ...REGION,
      ...town(1e10, 9 * turn, off(KANSAS, 0, 90_000)).map((one) => ({
        ...one,
        tags: REGION[0].tags,
      })),
    ],
  ],
])('any alert adds up: %s', async (expected, mapOn) => {
  expect(await alertsOver(range(3), mapOn)).toEqual([`day 3: ${expected} in 7`]);
});

test('what was put right in the meantime does not count', async () => {
  const fourGone = (turn) => REGION.filter((_, at) => Math.floor(at / 4) !== turn % 5);
  expect(await alertsOver(range(6), fourGone)).toEqual([]);
});

test.each([
  [
    'bearing-wiped 20,same-change 20',
    (one) => ({ ...one, id: one.id + 1e9, tags: { ...one.tags, direction: 'x' } }),
  ],
  [
    'maker-changed 3',
    (one) => ({
      ...one,
      ...(one.id === 30 && off(one, 5)),
      tags: { ...one.tags, manufacturer: 'Genetec' },
    }),
  ],
])('what an alert has told is not told again as a sum: %s', async (expected, edit) => {
  const first = town(1, expected.startsWith('maker') ? 30 : 20, KANSAS, 2000, {
    manufacturer: 'Rekor',
  });
  const run = await jobAfter([...first, ...REGION]);
  await run([...first, ...REGION.slice(0, -1)]);
  const { alerts } = await run([...first.map(edit), ...REGION.slice(0, -2)]);
  expect(alerts.map(({ rule, ids }) => `${rule} ${ids.length}`).join()).toBe(expected);
});

test('an alert for one thing leaves the rest of that change to add up', async () => {
  const spammed = (one) => ({
    ...one,
    tags: { ...one.tags, name: 'Spam', direction: one.id % 30 === 0 ? '' : '90' },
  });
  expect((await alertsOver(range(3), (turn) => withFirst(3 * turn, spammed))).slice(-2)).toEqual([
    expect.stringContaining('day 3: bearing-wiped 1'),
    'day 3: same-change 3+6 in 7',
  ]);
});

test('the changes of a run after a long pause are not those of one day', async () => {
  const fourEach = (turn) => REGION.slice(4 * turn);
  expect(await alertsOver([1, 2], fourEach)).toHaveLength(1);
  expect(await alertsOver([20, 21], fourEach)).toEqual([]);
  expect(await alertsOver([10, 20, 21, 22], fourEach)).toEqual(['day 22: mass-removal 4+4 in 7']);
  expect(await alertsOver([6, 12, 18, 24], fourEach)).toEqual(['day 24: mass-removal 4+12 in 28']);
});

test('osmChange files add up too', async () => {
  const run = await jobAfter(REGION);
  const deleting = (from: number) => run(osmChange({ delete: REGION.slice(from, from + 4) }));
  expect((await deleting(0)).alerts).toEqual([]);
  expect((await deleting(4)).alerts).toMatchObject([{ rule: 'mass-removal', days: 7 }]);
});

test('the state forgets what is older than four weeks, and refuses a damaged history', async () => {
  const run = await jobAfter(dated(0, REGION));
  await run(dated(1, REGION.slice(1)));
  const state = stored(run.file);
  expect(state['id-surveillance'].history).toHaveLength(1);
  await run(dated(29, REGION.slice(1)));
  expect(stored(run.file)['id-surveillance'].history).toEqual([]);

  state['id-surveillance'].history[0].undos.push(null);
  fs.writeFileSync(run.file, gzipSync(JSON.stringify(state)));
  await expect(run(dated(30, REGION))).rejects.toThrow(/state.json.gz is damaged/);
});

test('a history that grows too large loses its oldest runs, so that the state still opens', async () => {
  const run = await jobAfter(REGION);
  const undos = range(20).map((id) => ({
    type: 'node',
    id,
    how: 'edited',
    tags: { note: ','.repeat(20_000) },
  }));
  const runs = range(3).map((day) => ({ since: dated(day, []).osm3s.timestamp_osm_base, undos }));
  const history = worthKeeping(runs);
  expect(history.map(({ since }) => since)).toEqual([runs[1].since, runs[2].since]);
  fs.writeFileSync(run.file, await stateBytes(REGION, { history }));
  expect((await run(dated(4, REGION))).changes).toEqual([]);
});

test('a sum that would not fit in memory is left out, and the job goes on', async () => {
  const undos = range(30_000).map((id) => ({ type: 'node', id, how: 'added' }));
  const history = [{ since: dated(0, []).osm3s.timestamp_osm_base, undos }];
  const cwd = tempFolder({
    state: await stateBytes(REGION, { history }),
    today: dated(2, REGION.slice(1)),
  });
  const env = { NODE_OPTIONS: '--max-old-space-size=96' };
  expect(await runCli(['changes', '--state', 'state', 'today'], { cwd, env })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/last 7 days are not added up[^]*Stored 199 devices/),
  });
});

test("every report links to the earlier runs' objects, and the JSON's ids are today's", async () => {
  const cwd = tempFolder(
    Object.fromEntries([0, 1, 2].map((day) => [day, dated(day, REGION.slice(4 * day))])),
  );
  const run = (day: string, ...args: string[]) =>
    runCli(['changes', '--state', 'state', day, ...args], { cwd });
  await run('0');
  await run('1');
  const state = fs.readFileSync(`${cwd}/state`);
  const reportAs = (format: string) => {
    fs.writeFileSync(`${cwd}/state`, state);
    return run('2', '--format', format, '--fail-on', 'alert');
  };
  const json = await reportAs('json');
  expect(json.status).toBe(1);
  expect(parseChanges(json.stdout)).toMatchObject({
    summary: { alerts: 1, changesInAlerts: 4 },
    alerts: [
      {
        days: 7,
        earlierIds: expect.arrayContaining(REGION.slice(0, 4).map(({ id }) => `node/${id}`)),
      },
    ],
  });
  const { stdout } = await reportAs('text');
  expect(stdout).toContain('Over the last 7 days, 8 devices went in one place');
  expect(stdout).toContain(`/node/${REGION[0].id}/history`);
  expect((await reportAs('markdown')).stdout).toMatch(
    /Over the last 7 days, 8 devices[^]*and 4 more/,
  );
});
