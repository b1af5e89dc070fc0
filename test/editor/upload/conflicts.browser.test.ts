import { beforeAll, describe, expect, test } from 'vitest';
import { CAMERA } from '../actions.js';
import { backedUp } from './browser-storage.js';
import { useRig, type Tab } from './rig.js';

const rig = useRig();
let tab: Tab;
beforeAll(async () => void (tab = await rig.open()));

const conflict = () => tab.page.locator('.conflict').innerText();
const ticked = () => tab.page.locator('.conflict-choices label:has(:checked)').allInnerTexts();
const choose = (text: string) => tab.page.locator('.conflict-choices').getByText(text).click();
const goOn = () => tab.page.locator('.conflicts-button.action:enabled').click();

test("another mapper's tag survives a merge whose reply is lost", async () => {
  await tab.retag('n1', { height: '3' });
  await rig.rival('node', 1, { tags: { operator: 'Theirs' } });
  // The first upload is refused, and the link breaks at the second.
  await tab.page.route(
    /nodes\.json/,
    (route) => (rig.link.breakAt(/upload$/, 'reply'), route.continue()),
    { times: 1 },
  );
  await tab.upload();
  await tab.says('It is not known yet');
  rig.link.mend();
  await tab.press('Try again');
  await tab.saved();
  expect(await rig.latest('node', 1)).toMatchObject({
    version: 3,
    tags: { ...CAMERA, height: '3', operator: 'Theirs' },
  });
  expect(rig.opened()).toBe(1);
  expect((await rig.changesets())[0].tags.merge_conflict_resolved).toBe('automatically');
});

describe('deleting what someone has changed since', () => {
  test('asks, leaves theirs by default, and is not in the comment', async () => {
    await tab.perform('actionDeleteNode', 'n2');
    await rig.addCamera(tab);
    await rig.rival('node', 2, { tags: { operator: '&lt;b>Theirs' } });
    await tab.uploadAsSuggested();
    expect(await conflict()).toMatch(
      /You deleted this feature, but practice has.*operator=<b>Theirs/s,
    );
    expect(await ticked()).toEqual(['Use theirs']);
    await goOn();
    await tab.saved();
    expect(await rig.latest('node', 2)).toMatchObject({ version: 2, tags: CAMERA });
    expect(rig.opened()).toBe(1);
    const [own] = await rig.onServer();
    const { changeset } = await rig.api.json(`changeset/${own.changeset}.json`);
    expect(changeset.tags.comment).toBe('Cameras: 1 added');
  });

  test('deletes if the mapper says so, and asks again if it changes again', async () => {
    await tab.perform('actionDeleteNode', 'n3');
    await rig.rival('node', 3, { tags: { height: '1' } });
    await tab.upload();
    await choose('Delete');
    await rig.rival('node', 3, { tags: { height: '2' } });
    await goOn();
    await tab.page.locator('.conflict', { hasText: 'height=2' }).waitFor();
    expect(await ticked()).toEqual(['Use theirs']);
    await choose('Delete');
    await goOn();
    await tab.saved();
    expect(await rig.latest('node', 3)).toMatchObject({ visible: false });
  });

  test('asks too if Gone leaves the node in its way', async () => {
    await rig.rival('node', 131, { tags: CAMERA });
    await tab.reload();
    await tab.editor.select('n131');
    await tab.press('Gone');
    await rig.rival('node', 131, { tags: { operator: 'Theirs' } });
    await tab.upload();
    expect(await conflict()).toContain('You deleted this feature');
    expect(await ticked()).toEqual(['Use theirs']);
    await choose('Delete');
    await goOn();
    await tab.saved();
    expect((await rig.latest('node', 131)).tags).toEqual({});
  });

  test('keeps a whole way if they moved one of its nodes', async () => {
    await tab.perform('actionDeleteWay', 'w1');
    await rig.rival('node', 111, { lat: 39.99995 });
    await tab.upload();
    expect(await conflict()).toMatch(/Fence \(way 1\).*\(node 111\): You deleted.*has moved it/s);
    await goOn();
    await tab.emptied();
    expect(await rig.api.elements('way/1/full.json')).toHaveLength(6);
    await expect
      .poll(async () => (await rig.changesets())[0])
      .toMatchObject({ open: false, changes_count: 0 });
  });

  test('ends with a button while the server still shows the old version', async () => {
    await tab.perform('actionDeleteNode', 'n4');
    const body = JSON.stringify({ elements: [await rig.latest('node', 4)] });
    await rig.rival('node', 4, { tags: { height: '1' } });
    rig.link.answer(/nodes\.json/, { status: 200, body, times: 99 });
    await tab.upload();
    await tab.says('does not show that change yet');
    rig.link.mend();
    await tab.press('Try again');
    await goOn();
    await tab.emptied();
    expect([rig.opened(), (await rig.latest('node', 4)).version]).toEqual([1, 2]);
  });
});

