// Backups that the second release itself has left in the browser, opened by today's editor.
import fs from 'node:fs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { pathInRelease, SECOND_RELEASE } from '../../helpers/released.js';
import { serve, type Served } from '../../helpers/server.js';
import { CAMERA } from '../actions.js';
import { backedUp, storedText } from './browser-storage.js';
import { useRig, type Tab } from './rig.js';

const rig = useRig();
let released: Served;
beforeAll(async () => {
  released = await serve(['--data', rig.file], pathInRelease(SECOND_RELEASE, 'build/cli/main.js'));
}, 600_000);
afterAll(() => released.stop());

async function openReleased() {
  rig.link.leadTo(released.url, rig.serverUrl);
  const tab = await rig.open();
  onTestFinished(() => tab.editor.close());
  return tab;
}

/** Ends the visit with one more device, and comes back after the site has been updated. */
async function addAndUpdate(tab: Tab) {
  await rig.addCamera(tab, 200, { note: 'the last' });
  await backedUp(tab.editor, 'the last');
  rig.link.mend();
  rig.link.leadTo(rig.serverUrl);
  await tab.reload();
  await tab.restore();
}

async function downloadAside(tab: Tab) {
  const started = tab.page.waitForEvent('download');
  await tab.page.locator('.modal-alert a[download]').click();
  return fs.readFileSync(await (await started).path(), 'utf8');
}

async function loseUpload(tab: Tab, loss: 'request' | 'reply') {
  expect(await rig.uploadAndLose(tab, /upload$/, loss)).toContain('nothing will be uploaded twice');
  await tab.leaveSaveScreen();
}

test('plain edits restore whole, with their undo steps, and once', async () => {
  const tab = await openReleased();
  await tab.retag('n1', { ref: rig.ref });
  await tab.perform('actionDeleteNode', 'n112');
  await addAndUpdate(tab);
  await expect.poll(tab.unsaved).toBe(4);
  await tab.undo();
  await tab.upload();
  await tab.saved();
  expect(await rig.onServer()).toMatchObject([{ id: 1 }]);
  expect((await rig.latest('way', 1)).nodes).toEqual([110, 111, 113, 114]);
  await expect.poll(() => storedText(tab.editor)).toBe('[]');
});

test('an upload that did not arrive restores whole, with every later edit', async () => {
  const tab = await openReleased();
  const sent = await rig.addCamera(tab);
  await loseUpload(tab, 'request');
  await tab.retag(sent, { height: '5' });
  await tab.perform('actionDeleteNode', 'n2');
  await addAndUpdate(tab);
  await tab.says('did not reach the server');
  await tab.press('OK');
  await tab.upload();
  await tab.saved();
  expect((await rig.onServer()).map(({ tags }) => tags.height).sort()).toEqual(['5', undefined]);
  expect(await rig.latest('node', 2)).toMatchObject({ visible: false });
});

test('after one that arrived, independent edits are kept and the others are a download', async () => {
  const tab = await openReleased();
  const sent = await rig.addCamera(tab);
  await tab.retag('n3', { height: '3' });
  await loseUpload(tab, 'reply');
  await tab.retag(sent, { height: '5' });
  await tab.retag('n3', { height: '4' });
  await tab.retag('w2', { ref: rig.ref });
  await tab.perform('actionDeleteNode', 'n4');
  await addAndUpdate(tab);
  await tab.says('did reach the server');
  await tab.press('OK');
  await tab.says('could not be carried over');

  // The offer outlasts the page, until the mapper lets go of it.
  await tab.reload();
  for (let dialogs = 0; dialogs < 2; dialogs++) {
    await tab.page.locator('button.restore, .modal-alert').waitFor();
    if (await tab.page.locator('button.restore').count()) await tab.restore();
    else {
      const xml = await downloadAside(tab);
      expect(xml).toMatch(
        /<create><node id="-1".*v="5".*<modify><node id="3".*v="4".*<delete.*id="4"/,
      );
      expect(xml).not.toMatch(/the last|<way/);
      await tab.press('Discard them');
    }
  }
  await tab.upload();
  await tab.saved();
  expect((await rig.onServer()).map(({ type }) => type)).toEqual(['node', 'node', 'way']);
  expect(await rig.latest('node', 3)).toMatchObject({ version: 2, tags: { height: '3' } });
  expect(await rig.latest('node', 4)).toMatchObject({ version: 1 });
});

test('an undone edit of what is no longer loaded deletes nothing, and is in the download', async () => {
  const tab = await openReleased();
  await tab.retag('n5', { height: '3' });
  await loseUpload(tab, 'reply');
  await tab.undo();
  await tab.page.evaluate(() => void window.context.map().center([-83.1, 40]));
  await tab.page.waitForURL(/-83\.1/);
  await addAndUpdate(tab);
  await tab.says('did reach the server');
  await tab.press('OK');
  const xml = await downloadAside(tab);
  expect(xml).toMatch(/<modify><node id="5".*version="1"/);
  expect(xml).not.toContain('height');
  await tab.press('Discard them');
  await tab.upload();
  await tab.saved();
  expect(await rig.latest('node', 5)).toMatchObject({
    version: 2,
    tags: { ...CAMERA, height: '3' },
  });
  expect(await rig.onServer()).toHaveLength(1);
});

test("an upload that iD had merged with another mapper's work erases none of it", async () => {
  const tab = await openReleased();
  await tab.retag('n6', { height: '3' });
  await rig.rival('node', 6, { tags: { operator: 'Theirs' } });
  await tab.page.route(
    /nodes\.json/,
    (route) => {
      rig.link.breakAt(/upload$/, 'reply');
      return route.continue();
    },
    { times: 1 },
  );
  await tab.upload();
  await tab.says('nothing will be uploaded twice');
  await tab.leaveSaveScreen();
  await addAndUpdate(tab);
  await tab.says('did reach the server');
  await tab.press('OK');
  await tab.upload();
  await tab.saved();
  expect(await rig.latest('node', 6)).toMatchObject({
    version: 3,
    tags: { height: '3', operator: 'Theirs' },
  });
  await expect.poll(() => storedText(tab.editor)).toBe('[]');
});

test('a tab of that release that is still open keeps its backup', async () => {
  const old = await openReleased();
  await rig.addCamera(old, 0, { note: 'still open' });
  await backedUp(old.editor, 'still open');
  rig.link.leadTo(rig.serverUrl);
  const tab = await rig.openBeside(old);
  await tab.page.getByText('Another tab of this editor has edits').waitFor();
  expect(await tab.page.locator('button.restore').count()).toBe(0);
  await old.upload();
  await old.saved();
  await expect.poll(() => storedText(tab.editor)).not.toContain('still open');
});
