// A device in a way, in a relation or on an address, and a device's tags on a road.
import { describe, expect, test } from 'vitest';
import { CAMERA, fieldLabels, pickPreset, READER } from '../actions.js';
import { FLOCK, useMap } from './street.js';

const ADDRESS = { 'addr:housenumber': '5', 'addr:street': 'Main' };
const LAMP = { highway: 'street_lamp', manufacturer: 'Schréder' };
const POLE = { power: 'pole', manufacturer: 'Valmont' };
const ROAD = { highway: 'primary', name: 'Main', ref: '7' };
const PERSONAL = { ref: 'A1', image: 'https://example.org/a.jpg', check_date: '2020-02-02' };
const member = (ref: number, role: string) => ({ type: 'node', ref, role });
const enforcement = (id: number, ...members) => ({
  type: 'relation',
  id,
  members,
  tags: { type: 'enforcement' },
});

const street = useMap(
  {
    corner: [-60, 20, CAMERA],
    corner2: [-40, 20, {}],
    corner3: [-40, 40, {}],
    corner4: [-60, 40, {}],
    west: [-70, 0, {}],
    onRoad: [0, 0, { ...READER, direction: '90' }],
    east: [70, 0, {}],
    south: [-70, -60, {}],
    south2: [0, -60, {}],
    older: [0, 30, { ...READER, direction: '90' }],
    enforcing: [20, 30, { ...READER, direction: '270' }],
    onPole: [50, 30, { ...POLE, ...CAMERA }],
    onLamp: [-60, -30, { ...LAMP, ...CAMERA }],
    atAddress: [-30, -30, { ...ADDRESS, ...CAMERA }],
    known: [0, -30, { ...READER, ...FLOCK, direction: '10', ...PERSONAL }],
    off: [
      50,
      -40,
      {
        'disused:man_made': 'surveillance',
        'surveillance:type': 'ALPR',
        direction: '45',
        ref: '9',
      },
    ],
  },
  [
    { type: 'way', id: 1, nodes: [1, 2, 3, 4, 1], tags: { building: 'yes' } },
    { type: 'way', id: 2, nodes: [5, 6, 7], tags: { highway: 'residential' } },
    { type: 'way', id: 3, nodes: [8, 9], tags: { ...ROAD, ...READER, ...FLOCK, direction: '90' } },
    enforcement(1, member(11, 'device'), member(5, 'from')),
    enforcement(2, member(12, 'device'), member(12, 'to'), member(5, 'from')),
  ],
);
const page = () => street.editor.page;
const fix = (title: string) =>
  page().locator('.entity-editor .issue-fix-item button', { hasText: title });
const membersOf = (id: string) =>
  page().evaluate(
    (id) => context.entity(id).members.map((one) => `${one.role} ${one.id.replace(/-\d+/, '-')}`),
    id,
  );
const placeOfSelected = async () => street.editor.positionOf((await street.selected())[0]);

