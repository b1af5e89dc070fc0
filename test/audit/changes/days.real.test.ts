import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runCli } from '../../helpers/cli.js';
import { tempFolder } from '../../helpers/files.js';
import { pathInRelease, SECOND_RELEASE } from '../../helpers/released.js';
import { sharedPath } from '../../helpers/shared.js';
import { FLOCK, off, parseChanges, town } from './helpers.js';
import { jobAfter } from './job.js';

const FILES = fs
  .readdirSync(sharedPath('days'))
  .filter((name) => name.endsWith('.gz'))
  .sort()
  .map((name) => sharedPath('days', name));
const DAYS = FILES.map((file) => JSON.parse(gunzipSync(fs.readFileSync(file)).toString()));

/** The messages of a daily job's alerts. */
async function alertsOn([first, ...later]) {
  const run = await jobAfter(first);
  const alerts = [];
  for (const day of later) alerts.push(...(await run(day)).alerts);
  return alerts.map(({ message }) => message);
}
const ordinary = await alertsOn(DAYS);
const alertsBeyondOrdinary = async (days) =>
  (await alertsOn(days)).filter((message) => !ordinary.includes(message));

test('ten ordinary days raise at most 4 alerts', () => {
  expect(DAYS).toHaveLength(10);
  expect(ordinary.length).toBeLessThanOrEqual(4);
});

const SUMTER = { lat: 33.93, lon: -80.37 };
const inTown = (edit) => (one) =>
  Math.hypot(one.lat - SUMTER.lat, one.lon - SUMTER.lon) < 0.12 ? edit(one) : one;
const tagged = (tags) => (one) => ({
  ...one,
  tags: JSON.parse(JSON.stringify({ ...one.tags, ...tags })),
});
const turned = (one) =>
  tagged({
    direction: one.tags.direction?.replace(/\d+/g, (degrees) => String((+degrees + 90) % 360)),
  })(one);
const invented = town(2e10, 300, SUMTER, 120_000, FLOCK);

test.each([
  ['every kind removed', tagged({ 'surveillance:type': undefined }), /stopped counting as ALPR/],
  ['every bearing set to 0', tagged({ direction: '0' }), /: direction set to 0(?!.*turned)/],
  ['a town turned', inTown(turned), /direction turned by 90°/],
  ['a town shifted', inTown((one) => ({ ...one, ...off(one, 0, 80) })), /: moved 80 m to the N\.$/],
  ['a town given one name', inTown(tagged({ name: 'Spam' })), /: name set to Spam\.$/],
  ['makers wiped', tagged({ manufacturer: undefined }), /: manufacturer removed\.$/],
  ['operators wiped', tagged({ operator: undefined }), /: operator removed\.$/],
  ['hundreds invented', (one, at) => (at === 0 ? [one, ...invented] : one), /were added/],
])('%s is one alert more', async (_, damage, message) => {
  const damaged = { ...DAYS[5], elements: DAYS[5].elements.flatMap(damage) };
  expect(await alertsBeyondOrdinary([...DAYS.slice(0, 5), damaged])).toEqual([
    expect.stringMatching(message),
  ]);
});

test('so are two deletions a day for a week, anywhere in the state', async () => {
  const doomed = DAYS[0].elements.filter((_, at) => at % 125 === 0).map(({ id }) => id);
  const days = DAYS.map(({ osm3s, elements }, day) => {
    const gone = doomed.slice(0, 2 * Math.min(day, 7));
    return { osm3s, elements: elements.filter(({ id }) => !gone.includes(id)) };
  });
  expect(await alertsBeyondOrdinary(days)).toEqual([
    expect.stringMatching(/^Over the last 7 days, .* went across the area/),
  ]);
});

test("the second release's state file opens whole, and that release opens today's", async () => {
  const state = path.join(tempFolder(), 'state.json.gz');
  const args = (day: number) => ['changes', '--state', state, FILES[day], '--format', 'json'];
  const cli = pathInRelease(SECOND_RELEASE, 'build/cli/main.js');
  const released = (day: number) =>
    String(
      execFileSync(process.execPath, [cli, ...args(day)], {
        cwd: path.dirname(state),
        stdio: 'pipe',
      }),
    );
  const direct = async (day: number) =>
    parseChanges(
      (await runCli(['changes', FILES[day - 1], FILES[day], '--format', 'json'])).stdout,
    );
  released(1);
  expect(parseChanges((await runCli(args(2))).stdout)).toEqual(await direct(2));
  expect(JSON.parse(released(3)).summary.changes).toBe((await direct(3)).summary.changes);
});
