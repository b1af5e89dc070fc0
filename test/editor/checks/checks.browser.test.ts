import { describe, expect, test } from 'vitest';
import { loadPack } from '../../../scripts/pack/index.js';
import { buildVocabulary, checkTags, MESSAGES } from '../../../scripts/tagging/index.js';
import { DEVICE_RULES } from '../../../scripts/tagging/rules/index.js';
import { addPoint, fillIn, pickPreset } from '../actions.js';
import { ALPR, CAMERA, DEVICE, useDeviceMap } from '../device-map.js';

const AIMED = { ...ALPR, direction: '90' };
const FLOCK = { manufacturer: 'Flock Safety', 'manufacturer:wikidata': 'Q108485435' };
const NODES = {
  clean: { ...AIMED, 'camera:mount': 'pole' },
  negative: { ...ALPR, direction: '-30' },
  fullTurn: { ...ALPR, direction: '360' },
  vendorInBrand: { ...AIMED, brand: 'Flock Safety', 'brand:wikidata': 'Q108485435' },
  markup: { ...ALPR, direction: '<img src=x>{key}' },
  deprecated: { ...DEVICE, 'surveillance:type': 'alpr', direction: '-30' },
  genericName: { ...CAMERA, name: 'Camera' },
  original: AIMED,
  copy: { ...AIMED, ...FLOCK },
  north: { ...ALPR, direction: '0' },
  south: { ...ALPR, direction: '180' },
  under: AIMED,
  over: AIMED,
  disused: { ...AIMED, disused: 'yes' },
  inactive: { ...AIMED, active: 'no' },
  disusedOnLamp: { ...CAMERA, highway: 'street_lamp', disused: 'camera' },
  solar: { ...AIMED, power: 'solar' },
  makersId: { ...AIMED, wikidata: 'Q108485435' },
  photo: { ...AIMED, 'mapillary:1': 'https://www.mapillary.com/app/?pKey=123456789012345' },
  barredPhoto: { ...AIMED, image: 'https://maps.app.goo.gl/a' },
  watchedShop: { shop: 'kiosk', surveillance: 'indoor' },
};
const map = useDeviceMap(NODES, {
  near: { copy: ['original', 3], south: ['north', 1], over: ['under', 0] },
});

const page = () => map.editor.page;
const section = () => page().locator('.entity-editor .section-entity-issues');
const messages = () => section().locator('.issue-message:visible').allTextContents();
const fixes = () => section().locator('.active .fix-message').allTextContents();
const click = (name: string | RegExp) => section().getByRole('button', { name }).click();
const issues = () =>
  page().evaluate(() =>
    window.context
      .validator()
      .getSharedEntityIssues(window.context.selectedIDs())
      .map(({ type, subtype }) => `${type}/${subtype}`),
  );
const soon = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 30_000 });

