import { describe, expect, test } from 'vitest';
import { ALPR, CAMERA, centreOf, DEVICE, towards, useDeviceMap } from '../device-map.js';

const LAMP = { highway: 'street_lamp', direction: '10' };
const NODES = {
  reader: { ...ALPR, direction: '90' },
  numbered: { ...ALPR, direction: '90', ref: '1' },
  unaimedReader: ALPR,
  unaimedCamera: CAMERA,
  range: { ...ALPR, direction: '338-23' },
  list: { ...ALPR, direction: 'NE;270' },
  negative: { ...ALPR, direction: '-30' },
  unreadable: { ...ALPR, direction: 'NB' },
  fixedNorth: { ...CAMERA, 'camera:type': 'fixed', direction: '360' },
  cameraWithDirection: { ...CAMERA, direction: '45' },
  readerWithCameraKey: { ...ALPR, 'camera:direction': '45' },
  bothKeys: { ...ALPR, direction: '90', 'camera:direction': '180' },
  onLamp: { ...ALPR, ...LAMP },
  aimedOnLamp: { ...ALPR, ...LAMP, 'camera:direction': '200' },
  onAtm: { ...CAMERA, amenity: 'atm', drive_through: 'no' },
  onBank: { ...CAMERA, amenity: 'bank', brand: 'Chase', 'brand:wikidata': 'Q524629' },
  lowes: { ...CAMERA, operator: "Lowe's", 'operator:wikidata': 'Q1373493' },
  guard: { ...DEVICE, 'surveillance:type': 'guard' },
  viewpoint: { tourism: 'viewpoint', direction: '90' },
};
const map = useDeviceMap(NODES);

const page = () => map.editor.page;
const compass = () => page().locator('.form-field:has(.compass)');
const text = () => compass().getByRole('textbox');
const words = () => compass().getByRole('status').locator('p').allTextContents();
const button = (name: string) => compass().getByRole('button', { name });
const slider = (name: string) => compass().getByRole('slider', { name, exact: true });
const direction = async () => (await map.tags()).direction;

/** Points on the dial, at these bearings. */
async function onDial(bearings: number[], radius = 46) {
  const centre = await centreOf(compass().locator('.compass-dial').first());
  return bearings.map((degrees) => towards(centre, degrees, radius));
}
const dragDial = async (...bearings: number[]) => map.drag(await onDial(bearings));