test('Keep mine overwrites only what clashes, and Cancel changes nothing', async () => {
  await tab.retag('n5', { height: '3' });
  await tab.retag('n6', { height: '3' });
  for (const id of [5, 6])
    await rig.rival('node', id, { tags: { height: '4', operator: 'Theirs' } });
  await tab.upload();
  expect(await conflict()).toContain(
    'You changed the "height" tag to "3" and practice changed it to "4"',
  );
  expect(await tab.page.locator('button.save-button').isVisible()).toBe(false);
  await tab.page.locator('.conflicts-button.secondary-action').click();
  expect(await tab.editor.tags('n5')).toEqual({ ...CAMERA, height: '3' });

  await tab.page.locator('button.save-button').click();
  await choose('Keep mine');
  await tab.press('Next >');
  await tab.press('< Previous');
  expect(await ticked()).toEqual(['Keep mine']);
  await goOn();
  await tab.saved();
  expect((await rig.latest('node', 5)).tags).toEqual({
    ...CAMERA,
    height: '3',
    operator: 'Theirs',
  });
  expect(await rig.latest('node', 6)).toMatchObject({ version: 2, tags: { height: '4' } });
});

test('leaving the save screen with a conflict open leaves the edits as they were', async () => {
  await tab.retag('n10', { height: '3' });
  await rig.rival('node', 10, { tags: { height: '4' } });
  await tab.upload();
  await conflict();
  await tab.page.evaluate(() => window.context.enter(window.iD.modeBrowse(window.context)));
  expect(await tab.page.locator('.conflict').count()).toBe(0);
  expect(await tab.editor.tags('n10')).toMatchObject({ height: '3' });
  await tab.upload();
  await goOn();
  await tab.page.getByText('Nothing was left to upload.').waitFor();
});

const merge = async (stays: string, goes: string) => {
  await tab.editor.select(stays, goes);
  await tab.page.keyboard.press('c');
  await tab.page.waitForFunction((id) => !window.context.hasEntity(id), goes);
};

test('half of a merge is not sent, or both devices would be gone', async () => {
  await tab.retag('n13', { operator: 'Mine' });
  await tab.perform('actionDeleteNode', 'n14');
  await merge('n12', 'n13');
  await rig.rival('node', 12);
  await tab.upload();
  expect(await conflict()).toMatch(/applies to your edits of: [^,]*\(node 13\)\n/);
  await goOn();
  await tab.saved();
  expect(await rig.latest('node', 13)).toMatchObject({ version: 1 });
  expect(await rig.latest('node', 14)).toMatchObject({ visible: false });
});

test('nor is half of a merge of two devices on a fence, or half of a split', async () => {
  await rig.rival('node', 141, { tags: CAMERA });
  await rig.rival('node', 142, { tags: { ...CAMERA, operator: 'Kept' } });
  await rig.rival('node', 15, { tags: { highway: 'street_lamp', 'camera:mount': rig.ref } });
  await tab.reload();
  await tab.editor.select('n141', 'n142');
  await tab.page.keyboard.press('c');
  await tab.page.waitForFunction(() => !window.context.entity('n142').tags.man_made);
  await tab.editor.select('n15');
  await tab.press('Split them');
  await rig.rival('node', 141, { tags: { man_made: 'flagpole' } });
  await rig.rival('node', 15, { tags: { 'camera:direction': '77' } });
  await tab.upload();
  expect(await conflict()).toMatch(/Camera \(node 141\).*man_made=flagpole.*\(node 142\)/s);
  await tab.press('Next >');
  expect(await conflict()).toMatch(/You merged or split.*camera:direction=77.*Keep mine/s);
  await goOn();
  await tab.page.getByText('Nothing was left to upload.').waitFor();
});