describe('an issue', () => {
  test('explains itself, and has a fix that names the value and can be undone', async () => {
    await map.select('negative');
    expect(await messages()).toEqual([expect.stringContaining('direction=-30')]);
    expect(await section().locator('.issue-reference').textContent()).toBe(
      MESSAGES['rule.direction-negative.explanation'],
    );
    expect(await section().locator('.tagDiff-cell').allTextContents()).toEqual([
      '- direction=-30',
      '+ direction=330',
    ]);
    expect(await fixes()).toEqual(['Set direction=330', 'Ignore this issue']);

    await click('Set direction=330');
    expect(await map.tags()).toEqual({ ...ALPR, direction: '330' });
    await soon(messages).toEqual([]);
    await map.undo();
    expect(await map.tags()).toEqual(NODES.negative);
    await soon(issues).toEqual(['surveillance/direction-negative']);
  });

  test('moves a maker and its id in one step', async () => {
    await map.select('vendorInBrand');
    await click(/manufacturer=Flock Safety/);
    expect(await map.tags()).toEqual({ ...AIMED, ...FLOCK });
    await map.undo();
    expect(await map.canUndo()).toBe(false);
  });

  const SWITCHED_OFF = { man_made: undefined, 'disused:man_made': 'surveillance' };
  test.each([
    ['disused', 'Remove disused', { disused: undefined }],
    ['disused', 'with disused:man_made', { ...SWITCHED_OFF, disused: undefined }],
    ['inactive', 'with disused:man_made', { ...SWITCHED_OFF, active: undefined }],
    ['disusedOnLamp', 'with disused:man_made', { ...SWITCHED_OFF, disused: undefined }],
    ['solar', 'with electricity=solar', { power: undefined, electricity: 'solar' }],
    [
      'makersId',
      'Replace wikidata',
      { 'manufacturer:wikidata': 'Q108485435', wikidata: undefined },
    ],
    ['photo', 'Set mapillary:1', { 'mapillary:1': '123456789012345' }],
    ['barredPhoto', 'Remove image', { image: undefined }],
  ])('on %s has a fix, "%s", that asks nothing', async (node, fix, change) => {
    await map.select(node);
    await click(fix);
    expect(await map.tags()).toEqual({ ...NODES[node], ...change });
    await map.undo();
  });

  test('offers each reading of an unclear value, and can be ignored', async () => {
    await map.select('fullTurn');
    expect(await fixes()).toEqual(['Set direction=0', 'Set direction=0-360', 'Ignore this issue']);
    await click('Ignore this issue');
    await soon(messages).toEqual([]);
    expect(await map.canUndo()).toBe(false);
  });

  test('appears for a typed list with a comma', async () => {
    await map.select('clean');
    expect(await messages()).toEqual([]);
    await page().locator('.compass input').fill('90,270');
    await page().keyboard.press('Enter');
    await click('Set direction=90;270');
    expect(await map.tags()).toEqual({ ...NODES.clean, direction: '90;270' });
  });

  test('shows markup as text', async () => {
    await map.select('markup');
    expect(await messages()).toEqual([expect.stringContaining('direction=<img src=x>{key}')]);
  });

  test("is in iD's list, under a rule that can be switched off", async () => {
    await map.select('negative');
    await page().locator('.issues-control button').click();
    const pane = page().locator('.issues-pane');
    await pane.getByText('Everything', { exact: true }).first().click();
    const listed = pane.locator('.issue-message', { hasText: 'direction=-30' });
    await listed.first().waitFor();
    const rule = pane.getByRole('checkbox', { name: 'Surveillance Devices' });
    await rule.uncheck();
    await soon(() => listed.count()).toBe(0);
    await rule.check();
    await page().locator('.issues-control button').click();
  });
});

test("every rule's example is reported, by that rule or by iD in its place", async () => {
  const vocabulary = buildVocabulary(await loadPack());
  await map.show('clean');
  const examples = DEVICE_RULES.map((rule) => ({ ...DEVICE, ...rule.example }));
  const reported = await page().evaluate(async (examples) => {
    const { context, iD } = window;
    const nodes = examples.map((tags, i) => new iD.osmNode({ loc: [-100 + i / 100, 40], tags }));
    context.perform(...nodes.map(iD.actionAddEntity), 'Added nodes for a test.');
    await context.validator().validate();
    await context.validator().revalidate(nodes.map(({ id }) => id));
    return nodes.map(({ id }) =>
      context
        .validator()
        .getEntityIssues(id)
        .map(({ type, subtype }) => ({ type, subtype })),
    );
  }, examples);

  DEVICE_RULES.forEach((rule, index) => {
    const ours = reported[index].filter(({ type }) => type === 'surveillance');
    const found = checkTags(examples[index], vocabulary).map((finding) => finding.rule);
    const stock = reported[index].length - ours.length;
    expect(ours.map(({ subtype }) => subtype).sort(), rule.id).toEqual(
      found.filter((id) => stock === 0 || id !== rule.id).sort(),
    );
  });
});

