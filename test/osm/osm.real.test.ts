import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { DEVICE_FILTER, elementId, readElements } from '../../scripts/osm/index.js';
import { parseReport } from '../audit/helpers.js';
import { runCli } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';
import { DEVICES_BY_FILE, sharedPath } from '../helpers/shared.js';
import { DEVICES, read } from './helpers.js';

const COUNTS = Object.fromEntries(DEVICES_BY_FILE);
const AACHEN = sharedPath('osm', 'aachen-2021-08.osm.pbf');

const devicesIn = async (...files: string[]) =>
  parseReport((await runCli(['audit', ...files, '--format', 'json'])).stdout).summary.objects;

test.each(Object.entries(COUNTS))('%s holds %i devices', async (name, count) => {
  expect(await devicesIn(sharedPath('osm', name))).toBe(count);
});

test.each(Object.keys(COUNTS))('%s is refused when cut short', async (name) => {
  const whole = fs.readFileSync(sharedPath('osm', name));
  for (const share of [0.01, 0.5, 0.999]) {
    const part = whole.subarray(0, whole.length * share);
    await expect(read(part, { filter: DEVICES })).rejects.toThrow(/cut short/);
  }
});

test("Delaware's readers, which the US file holds too, count once", async () => {
  const files = ['us-alpr-2025-10.json.gz', 'delaware-2025-10.geojson'];
  expect(await devicesIn(...files.map((name) => sharedPath('osm', name)))).toBe(34_855);
});

function osmium(name: string, ...args: string[]) {
  const file = path.join(tempFolder(), name);
  execFileSync('osmium', [...args, '-o', file]);
  return file;
}

test('every object of a PBF file is the same as in the XML that osmium makes of it', async () => {
  const pbf = osmium('centre.osm.pbf', 'extract', AACHEN, '--bbox', '6.07,50.765,6.1,50.785');
  const [ours, theirs] = [
    await readElements([pbf]),
    await readElements([osmium('a.osm', 'cat', pbf)]),
  ];
  expect(new Set(ours.map(({ type }) => type)).size).toBe(3);
  const flat = ({ type, id, lat, lon, tags, nodes, members }) =>
    JSON.stringify([type, id, lat, lon, tags, nodes, members]);
  expect(ours.map(flat)).toEqual(theirs.map(flat));
});

test.each([
  [
    'plain nodes and no compression',
    ['cat', '-f', 'pbf,pbf_dense_nodes=false,pbf_compression=none'],
  ],
  ['locations on ways', ['add-locations-to-ways', '--ignore-missing-nodes', '-f', 'pbf']],
])('sifting and locating give the same with %s', async (_how, args) => {
  const expected = await readElements([AACHEN], { filter: DEVICE_FILTER });
  expect(expected.filter(({ type, lat }) => type === 'way' && lat)).toHaveLength(2);
  const converted = osmium('a.pbf', ...args, AACHEN);
  expect(await readElements([converted], { filter: DEVICE_FILTER })).toEqual(expected);
});

test.each(['geojson', 'geojsonseq'])("osmium's %s gives the same devices", async (format) => {
  const nodes = osmium('a.pbf', 'tags-filter', AACHEN, 'n/man_made=surveillance');
  const exported = osmium('a', 'export', nodes, '-f', format, '-u', 'type_id');
  const elements = await readElements([exported]);
  expect(new Set(elements.map(elementId)).size).toBe(172);
  expect(elements).toEqual(await readElements([AACHEN], { filter: DEVICES }));
});
