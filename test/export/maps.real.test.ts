import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { parseDirection } from '../../scripts/tagging/index.js';
import { runCli } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';
import { DEVICES_BY_FILE, sharedPath } from '../helpers/shared.js';
import { faultsOf, uncovered } from './geometry.js';

const US = sharedPath('osm/us-alpr-2025-10.json.gz');

async function exported(...args: string[]) {
  const { status, stdout, stderr } = await runCli(['export', ...args]);
  expect(status, stderr).toBe(0);
  return { result: JSON.parse(stdout), stderr };
}

test('in the US file only unclear and all-round values lack a direction for FlockHopper', async () => {
  const { result: cameras, stderr } = await exported('flockhopper', US);
  const { elements } = JSON.parse(gunzipSync(fs.readFileSync(US)).toString());
  expect(cameras.map(({ osmId }) => osmId)).toEqual(
    elements.map(({ id }) => id).sort((a, b) => a - b),
  );

  const tagged = elements.filter(({ tags }) => tags.direction ?? tags['camera:direction']);
  const withText = cameras.filter((camera) => 'directionCardinal' in camera);
  expect(withText.length).toBeGreaterThanOrEqual(tagged.length);
  const lacking = withText.filter((camera) => !('direction' in camera));
  const unclear = lacking.filter((camera) => !/0 ?- ?360/.test(camera.directionCardinal));
  expect(
    unclear.filter((one) => parseDirection(one.directionCardinal).status !== 'unclear'),
  ).toEqual([]);
  expect(stderr).toContain(`${unclear.length} with a direction that could not be read`);
  expect(lacking.length / tagged.length).toBeLessThan(0.01);
});

test('the merged zones of Texas are valid and cover every reader', async () => {
  const bbox = ['--bbox', '-106.7,25.8,-93.5,36.5'];
  const { result: model } = await exported('graphhopper', US, ...bbox);
  const { result: cameras } = await exported('flockhopper', US, ...bbox);
  expect(cameras.length).toBeGreaterThan(3000);
  for (const { geometry } of model.areas.features) {
    expect(faultsOf(geometry)).toEqual([]);
    expect(
      uncovered(
        geometry,
        cameras.map(({ lon, lat }) => [lon, lat]),
      ),
    ).toEqual([]);
  }
});

test.each(DEVICES_BY_FILE)(
  'each device of %s is in the GeoJSON or counted as unplaced; cones are valid',
  async (file, count) => {
    const { result, stderr } = await exported('geojson', sharedPath('osm', file), '--cones');
    const withRole = (role) => result.features.filter(({ properties }) => properties.role === role);
    const unplaced = Number(/want of a position: (\d+)/.exec(stderr)?.[1] ?? 0);
    expect(withRole('device').length + unplaced).toBe(count);
    expect(withRole('cone').flatMap(({ geometry }) => faultsOf(geometry))).toEqual([]);
  },
);

test.each(DEVICES_BY_FILE.filter(([, count]) => count < 3000))(
  'the GeoJSON of %s reads back with nothing changed',
  async (file) => {
    const [original, out] = [sharedPath('osm', file), path.join(tempFolder(), 'devices.geojson')];
    await runCli(['export', 'geojson', original, '--cones', '--out', out]);
    const report = async (...args) =>
      JSON.parse((await runCli([...args, '--format', 'json'])).stdout);
    expect((await report('changes', original, out)).changes).toEqual([]);
    const findings = async (input) =>
      (await report('audit', input)).findings.map((finding) => JSON.stringify(finding)).sort();
    expect(await findings(out)).toEqual(await findings(original));
  },
);
