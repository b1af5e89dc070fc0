import { describe, expect, test } from 'vitest';
import { DeviceFilter, MOST_NOTED } from '../../scripts/export/device-filter.js';
import { adviceOn } from '../../scripts/export/filter-advice.js';
import { mappedDevices } from '../../scripts/export/mapped-devices.js';
import { runCli } from '../helpers/cli.js';
import { reader, vocabulary } from './devices.js';

const elements = [
  { manufacturer: 'Flock Safety', operator: 'Town Police' },
  { brand: 'flock', operator: 'TOWN  police' },
  { 'manufacturer:wikidata': 'Q108485435', 'surveillance:type': 'camera' },
  { manufacturer: 'Vigilant', operator: 'Town Police (TPD)' },
  { manufacturer: 'Obvio, Inc.', operator: 'Lowe’s' },
  { manufacturer: 'Wisenet;Bosch', operator: 'Mairie; Police', 'surveillance:type': 'camera' },
  { manufacturer: 'Flock Surveillance' },
  { highway: 'street_lamp', operator: 'Town Police', manufacturer: 'Genetec' },
  { highway: 'street_lamp', operator: 'Power', 'surveillance:operator': 'Town Police' },
  { 'surveillance:type': 'sensor' },
  { 'surveillance:type': undefined },
].map((tags, at) => JSON.parse(JSON.stringify(reader(tags, { id: at + 1, lat: at }))));

function filtered(wanted, words = vocabulary, from = elements) {
  const filter = new DeviceFilter(wanted, words);
  const { devices, doubtful } = mappedDevices(from, words, filter);
  return {
    ids: [...devices].map(({ id }) => id),
    doubtful,
    advice: adviceOn(filter, devices.length > 0),
  };
}

test.each([
  [{ maker: ['Flock Safety'] }, [1, 2, 3]],
  [{ maker: ['flock group inc'] }, [1, 2, 3]],
  [{ maker: ['Q108485435'] }, [1, 2, 3]],
  [{ maker: ['Motorola', 'obvio'] }, [4, 5]],
  [{ maker: ['Bosch'] }, [6]],
  [{ maker: ['Flock Surveillance'] }, [7]],
  [{ maker: ['Flock'], kind: ['anpr'] }, [1, 2]],
  [{ kind: ['Cameras', 'SENSOR'] }, [3, 6, 10]],
  [{ kind: [''] }, [11]],
  [{ operator: ['town police'] }, [1, 2, 9]],
  [{ operator: ["Lowe's", 'police'] }, [5, 6]],
  [{ operator: ['Power'] }, []],
])('%j takes %j', (wanted, ids) => {
  expect(filtered(wanted).ids).toEqual(ids);
});

test("a maker's short name and other brands name it, unless two makers share them", () => {
  const more = {
    'Flock Safety': { shortName: 'FS', aliases: ['Aerodome', 'Shared'] },
    Genetec: { aliases: ['Shared'] },
  };
  const vendors = vocabulary.vendors.map((vendor) => ({ ...vendor, ...more[vendor.name] }));
  const taken = (name) => filtered({ maker: [name] }, { ...vocabulary, vendors }).ids;
  expect(['fs', 'Aerodome', 'Shared'].map(taken)).toEqual([[1, 2, 3], [1, 2, 3], []]);
});

test('what only a mapper can settle is counted, and not taken', () => {
  expect(filtered({ maker: ['Flock'] }).doubtful.maker).toEqual([elements[6]]);
  expect(filtered({ operator: ['Town Police'] }).doubtful.operator).toEqual([elements[7]]);
  expect(filtered({ operator: ['Town Police'], maker: ['Flock'] }).doubtful.operator).toEqual([]);
});

