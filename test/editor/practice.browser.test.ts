import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packageInfo } from '../../scripts/support/paths.js';
import { newPage, startEditor, type EditorPage, type RunningEditor } from '../helpers/editor.js';
import { addPoint, DEVICE, fillIn, pickPreset, READER, search, upload } from './actions.js';
import { practiceClient } from './practice/client.js';

let running: RunningEditor;
let api: ReturnType<typeof practiceClient>;
beforeAll(async () => {
  running = await startEditor();
  api = practiceClient(running.server.url);
});
afterAll(() => running.stop());

const storedNode = async (id: number) => (await api.elements(`node/${id}.json`))[0];

describe('the first visit', () => {
  let editor: EditorPage;
  beforeAll(async () => void (editor = await running.open()));
  afterAll(() => editor.close());

  test('opens on the made-up devices, under a banner that names the server', async () => {
    await editor.loaded('n100001');
    await editor.page.locator('.layer-osm .node.n100001').first().waitFor();
    expect((await editor.tags('n100001')).note).toMatch(/^Made up/);
    const banner = await editor.page.getByRole('status').first().innerText();
    expect(banner).toMatch(/^Practice mode.*last until/);
    expect(banner).toContain(new URL(running.server.url).host);
    expect(await editor.page.locator('.source-switch').count()).toBe(0);
  });

  test('asks nothing of another machine, whatever the mapper opens', async () => {
    const { page } = editor;
    // A preset of name-suggestion-index, which has a logo.
    await editor.addNode({ ...DEVICE, operator: "Lowe's", 'operator:wikidata': 'Q1373493' });
    expect(await editor.presetId()).toMatch(/lowes/);
    await addPoint(editor);
    expect(await search(editor, 'flock')).toContain('Flock Safety ALPR');
    await page.locator('.preset-list-pane .tag-reference-button').first().click();

    const wiki = { wikidata: 'Q42', wikipedia: 'de:Kamera' };
    await editor.addNode({ ...DEVICE, ...wiki, 'surveillance:type': 'camera' }, [0, 200]);
    await fillIn(editor, 'Operator', 'City');
    await page.locator('.form-field-operator .tag-reference-button').click();
    await page.locator('.form-field-operator .tag-reference-description').waitFor();
    await page.locator('.form-field-wikipedia .wiki-title').click();
    await page.locator('.entity-editor .hide-toggle-raw_tag_editor').click();
    await page.locator('.raw-tag-editor input.key').last().pressSequentially('sur');
    expect(await editor.tags()).toMatchObject(wiki);
    await fillIn(editor, 'Wikidata', 'camera');
    // iD looks up suggestions 250 ms after a click, and fails if the object is gone by then.
    // The page's timers fire in order, so this one outlasts that.
    await page.evaluate(() => new Promise((done) => setTimeout(done, 250)));

    await editor.reset();
    await page.locator('.feature-list-pane .search-header input').fill('Paris');
    await page.locator('.feature-list-pane .search-header input').press('Enter');
    for (const pane of ['background', 'map-data', 'issues', 'preferences', 'help']) {
      await page.locator(`.${pane}-control button`).click();
    }
    await page.evaluate(() => {
      for (const panel of ['background', 'location']) context.ui().info.toggle(panel);
      // Far enough out for the overlay of place names.
      context.map().zoom(12);
    });
    await page.locator('.help-pane .walkthrough').click();
    await page.locator('.curtain-tooltip').waitFor();
    expect(editor.outsideRequests).toEqual([]);
    expect(editor.errors).toEqual([]);
  });
});

