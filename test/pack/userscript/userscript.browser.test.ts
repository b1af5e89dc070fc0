import fs from 'node:fs';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { loadPack, userscript } from '../../../scripts/pack/index.js';
import { packagePath } from '../../../scripts/support/paths.js';
import { DEVICE, mapWith, READER } from '../../editor/actions.js';
import { FLOCK } from '../../editor/hosts/street.js';
import { practiceClient } from '../../editor/practice/client.js';
import { launchChromium } from '../../helpers/chromium.js';
import { tempFolder } from '../../helpers/files.js';
import { openEdit, serveWebsite } from './website.js';

const OURS = fs.readFileSync(packagePath('dist/presets.user.js'), 'utf8');
const { elements } = mapWith({ ...DEVICE, 'surveillance:type': 'anpr' });

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

async function open(scripts: string[], locale = 'en', files = {}) {
  const site = await serveWebsite(elements, files);
  const edit = await openEdit(browser, site.url, scripts, locale);
  onTestFinished(async () => (await edit.close(), void site.stop()));
  const { page, frame } = edit;
  return {
    ...edit,
    site,
    notices: () => frame.getByRole('alert').allInnerTexts(),
    /** Adds a point, and gives it the first preset that these words find. Returns that one's name. */
    async add(words: string) {
      await frame.locator('button.add-point').click();
      await page.mouse.move(895, 300);
      await page.mouse.click(900, 300);
      await frame.locator('.preset-search-input').fill(words);
      await frame.locator('.preset-list-pane h2', { hasText: words }).waitFor();
      const first = frame.locator('.preset-list-pane .preset-list-button').first();
      const name = await first.locator('.namepart').first().innerText();
      await first.click();
      await frame.locator('.preset-list-pane.hide').waitFor({ state: 'attached' });
      return name;
    },
    tags: () => frame.evaluate(() => context.entity(context.selectedIDs()[0]).tags),
    labels: () => frame.locator('.entity-editor .form-field .label-textvalue').allInnerTexts(),
  };
}

describe('in the untouched iD', () => {
  test.each([
    ['en', 'Flock Safety ALPR', ['Manufacturer', 'Public, Outdoor or Indoor']],
    ['de', 'Kennzeichenleser', ['Hersteller', 'Öffentlich, außen oder innen']],
    // iD's translators have the first label, and nobody has the second.
    ['sv', 'Flock Safety ALPR', ['Tillverkare', 'Public, Outdoor or Indoor']],
  ])('"flock" adds a reader in %s', async (locale, name, labels) => {
    const edit = await open([OURS], locale);
    expect(await edit.add('flock')).toContain(name);
    expect(await edit.labels()).toEqual(expect.arrayContaining(labels));
    await edit.frame.locator('button.save').click();
    await edit.frame.locator('.form-field-comment textarea').fill('A reader');
    await edit.frame.locator('.form-field-comment textarea').blur();
    await edit.frame.locator('button.save-button:not(.disabled)').click();
    await edit.frame.locator('.save-success').waitFor();
    const [node] = await practiceClient(edit.site.url).elements('node/2.json');
    expect(node.tags).toEqual({ ...READER, ...FLOCK });
    expect([await edit.notices(), edit.errors()]).toEqual([[], []]);
  });

  test('it makes no request of its own, leaves fetch alone, and brings the upgrades', async () => {
    const [plain, edit] = [await open([], 'sv'), await open([OURS], 'sv')];
    const ofSchema = ({ site }) =>
      site.asked.filter((path) => path.includes('tagging-schema')).sort();
    expect(ofSchema(edit)).toEqual(ofSchema(plain));
    expect(await edit.frame.evaluate(() => String(fetch))).toContain('[native code]');
    await edit.frame.waitForFunction(() => context.hasEntity('n1'));
    await edit.frame.evaluate(() => context.enter(iD.modeSelect(context, ['n1'])));
    await edit.frame.locator('.entity-editor .issue-fix-item button.actionable').first().click();
    expect(await edit.tags()).toEqual(READER);
  });

  test('two packs work side by side', async () => {
    const other = tempFolder({
      'pack.yaml': 'name: Optics\nextends: id-surveillance-presets\n',
      'vendors.json': [{ name: 'Example Optics', presets: ['ALPR'] }],
    });
    const edit = await open([userscript(await loadPack(other)), OURS]);
    expect(await edit.add('example optics')).toBe('Example Optics ALPR');
    const members = await edit.frame.evaluate(() =>
      iD.presetManager.item('category-surveillance').members.collection.map((one) => one.name()),
    );
    expect(members).toEqual(expect.arrayContaining(['Example Optics ALPR', 'Flock Safety ALPR']));
    expect([await edit.notices(), edit.errors()]).toEqual([[], []]);
  });
});

describe('it steps aside, and says so once,', () => {
  async function expectStock(edit, reason: RegExp) {
    await edit.add('alpr');
    expect(await edit.tags()).not.toMatchObject(READER);
    expect(await edit.notices()).toEqual([expect.stringMatching(reason)]);
    await edit.frame.getByRole('alert').getByRole('button').click();
    expect([await edit.notices(), edit.errors()]).toEqual([[], []]);
  }

  test('with a schema that it does not know', async () => {
    const files = { 'package.json': (manifest) => ({ ...manifest, version: '8.0.0' }) };
    await expectStock(await open([OURS], 'en', files), /iD Surveillance Presets.*schema 8\.0\.0/);
  });

  test('if its manager starts it after iD', async () => {
    const edit = await open([]);
    await edit.frame.evaluate(OURS);
    await expectStock(edit, /too late/);
  });
});