describe('the pointer', () => {
  test('aims with a drag, which is one undo step', async () => {
    await map.select('reader');
    await dragDial(90, 120, 170, 225);
    expect(await map.tags()).toEqual({ ...ALPR, direction: '225' });
    expect(await text().inputValue()).toBe('225');
    expect(await words()).toEqual(['Faces south-west']);
    await dragDial(225, 300, 359);
    expect(await direction()).toBe('0');

    await page().keyboard.press('ControlOrMeta+z');
    expect(await direction()).toBe('225');
    await page().keyboard.press('ControlOrMeta+z');
    expect(await direction()).toBe('90');
    expect(await map.canUndo()).toBe(false);
  });

  test('finds 360 on a fixed camera at north, and leaves the tag until it is dragged', async () => {
    await map.select('fixedNorth');
    expect(await words()).toEqual(['Faces north']);
    await dragDial(0);
    expect([await direction(), await map.canUndo()]).toEqual(['360', false]);
    await dragDial(0, 45, 90);
    expect(await direction()).toBe('90');
    await map.undo();
  });

  test('keeps a drag apart from the typing before it', async () => {
    await map.select('reader');
    await text().fill('100');
    await dragDial(180, 200);
    await map.undo();
    expect(await direction()).toBe('100');
  });

  test('keeps a drag apart from the fields that are filled in around it', async () => {
    await map.select('numbered');
    await map.editor.field('Reference Code').getByRole('textbox').fill('2');
    await dragDial(180, 200);
    await map.editor.field('Operator').getByRole('textbox').fill('Example Town');
    await page().keyboard.press('Enter');
    await map.undo();
    expect(await map.tags()).toEqual({ ...ALPR, ref: '2', direction: '200' });
  });

  test('changes nothing by a click on a handle, a drag there and back, or Escape', async () => {
    await map.select('list');
    await dragDial(47);
    await dragDial(45, 90, 45);
    await map.drag(await onDial([270, 200]), { release: false });
    expect(await direction()).toBe('NE;200');
    await page().keyboard.press('Escape');
    await page().mouse.up();
    expect(await map.tags()).toEqual(NODES.list);
    expect(await map.canUndo()).toBe(false);
  });

  test('moves the nearest bearing of a list, and keeps the spelling of the others', async () => {
    await map.select('list');
    await dragDial(200);
    expect(await direction()).toBe('NE;200');
    expect(await words()).toEqual(['Faces north-east', 'Faces south-south-west']);
  });

  test('turns a range whole, or moves one edge', async () => {
    await map.select('range');
    await dragDial(0, 20, 45);
    expect(await direction()).toBe('23-68');
    expect(await words()).toEqual(['Faces north-east, 45° wide']);
    const end = await centreOf(slider('End of the range'));
    await map.drag([end, ...(await onDial([120, 180]))]);
    expect(await direction()).toBe('23-180');
  });

  test('goes on when leaving another field changes the preset', async () => {
    await map.select('unaimedCamera');
    await map.editor.field('Operator').getByRole('textbox').fill("Lowe's");
    await dragDial(90, 135, 180);
    expect(await map.tags()).toEqual({ ...NODES.lowes, 'camera:direction': '180' });
  });

  test('works by touch', async () => {
    await map.select('reader');
    await map.swipe(await onDial([90, 110, 150, 180]));
    expect(await direction()).toBe('180');
    await button('Widen').tap();
    expect(await direction()).toBe('173-188');
    await map.undo();
    await map.undo();
    expect(await map.canUndo()).toBe(false);
  });
});

describe('the buttons', () => {
  test('add and remove a bearing', async () => {
    await map.select('reader');
    await button('Add a bearing').click();
    expect(await direction()).toBe('90;270');
    await dragDial(270, 300);
    await slider('Bearing 1 of 2').click();
    await button('Remove this bearing').click();
    expect(await direction()).toBe('300');
    await button('Remove this bearing').click();
    expect(await map.tags()).toEqual(ALPR);
  });

  test('widen across north, narrow again, and choose all round', async () => {
    await map.select('reader');
    await dragDial(0);
    await button('Widen').click({ clickCount: 3 });
    expect(await direction()).toBe('338-23');
    await button('Narrow').click({ clickCount: 3 });
    expect(await direction()).toBe('0');
    await button('All round').click();
    expect(await direction()).toBe('0-360');
    expect(await words()).toEqual(['Sees all round']);
    await dragDial(135);
    expect(await direction()).toBe('135');
  });

  test('make up no first bearing', async () => {
    await map.select('unaimedReader');
    for (const name of ['Add a bearing', 'Widen']) {
      expect(await button(name).isDisabled()).toBe(true);
      await button(name).click({ force: true });
    }
    expect(await map.tags()).toEqual(ALPR);
  });
});

