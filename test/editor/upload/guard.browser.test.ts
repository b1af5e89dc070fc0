// What a mapper can do, with the pointer and the keyboard, while an upload is in doubt.
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { fillIn } from '../actions.js';
import { useRig, type Tab } from './rig.js';

const rig = useRig();
let tab: Tab;
let sent: string;
let asSent: string;

const edits = () => tab.page.evaluate(() => JSON.stringify(window.context.history().changes()));
const notice = () => tab.page.locator('.map-notice', { hasText: 'That has to wait' });
const key = (name: string) => tab.page.keyboard.press(name);

async function pointAt(id: string, shift = 0) {
  const { x, y } = await tab.editor.positionOf(id);
  await tab.page.mouse.move(x + shift + 3, y + 3);
  await tab.page.mouse.move(x + shift, y, { steps: 2 });
}

async function drag(id: string, shift = 0) {
  await tab.page.locator(`.layer-touch .${id}`).first().waitFor({ state: 'attached' });
  await pointAt(id, shift);
  const { x, y } = await tab.editor.positionOf(id);
  await tab.page.mouse.down();
  await tab.page.mouse.move(x + shift + 20, y + 20, { steps: 4 });
  await tab.page.mouse.up();
}

async function operate(ids: string[], shortcut: string) {
  await tab.page.evaluate(
    (ids) => window.context.enter(window.iD.modeSelect(window.context, ids)),
    ids,
  );
  await tab.page.evaluate(() => (document.activeElement as HTMLElement).blur());
  await pointAt('n10', 9);
  await key(shortcut);
}

beforeAll(async () => {
  tab = await rig.open();
  rig.ref = 'sent';
  await tab.retag('n1', { height: '3' });
  sent = await rig.addCamera(tab);
  await tab.retag('n2', { height: '3' });
  await tab.undo();
  await rig.uploadAndLose(tab, /upload$/, 'reply');
  await tab.leaveSaveScreen();
  asSent = await edits();
});
beforeEach(() =>
  tab.page.evaluate(() => {
    window.context.enter(window.iD.modeBrowse(window.context));
    window.context.map().centerZoom([-83, 40], 19);
    document.querySelector('.map-notice')?.replaceChildren();
  }),
);

describe('is refused with a message', () => {
  test.each<[string, () => Promise<unknown>]>([
    ['undo', () => key('ControlOrMeta+z')],
    [
      'a field of what was sent',
      () => tab.editor.select(sent).then(() => fillIn(tab.editor, 'Operator', 'A')),
    ],
    [
      'a field of any other object',
      () => tab.editor.select('n5').then(() => fillIn(tab.editor, 'Operator', 'A')),
    ],
    ['Still there', () => tab.editor.select('n5').then(() => tab.press('Still there'))],
    ['Gone', () => tab.editor.select('n5').then(() => tab.press('Gone'))],
    ['Delete', () => operate([sent], 'ControlOrMeta+Backspace')],
    ['Split', () => operate(['n112'], 'x')],
    ['Merge', () => operate(['n5', 'n6'], 'c')],
    ['Reverse', () => operate(['w1'], 'v')],
    ['Flip, which is animated', () => operate(['n5', 'n110', 'n124'], 't')],
    ['Move', () => operate(['w1'], 'm').then(() => pointAt('n12'))],
    ['pasting a way', () => operate(['w1'], 'ControlOrMeta+c').then(() => key('ControlOrMeta+v'))],
    ['drawing a line', () => key('2')],
    [
      'a point on a line',
      () =>
        key('1')
          .then(() => pointAt('n110', 25))
          .then(async () => {
            await tab.page.mouse.down();
            await tab.page.mouse.up();
          }),
    ],
    ['dragging what was sent', () => drag(sent)],
    ['dragging a midpoint', () => tab.editor.select('w1').then(() => drag('n111', 75))],
    ['dragging a vertex', () => tab.editor.select('w1').then(() => drag('n111'))],
  ])('%s', async (_, act) => {
    await act();
    await notice().waitFor();
    expect(await edits()).toBe(asSent);
  });
});

test('what was undone before the upload cannot be redone', async () => {
  await key('ControlOrMeta+Shift+z');
  expect(await edits()).toBe(asSent);

  // The same key does bring back a device that was added since.
  const id = await rig.addCamera(tab);
  await tab.undo();
  await key('ControlOrMeta+Shift+z');
  await tab.editor.loaded(id);
  await tab.undo();
  expect(await edits()).toBe(asSent);
});

test('a surveyor goes on adding devices, and they are kept when the upload has arrived', async () => {
  await key('4');
  await tab.page.mouse.move(795, 395);
  await tab.page.mouse.click(800, 400);
  await tab.page.waitForFunction(() => window.context.mode().id === 'select');
  const [id] = await tab.page.evaluate(() => window.context.selectedIDs());
  await tab.retag(id, { 'surveillance:type': 'camera', ref: rig.ref });
  const before = await tab.editor.positionOf(id);
  await drag(id);
  expect(await tab.editor.positionOf(id)).not.toEqual(before);
  await tab.perform('actionDeleteNode', id);
  await tab.undo();
  await rig.addCamera(tab);
  expect(await notice().count()).toBe(0);

  await tab.press('Check now');
  expect(await tab.says('did reach the server')).toContain('are not uploaded yet');
  await tab.press('OK');
  expect([await tab.unsaved(), await tab.isInDoubt()]).toEqual([2, false]);
  await tab.retag('n1', { ref: rig.ref });
  await tab.upload();
  await tab.saved();
  expect((await rig.onServer()).map(({ version }) => version).sort()).toEqual([1, 1, 3]);
});

test('the guard is lifted when the upload has not arrived', async () => {
  await tab.retag('n8', { height: '3' });
  await rig.uploadAndLose(tab, /upload$/, 'request');
  await tab.leaveSaveScreen();
  await tab.press('Check now');
  expect(await tab.says('The server did not answer.')).toContain('It is not known yet');
  rig.link.mend();
  // With the dialog still open.
  await tab.press('Check now');
  await tab.says('did not reach the server');
  await tab.press('OK');
  expect(await tab.page.locator('.shaded').count()).toBe(0);
  await tab.undo();
  expect([await tab.unsaved(), await tab.isInDoubt()]).toEqual([0, false]);
});

test('the strip follows the language', async () => {
  await tab.retag('n8', { height: '3' });
  await rig.uploadAndLose(tab, /upload$/, 'request');
  await tab.leaveSaveScreen();
  await tab.page.evaluate(() => void (location.hash += '&locale=de'));
  await expect
    .poll(() => tab.page.locator('.upload-doubt button').innerText(), { timeout: 60_000 })
    .toBe('Jetzt prüfen');
});
