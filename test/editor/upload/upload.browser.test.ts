import { beforeAll, describe, expect, test } from 'vitest';
import { CAMERA } from '../actions.js';
import { useRig, type Tab } from './rig.js';

const rig = useRig();
let tab: Tab;
beforeAll(async () => void (tab = await rig.open()));

const UNKNOWN = 'It is not known yet whether your last upload arrived.';
const UNSENT = 'Your edits have not been uploaded.';

test('an ordinary save opens one changeset, closes it, and says no more', async () => {
  await rig.addCamera(tab);
  await tab.upload();
  await tab.saved();
  expect(rig.opened()).toBe(1);
  expect((await rig.changesets())[0]).toMatchObject({ open: false, changes_count: 1 });
  expect(await tab.page.locator('.shaded, .upload-strip').count()).toBe(0);
});

describe('trying again makes one copy', () => {
  test.each([
    ['on the way to open a changeset', /create$/, 'request', 0, UNSENT],
    ['after the changeset was opened', /create$/, 'reply', 0, UNSENT],
    ['before the server has the upload', /upload$/, 'request', 0, UNKNOWN],
    ['after the server applied the upload', /upload$/, 'reply', 1, UNKNOWN],
  ] as const)('when the connection is lost %s', async (_, path, loss, arrived, told) => {
    await rig.addCamera(tab);
    expect(await rig.uploadAndLose(tab, path, loss)).toContain(told);
    expect([await tab.unsaved(), (await rig.onServer()).length]).toEqual([1, arrived]);
    expect(await tab.isInDoubt()).toBe(told === UNKNOWN);
    rig.link.mend();
    await tab.press('Try again');
    await tab.saved();
    const [node, ...copies] = await rig.onServer();
    expect(copies).toEqual([]);
    expect((await rig.api.json(`changeset/${node.changeset}.json`)).changeset.open).toBe(false);
    expect(await tab.page.locator('.summary-detail a').last().innerText()).toBe(
      `${node.changeset}`,
    );
    expect(await tab.isInDoubt()).toBe(false);
  });

  test('when the second try fails too, and the first arrives after the third', async () => {
    await rig.addCamera(tab);
    await rig.uploadAndLose(tab, /upload$/, 'late');
    await tab.press('Try again');
    await tab.button('Try again').waitFor();
    rig.link.mend();
    await tab.press('Try again');
    await tab.saved();
    expect(await rig.link.deliverLate()).toBe(409);
    expect(await rig.onServer()).toHaveLength(1);
  });

  test("when a restarted practice server has given the changeset's number to another", async () => {
    await rig.addCamera(tab);
    await rig.uploadAndLose(tab, /upload$/, 'request');
    rig.link.mend();
    const [{ id }] = await rig.changesets();
    const changeset = { id, open: true, changes_count: 1, created_at: new Date(Date.now() + 1000) };
    rig.link.answer(new RegExp(`changeset/${id}\\.json`), {
      status: 200,
      body: JSON.stringify({ changeset }),
      times: 99,
    });
    await tab.press('Try again');
    await tab.saved();
    expect(await rig.onServer()).toHaveLength(1);
  });

  test('when the changeset would not close at first', async () => {
    await rig.addCamera(tab);
    rig.link.answer(/upload$/, { status: 503 });
    rig.link.answer(/close$/, { status: 409 });
    await tab.upload();
    expect(await tab.says('could not be closed')).toContain(UNKNOWN);
    await tab.press('Try again');
    await tab.saved();
    expect(await rig.onServer()).toHaveLength(1);
  });

  test("when the changeset's download is empty", async () => {
    await rig.addCamera(tab);
    await rig.uploadAndLose(tab, /upload$/, 'reply');
    rig.link.mend();
    rig.link.answer(/download$/, { status: 200, body: '<osmChange/>', times: 99 });
    await tab.press('Try again');
    await tab.saved();
    expect(await rig.onServer()).toHaveLength(1);
  });
});

test.each([
  ['is kept for the later devices', 'Written since', 'Written since'],
  ['of the upload that arrived is not used again', 'Mapped a device', 'Cameras: 1 added'],
])("the mapper's own comment %s", async (_, typed, comment) => {
  await rig.addCamera(tab);
  await rig.uploadAndLose(tab, /upload$/, 'reply');
  await tab.leaveSaveScreen();
  await rig.addCamera(tab, 60);
  rig.link.mend();
  await tab.upload(typed);
  await tab.says('are not uploaded yet');
  await tab.press('OK');
  await tab.uploadAsSuggested();
  await tab.saved();
  expect((await rig.changesets())[0]).toMatchObject({ changes_count: 1, tags: { comment } });
});

test.each([
  ['', undefined],
  ['Other words', undefined],
  ['Again #first', '#first'],
])(
  'a hashtag stays with the upload that arrived, if the next comment is "%s"',
  async (next, hashtags) => {
    await rig.addCamera(tab);
    rig.link.breakAt(/upload$/, 'reply');
    await tab.upload('Typed #first');
    await tab.says('It is not known yet');
    await tab.press('OK');
    if (next) await tab.page.locator('.form-field-comment textarea').fill(next);
    await tab.press('Cancel');
    await rig.addCamera(tab, 60);
    rig.link.mend();
    await tab.press('Check now');
    await tab.says('are not uploaded yet');
    await tab.press('OK');
    await tab.uploadAsSuggested();
    await tab.saved();
    const [later, first] = await rig.changesets();
    expect([first.tags.hashtags, later.tags.hashtags]).toEqual(['#first', hashtags]);
  },
);

