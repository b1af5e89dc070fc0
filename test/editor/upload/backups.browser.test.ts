import { describe, expect, onTestFinished, test } from 'vitest';
import { serve } from '../../helpers/server.js';
import { backedUp, storedText } from './browser-storage.js';
import { useRig, type Tab } from './rig.js';

const rig = useRig();

async function open(prepare?: () => void) {
  const tab = await rig.open({}, prepare);
  onTestFinished(() => tab.editor.close());
  return tab;
}

async function addAndWait(tab: Tab, note: string) {
  await rig.addCamera(tab, note.length * 10, { note });
  await backedUp(tab.editor, note);
}

const notes = async () => (await rig.onServer()).map(({ tags }) => tags.note).sort();

test('each tab keeps its own edits, and they are offered in turn once it is gone', async () => {
  const first = await open();
  await addAndWait(first, 'first');
  const second = await rig.openBeside(first);
  await second.page.getByText('Another tab of this editor has edits').waitFor();
  await addAndWait(second, 'the second');
  await rig.uploadAndLose(second, /create$/, 'request');
  rig.link.mend();
  await Promise.all([first.page.close(), second.page.close()]);

  const third = await rig.openBeside(first);
  for (const expected of [['the second'], ['first', 'the second']]) {
    await third.restore();
    await third.upload();
    await third.saved();
    expect(await notes()).toEqual(expected);
  }
  await expect.poll(() => storedText(third.editor)).toBe('[]');
});

test('a tab that sleeps keeps its edits to itself', async () => {
  const sleeper = await open();
  await addAndWait(sleeper, 'asleep');
  const devTools = await sleeper.page.context().newCDPSession(sleeper.page);
  await devTools.send('Debugger.enable');
  await devTools.send('Debugger.pause');
  await sleeper.page.context().clearCookies();

  const other = await rig.openBeside(sleeper);
  await other.page.getByText('Another tab of this editor has edits').waitFor();
  expect(await other.page.locator('button.restore').count()).toBe(0);
  await devTools.send('Debugger.disable');
  await sleeper.upload();
  await sleeper.saved();
  expect(await notes()).toEqual(['asleep']);
});

test('copies are looked for even if the edits of an upload in doubt are discarded', async () => {
  const tab = await open();
  await rig.addCamera(tab);
  rig.link.breakAt(/upload$/, 'hiccup');
  await tab.page.route(/upload$/, async (route) => {
    await route.fetch({ maxRetries: 1 });
    await route.abort();
  });
  rig.link.answer(/changeset\/\d+\.json/, { status: 503, times: 99 });
  await tab.upload();
  await tab.says('It is not known yet');
  rig.link.mend();
  await tab.reload();
  await tab.page.locator('button.reset').click();
  await tab.says('holds copies');
  await tab.press('Keep them');
  await expect.poll(() => storedText(tab.editor)).toBe('[]');
});

test('a map is not offered the backup of one whose name begins like its own', async () => {
  const tab = await open();
  await addAndWait(tab, 'elsewhere');
  const town = await serve();
  onTestFinished(() => (rig.link.leadTo(rig.serverUrl), town.stop()));
  rig.link.leadTo(town.url);
  await tab.reload();
  await addAndWait(tab, 'in the town');
  await tab.reload();
  await tab.page.locator('button.reset').click();
  await expect.poll(() => storedText(tab.editor)).not.toContain('in the town');
  await addAndWait(tab, 'afterwards');
  expect(await tab.page.locator('button.restore').count()).toBe(0);
  expect(await storedText(tab.editor)).toContain('elsewhere');
});

describe('storage that fails', () => {
  const breakStorage = (tab: Tab, methods: string[]) =>
    tab.page.evaluate((methods) => {
      for (const method of methods) {
        IDBObjectStore.prototype[method] = () => {
          throw new DOMException('No room.', 'QuotaExceededError');
        };
      }
    }, methods);

  test('is told of, and an older backup does not outlive the upload', async () => {
    const tab = await open();
    await addAndWait(tab, 'older');
    await breakStorage(tab, ['put']);
    await rig.addCamera(tab);
    await tab.page.locator('.no-backup', { hasText: 'cannot keep a backup' }).waitFor();
    rig.link.breakAt(/upload$/, 'reply');
    await tab.upload();
    expect(await tab.says('cannot keep a backup')).not.toContain('are kept');
    expect(await storedText(tab.editor)).toBe('[]');
    const mayClose = () => window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    expect(await tab.page.evaluate(mayClose)).toBe(false);
    rig.link.mend();
    await tab.press('Try again');
    await tab.saved();
    expect(await rig.onServer()).toHaveLength(2);
    expect(await tab.page.locator('.no-backup').isVisible()).toBe(false);
  });

  test('stops the upload if an older backup cannot be deleted', async () => {
    const tab = await open();
    await addAndWait(tab, 'older');
    await breakStorage(tab, ['put', 'delete']);
    await tab.upload();
    expect(await tab.says('storage has stopped working')).toContain('have not been uploaded');
    expect(await rig.onServer()).toEqual([]);
  });

  test('from the start does not stop it', async () => {
    const tab = await open(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('Denied.', 'SecurityError');
      };
    });
    await rig.addCamera(tab);
    await tab.page.locator('.no-backup', { hasText: 'cannot keep a backup' }).waitFor();
    await tab.upload();
    await tab.saved();
    expect(await rig.onServer()).toHaveLength(1);
  });
});

test('an edit that is restored before its map has loaded can be uploaded once it has', async () => {
  const tab = await open();
  await tab.perform('actionReverse', 'w9');
  await backedUp(tab.editor, 'n203');
  let letThrough;
  const isLetThrough = new Promise((resolve) => (letThrough = resolve));
  await tab.page.route(/\/map\.json/, (route) => isLetThrough.then(() => route.continue()));
  await tab.page.reload();
  await tab.restore();
  const errors = () =>
    tab.page.evaluate(() => {
      const issues = window.context.validator().getIssuesBySeverity({ what: 'edited' });
      return issues.error.map(({ type }) => type);
    });
  await expect.poll(errors).toEqual(['missing_tag']);
  letThrough();
  await expect.poll(errors).toEqual([]);
  await tab.upload();
  await tab.saved();
  expect((await rig.latest('way', 9)).nodes).toEqual([201, 203, 202, 201]);
});
