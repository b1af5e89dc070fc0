import { describe, expect, test } from 'vitest';
import { fillIn, pickPreset } from '../actions.js';
import { ALPR, DEVICE, useDeviceMap } from '../device-map.js';

const READER = { ...ALPR, direction: '90' };
const FLOCK = { manufacturer: 'Flock Safety', 'manufacturer:wikidata': 'Q108485435' };
const GENETEC = { manufacturer: 'Genetec', 'manufacturer:wikidata': 'Q30295174' };
const LOWES = { operator: "Lowe's", 'operator:wikidata': 'Q1373493' };
const NODES = {
  plain: READER,
  flock: { ...READER, ...FLOCK },
  lowes: { ...DEVICE, ...LOWES, 'operator:wikipedia': "en:Lowe's" },
  withoutId: { ...READER, operator: "Lowe's" },
  unlisted: { ...READER, operator: 'Example Police', 'operator:wikidata': 'Q4115189' },
  owned: { ...READER, owner: 'Example Town', 'owner:wikidata': 'Q4115189' },
};
const map = useDeviceMap(NODES);

const page = () => map.editor.page;
const input = (label: string) => map.editor.field(label).locator('input');
const options = () => page().locator('.combobox-option');
const enter = (label: string, text: string) => fillIn(map.editor, label, text);

async function pick(label: string, typed: string, name: string) {
  await input(label).click();
  await input(label).press('ControlOrMeta+a');
  await input(label).pressSequentially(typed);
  await options().getByText(name, { exact: true }).click();
}

describe('the operator', () => {
  test('gets the id of the local one of that name, in one undo step', async () => {
    await map.select('plain');
    await pick('Operator', 'richmond pol', 'Richmond Police Department');
    const california = await page().evaluate(() =>
      window.iD.services.nsi
        .cache()
        .data['operators/man_made/surveillance'].items.find(
          (item) => item.displayName === 'Richmond Police Department (California)',
        ),
    );
    expect(await map.tags()).toEqual({
      ...READER,
      operator: 'Richmond Police Department',
      'operator:wikidata': california.tags['operator:wikidata'],
    });
    await map.undo();
    expect(await map.canUndo()).toBe(false);
  });

  test('can be chosen with the keyboard', async () => {
    await map.select('plain');
    await input('Operator').pressSequentially('lowe');
    await page().keyboard.press('ArrowDown');
    await page().keyboard.press('Enter');
    expect(await map.tags()).toEqual({ ...READER, ...LOWES });
  });

  test('is never completed, or given the id of one from elsewhere', async () => {
    await map.select('plain');
    await enter('Operator', 'Richmond Police');
    expect(await map.tags()).toEqual({ ...READER, operator: 'Richmond Police' });
    await enter('Operator', 'Transport Canberra');
    expect(await map.tags()).toEqual({ ...READER, operator: 'Transport Canberra' });
  });

  test('gains a missing id when chosen, but not when only visited', async () => {
    await map.select('withoutId');
    await input('Operator').focus();
    await input('Operator').blur();
    expect(await map.canUndo()).toBe(false);
    await pick('Operator', 'low', "Lowe's");
    expect(await map.tags()).toEqual({ ...READER, ...LOWES });
  });

  test("loses the old one's links with its name, also on the index's preset", async () => {
    await map.select('lowes');
    expect(await map.editor.presetId()).toMatch(/lowes/);
    await enter('Operator', 'Corner Shop');
    expect(await map.tags()).toEqual({ ...DEVICE, operator: 'Corner Shop' });
    await map.editor.field('Operator').locator('.modified-icon').click();
    expect(await map.tags()).toEqual(NODES.lowes);
    await map.editor.field('Operator').locator('.remove-icon').click();
    expect(await map.tags()).toEqual(DEVICE);
    expect(await input('Operator').inputValue()).toBe('');
  });

  test('is set on several devices at once', async () => {
    await map.select('plain', 'unlisted');
    await input('Operator').focus();
    await input('Operator').blur();
    expect(await map.canUndo()).toBe(false);
    await pick('Operator', 'lowe', "Lowe's");
    expect(await map.tags('plain')).toEqual({ ...READER, ...LOWES });
    expect(await map.tags('unlisted')).toEqual({ ...READER, ...LOWES });
  });

  test('is kept when the mapper clicks away in the middle of typing', async () => {
    await map.select('unlisted');
    await input('Operator').fill('Example Sheriff');
    await page().mouse.click(800, 800);
    expect(await map.tags('unlisted')).toEqual({ ...READER, operator: 'Example Sheriff' });
  });
});

describe('the maker', () => {
  test('gets its id, changes it, and loses it for a maker with none', async () => {
    await map.select('plain');
    await pick('Manufacturer', 'Flo', 'Flock Safety');
    expect(await map.tags()).toEqual({ ...READER, ...FLOCK });
    await pick('Manufacturer', 'Gen', 'Genetec');
    expect(await map.tags()).toEqual({ ...READER, ...GENETEC });
    await enter('Manufacturer', 'Rekor');
    expect(await map.tags()).toEqual({ ...READER, manufacturer: 'Rekor' });
  });

  test('takes its id along when it is reverted', async () => {
    await map.select('flock');
    await pick('Manufacturer', 'Gen', 'Genetec');
    await map.editor.field('Manufacturer').locator('.modified-icon').click();
    expect(await map.tags()).toEqual(NODES.flock);
  });

  test('leaves no id behind in a change of preset', async () => {
    await map.select('flock');
    await pickPreset(map.editor, 'Rekor ALPR');
    expect(await map.tags()).toEqual({ ...READER, manufacturer: 'Rekor' });
  });

  test('leaves no id behind among the raw tags', async () => {
    await map.select('flock');
    const raw = page().locator('.section-raw-tag-editor');
    if (!(await raw.locator('.tag-row').first().isVisible())) await raw.locator('summary').click();
    const value = raw.locator('input.value[title="Flock Safety"]');
    await value.fill('Acme');
    await page().keyboard.press('Tab');
    expect(await map.tags()).toEqual({ ...READER, manufacturer: 'Acme' });
  });
});

test('any other name loses its id too, and has it back after a slip of the finger', async () => {
  await map.select('owned');
  await input('Owner').press('End');
  await page().keyboard.type('s');
  expect(await map.tags()).toEqual({ ...READER, owner: 'Example Towns' });
  await page().keyboard.press('Backspace');
  expect(await map.tags()).toEqual(NODES.owned);
});