describe('an error from the server', () => {
  test.each([401, 409, 412, 429, 500, 504])(
    'is no failure if it came after the upload: %i',
    async (status) => {
      await rig.addCamera(tab);
      rig.link.answer(/upload$/, { status, isApplied: true });
      await tab.upload();
      await tab.saved();
      expect(await rig.onServer()).toHaveLength(1);
    },
  );

  test('that refuses the upload leaves no doubt, and its changeset for the next try', async () => {
    await rig.addCamera(tab);
    rig.link.answer(/upload$/, { status: 429, body: 'Slow <b>down</b>.' });
    await tab.upload();
    expect(await tab.says(UNSENT)).toContain('The server answered: Slow <b>down</b>. (HTTP 429)');
    expect(await tab.isInDoubt()).toBe(false);
    await tab.press('Try again');
    await tab.saved();
    expect([rig.opened(), (await rig.onServer()).length]).toEqual([1, 1]);
  });

  test('401 offers a new login, and the edits stay', async () => {
    await rig.addCamera(tab);
    rig.link.answer(/create$/, { status: 401 });
    await tab.upload();
    expect(await tab.says('Your login is no longer valid.')).toContain(UNSENT);
    await tab.press('Log in again');
    await tab.saved();
    expect(await rig.onServer()).toHaveLength(1);
  });
});

describe("the browser's own repeat of an upload", () => {
  async function uploadTwice() {
    rig.link.breakAt(/upload$/, 'hiccup');
    await tab.upload();
    await tab.says('holds copies');
  }

  async function removeCopies() {
    await tab.press('Remove the copies');
    await tab.page.locator('.changeset-list li').first().waitFor();
    const listed = await tab.page.locator('.changeset-list li').allInnerTexts();
    await tab.page.locator('button.save-button:not(.disabled)').click();
    await tab.saved();
    return listed;
  }

  test('is told of, and the copies go through the save screen', async () => {
    const nodes = [await rig.addCamera(tab), await rig.addCamera(tab, 60)];
    await tab.page.evaluate(
      ([nodes, ref]) => {
        const fence = new window.iD.osmWay({ nodes, tags: { barrier: 'fence', ref } });
        window.context.perform(window.iD.actionAddEntity(fence), 'Added a fence');
      },
      [nodes, rig.ref],
    );
    // The repeat skips this, which must not hide the copies.
    await tab.perform('actionDeleteNode', 'n3');
    await uploadTwice();
    expect(await rig.onServer()).toHaveLength(6);
    expect((await removeCopies()).map((line) => line.split(/\s/)[0])).toEqual(
      Array(3).fill('Deleted'),
    );
    const [first, second, fence, ...more] = await rig.onServer();
    expect([fence.nodes.toSorted(), more]).toEqual([[first.id, second.id].sort(), []]);
  });

  test('stays owed over a reload, and until the download is whole', async () => {
    await rig.addCamera(tab);
    await uploadTwice();
    await tab.reload();
    rig.link.answer(/download$/, { status: 200, body: '<osmChange/>' });
    await tab.press('Remove the copies');
    await tab.says('cannot list the copies yet');
    await removeCopies();
    expect(await rig.onServer()).toHaveLength(1);
  });

  test('costs no device whose original someone has deleted since', async () => {
    await rig.addCamera(tab);
    // As when the login expires just then.
    rig.link.answer(/close$/, { status: 401, times: 99 });
    await uploadTwice();
    await rig.rival('node', Math.min(...(await rig.onServer()).map(({ id }) => id)));
    await tab.press('Remove the copies');
    await tab.says('Some copies were left alone');
    await tab.press('OK');
    expect([await tab.unsaved(), (await rig.onServer()).length]).toEqual([0, 1]);
  });

  test('is not taken for a conflict with another mapper', async () => {
    await rig.addCamera(tab);
    await tab.retag('n1', { ref: rig.ref });
    rig.link.breakAt(/upload$/, 'hiccup');
    await tab.upload();
    await tab.saved();
    expect((await rig.onServer()).map(({ version }) => version).sort()).toEqual([1, 2]);
  });
});

describe('over a reload', () => {
  test('an upload that did not arrive is restored and sent', async () => {
    await rig.addCamera(tab);
    await rig.uploadAndLose(tab, /upload$/, 'request');
    rig.link.mend();
    await tab.reload();
    await tab.restore();
    await tab.says('Your last upload did not reach the server.');
    await tab.press('OK');
    await tab.upload();
    await tab.saved();
    expect(await rig.onServer()).toHaveLength(1);
  });

  test('an upload that arrived is not restored, but later devices are', async () => {
    await tab.retag('n2', { height: '3' });
    await rig.uploadAndLose(tab, /upload$/, 'reply');
    await tab.leaveSaveScreen();
    await tab.undo();
    await tab.page.evaluate(() => void window.context.map().center([-83.1, 40]));
    await rig.addCamera(tab);
    rig.link.mend();
    await tab.page.waitForURL(/-83\.1/);
    await tab.reload();
    await tab.restore();
    expect(await tab.says('did reach the server')).toContain('are not uploaded yet');
    await tab.press('OK');
    await tab.uploadAsSuggested();
    await tab.saved();
    expect(await rig.onServer()).toHaveLength(1);
    expect(await rig.latest('node', 2)).toMatchObject({
      version: 2,
      tags: { ...CAMERA, height: '3' },
    });
    expect((await rig.changesets())[0].tags.comment).toBe('Cameras: 1 added');
  });
});
