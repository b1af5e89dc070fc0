import { expect, test } from 'vitest';
import { writeFiles } from '../../helpers/files.js';
import { TRACKER, TRACKER_ID, trackerPack } from '../../pack/tracker.js';
import { DEVICE, presetNames, READER } from '../actions.js';
import { useDeviceMap } from '../device-map.js';
import { choose, filterField, keyLines, openPane, rowIds } from '../overview/pane.js';

const pack = trackerPack();
const map = useDeviceMap(
  {
    tracker: TRACKER,
    reader: READER,
    untyped: DEVICE,
    domed: { ...TRACKER, 'camera:type': 'dome' },
  },
  { pack },
);
const page = () => map.editor.page;
const legend = () => page().locator('.sidebar .device-legend li').allInnerTexts();

test('a kind that is only a preset has a marker of its own, which the legend explains', async () => {
  await map.show('reader');
  const lookOf = async (path) => [await path.getAttribute('d'), await path.getAttribute('fill')];
  const looks = [];
  for (const name of ['tracker', 'reader', 'untyped'] as const) {
    looks.push(await lookOf(page().locator(`.device-marker.${map.id(name)} .body`)));
  }
  expect(new Set(looks.flat()).size).toBe(6);
  const entry = page().locator('.sidebar .device-legend li', { hasText: 'Footfall Tracker' });
  expect(await lookOf(entry.locator('path'))).toEqual(looks[0]);
});

test('it has no compass, and a camera’s tag on it is an issue', async () => {
  await map.select('domed');
  await page().locator('.issue-message', { hasText: 'camera:type describes a camera' }).waitFor();
  expect(await page().locator('.entity-editor .compass').count()).toBe(0);
});

test('the Device tool and the list of types offer it, and the comment names it', async () => {
  await page().locator('button.add-device').click();
  await page().mouse.move(895, 200);
  await page().mouse.click(900, 200);
  await expect.poll(() => presetNames(map.editor)).toContain('Footfall Tracker');
  await map.editor.reset();

  await map.select('untyped');
  await page().locator('.form-field-surveillance_type .combobox-caret').click();
  await page().locator('.combobox-option', { hasText: 'Footfall Tracker' }).click();
  await expect.poll(() => map.tags('untyped')).toEqual(TRACKER);
  await page().locator('button.save').click();
  expect(await page().locator('.form-field-comment textarea').inputValue()).toBe(
    'Footfall Tracker: 1 retagged (surveillance:type)',
  );
});

test('the overview counts it, and the Devices pane filters by it', async () => {
  await map.show('reader', 12);
  await expect.poll(() => keyLines(page())).toContain('Footfall Tracker: 2');
  await openPane(page());
  await choose(page(), 'task', 'all');
  await filterField(page(), 'kind').selectOption({ label: 'Footfall Tracker (2)' });
  await expect
    .poll(async () => (await rowIds(page())).sort())
    .toEqual([map.id('tracker'), map.id('domed')]);
});

test('the legend follows the preset while the editor runs', async () => {
  const preset = { name: 'Phone Counter', icon: 'fas-wifi', geometry: ['point'], tags: TRACKER };
  writeFiles(pack, { [`presets/presets/${TRACKER_ID}.json`]: preset });
  await expect.poll(legend).toContain('Phone Counter');
});