describe('a device that is moved', () => {
  test('leaves its building’s corner behind, in one step', async () => {
    const from = await street.at('corner');
    // Along the wall, where iD would not let the corner be dropped.
    const to = { x: from.x + 88, y: from.y - 44 };
    await street.drag(from, to);
    expect(await street.edits()).toEqual({ corner: {}, new: CAMERA });
    expect(await street.at('corner')).toEqual(from);
    expect((await placeOfSelected()).x).toBeCloseTo(to.x, 0);
    expect(await street.saveScreen()).toEqual({
      comment: 'Cameras: 1 split from its host, 1 moved',
      listed: [],
    });
    await street.undo();
    expect(await street.edits()).toEqual({});
  });

  test('takes the corner along if the mapper says so, until that is undone', async () => {
    const from = await street.at('corner');
    await street.select('corner');
    await page().keyboard.press('Shift+ArrowLeft');
    await street.press('Move that node too');
    expect(await street.edits()).toEqual({ corner: CAMERA });
    await street.undo();
    await page().keyboard.press('Shift+ArrowLeft');
    expect(await street.at('corner')).toEqual(from);
    await street.press('Move that node too');
    expect(await street.saveScreen()).toEqual({
      comment: 'Cameras: 1 moved. Ways reshaped: 1',
      listed: ['Reshaped: Building'],
    });
  });

  test('is still a mapped device, and the offer to move its corner ends with the next edit', async () => {
    await street.editor.select('w1');
    const from = await street.at('corner');
    await street.drag(from, { x: from.x - 40, y: from.y });
    expect(await street.at('corner')).toEqual(from);
    await street.press('Still there');
    expect(await street.notice()).toMatch(/^Recorded as seen/);
    await street.editor.reset();
    await street.drag(from, { x: from.x - 40, y: from.y });
    await street.press('Switched off');
    expect(await street.notice()).toBe('');
  });

  test('among other things asks before it takes its way along', async () => {
    const [road, other] = [await street.at('onRoad'), await street.at('corner3')];
    await street.select('onRoad', 'corner3');
    await page().keyboard.press('Shift+ArrowUp');
    expect(await street.asked()).toEqual(['Reshaped: Residential Road']);
    await street.press('Leave the device’s node behind');
    expect(await street.at('onRoad')).toEqual(road);
    expect((await street.at('corner3')).y).toBeCloseTo(other.y - 10, 0);
  });

  test('along with its building is no yes to moving its corner alone', async () => {
    await street.editor.select('w1', street.id('corner'), street.id('onLamp'));
    await page().keyboard.press('Shift+ArrowUp');
    await street.press('Leave the device’s node behind');
    const from = await street.at('corner');
    await street.select('corner');
    await page().keyboard.press('Shift+ArrowLeft');
    expect(await street.at('corner')).toEqual(from);
  });

  test.each([
    ['corner', '1'],
    ['corner', 'ControlOrMeta+s'],
    ['onLamp', '4'],
  ] as const)('from %s stays as it was if %s interrupts the drag', async (name, key) => {
    const from = await street.at(name);
    await page().mouse.move(from.x, from.y);
    await page().mouse.down();
    await page().mouse.move(from.x - 30, from.y, { steps: 4 });
    await page().keyboard.press(key);
    await page().mouse.move(from.x - 60, from.y, { steps: 4 });
    await page().mouse.up();
    await page().evaluate(() => context.enter(iD.modeBrowse(context)));
    expect(await street.at(name)).toEqual(from);
    expect(await street.edits()).toEqual({});
  });

  test('with Move asks about its lamp, and the Enter that ends it is no answer', async () => {
    const from = await street.at('onLamp');
    await street.select('onLamp');
    await page().mouse.move(from.x, from.y);
    await page().keyboard.press('m');
    await page().mouse.move(from.x, from.y - 50, { steps: 3 });
    await page().keyboard.press('Enter');
    expect(await street.edits()).toEqual({});
    expect(await street.asked()).toEqual([expect.stringContaining('Street Lamp')]);
    await street.press('Cancel');
  });

  test('by Rotate goes as far round as a device with a node of its own', async () => {
    const [a, b] = [await street.at('onRoad'), await street.at('older')];
    const middle = { x: a.x, y: (a.y + b.y) / 2 };
    await street.select('onRoad', 'older');
    await page().mouse.move(middle.x + 150, middle.y);
    await page().keyboard.press('r');
    await page().mouse.move(middle.x + 150, middle.y + 1);
    await page().mouse.move(middle.x, middle.y + 150, { steps: 6 });
    await page().keyboard.press('Enter');
    const [left, lone] = [await placeOfSelected(), await street.at('older')];
    expect(Math.abs(left.x - lone.x)).toBeCloseTo(a.y - b.y, -1);
    expect(await street.at('onRoad')).toEqual(a);
  });

  test.each([
    ['Enter', { onRoad: {}, new: { ...READER, direction: '90' } }],
    ['Escape', {}],
    ['Delete', { onRoad: {} }],
  ])('with Move, ended by %s, puts no kink in its road', async (key, edits) => {
    const from = await street.at('onRoad');
    await street.select('onRoad');
    await page().mouse.move(from.x, from.y);
    await page().keyboard.press('m');
    await page().mouse.move(from.x, from.y - 50, { steps: 3 });
    await page().keyboard.press(key);
    expect(await street.edits()).toEqual(edits);
    expect(await street.at('onRoad')).toEqual(from);
  });
});

test('deleting a building with its camera does not say that the building stays', async () => {
  await street.editor.select('w1', street.id('corner'));
  await page().keyboard.press('Delete');
  expect(await street.edits()).toMatchObject({ w1: 'deleted', corner: 'deleted' });
  expect(await page().locator('.map-notice p').count()).toBe(0);
  await street.undo();
  expect(await street.edits()).toEqual({});
});

describe('an address', () => {
  test('is deleted with the device only if the mapper says so', async () => {
    const answers = [
      ['Cancel', {}],
      ['Remove only the device', { atAddress: ADDRESS }],
      ['Delete the whole node', { atAddress: 'deleted' }],
    ] as const;
    for (const [answer, edits] of answers) {
      await street.editor.reset();
      await street.select('atAddress');
      await street.press('Gone');
      expect(await street.asked()).toEqual([
        expect.stringMatching(/^Removed: Address[^]*housenumber=5/),
      ]);
      await street.press(answer);
      expect(await street.edits()).toEqual(edits);
    }
  });

  test('is not deleted by pressing Delete and then Enter', async () => {
    await street.select('atAddress');
    await page().keyboard.press('Delete');
    await page().keyboard.press('Enter');
    expect(await street.edits()).toEqual({ atAddress: ADDRESS });
  });
});