test.each([
  ['light', 'theme=dark', 'rgb(77, 59, 0)'],
  ['dark', '', 'rgb(77, 59, 0)'],
  ['dark', 'theme=light', 'rgb(255, 243, 205)'],
] as const)('the banner on a %s system with #%s is %s', async (colorScheme, hash, colour) => {
  const editor = await running.open({ colorScheme, hash });
  const banner = editor.page.locator('.banner');
  expect(await banner.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(
    colour,
  );
  await editor.close();
});

test('imagery is fetched once the mapper picks it', async () => {
  const editor = await newPage(running.browser);
  const asked: string[] = [];
  await editor.page.route(/^https:/, (route) => {
    asked.push(route.request().url());
    return route.abort();
  });
  await editor.page.goto(running.server.url);
  await editor.page.locator('.background-control button').click();
  const bing = editor.page.locator('.layer-background-list label', { hasText: 'Bing' });
  await bing.waitFor();
  expect(asked).toEqual([]);
  await bing.click();
  const patient = { timeout: 30_000 };
  await expect.poll(() => asked.join(), patient).toContain('/Imagery/Metadata/');
  await expect.poll(() => asked.join(), patient).toContain('/tiles/');
  await editor.close();
});

describe('saving', () => {
  let editor: EditorPage;
  beforeAll(async () => void (editor = await running.open()));
  afterAll(() => editor.close());
  const saved = () => editor.page.locator('.save-summary').innerText();

  test('carries new, changed and deleted devices, and a reload shows them', async () => {
    await addPoint(editor);
    await pickPreset(editor, 'Automatic License Plate Reader', 'alpr');
    await fillIn(editor, 'Operator', 'Müller & <Söhne>');
    await editor.select('n100002');
    await fillIn(editor, 'Operator', 'Acme');
    await editor.select('n100006');
    await editor.page.locator('.main-map .surface').press('ControlOrMeta+Backspace');
    await upload(editor);
    expect(await saved()).toContain('Your edits last until it stops.');
    expect(await saved()).not.toMatch(/Thank you|OpenStreetMap|OSM/);
    expect(await editor.page.locator('.sidebar-component h2').innerText()).toBe('Edits saved');
    const promises = await editor.page.evaluate(() =>
      ['save.help', 'save.uploading', 'commit.upload_explanation_with_user'].map((id) => iD.t(id)),
    );
    for (const text of promises) expect(text).toContain(new URL(running.server.url).host);

    const { name, version } = packageInfo();
    expect((await api.json('changeset/1.json')).changeset).toMatchObject({
      open: false,
      changes_count: 3,
      tags: { comment: 'Mapped a device', created_by: `${name} ${version} (iD 2.42.2)` },
    });
    await editor.page.waitForFunction(() => !context.history().hasChanges());
    await editor.page.reload();
    await editor.ready();
    await editor.loaded('n100008');
    await editor.loaded('n100002');
    expect(await editor.tags('n100008')).toEqual({ ...READER, operator: 'Müller & <Söhne>' });
    expect((await editor.tags('n100002')).operator).toBe('Acme');
    expect(await editor.page.evaluate(() => context.hasEntity('n100006'))).toBeUndefined();
    expect(editor.errors).toEqual([]);
    expect(editor.outsideRequests).toEqual([]);
  });

  test("a version conflict leads to iD's own dialogue, and the mapper's choice is saved", async () => {
    await editor.select('n100003');
    await fillIn(editor, 'Operator', 'Mine');
    const theirs = await storedNode(100003);
    await api.save(
      `<modify><node id="100003" version="1" changeset="$" lat="${theirs.lat}" lon="${theirs.lon}">` +
        Object.entries({ ...theirs.tags, operator: 'Theirs' })
          .map(([key, value]) => `<tag k="${key}" v="${value}"/>`)
          .join('') +
        '</node></modify>',
    );
    await upload(editor);
    await editor.page.locator('.conflict-container label', { hasText: 'Keep mine' }).click();
    await editor.page.locator('.conflicts-button', { hasText: 'Save' }).click();
    await saved();
    expect(await storedNode(100003)).toMatchObject({ version: 3, tags: { operator: 'Mine' } });
    expect(editor.errors).toEqual([expect.stringContaining('409')]);
  });

  test('a mapper who logs out can log in again', async () => {
    await editor.page.evaluate(() => context.connection().logout());
    await editor.page.locator('.loginLogout a').click();
    await editor.page.locator('.userInfo', { hasText: 'practice' }).waitFor();
  });
});