test.each([
  [{ kind: ['ALPR', 'sensor'], maker: ['Flock'] }, undefined],
  [{ kind: ['camera', 'alrp'] }, /^warning: no device has the kind "alrp". Did you mean "ALPR"\?$/],
  [{ kind: ['guard'] }, /only devices that were left out may have the kind "guard"\.$/],
  [{ kind: ['drone'] }, /The pack's kinds are ALPR, camera/],
  [{ kind: ['camera,guard'] }, /"camera,guard"\. Give --kind once for each/],
  [{ maker: ['elsag'] }, /the maker "Leonardo"\.$/],
  [{ maker: ['Flok'] }, /Did you mean "Flock Safety"/],
  [{ maker: ['Falcon'] }, /Did you mean "Flock Safety"/],
  [{ operator: ['Town'] }, /Similar ones are "Town Police", /],
  [{ operator: ['Town Police'] }, /similar name: "Town Police \(TPD\)" \(1\)\.$/],
  [{ operator: ['\u001b[2J'] }, /operator "\\u001b\[2J"/],
  [{ kind: ['camera'], maker: ['Genetec'] }, /the kind "camera" and also the maker "Genetec"/],
])('the advice on %j is %s', (wanted, advice) => {
  expect(filtered(wanted).advice).toEqual(advice ? [expect.stringMatching(advice)] : []);
});

test('only so many names are remembered, but always the one that is asked for', () => {
  const [operators] = new DeviceFilter({ operator: ['Last'] }, vocabulary).criteria;
  const names = [...Array(MOST_NOTED + 9).keys(), 'Last'].map(String);
  operators.noteSeen(names);
  for (const name of names) operators.noteKeptOut(name);
  expect([operators.seen.size, operators.keptOut.size]).toEqual([MOST_NOTED + 1, MOST_NOTED]);
  expect(operators.seen.has('Last')).toBe(true);
});

describe('where a device is mapped with a list', () => {
  const tags = {
    'surveillance:type': 'ALPR;camera',
    manufacturer: 'Flock Safety;Genetec',
    operator: 'Mairie, Police',
  };
  const from = [...elements, reader(tags, { id: 20 })];
  const warnings = (wanted) => filtered(wanted, vocabulary, from).advice.join();

  test.each([
    { kind: ['ALPR,camera'] },
    { kind: ['alpr, camera'] },
    { maker: ['Flock Safety,Genetec'] },
    { maker: ['Flock,Genetec'] },
    { maker: ['Wisenet,Bosch'] },
    { operator: ['Mairie,Police'] },
  ])('%j is warned of', (wanted) => {
    expect(warnings(wanted)).toMatch(/warning: .*once for each/);
  });

  test('the list itself, and a name with a comma, are not', () => {
    expect(filtered({ kind: ['ALPR;camera'] }, vocabulary, from)).toMatchObject({
      ids: [20],
      advice: [],
    });
    expect(warnings({ maker: ['Obvio, Inc.'] })).toBe('');
  });
});

describe('the command', () => {
  // Ids that count up from 1 would be taken for row numbers.
  const input = JSON.stringify({ elements: elements.toReversed() });
  const run = (...args) => runCli(['export', ...args], { input });
  const FLAGS = ['--kind', 'alpr', '--maker', 'flock', '--maker', 'Genetec', '--maker', 'Flok'];

  test.each(['geojson', 'kml', 'flockhopper', 'graphhopper'])('%s filters', async (target) => {
    const { status, stdout, stderr } = await run(target, ...FLAGS, '--operator', 'Town Police');
    const alone = await runCli(['export', target], {
      input: JSON.stringify({ elements: elements.slice(0, 2) }),
    });
    expect([status, stdout]).toEqual([0, alone.stdout]);
    expect(stderr).toContain('a lamp or the like on the same node: 1, such as node/8.');
    expect(stderr).toContain('Did you mean "Flock Safety"?');
  });

  test('flockhopper keeps to plate readers unless another kind is named', async () => {
    const ids = ({ stdout }) => JSON.parse(stdout).map(({ osmId }) => osmId);
    expect(ids(await run('flockhopper', '--maker', 'Flock'))).toEqual([1, 2]);
    const cameras = await run('flockhopper', '--kind', 'camera');
    expect(ids(cameras)).toEqual([3, 6]);
    expect(cameras.stderr).toContain('shows every device in its file as a plate reader');
  });

  test('names what it left out, and does not say as well that there is none', async () => {
    const lamps = [31, 32].map((id) =>
      reader({ highway: 'street_lamp', operator: 'Bridge' }, { id }),
    );
    const args = ['export', 'geojson', '--operator', 'Bridge', '--kind', 'ALPR'];
    const { stderr } = await runCli(args, { input: JSON.stringify(lamps) });
    expect(stderr).toMatch(/2, such as node\/31, node\/32\..*Without --operator/);
    expect(stderr).not.toContain('no device has');
  });

  test('refuses an empty name', async () => {
    expect(await run('geojson', '--maker', '')).toMatchObject({ status: 2, stdout: '' });
  });
});