test('nor a split whose new node went into a device that they deleted', async () => {
  await rig.rival('node', 18, { tags: { highway: 'street_lamp', 'camera:type': 'dome' } });
  await tab.reload();
  await tab.editor.select('n18');
  await tab.press('Split them');
  const [added] = await tab.page.evaluate(() =>
    window.context
      .history()
      .changes()
      .created.map(({ id }) => id),
  );
  await merge('n17', added);
  await rig.rival('node', 17);
  await tab.upload();
  expect(await conflict()).toMatch(/applies to your edits of: [^,]*\(node 18\)\n/);
  await goOn();
  await tab.emptied();
  expect((await rig.latest('node', 18)).tags).toMatchObject(CAMERA);
});

test('nor a merge that changed no tag', async () => {
  await tab.retag('n19', { height: '3' });
  await merge('n19', 'n20');
  await rig.rival('node', 19);
  await tab.upload();
  expect(await conflict()).toMatch(/applies to your edits of: [^,]*\(node 20\)\n/);
  await goOn();
  await tab.emptied();
  expect(await rig.latest('node', 20)).toMatchObject({ version: 1 });
});

test("a clash in a host's tag is listed, and the choice is still about the removal", async () => {
  await rig.rival('node', 181, { tags: { ...CAMERA, highway: 'street_lamp', lamp_mount: 'wall' } });
  await tab.reload();
  await tab.retag('n181', { lamp_mount: 'bent_mast' });
  await tab.editor.select('n181');
  await tab.press('Gone');
  await rig.rival('node', 181, { tags: { 'camera:type': 'dome', lamp_mount: 'suspended' } });
  await tab.upload();
  expect(await conflict()).toMatch(/"lamp_mount" tag to "bent_mast".*Delete\s+Use theirs/s);
  await goOn();
  await tab.emptied();
});

test('on a phone, the buttons of the save screen do not cover the conflict', async () => {
  const size = tab.page.viewportSize();
  await tab.retag('n10', { height: '5' });
  await rig.rival('node', 10, { tags: { height: '6' } });
  await tab.page.setViewportSize({ width: 360, height: 640 });
  await tab.page.locator('.ideditor.phone').waitFor();
  await tab.upload();
  await conflict();
  expect(await tab.page.locator('button.save-button').isVisible()).toBe(false);
  const { y, height } = await tab.page.locator('.conflicts-button.action').boundingBox();
  expect(y + height).toBeLessThan(640);
  await goOn();
  await tab.emptied();
  await tab.page.setViewportSize(size);
});

test('a deleted way is restored from a backup after they have added a node to it', async () => {
  await tab.perform('actionDeleteWay', 'w6');
  await backedUp(tab.editor, '"w6"');
  await rig.rival('way', 6, { nodes: [160, 161, 162, 163, 164, 16] });
  await tab.reload();
  await tab.editor.loaded('w6');
  await tab.restore();
  await tab.editor.select('n16');
  await tab.upload();
  await choose('Delete');
  await goOn();
  await tab.saved();
  expect(await rig.latest('way', 6)).toMatchObject({ visible: false });
});

test('a new way through a node that they deleted can restore it', async () => {
  await tab.editor.loaded('n7');
  await tab.page.evaluate((ref) => {
    const way = new window.iD.osmWay({ nodes: ['n7', 'n8'], tags: { barrier: 'fence', ref } });
    window.context.perform(window.iD.actionAddEntity(way), 'Added a fence');
  }, rig.ref);
  await rig.rival('node', 7);
  await tab.upload();
  expect(await conflict()).toMatch(
    /has been deleted by practice.*applies to your edits of: Fence/s,
  );
  expect(await ticked()).toEqual(['Leave Deleted']);
  await choose('Restore');
  await goOn();
  await tab.saved();
  expect(await rig.onServer()).toMatchObject([{ nodes: [7, 8] }]);
});

test.each([
  ['is in use', 9, () => rig.rival('way', 2, { nodes: [120, 121, 9] }), false],
  ['is gone already, when the reply is lost', 11, () => rig.rival('node', 11), true],
])(
  'a skipped deletion is told of, and is not in the comment: it %s',
  async (_, id, act, isLost) => {
    await tab.perform('actionDeleteNode', `n${id}`);
    await rig.addCamera(tab);
    await act();
    if (isLost) rig.link.answer(/upload$/, { status: 502, isApplied: true });
    rig.link.answer(/download$/, { status: 200, body: '<osmChange/>' });
    await tab.uploadAsSuggested();
    await tab.says('were not made');
    await tab.press('OK');
    expect((await rig.changesets())[0].tags.comment).toBe('Cameras: 1 added');
  },
);
