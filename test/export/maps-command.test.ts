import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { flockHopperCamera } from '../../scripts/export/flockhopper.js';
import { runCli } from '../helpers/cli.js';
import { copyOfPack, readJson, tempFolder } from '../helpers/files.js';
import { devicesOf, HERE, reader } from './devices.js';
import { covers, pointFrom } from './geometry.js';

const fileOf = (elements) => path.join(tempFolder({ 'map.json': { elements } }), 'map.json');

const file = fileOf([
  reader({ direction: 'NB' }, { id: 30, lat: 43 }),
  reader(
    {
      'surveillance:type': 'alpr',
      manufacturer: 'Flock Group Inc.',
      operator: 'Town Police',
      direction: '-30;150',
      'surveillance:zone': 'traffic',
      'camera:mount': 'traffic_signal',
      ref: '007',
      start_date: '2024',
    },
    { id: 4 },
  ),
  reader({ 'surveillance:type': 'camera' }, { id: 5, lat: 44 }),
  reader({ man_made: 'mast' }, { id: 6 }),
  { type: 'way', id: 7, center: { lat: 45, lon: 1 }, tags: reader().tags },
  { type: 'way', id: 8, nodes: [98, 99], tags: reader().tags },
]);

describe('flockhopper', () => {
  test('writes the plate readers in order of id, after the safe fixes', async () => {
    const { status, stdout, stderr } = await runCli(['export', 'flockhopper', file]);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual([
      {
        osmId: 4,
        osmType: 'node',
        ...HERE,
        operator: 'Town Police',
        brand: 'Flock Safety',
        direction: 330,
        directionCardinal: '-30;150',
        surveillanceZone: 'traffic',
        mountType: 'traffic_signals',
        ref: '007',
        startDate: '2024',
      },
      { osmId: 7, osmType: 'way', lat: 45, lon: 1 },
      { osmId: 30, osmType: 'node', lat: 43, lon: HERE.lon, directionCardinal: 'NB' },
    ]);
    expect(stderr).toContain(
      'Exported 3 ALPRs: 1 with a direction that could not be read, 1 with none.',
    );
    expect(stderr).toContain('Left out for want of a position: 1, such as way/8.');
  });

  test.each([
    ['0', 0],
    ['NNE', 22.5],
    ['270;90', 270],
    ['338-23', 0.5],
    ['NE-SE;270', 90],
    ['0-360', undefined],
    ['360', undefined],
    ['90;360', 90],
    ['360;90', 0],
    ['90,270', undefined],
  ])('direction=%s gives %s', (direction, expected) => {
    expect([...devicesOf(reader({ direction }))].map(flockHopperCamera)).toMatchObject([
      { direction: expected, directionCardinal: direction },
    ]);
  });

  test('counts the objects that may be readers', async () => {
    const unclear = fileOf([
      reader({ 'surveillance:type': 'camera;ALPR' }, { id: 1 }),
      reader({ man_made: 'surveillance;mast' }, { id: 2 }),
      reader({ man_made: undefined }, { id: 3 }),
      reader({ 'surveillance:type': 'camera' }, { id: 4 }),
      reader({ man_made: undefined, highway: 'speed_camera' }, { id: 5 }),
    ]);
    const { stdout, stderr } = await runCli(['export', 'flockhopper', unclear]);
    expect(JSON.parse(stdout)).toEqual([]);
    expect(stderr).toContain(
      'want of a clear man_made or type: 3, such as node/1, node/2, node/3.',
    );
  });

  test('takes its spellings from the pack', async () => {
    const pack = copyOfPack();
    const vendors = readJson(pack, 'vendors.json');
    vendors.find(({ name }) => name === 'Genetec').spellings = ['AutoVu Inc'];
    fs.writeFileSync(path.join(pack, 'vendors.json'), JSON.stringify(vendors));
    const input = JSON.stringify({ elements: [reader({ manufacturer: 'AutoVu Inc' })] });
    const { stdout } = await runCli(['export', 'flockhopper', '-', '--pack', pack], { input });
    expect(JSON.parse(stdout)[0].brand).toBe('Genetec');
  });
});

test('geojson writes what is in the box, with cones', async () => {
  const out = path.join(tempFolder(), 'devices.geojson');
  const run = await runCli([
    'export',
    'geojson',
    file,
    '--bbox',
    '-84,42,-83,42.5',
    '--cones',
    '--out',
    out,
  ]);
  expect(run).toMatchObject({ status: 0, stdout: '' });
  expect(readJson(out).features.map(({ id }) => id)).toEqual([
    'node/4',
    'node/4/cone/1',
    'node/4/cone/2',
  ]);
});

describe('graphhopper', () => {
  test('avoids plate readers, or the kinds that are named', async () => {
    const camera = pointFrom({ ...HERE, lat: 44 }, 0, 290);
    const options = [
      '--block-distance',
      '300',
      '--penalty-distance',
      '500',
      '--block-priority',
      '0.5',
    ];
    const usual = await runCli(['export', 'graphhopper', file, ...options]);
    expect(JSON.parse(usual.stdout).priority[0].multiply_by).toBe('0.5');
    expect(covers(JSON.parse(usual.stdout).areas.features[0].geometry, camera)).toBe(false);
    expect(usual.stderr).not.toContain('warning');
    const wider = await runCli(['export', 'graphhopper', file, ...options, '--kind', 'camera']);
    expect(covers(JSON.parse(wider.stdout).areas.features[0].geometry, camera)).toBe(true);
  });

  test('warns of a model that avoids nothing, but not of a large one', async () => {
    const many = Array.from({ length: 100 }, (_, at) => reader({}, { id: at + 1, lat: at / 10 }));
    const large = await runCli(['export', 'graphhopper', fileOf(many)]);
    expect(large.stdout.length).toBeGreaterThan(100_000);
    expect(large.stderr).not.toContain('warning');
    const empty = await runCli(['export', 'graphhopper', file, '--kind', 'guard']);
    expect(empty.stderr).toMatch(/avoids nothing/);
  });
});

test.each([
  [['graphhopper', file, '--block-priority', '2'], /from 0 to 1/],
  [['graphhopper', file, '--distance', '75m'], /from 5 to 5000/],
  [['graphhopper', file, '--block-distance', '200'], /reaches beyond the penalty zone/],
  [['geojson', file, '--bbox', '1,2,3'], /not four numbers/],
  [['flockhopper', 'absent.osm'], /absent\.osm.*no such file/],
])('%j is refused, and leaves the old output alone', async (args, message) => {
  const out = path.join(tempFolder({ out: 'old' }), 'out');
  const { status, stderr } = await runCli(['export', ...args, '--out', out]);
  expect([status, fs.readFileSync(out, 'utf8')]).toEqual([2, 'old']);
  expect(stderr).toMatch(message);
});

test.each([
  ['export', 'geojson'],
  ['taginfo', '--from'],
])('%s %s never writes over its input', async (...command) => {
  const input = fileOf([reader()]);
  const { status, stderr } = await runCli([...command, input, '--out', input]);
  expect([status, readJson(input)]).toEqual([2, { elements: [reader()] }]);
  expect(stderr).toContain('which is also the input');
});
