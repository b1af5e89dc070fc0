import { expect, test } from 'vitest';
import { startEditor } from '../../helpers/editor.js';
import { tempFolder } from '../../helpers/files.js';

const HYDRANTS = {
  'presets/presets/emergency/pillar_hydrant.json': {
    name: 'Pillar Hydrant',
    geometry: ['point'],
    tags: { emergency: 'fire_hydrant', 'fire_hydrant:type': 'pillar' },
  },
};

test.each([
  ['the bundled pack', 'says', [], [1, 1, 1]],
  ['a pack with no devices', 'does not say', [tempFolder(HYDRANTS)], [0, 0, 0]],
])('the welcome of %s %s how to map one', async (_pack, _says, args, expected) => {
  const running = await startEditor(args);
  try {
    const page = await running.browser.newPage();
    await page.goto(running.server.url);
    // iD loads the map when the page is idle, which Chromium may not notice until it draws a frame.
    await page.waitForFunction(() => document.querySelector('.surface .node'));
    await page.locator('.modal-splash .start-editing').click({ trial: true });
    const parts = ['.modal-splash .device-guide', 'button.add-device', '.device-markers'];
    expect(await Promise.all(parts.map((part) => page.locator(part).count()))).toEqual(expected);
  } finally {
    await running.stop();
  }
});