test.each([
  ['deprecated', ['outdated_tags/deprecated_tags', 'surveillance/direction-negative']],
  ['genericName', ['suspicious_name/generic_name']],
  ['over', ['surveillance/duplicate-device']],
  ['watchedShop', []],
] as const)('nothing is reported twice: %s', async (name, expected) => {
  await map.select(name);
  expect(await issues()).toEqual(expected);
});

describe('duplicates', () => {
  const exists = (id: string) => page().evaluate((id) => !!window.context.hasEntity(id), id);

  async function placeReaderBeside(name: keyof typeof NODES) {
    await map.show(name, 21);
    const { x, y } = await map.editor.positionOf(map.id(name));
    await addPoint(map.editor, x - 40, y + 20);
    await pickPreset(map.editor, 'Automatic License Plate Reader', 'alpr');
    await soon(issues).toContain('surveillance/duplicate-device');
    return page().evaluate(() => window.context.selectedIDs()[0]);
  }

  test('placing a device on a like one warns, and the new one can be deleted', async () => {
    const id = await placeReaderBeside('clean');
    await click(/same device as .*, 2\.\d m away/);
    await click('Delete the new device');
    expect(await exists(id)).toBe(false);
    expect(await map.tags()).toEqual(NODES.clean);
    await map.undo();
    expect(await exists(id)).toBe(true);
  });

  test('aiming it the other way ends the warning', async () => {
    await placeReaderBeside('clean');
    await page().locator('.compass input').fill('270');
    await page().keyboard.press('Enter');
    await soon(issues).toEqual([]);
  });

  test('two saved ones are one issue, and merge without losing a tag', async () => {
    await map.select('copy', 'original');
    expect(await issues()).toEqual(['surveillance/duplicate-device']);
    expect(await fixes()).not.toContain('Delete the new device');
    await click('Merge them');
    expect(await map.tags('original')).toEqual(NODES.copy);
    expect(await exists(map.id('copy'))).toBe(false);
  });

  test('a merge names what it would drop', async () => {
    await map.select('copy');
    await fillIn(map.editor, 'Operator', 'Town');
    await map.select('original');
    await fillIn(map.editor, 'Operator', 'County');
    await soon(fixes).toEqual([
      'Merge them into the older device, dropping operator=Town',
      expect.stringContaining('If both exist'),
      'Ignore this issue',
    ]);
  });

  test('two readers back to back are none', async () => {
    await map.select('north', 'south');
    expect(await issues()).toEqual([]);
  });
});

test("one of iD's own issues can still be placed and drawn when its object has been undone", async () => {
  // iD finds nothing wrong with a point where it has not loaded the map.
  await page().waitForFunction(() =>
    window.context.connection().isDataLoaded(window.context.map().center()),
  );
  const hasExtent = await page().evaluate(() => {
    const { context, iD } = window;
    const node = new iD.osmNode({ loc: context.map().center() });
    context.perform(iD.actionAddEntity(node), 'Added a point.');
    const [issue] = iD.validationMissingTag(context)(node, context.graph());
    context.undo();
    issue.message(context)(context.container().select('.no-such-list'));
    return Boolean(issue.extent(context.graph()));
  });
  expect(hasExtent).toBe(true);
});

test("the checks and the compass speak the mapper's language", async () => {
  const german = await map.running.open({ locale: 'de' });
  await german.addNode({ ...ALPR, direction: '-90' }, [0, 200]);
  const { messages } = (await loadPack()).translations.de;
  const fix = messages['fix.set'].replace('{tags}', 'direction=270');
  await german.page.getByText(messages['rule.direction-negative.explanation']).waitFor();
  await german.page.getByRole('button', { name: fix }).click();
  expect(await german.tags()).toEqual({ ...ALPR, direction: '270' });
  expect(await german.page.locator('.compass-words').textContent()).toBe('Blickt nach Westen');
  expect(german.errors).toEqual([]);
  await german.close();
});
