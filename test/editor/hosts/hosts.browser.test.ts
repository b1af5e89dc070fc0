import { describe, expect, test } from 'vitest';
import {
  addPoint,
  CAMERA,
  DEVICE,
  featureType,
  fieldLabels,
  fillIn,
  pickPreset,
  PRESETS,
  READER,
} from '../actions.js';
import { ATM, FLOCK, LAMP, ON_LAMP, POLE, SIGNAL, useStreet } from './street.js';

const street = useStreet();
const page = () => street.editor.page;
const poll = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 15_000 });
const pick = (name: string, words = name) => pickPreset(street.editor, name, words);
const geometry = () => page().evaluate(() => context.graph().geometry(context.selectedIDs()[0]));

const { drag } = street;
const saveScreenList = async () => (await street.saveScreen()).listed;

describe('choosing a device’s preset', () => {
  test('after Point on a signal leaves the signal, and makes a node beside it', async () => {
    const { x, y } = await street.at('signal');
    await page().locator('button.add-point').click();
    await page().mouse.move(x - 2, y);
    await page().mouse.click(x, y);
    await poll(street.selected).toEqual([street.id('signal')]);
    await pick('Flock Safety ALPR');
    expect(await street.edits()).toEqual({ new: { ...READER, ...FLOCK } });
    expect(await featureType(street.editor)).toBe('Flock Safety ALPR');
    expect(await street.notice()).toContain('Traffic Signals stays as it is');
    // Across the road, which runs east.
    const beside = await street.editor.positionOf((await street.selected())[0]);
    expect([Math.round(beside.x - x), Math.round(Math.abs(beside.y - y))]).toEqual([0, 7]);
    expect(await saveScreenList()).toEqual([]);
  });

  test('after Point close to a road does not join the road', async () => {
    const { x, y } = await street.at('signal');
    await addPoint(street.editor, x + 60, y + 6);
    expect(await geometry()).toBe('vertex');
    await pick('Flock Safety ALPR');
    expect(await street.edits()).toEqual({ new: { ...READER, ...FLOCK } });
    const placed = await street.editor.positionOf((await street.selected())[0]);
    expect(placed.y).toBeCloseTo(y + 6, -0.5);
  });

  test('for several things gives each a device, and changes the devices among them', async () => {
    await street.select('pole', 'camera');
    await pick('Automatic License Plate Reader', 'alpr');
    expect(await street.edits()).toEqual({
      new: READER,
      camera: { ...READER, 'camera:type': 'dome', 'camera:mount': 'wall' },
    });
    await street.undo();
    expect(await street.edits()).toEqual({});
  });

  test('replaces a speed camera only by name, and the save screen says so', async () => {
    await street.select('speedCamera');
    await pick('Flock Safety ALPR');
    await page().locator('.map-notice button', { hasText: 'Replace “Speed Camera”' }).click();
    expect(await street.asked()).toEqual([
      expect.stringMatching(/^Removed: Speed Camera[^]*maxspeed=30/),
    ]);
    await page().locator('dialog .answer-yes').click();
    expect(await street.edits()).toEqual({ speedCamera: { ...READER, ...FLOCK } });
    const [row, ...others] = await saveScreenList();
    expect(row).toMatch(/^Removed: Speed Camera[^]*maxspeed=30/);
    expect(others).toEqual([]);
  });

  test('tells which tags a guard cannot keep', async () => {
    await street.select('camera');
    await pick('Security Guard');
    expect(await street.notice()).toBe('This change dropped: camera:type=dome, camera:mount=wall');
  });
});