describe('the keyboard', () => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page().keyboard.press(key);
    return direction();
  };
  const place = () =>
    page().evaluate(() => [
      window.context.entity(window.context.selectedIDs()[0]).loc,
      window.context.map().center(),
    ]);

  test('reaches everything, and moves neither the device nor the map', async () => {
    await map.select('reader');
    const before = await place();
    await text().click();
    expect(await press('Tab', 'ArrowRight', 'ArrowUp')).toBe('92');
    expect(await press('Shift+ArrowLeft')).toBe('77');
    expect(await press('PageUp')).toBe('122');
    expect(await press('Home', 'ArrowDown')).toBe('359');
    expect(await press('Tab', 'Space')).toBe('359;179');
    expect(await press('Tab', 'Tab', 'Tab', 'Enter')).toBe('359;172-187');
    await slider('Bearing 2 of 2').focus();
    expect(await press('Tab', 'ArrowLeft', 'Tab', 'Shift+ArrowRight')).toBe('359;171-202');
    expect(await press('Delete')).toBe('359');
    expect(await press('Backspace')).toBeUndefined();
    expect(await press('ArrowRight')).toBe('0');
    expect(await place()).toEqual(before);
  });

  test('makes one undo step of a held key', async () => {
    await map.select('reader');
    await slider('Bearing').focus();
    for (let count = 0; count < 4; count++) await page().keyboard.down('ArrowRight');
    await page().keyboard.up('ArrowRight');
    expect(await press('ArrowRight')).toBe('95');
    expect(await press('ControlOrMeta+z')).toBe('94');
    expect(await press('ControlOrMeta+z')).toBe('90');
  });
});

describe('the text', () => {
  test.each(['90,270', '90,180,270', '73,1', '338-23', 'NE'])(
    'keeps %s as typed',
    async (value) => {
      await map.select('unaimedReader');
      await text().pressSequentially(`${value} `);
      await page().keyboard.press('Tab');
      expect(await map.tags()).toEqual({ ...ALPR, direction: value });
      await map.undo();
      expect(await map.canUndo()).toBe(false);
    },
  );

  test('shows a value that it cannot read, and leaves it alone', async () => {
    await map.select('unreadable');
    expect(await text().inputValue()).toBe('NB');
    expect(await words()).toEqual([expect.stringContaining('“NB” cannot be read')]);
    await text().click();
    await dragDial(90, 180);
    for (const each of await compass().locator('.compass-buttons button').all()) {
      await each.click({ force: true });
    }
    expect(await map.canUndo()).toBe(false);

    await text().fill('N');
    expect(await words()).toEqual(['Faces north']);
  });

  test('shows markup as text', async () => {
    await map.select('reader');
    await text().fill('<b>{value}</b>');
    expect(await words()).toEqual([expect.stringContaining('“<b>{value}</b>”')]);
  });

  test('reads another spelling without rewriting it', async () => {
    await map.select('negative');
    await text().click();
    await page().keyboard.press('Tab');
    expect(await words()).toEqual(['Faces north-north-west']);
    expect(await map.canUndo()).toBe(false);
  });
});

describe('the key', () => {
  test.each([
    ['unaimedReader', 'direction'],
    ['unaimedCamera', 'camera:direction'],
    ['cameraWithDirection', 'direction'],
    ['readerWithCameraKey', 'camera:direction'],
    ['onLamp', 'camera:direction'],
    ['onAtm', 'camera:direction'],
    ['onBank', 'camera:direction'],
    ['lowes', 'camera:direction'],
  ] as const)('of %s is %s', async (name, key) => {
    await map.select(name);
    expect(await compass().count()).toBe(1);
    await dragDial(100, 135);
    expect(await map.tags()).toEqual({ ...NODES[name], [key]: '135' });
  });

  test('stays when the value is retyped, or removed and aimed again', async () => {
    await map.select('cameraWithDirection');
    await text().press('End');
    for (const key of ['Backspace', 'Backspace', '7', 'Enter']) await page().keyboard.press(key);
    expect(await map.tags()).toEqual({ ...CAMERA, direction: '7' });
    await compass().locator('.remove-icon').click();
    await map.select('cameraWithDirection');
    await dragDial(180);
    expect(await map.tags()).toEqual({ ...CAMERA, direction: '180' });
  });

  test('is one a compass where a device has both', async () => {
    await map.select('bothKeys');
    await map.editor.field('Direction').getByRole('textbox').fill('100');
    await map.editor.field('Camera Direction').getByRole('textbox').fill('190');
    expect(await map.tags()).toEqual({ ...ALPR, direction: '100', 'camera:direction': '190' });
  });

  test("is never a host's, and the form says why, once", async () => {
    await map.select('onLamp');
    expect(await text().inputValue()).toBe('');
    const form = await page().locator('.entity-editor').innerText();
    expect(form.match(/direction=10 may.*/g)).toEqual(['direction=10 may be the host’s.']);
  });

  test.each(['guard', 'viewpoint'] as const)('a %s has no compass', async (name) => {
    await map.select(name);
    expect(await compass().count()).toBe(0);
  });
});

