// Takes the screenshots in docs/images, on real data: `npm run screenshots`.
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../scripts/support/paths.js';
import { Phone, SIZES } from '../editor/phone/phone.js';
import { runCli } from '../helpers/cli.js';
import { startEditor } from '../helpers/editor.js';
import { sharedPath } from '../helpers/shared.js';

const READER = { man_made: 'surveillance', 'surveillance:type': 'ALPR' };
/** A camera at the Pontwall in Aachen, and the middle of the view around it. */
const CAMERA = 'n5574133593';
const VIEW = 'map=18.3/50.78060/6.07690';
const file = (name: string) => ({ path: packagePath('docs', 'images', `${name}.png`) });

const folder = mkdtempSync(path.join(os.tmpdir(), 'id-surveillance-'));
const running = await startEditor(['--data', sharedPath('osm/aachen-2021-08.osm.pbf')]);

/** Three screens of a phone, side by side. */
async function walk() {
  const phone = await Phone.open(running, { viewport: SIZES[2], hash: VIEW });
  const { page } = phone;
  const screens: string[] = [];
  const keep = async () => {
    await page.waitForTimeout(3000);
    screens.push(
      `<img src="data:image/png;base64,${(await page.screenshot()).toString('base64')}">`,
    );
  };
  const aim = async (x: number) => {
    await page.waitForTimeout(3000);
    await page.locator('.compass-dial').tap({ position: { x, y: 40 } });
  };
  await phone.standAt(50.7807, 6.0772, 5);
  await phone.button('Add at my position').tap();
  await page.locator('.preset-list-pane').getByText('Surveillance Camera', { exact: true }).tap();
  await aim(110);
  await keep();
  await phone.button('Another like this').tap();
  await keep();
  await phone.standAt(50.7807, 6.0775, 5);
  await phone.button('Add at my position').tap();
  await aim(30);
  await keep();
  const sheet = await running.browser.newPage({ viewport: { width: 1120, height: 640 } });
  await sheet.setContent(`<body style="margin: 0; display: flex; gap: 20px">${screens.join('')}`);
  await sheet.screenshot(file('walk'));
}

try {
  const editor = await running.open({ viewport: { width: 1280, height: 760 }, hash: VIEW });
  const { page } = editor;
  /** iD eases and fades most changes. */
  const pause = () => page.waitForTimeout(3000);

  await editor.select(CAMERA);
  await page.locator('.compass input').fill('20-65');
  await page.locator('.compass input').blur();
  await pause();
  await page.screenshot(file('editor'));

  const { x, y } = await editor.positionOf(CAMERA);
  await page.screenshot({
    ...file('map-aim'),
    clip: { x: x - 170, y: y - 140, width: 400, height: 220 },
  });

  await editor.addNode({ ...READER, direction: '90,270' }, [-200, 200]);
  const issue = page.locator('.entity-editor .issue-container').first();
  await issue.waitFor();
  await pause();
  await issue.screenshot(file('issue'));

  await editor.addNode(
    { ...READER, 'addr:housenumber': '12', 'addr:street': 'Pontwall' },
    [0, 200],
  );
  await page.keyboard.press('Delete');
  await page.locator('dialog[open]').screenshot(file('question'));
  await walk();
  if (editor.errors.length > 0) throw new Error(editor.errors.join('\n'));

  const report = path.join(folder, 'report.html');
  await runCli(['audit', sharedPath('osm/us-alpr-2025-10.json.gz'), '--out', report]);
  await page.goto(pathToFileURL(report).href);
  await pause();
  await page.screenshot(file('audit-report'));
} finally {
  await running.stop();
  rmSync(folder, { recursive: true });
}
