// Takes the screenshots in docs/images from the running editor: `npm run screenshots`.
import { packagePath } from '../../scripts/support/paths.js';
import { startEditor } from '../helpers/editor.js';

const READER = { man_made: 'surveillance', 'surveillance:type': 'ALPR' };
const file = (name: string) => ({ path: packagePath('docs', 'images', `${name}.png`) });

const running = await startEditor();
try {
  const editor = await running.open({ viewport: { width: 1280, height: 760 } });
  const { page } = editor;
  /** iD eases and fades most changes. */
  const pause = () => page.waitForTimeout(2000);

  await editor.select('n100001');
  await page.evaluate(() => window.context.map().centerZoom([-85.63562, 41.94292], 18.8));
  await page.locator('.compass input').fill('83-128');
  await editor.field('Manufacturer').locator('input').fill('Flock Safety');
  await page.keyboard.press('Enter');
  await pause();
  await page.screenshot(file('editor'));

  const { x, y } = await editor.positionOf('n100001');
  await page.screenshot({
    ...file('map-aim'),
    clip: { x: x - 170, y: y - 80, width: 400, height: 220 },
  });

  await page.locator('.compass input').fill('23-68;270');
  await page.locator('.compass input').blur();
  await page.locator('.form-field:has(.compass)').screenshot(file('compass'));

  await editor.addNode({ ...READER, direction: '90,270' }, [-200, 200]);
  await pause();
  await page.locator('.entity-editor .issue-container').first().screenshot(file('issue'));

  if (editor.errors.length > 0) throw new Error(editor.errors.join('\n'));
} finally {
  await running.stop();
}