test('a host keeps a maker that the pack does not know', async () => {
  await street.select('onLamp');
  await street.press('Split them');
  await street.select('onPole');
  await pickPreset(street.editor, 'Flock Safety ALPR');
  expect(await street.edits()).toEqual({
    onLamp: LAMP,
    new: CAMERA,
    onPole: {
      ...POLE,
      ...READER,
      'surveillance:manufacturer': 'Flock Safety',
      'surveillance:manufacturer:wikidata': 'Q108485435',
    },
  });
  expect(await street.editor.field('Manufacturer').locator('input').inputValue()).toBe(
    'Flock Safety',
  );
});

test('iD’s own upgrade of a host’s tag asks first', async () => {
  await street.editor.addNode({ amenity: 'community_center', ...CAMERA }, [200, 200]);
  await fix('Accept the suggested updates').click();
  expect(await street.asked()).toEqual([expect.stringContaining('amenity=community_centre')]);
  await street.press('Cancel');
  expect((await street.tags()).amenity).toBe('community_center');
});

describe('membership follows the device', () => {
  test('through a merge, which keeps both bearings', async () => {
    await street.select('older', 'enforcing');
    await page().keyboard.press('c');
    expect(await street.tags('older')).toEqual({ ...READER, direction: '90;270' });
    expect(await membersOf('r1')).toEqual([`device ${street.id('older')}`, 'from n5']);
    expect((await street.saveScreen()).comment).toMatch(
      /^Plate readers: 1 duplicate merged, 1 retagged/,
    );
  });

  test('through a split, but for the host’s own roles', async () => {
    await street.select('onPole');
    await street.press('Split them');
    expect(await membersOf('r2')).toEqual(['device n-', `to ${street.id('onPole')}`, 'from n5']);
  });

  test.each([
    ['enforcing', 'r1', ['from n5']],
    ['onPole', 'r2', ['to n12', 'from n5']],
  ] as const)(
    'out of a relation, if the mapper agrees that %s was its only one',
    async (name, id, left) => {
      await street.select(name);
      await street.press('Gone');
      expect(await street.asked()).toEqual(['Left without a device: Enforcement']);
      expect(await street.edits()).toEqual({});
      await street.press('Do it anyway');
      expect(await membersOf(id)).toEqual(left);
    },
  );
});

describe('a road', () => {
  test('with a reader’s tags has a warning, no compass and no Still there', async () => {
    await street.editor.select('w3');
    expect(await page().locator('.section-device button:visible').allInnerTexts()).toEqual([
      'Move the device to a node',
      'Gone',
    ]);
    expect(await fieldLabels(street.editor)).not.toContain('Direction');
    await page().locator('.entity-editor .issue-text', { hasText: 'on a way or an area' }).click();
    await fix('Move the device to a node').click();
    expect(await street.edits()).toEqual({
      w3: ROAD,
      new: { ...READER, ...FLOCK, direction: '90' },
    });
    expect(await street.saveScreen()).toEqual({
      comment: 'Plate readers: 1 split from its host',
      listed: [],
    });
  });

  test('with a reader as its vertex has a warning, and a building’s corner has none', async () => {
    await street.select('onRoad');
    await fix('Take the device off the road').click();
    expect(await street.edits()).toEqual({ onRoad: {}, new: { ...READER, direction: '90' } });
    await street.select('corner');
    await page().evaluate(() => context.validator().revalidate(context.selectedIDs()));
    expect(await fix('off the road').count()).toBe(0);
  });
});

test('a pasted device has no number, photo or date of the original', async () => {
  await street.select('known');
  await page().keyboard.press('ControlOrMeta+c');
  await page().mouse.move(900, 200);
  await page().keyboard.press('ControlOrMeta+v');
  await page().mouse.click(900, 200);
  expect(await street.edits()).toEqual({ new: { ...READER, ...FLOCK, direction: '10' } });
  expect(await street.notice()).toContain('ref=A1');
});

test('a device placed beside a like one that is switched off offers Back in use', async () => {
  await street.editor.addNode({ ...READER, ...FLOCK, direction: '50' }, [230, 150]);
  await fix('Back in use').click();
  expect(await street.edits()).toEqual({ off: { ...READER, ...FLOCK, direction: '50', ref: '9' } });
  expect((await street.saveScreen()).comment).toBe('Plate readers: 1 back in use');
});
