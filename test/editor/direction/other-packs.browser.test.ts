import { expect, test } from 'vitest';
import { tempFolder, writeFiles } from '../../helpers/files.js';
import { ALPR, CAMERA, centreOf, towards, useDeviceMap } from '../device-map.js';

const readerPreset = (fields: string[]) => ({
  'presets/presets/man_made/surveillance/reader.json': {
    name: 'Reader',
    icon: 'temaki-security_camera',
    geometry: ['point', 'vertex'],
    tags: ALPR,
    fields,
  },
});
const pack = tempFolder({
  ...readerPreset(['heading', 'manufacturer']),
  'presets/fields/heading.json': { key: 'direction', type: 'number', label: 'Heading' },
  'vendors.json': [{ name: 'Acme', wikidata: 'Q4115189', wikidataSource: 'a test' }],
});
const LOWES = { ...CAMERA, operator: "Lowe's", 'operator:wikidata': 'Q1373493' };
const map = useDeviceMap({ reader: ALPR, camera: CAMERA, lowes: LOWES }, { pack });

async function aimSouth(field = map.editor.page.locator('.entity-editor')) {
  const centre = await centreOf(field.locator('.compass-dial'));
  await map.drag([towards(centre, 150, 40), towards(centre, 180, 40)]);
}

test("another author's number field becomes the compass, and keeps commas", async () => {
  await map.select('reader');
  await map.editor.field('Heading').getByRole('textbox').pressSequentially('90,270\n');
  expect(await map.tags()).toEqual({ ...ALPR, direction: '90,270' });
});

test("so does iD's own, where the pack leaves a preset alone", async () => {
  await map.select('camera');
  await aimSouth();
  expect(await map.tags()).toEqual({ ...CAMERA, 'camera:direction': '180' });
});

test("the author's makers bring their ids", async () => {
  await map.select('reader');
  await map.editor.field('Manufacturer').locator('input').pressSequentially('Acme\n');
  expect(await map.tags()).toEqual({
    ...ALPR,
    manufacturer: 'Acme',
    'manufacturer:wikidata': 'Q4115189',
  });
});

test('a field that is added while the editor runs becomes the compass', async () => {
  await map.select('reader');
  writeFiles(pack, {
    ...readerPreset(['facing']),
    'presets/fields/facing.json': { key: 'direction', type: 'text', label: 'Facing' },
  });
  await map.editor.field('Facing').waitFor();
  await map.settle();
  await aimSouth(map.editor.field('Facing'));
  expect(await map.tags()).toEqual({ ...ALPR, direction: '180' });

  await map.select('lowes');
  await aimSouth();
  expect(await map.tags()).toEqual({ ...LOWES, 'camera:direction': '180' });
});
