// Running out of memory aborts Node.js, so these run the command under a small heap.
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { runCli } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';
import { sharedPath } from '../helpers/shared.js';
import { HOSTILE_FILES } from '../osm/hostile-files.js';

const heapOf = (megabytes: number) => ({ NODE_OPTIONS: `--max-old-space-size=${megabytes}` });

test.each(HOSTILE_FILES)('%s is read through, or refused by name', async (name, make, message) => {
  const cwd = tempFolder({ [name]: make() });
  const { status, stderr } = await runCli(['audit', name], { cwd, env: heapOf(256) });
  expect(stderr).toMatch(message ? `error: Cannot read ${name}` : 'No object in the input');
  expect(stderr).toMatch(message ?? /^Using/);
  expect(status).toBe(message ? 2 : 0);
});

// `npm run bench -- memory` has the full size: ten times the readers, in 256 MB.
describe('twice the US readers fit in a heap of 56 MB', () => {
  const us = gunzipSync(fs.readFileSync(sharedPath('osm', 'us-alpr-2025-10.json.gz')));
  const { elements } = JSON.parse(us.toString());
  const copies = elements.map((one) => ({ ...one, id: one.id + 1e11, lat: one.lat + 0.01 }));
  const cwd = tempFolder({ 'twice.json': JSON.stringify([...elements, ...copies]) });
  const audit = (...args: string[]) =>
    runCli(['audit', 'twice.json', ...args], { cwd, env: heapOf(56) });

  test.each([
    ['text', /69,710 devices checked/],
    ['csv', /\nnode\/1\d{11},.*\n$/],
    ['maproulette', /"node\/1\d{11}".*\n$/],
  ])('as %s, to standard output', async (format, end) => {
    const { status, stdout } = await audit('--format', format);
    expect(status).toBe(1);
    expect(stdout.slice(-5000)).toMatch(end);
  });

  const exported = (...args: string[]) =>
    runCli(['export', ...args, 'twice.json', '--out', 'export'], { cwd, env: heapOf(56) });

  test.each(['geojson', 'kml', 'flockhopper'])('exported as %s', async (target) => {
    const stderr = expect.stringMatching(/Exported 69,\d{3} /);
    expect(await exported(target)).toMatchObject({ status: 0, stderr });
  });

  test('but their zones do not, and are refused by name', async () => {
    const stderr = expect.stringMatching(/Cannot export twice\.json: .*max-old-space-size=512/);
    expect(await exported('graphhopper')).toMatchObject({ status: 2, stderr });
  });

  test('nor does a page with a finding for each', async () => {
    const bare = elements.map((one) => ({ ...one, tags: { man_made: 'surveillance' } }));
    const thrice = [0, 1, 2].flatMap((turn) =>
      bare.map((one) => ({ ...one, id: one.id + turn * 1e11, lat: one.lat + turn })),
    );
    const cwd = tempFolder({ 'bare.json': JSON.stringify(thrice) });
    const result = await runCli(['audit', 'bare.json', '--out', 'a.html'], {
      cwd,
      env: heapOf(56),
    });
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/HTML report of bare\.json .*max-old/),
    });
  });

  test('as JSON, to a file', async () => {
    expect(await audit('--out', 'report.json')).toMatchObject({ status: 1 });
    const { summary, findings } = JSON.parse(
      fs.readFileSync(path.join(cwd, 'report.json'), 'utf8'),
    );
    expect(summary).toMatchObject({ objects: 69_710, findings: findings.length });
  });
});

test('an outline of 700,000 points beside a device is read, given an ordinary heap', async () => {
  const coordinates = [Array.from({ length: 700_000 }, (_, at) => [at % 90, at % 80])];
  const features = [
    { type: 'Feature', properties: {}, geometry: { type: 'Polygon', coordinates } },
    {
      type: 'Feature',
      properties: { man_made: 'surveillance' },
      geometry: { type: 'Point', coordinates: [1, 2] },
    },
  ];
  const input = JSON.stringify({ type: 'FeatureCollection', features });
  const { stdout } = await runCli(['audit'], { input, env: heapOf(2048) });
  expect(stdout).toContain('1 device checked');
});