describe('a shared node', () => {
  test('has the same preset whatever the order of its tags', async () => {
    for (const name of ['deviceThenLamp', 'lampThenDevice'] as const) {
      expect(await street.editor.presetId(street.id(name))).toBe(PRESETS);
    }
  });

  test('names its host, and edits only the device’s keys', async () => {
    await street.select('lampWithReader');
    expect(await page().locator('.host-panel').innerText()).toContain('with: Street Lamp');
    const operator = street.editor.field('Operator');
    expect(await operator.locator('input').inputValue()).toBe('');
    expect(await fieldLabels(street.editor)).not.toContain('Reference Code');

    await fillIn(street.editor, 'Operator', "Lowe's");
    const operated = {
      'surveillance:operator': "Lowe's",
      'surveillance:operator:wikidata': 'Q1373493',
    };
    await poll(street.tags).toEqual({ ...LAMP, ...ON_LAMP, ...operated });
    await operator.locator('.modified-icon').click();
    expect(await street.edits()).toEqual({});
    await fillIn(street.editor, 'Operator', 'Police');
    await operator.locator('.remove-icon').click();
    expect(await street.edits()).toEqual({});
  });

  test('among other devices gets each one’s operator in its own key', async () => {
    await street.select('lampWithReader', 'camera');
    await fillIn(street.editor, 'Operator', 'Police');
    await poll(street.edits).toMatchObject({
      lampWithReader: { ...LAMP, 'surveillance:operator': 'Police' },
      camera: { operator: 'Police' },
    });
  });

  test('keeps a machine’s own maker when the device gets one', async () => {
    await street.select('atmWithCamera');
    await pick('Flock Safety ALPR');
    expect(await street.tags()).toEqual({
      ...ATM,
      ...READER,
      'surveillance:manufacturer': 'Flock Safety',
      'surveillance:manufacturer:wikidata': 'Q108485435',
    });
  });

  test('keeps its host whichever preset is chosen', async () => {
    await street.select('lampWithReader');
    await pick('Security Guard');
    expect(await street.tags()).toMatchObject({ ...LAMP, 'surveillance:type': 'guard' });
    await street.undo();
    await pick('Speed Camera');
    expect(await street.edits()).toMatchObject({
      lampWithReader: LAMP,
      new: { highway: 'speed_camera' },
    });
    expect(await street.tags()).not.toHaveProperty('manufacturer');
    expect(await street.notice()).toMatch(/dropped: .*man_made=surveillance/);
    await street.editor.reset();
    await street.select('lampWithReader');
    await pick('Street Lamp');
    expect(await street.edits()).toEqual({ lampWithReader: LAMP });
  });

  test('can be turned to its host, whose form then leaves the device alone', async () => {
    await street.select('lampWithReader');
    await street.press('Edit the host');
    expect(await featureType(street.editor)).toBe('Street Lamp');
    await pick('Utility Pole');
    expect(await street.edits()).toMatchObject({
      lampWithReader: { man_made: 'utility_pole', ref: 'L9' },
      new: ON_LAMP,
    });
    await street.editor.reset();
    await street.select('lampWithReader');
    expect(await featureType(street.editor)).toBe('Flock Safety ALPR');
  });

  test('is split in one step, with only the doubtful tags that the mapper gives', async () => {
    await street.select('lampWithReader');
    await page().locator('.host-row', { hasText: 'operator=Lights' }).getByRole('button').click();
    await street.press('Split them');
    const { operator, 'operator:wikidata': id, ...lamp } = LAMP;
    expect(await street.edits()).toEqual({
      lampWithReader: lamp,
      new: { ...ON_LAMP, operator, 'operator:wikidata': id },
    });
    expect((await saveScreenList())[0]).toMatch(/^Changed: Street Lamp[^]*operator=Lights/);
    await street.undo();
    expect(Object.keys(await street.edits())).toEqual(['lampWithReader']);
  });
});