describe('several devices', () => {
  test('are aimed together, each in its own key, in one undo step', async () => {
    await map.select('reader', 'unaimedCamera', 'onLamp', 'unreadable');
    expect(await text().getAttribute('placeholder')).toBe('Multiple Values');
    await text().click();
    await page().keyboard.press('Tab');
    expect(await map.canUndo()).toBe(false);

    await dragDial(200, 250, 270);
    expect(await map.tags('reader')).toEqual({ ...ALPR, direction: '270' });
    expect(await map.tags('unaimedCamera')).toEqual({ ...CAMERA, 'camera:direction': '270' });
    expect(await map.tags('onLamp')).toEqual({ ...NODES.onLamp, 'camera:direction': '270' });
    expect(await map.tags('unreadable')).toEqual(NODES.unreadable);
    await map.undo();
    expect(await map.canUndo()).toBe(false);
  });

  test("lose and regain their own directions, never a host's", async () => {
    await map.select('reader', 'aimedOnLamp');
    await compass().locator('.remove-icon').click();
    expect(await map.tags('reader')).toEqual(ALPR);
    expect(await map.tags('aimedOnLamp')).toEqual(NODES.onLamp);
    await compass().locator('.modified-icon').click();
    expect(await map.tags('reader')).toEqual(NODES.reader);
    expect(await map.tags('aimedOnLamp')).toEqual(NODES.aimedOnLamp);
  });
});

describe('presentation', () => {
  test('names every control for screen readers', async () => {
    await map.select('range');
    expect(await compass().locator('.compass').ariaSnapshot()).toMatchInlineSnapshot(`
      "- button "Use my heading"
      - textbox "Direction":
        - /placeholder: 90 or NE or 338-23 or 90;270
        - text: 338-23
      - group "Compass":
        - slider "Bearing"
        - slider "Start of the range"
        - slider "End of the range"
      - status:
        - paragraph: Faces north, 45° wide
      - button "Add a bearing"
      - button "Remove this bearing"
      - button "Narrow the range"
      - button "Widen into a range"
      - button "All round""
    `);
    expect(await slider('Start of the range').getAttribute('aria-valuetext')).toBe(
      '338°, north-north-west',
    );
  });

  test("takes its colours from iD's theme", async () => {
    await map.select('reader');
    const colours = async (colorScheme: 'light' | 'dark') => {
      await page().emulateMedia({ colorScheme });
      const colourOf = (element: Element) => getComputedStyle(element).backgroundColor;
      const stock = map.editor.field('Camera Mount').locator('input');
      expect(await compass().locator('.compass').evaluate(colourOf)).toBe(
        await stock.evaluate(colourOf),
      );
      return compass()
        .locator('text')
        .first()
        .evaluate((letter) => getComputedStyle(letter).fill);
    };
    expect(await colours('dark')).not.toBe(await colours('light'));
  });

  test('fits the narrowest sidebar', async () => {
    await map.select('range');
    // Any narrower, and the form is a phone's sheet.
    await page().setViewportSize({ width: 610, height: 900 });
    const outer = (await compass().boundingBox())!;
    for (const part of await compass().locator('.compass > *, button:visible').all()) {
      const { x, width } = (await part.boundingBox())!;
      expect(width).toBeGreaterThan(24);
      expect(x + width).toBeLessThanOrEqual(outer.x + outer.width);
    }
    await page().setViewportSize({ width: 1280, height: 900 });
  });
});
