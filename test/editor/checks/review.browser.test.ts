import { expect, test } from 'vitest';
import { upload } from '../actions.js';
import { ALPR, useDeviceMap } from '../device-map.js';

const FLOCK = {
  ...ALPR,
  direction: '90',
  manufacturer: 'Flock Safety',
  'manufacturer:wikidata': 'Q108485435',
};
const [TEXAS, WARSAW] = [
  [-99, 31],
  [21.01, 52.23],
];

const map = useDeviceMap({ reader: FLOCK, other: FLOCK });
const page = () => map.editor.page;
const box = () => page().locator('.request-review input');

/** Not animated, or the save form could open while the device is still on its way. */
const moveTo = (loc: number[], id = map.id('reader')) =>
  page().evaluate(
    ([id, loc]) =>
      void window.context.perform((graph) => window.iD.actionMoveNode(id, loc)(graph), 'Moved.'),
    [id, loc],
  );

/** iD starts afresh a moment after it reports success. */
async function saved() {
  await page().locator('.save-success').waitFor();
  await page().waitForFunction(() => !window.context.uploader().isSaving());
}

/** Whether the box is ticked when the save form opens. It closes the form again. */
async function isTicked(meanwhile = async () => {}) {
  await page().locator('button.save').click();
  const ticked = await box().isChecked();
  await meanwhile();
  await page().locator('.cancel-button').click();
  return ticked;
}

test('a warning about a place ticks "request a review", until the mapper decides', async () => {
  await map.show('reader');
  await moveTo(TEXAS);
  expect(await isTicked()).toBe(false);

  await moveTo([0, 0]);
  expect(await isTicked()).toBe(true);
  await moveTo(TEXAS);
  expect(await isTicked()).toBe(false);

  await moveTo(WARSAW);
  expect(
    await isTicked(async () => {
      expect(await page().locator('.request-review').innerText()).toContain('unexpected place');
      await box().uncheck();
    }),
  ).toBe(true);
  expect(await isTicked()).toBe(false);
  await moveTo(TEXAS);
  await upload(map.editor);
  await saved();
});

test('the next upload asks for a review even if the warning is ignored', async () => {
  await map.select('other');
  await moveTo(WARSAW, map.id('other'));
  await page().evaluate((loc) => void window.context.map().center(loc), WARSAW);
  await map.settle();
  const issue = page().locator('.section-entity-issues .issue-container', {
    hasText: 'Flock Safety is not known to operate here',
  });
  await issue.getByRole('button', { name: 'Ignore this issue' }).click();

  const created = page().waitForRequest(/changeset\/create/);
  await upload(map.editor);
  expect((await created).postData()).toContain('k="review_requested" v="yes"');
  await saved();
});