describe('iD’s operations', () => {
  test('Delete removes the device, and says that the host stays', async () => {
    await street.select('lampWithReader');
    await page().keyboard.press('Delete');
    expect(await street.edits()).toEqual({ lampWithReader: LAMP });
    expect(await street.notice()).toMatch(/Street Lamp stays.*stay on the host: operator=Lights/);
    expect(await saveScreenList()).toEqual([]);
  });

  test('Delete of several is one step, and keeps the road whole', async () => {
    await street.select('signalWithCamera', 'readerOnRoad', 'camera', 'atmWithCamera');
    await page().keyboard.press('Delete');
    expect(await street.edits()).toEqual({
      signalWithCamera: SIGNAL,
      readerOnRoad: { crossing: 'no' },
      camera: 'deleted',
      atmWithCamera: ATM,
    });
    await street.undo();
    expect(await street.edits()).toEqual({});
  });

  test.each(['Backspace', 'm Delete'])('%s keeps a signal too', async (keys) => {
    await street.select('signalWithCamera');
    for (const key of keys.split(' ')) await page().keyboard.press(key);
    expect(await street.edits()).toEqual({ signalWithCamera: SIGNAL });
  });

  test('Extract takes the device off the road, and leaves the signal on it', async () => {
    await street.select('signalWithCamera');
    await page().keyboard.press('e');
    expect(await street.edits()).toEqual({ signalWithCamera: SIGNAL, new: CAMERA });
  });

  test('Paste gives the device alone', async () => {
    await street.select('lampWithReader');
    await page().keyboard.press('ControlOrMeta+c');
    await page().mouse.move(900, 200);
    await page().keyboard.press('ControlOrMeta+v');
    await page().mouse.click(900, 200);
    expect(await street.edits()).toEqual({ new: ON_LAMP });
  });

  test('Merge joins a device to nothing but a device', async () => {
    await street.select('reader', 'pole');
    await page().keyboard.press('c');
    expect(await street.edits()).toEqual({});
    expect(await page().locator('.flash-text').innerText()).toContain('a node of its own');
    await street.select('reader', 'lampWithReader');
    await page().keyboard.press('c');
    expect(await street.edits()).toEqual({
      reader: 'deleted',
      lampWithReader: { ...LAMP, ...ON_LAMP, 'camera:mount': 'pole' },
    });
    expect(await street.notice()).toBe('This change dropped: ref=A1');
  });

  test('a drag joins a device to no pole or road, and no pole to a device', async () => {
    const reader = await street.tags('reader');
    const [pole, signal] = [await street.at('pole'), await street.at('signal')];
    const pin = { x: pole.x, y: pole.y - 15 };
    await drag(await street.at('reader'), pin);
    expect(await street.edits()).toEqual({ reader });
    await drag(await street.at('reader'), { x: signal.x + 60, y: signal.y });
    expect(await street.edits()).toEqual({ reader });
    expect(await geometry()).toBe('point');
    await drag(pin, await street.at('camera'));
    expect(await street.edits()).toEqual({ reader, pole: POLE });
  });

  test('dragging a shared node asks whether its host moves too, and asks once', async () => {
    const from = await street.at('lampWithReader');
    await drag(from, { x: from.x, y: from.y - 60 });
    expect(await street.asked()).toEqual(['Moved: Street Lamp']);
    expect(await street.edits()).toEqual({});
    await street.press('Move both');
    await page().keyboard.press('Shift+ArrowUp');
    expect((await street.at('lampWithReader')).y).toBeCloseTo(from.y - 70, 0);
    expect(await street.saveScreen()).toEqual({
      comment: 'Plate readers: 1 moved. Hosts moved: 1',
      listed: ['Moved: Street Lamp'],
    });
  });

  test('a device that is dragged off its host leaves it in place', async () => {
    const from = await street.at('lampWithReader');
    await drag(from, { x: from.x, y: from.y - 60 });
    await street.press('Move only the device');
    expect(await street.edits()).toEqual({ lampWithReader: LAMP, new: ON_LAMP });
    expect(await street.at('lampWithReader')).toEqual(from);
  });
});

describe('over time', () => {
  const today = () => new Date().toLocaleDateString('sv', { timeZone: 'Pacific/Kiritimati' });

  test('Still there writes the mapper’s date, and keeps a host’s own', async () => {
    await street.select('camera');
    await street.press('Still there');
    await street.press('Still there');
    expect((await street.tags()).check_date).toBe(today());
    await street.undo();
    expect(await street.edits()).toEqual({});
    await street.select('atmWithCamera');
    await street.press('Still there');
    expect(await street.tags()).toEqual({ ...ATM, ...CAMERA, 'check_date:surveillance': today() });
  });

  test('Gone deletes a device’s own node, also out of sight, and no other', async () => {
    await street.select('lampWithReader');
    await street.press('Gone');
    await street.select('camera');
    await page().evaluate(() => context.map().pan([-900, 0]));
    await street.press('Gone');
    expect(await street.edits()).toEqual({ lampWithReader: LAMP, camera: 'deleted' });
    await street.undo();
    expect(await street.edits()).toEqual({ lampWithReader: LAMP });
  });

  test('Switched off keeps the other tags, and can be taken back', async () => {
    await street.select('lampWithReader');
    await street.press('Switched off');
    const { man_made, ...others } = ON_LAMP;
    expect(await street.tags()).toEqual({ ...LAMP, ...others, 'disused:man_made': man_made });
    expect(await street.editor.presetId()).toBe(`disused/${PRESETS}`);
    await street.press('Back in use');
    expect(await street.edits()).toEqual({});
  });

  test('a device that comes back on a pole does not take the pole’s man_made', async () => {
    await street.select('disusedOnPole');
    await street.press('Back in use');
    expect(await street.edits()).toEqual({ disusedOnPole: POLE, new: DEVICE });
  });
});
