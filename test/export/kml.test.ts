import { expect, test } from 'vitest';
import { devicesAsKml } from '../../scripts/export/kml.js';
import { runCli } from '../helpers/cli.js';
import { devicesOf, reader, vocabulary } from './devices.js';
import { elementsOf } from './xml.js';

/** Each placemark's texts by element name, with its folder and its ExtendedData. */
function placemarksIn(kml: string) {
  const placemarks = [];
  const elements = elementsOf(kml);
  let folder;
  for (const [index, { element, content }] of elements.entries()) {
    const before = elements[index - 1];
    if (before?.element === 'Folder') folder = content;
    else if (element === 'Placemark') placemarks.push({ folder, data: {} });
    else if (element === 'value') placemarks.at(-1).data[before.name] = content;
    else if (content && folder) placemarks.at(-1)[element] = content;
  }
  return placemarks;
}

const exported = (...elements) =>
  placemarksIn([...devicesAsKml(devicesOf(...elements), 'T', vocabulary)].join(''));

test('a placemark says kind, maker and bearing where phone maps show them', () => {
  expect(exported(reader({ brand: 'Flock', direction: '-30', operator: 'Town' }))).toEqual([
    {
      folder: 'ALPR',
      name: 'ALPR · Flock Safety · 330° NNW',
      description:
        'Kind: ALPR<br>Maker: Flock Safety<br>Operator: Town<br>Facing: 330° NNW<br>' +
        '<a href="https://www.openstreetmap.org/node/1">node/1</a>',
      styleUrl: '#placemark-red',
      data: {
        device: 'node/1',
        kind: 'ALPR',
        maker: 'Flock Safety',
        operator: 'Town',
        bearing: '330',
      },
      coordinates: '-83.2000000,42.3000000',
    },
  ]);
});

test.each([
  ['0', 'ALPR · 0° N', '0'],
  ['90;270', 'ALPR · 90° E; 270° W', '90;270'],
  ['45-135', 'ALPR · 90° E, 90° wide', '90'],
  ['0-360', 'ALPR · all round', undefined],
  ['NB', 'ALPR', undefined],
])('direction=%s is named %s', (direction, name, bearing) => {
  const [placemark] = exported(reader({ direction }));
  expect([placemark.name, placemark.data.bearing]).toEqual([name, bearing]);
});

test('tag values stay text, in XML and in the HTML inside it', () => {
  const [{ name, description }] = exported(reader({ manufacturer: '<b>A&B]]>\u0001\ud800' }));
  expect(name).toBe('ALPR · <b>A&B]]>\\u0001\ufffd');
  expect(description).toContain('Maker: &lt;b&gt;A&amp;B]]&gt;\\u0001\ufffd<br>');
});

test('an object that may be another, or is not uploaded, has no link', () => {
  const placemarks = exported(reader({}, { guessedType: true }), reader({}, { id: -1 }));
  expect(placemarks).toHaveLength(2);
  expect(JSON.stringify(placemarks)).not.toMatch(/node\/|href/);
});

test('the command makes a folder of each kind, and credits OpenStreetMap', async () => {
  const kinds = ['camera', 'ALPR', undefined, 'camera'];
  const elements = kinds.map((kind, at) => reader({ 'surveillance:type': kind }, { id: at + 1 }));
  const input = JSON.stringify({ elements });
  const { stdout } = await runCli(['export', 'kml', '-', '--name', 'A & B'], { input });
  expect(placemarksIn(stdout).map(({ folder }) => folder)).toEqual([
    'ALPR',
    'Camera',
    'Camera',
    'Other device',
  ]);
  expect(elementsOf(stdout).slice(0, 4)).toMatchObject([
    { element: 'kml', xmlns: 'http://www.opengis.net/kml/2.2' },
    { element: 'Document' },
    { content: 'A & B' },
    { content: expect.stringContaining('OpenStreetMap contributors') },
  ]);
  const readers = await runCli(['export', 'kml', '-', '--kind', 'ALPR'], { input });
  expect(placemarksIn(readers.stdout)).toHaveLength(1);
});

test('cones have the shapes of the GeoJSON ones, filled and as lines, in their own folder', async () => {
  const elements = [
    reader({ direction: '90;0-360' }),
    reader({ direction: '90', 'surveillance:type': 'camera' }, { id: 2, lon: 179.9998 }),
    reader({ direction: '90', 'surveillance:type': 'guard' }, { id: 3 }),
  ];
  const options = ['--distance', '120', '--cone-angle', '30'];
  const input = JSON.stringify({ elements });
  const { stdout: kml } = await runCli(['export', 'kml', ...options], { input });
  const cones = placemarksIn(kml).filter(({ folder }) => folder === 'Fields of view');
  const half = ['#cone-blue', { device: 'node/2', kind: 'camera', bearing: '90', width: '30' }];
  expect(cones.map(({ styleUrl, data }) => [styleUrl, data])).toEqual([
    ['#cone-red', { device: 'node/1', kind: 'ALPR', bearing: '90', width: '30' }],
    ['#cone-red', { device: 'node/1', kind: 'ALPR', width: '360' }],
    half,
    half,
  ]);

  const { stdout } = await runCli(['export', 'geojson', ...options], { input });
  const rings = JSON.parse(stdout).features.flatMap(({ geometry: { type, coordinates } }) =>
    type === 'Point' ? [] : type === 'Polygon' ? coordinates : coordinates.flat(),
  );
  const all = elementsOf(kml);
  for (const shape of ['LinearRing', 'LineString']) {
    const drawn = all.filter((_, at) => all[at - 1]?.element === shape);
    expect(
      drawn.map(({ content }) => content.split(' ').map((point) => point.split(',').map(Number))),
    ).toEqual(rings);
  }
  expect(all.map(({ id }) => id)).toEqual(expect.arrayContaining(['cone-red', 'cone-blue']));
});
