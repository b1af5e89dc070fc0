import { afterAll, expect, test } from 'vitest';
import { fillIn } from '../scripts/tagging/index.js';
import { startEditor } from './helpers/editor.js';
import { pack } from './tagging/helpers.js';

const running = await startEditor();
afterAll(() => running.stop());

test.each([
  ['de', 'de'],
  ['pt-BR', 'pt'],
])('a mapper works in %s: banner, form, compass and a warning’s fix', async (locale, code) => {
  const { messages, presets, fields } = pack.translations[code];
  const editor = await running.open({ locale });
  const shown = (text: string) => editor.page.getByText(text).locator('visible=true').first();
  await shown(messages['banner.practice.title']).waitFor();

  const { tags } = pack.presets['man_made/surveillance/ALPR/genetec'];
  await editor.addNode({ ...tags, direction: '-90', 'camera:mount': 'gantry' }, [120, 120]);
  await shown(presets['man_made/surveillance/ALPR/genetec'].name).waitFor();
  await shown(fillIn(messages['compass.faces'], { point: messages['compass.point.W'] })).waitFor();
  const mount = editor.page.locator('.form-field-camera_mount input').first();
  expect(await mount.inputValue()).toBe(fields['camera/mount'].options.gantry.title);

  const warning = fillIn(messages['rule.direction-negative.message'], {
    key: 'direction',
    value: '-90',
  });
  await shown(warning).waitFor();
  await shown(fillIn(messages['fix.set'], { tags: 'direction=270' })).click();
  expect((await editor.tags()).direction).toBe('270');
  expect(editor.errors).toEqual([]);
  await editor.close();
});
