import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readElements } from '../../../scripts/index.js';
import { runCli } from '../../helpers/cli.js';
import { tempFolder } from '../../helpers/files.js';
import { sharedPath } from '../../helpers/shared.js';
import { toXml } from '../../osm/helpers.js';
import {
  applied,
  compare,
  devicesById,
  FLOCK,
  osmChange,
  parseChanges,
  POLAND,
  town,
} from './helpers.js';

const [first, second] = ['01', '04'].map((day) =>
  sharedPath('changes', `south-2026-03-${day}.json.gz`),
);
const [before, after] = [first, second].map(
  (file) => JSON.parse(gunzipSync(fs.readFileSync(file)).toString()).elements,
);
const reportOn = async (...args: string[]) =>
  parseChanges((await runCli(['changes', ...args, '--format', 'json'])).stdout);
const report = await reportOn(first, second);
const osmium = (cwd: string, ...args: string[]) => execFileSync('osmium', args, { cwd });

test('the two snapshots give the counts in their README, and few alerts', () => {
  const { summary } = report;
  expect(summary).toMatchObject({
    devicesBefore: 18_964,
    devicesAfter: 19_128,
    added: 180,
    removed: 16,
    retagged: 57,
    moved: 19,
  });
  expect(summary.alerts).toBeLessThanOrEqual(8);
  expect(summary.changesInAlerts / summary.changes).toBeLessThanOrEqual(0.15);
  expect(applied(before, report)).toEqual(devicesById(after));
});

test('the same changes as an osmChange file, and the later day as PBF, give the same report', async () => {
  const [old, now] = [devicesById(before), devicesById(after)];
  const edited = after.filter(
    ({ id }) => JSON.stringify(old.get(`node/${id}`)) !== JSON.stringify(now.get(`node/${id}`)),
  );
  const edits = osmChange({
    create: edited.filter(({ id }) => !old.has(`node/${id}`)),
    modify: edited.filter(({ id }) => old.has(`node/${id}`)),
    delete: before
      .filter(({ id }) => !now.has(`node/${id}`))
      .map(({ type, id }) => ({ type, id, tags: {} })),
  });
  const cwd = tempFolder({
    'edits.osc': edits,
    'after.osm': toXml(after).replace('<osm>', '<osm version="0.6">'),
  });
  osmium(cwd, 'cat', 'edits.osc', '-o', 'edits.osc.gz');
  osmium(cwd, 'cat', 'after.osm', '-o', 'after.osm.pbf');
  for (const name of ['edits.osc', 'edits.osc.gz', 'after.osm.pbf']) {
    expect(await reportOn(first, path.join(cwd, name))).toEqual(report);
  }
});

test.each([
  ['Tulsa', 36.12, -95.93],
  ['Abilene', 32.45, -99.73],
  ['Little Rock', 34.74, -92.33],
  ['Wichita', 37.69, -97.33],
])('%s wiped, and 45 false readers, are caught whole among the ordinary changes', (_, lat, lon) => {
  const isInTown = (one) => Math.hypot(one.lat - lat, (one.lon - lon) * 0.82) < 0.12;
  const wiped = before.filter(isInTown);
  const planted = town(2e10, 45, POLAND, 250_000, FLOCK);
  const { alerts } = compare(before, [...after.filter((one) => !isInTown(one)), ...planted]);
  expect(wiped.length).toBeGreaterThan(5);
  for (const [rule, devices] of Object.entries({
    'mass-removal': wiped,
    'maker-outside-regions': planted,
  })) {
    expect(alerts.find((alert) => alert.rule === rule).ids.sort()).toEqual(
      [...devicesById(devices).keys()].sort(),
    );
  }
});

test("a minute's edits of the whole map hold two devices, with their changeset", async () => {
  const { changes } = await reportOn(first, sharedPath('changes', 'minutely-2016-12-02.osc.gz'));
  expect(changes.map(({ id, changeset }) => [id, changeset])).toEqual([
    ['node/4204247730', 44_115_159],
    ['node/4533514362', 44_115_159],
  ]);
});

test('a daily job gives the same report, and does not go back to the earlier day', async () => {
  const state = path.join(tempFolder(), 'state.json.gz');
  await reportOn('--state', state, first);
  expect(await reportOn('--state', state, second)).toEqual(report);
  expect(await runCli(['changes', '--state', state, first])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('older data'),
  });
  expect(devicesById(await readElements([state]))).toEqual(devicesById(after));
});

test("in a whole city's extract, stripped, deleted and a host's loss are told apart", async () => {
  const aachen = sharedPath('osm', 'aachen-2021-08.osm.pbf');
  const nodes = (await readElements([aachen])).filter(({ type }) => type === 'node');
  const [stripped, deleted] = nodes.filter(({ tags }) => tags.man_made === 'surveillance');
  const lamp = nodes.find(({ tags }) => tags.highway === 'street_lamp' && !tags.man_made);
  const edited = (node, tags) => ({ ...node, version: (node.version ?? 1) + 1, tags });
  const edits = osmChange({
    modify: [edited(stripped, {}), edited(lamp, { man_made: 'surveillance' })],
    delete: [edited(deleted, {})],
  });
  const cwd = tempFolder({ 'edits.osc': edits });
  osmium(cwd, 'apply-changes', aachen, 'edits.osc', '-o', 'after.osm.pbf');
  for (const name of ['edits.osc', 'after.osm.pbf']) {
    const { summary, alerts } = await reportOn(aachen, path.join(cwd, name));
    expect(summary.byDetail).toEqual({ tagged: 1, deleted: 1, stripped: 1 });
    expect(alerts).toMatchObject([{ rule: 'host-lost-tags', ids: [`node/${lamp.id}`] }]);
  }
});

test("of all the world's devices, taken as additions, hardly any stand in a grid", async () => {
  const world = await readElements([sharedPath('world', 'devices-2025-11.json.gz')]);
  const { alerts } = compare([], world);
  const inGrids = alerts.flatMap(({ rule, ids }) => (rule === 'grid' ? ids : []));
  expect(inGrids.length / world.length).toBeLessThan(0.005);
});
