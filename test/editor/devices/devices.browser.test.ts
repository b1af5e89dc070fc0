import { describe, expect, test } from 'vitest';
import { CAMERA, fieldLabels, fillIn, presetNames, READER } from '../actions.js';
import { centreOf, towards } from '../device-map.js';
import { FLOCK, useStreet } from '../hosts/street.js';
import { pauseBetweenClicks } from '../gestures.js';

const street = useStreet();
const page = () => street.editor.page;
const poll = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 15_000 });
const issues = () => page().locator('.entity-editor .issue-message').allInnerTexts();
const fix = (words: string) => page().locator('.issue-fix-item button', { hasText: words });
const keys = async (words: string) => {
  for (const key of words.split(' ')) await page().keyboard.press(key);
};

async function click({ x, y }) {
  await page().mouse.move(x - 1, y);
  await page().mouse.click(x, y);
}

async function place(at, preset: string) {
  await page().locator('button.add-device').click();
  await click(at);
  await page().locator('.preset-list-pane .preset-list-button', { hasText: preset }).click();
  await page().locator('.preset-list-pane.hide').waitFor({ state: 'attached' });
}

async function aim(degrees: number) {
  const dial = await centreOf(page().locator('.compass svg').first());
  await click(towards(dial, degrees, 40));
}

describe('on the map', () => {
  test('each kind has its own shape and colour', async () => {
    const looks = [];
    for (const name of ['reader', 'camera', 'gunshot', 'guard', 'disusedOnPole'] as const) {
      const body = page().locator(`.device-marker.${street.id(name)} .body`);
      looks.push([await body.getAttribute('d'), await body.getAttribute('fill')]);
    }
    expect(new Set(looks.flat()).size).toBe(10);
  });

  test('a device can be clicked at zoom 16, with points hidden and after zooming out', async () => {
    await page().evaluate(() => {
      context.features().disable('points');
      for (const zoom of [14, 16]) {
        context.map().zoom(zoom);
        context.map().pan([0, 0]);
      }
    });
    await poll(() =>
      page()
        .locator(`.surface .point.${street.id('pole')}`)
        .count(),
    ).toBe(0);
    await street.editor.loaded(street.id('guard'));
    await click(await street.at('guard'));
    await poll(street.selected).toEqual([street.id('guard')]);
    await street.editor.reset();
    await place({ x: 900, y: 200 }, 'Surveillance Camera');
    expect(await street.tags()).toEqual(CAMERA);
    await page().evaluate(() => context.features().enable('points'));
  });

  test('another click selects the device underneath', async () => {
    const seen = [];
    for (let clicks = 0; clicks < 2; clicks++) {
      await click(await street.at('twin'));
      await poll(street.selected).not.toEqual(seen);
      seen.push(...(await street.selected()));
      await pauseBetweenClicks(page());
    }
    expect(seen.sort()).toEqual([street.id('twin'), street.id('laterTwin')]);
  });

  test('feature search finds devices by kind and by maker', async () => {
    const box = page().locator('.feature-list-pane input');
    const found = async (words: string) => {
      await box.fill(words);
      return page().locator('.feature-list-pane .feature-list-item').count();
    };
    expect([await found('alpr'), await found('ANPR'), await found('flock')]).toEqual([5, 5, 2]);
    expect([await found('gunshot county'), await found('genetec')]).toEqual([1, 0]);
    await box.fill('');
    await box.blur();
  });
});

describe('the Device button', () => {
  test.each(['pole', 'signal', 'reader'] as const)('makes a new node on a %s', async (name) => {
    await place(await street.at(name), 'Security Guard');
    expect(await street.edits()).toEqual({ new: { ...CAMERA, 'surveillance:type': 'guard' } });
  });

  test('a device right on a pole is not too close to it', async () => {
    await place(await street.at('pole'), 'Security Guard');
    const types = await page().evaluate(async (pole) => {
      const [id] = context.selectedIDs();
      context.perform(iD.actionMoveNode(id, context.entity(pole).loc), 'Moved.');
      await context.validator().validate();
      await context.validator().revalidate([pole, id]);
      return context
        .validator()
        .getEntityIssues(id)
        .map(({ type }) => type);
    }, street.id('pole'));
    expect(types).toEqual([]);
  });

  test('offers the pack’s presets and no other', async () => {
    await page().locator('button.add-device').click();
    await click({ x: 900, y: 200 });
    await poll(() => presetNames(street.editor)).toContain('Flock Safety ALPR');
    expect(await presetNames(street.editor)).not.toContain('Point');
  });

  test('the list of kinds keeps its order, whatever was chosen last', async () => {
    const lists = [];
    for (const preset of ['Security Guard', 'Genetec ALPR']) {
      await page().locator('button.add-device').click();
      await click({ x: 900 - 100 * lists.length, y: 200 });
      await poll(() => presetNames(street.editor)).toContain(preset);
      lists.push(await presetNames(street.editor));
      await page().locator('.preset-list-pane .preset-list-button', { hasText: preset }).click();
      await page().locator('.preset-list-pane.hide').waitFor({ state: 'attached' });
    }
    expect(lists[1]).toEqual(lists[0]);
  });

  test('each new device opens at its compass, with no Still there or Gone', async () => {
    const form = page().locator('.entity-editor');
    await place({ x: 900, y: 200 }, 'Genetec ALPR');
    await form.evaluate((element) => element.scrollTo(0, 400));
    await keys('5');
    await click({ x: 700, y: 200 });
    await poll(() => form.evaluate(({ scrollTop }) => scrollTop)).toBe(0);
    const buttons = await page().locator('.device-buttons button:visible').allInnerTexts();
    expect(buttons).toEqual(['Switched off', 'Another like this']);
  });

  test('each further reader costs three pointer actions, and copies only what is alike', async () => {
    await street.select('reader');
    await fillIn(street.editor, 'Operator', 'Sheriff');
    await street.press('Still there');
    for (const [index, degrees] of [45, 135, 225, 315].entries()) {
      await street.press('Another like this');
      await click({ x: 600 + 150 * index, y: 220 });
      await aim(degrees);
      await poll(street.tags).toEqual({
        ...READER,
        ...FLOCK,
        operator: 'Sheriff',
        'camera:mount': 'pole',
        direction: String(degrees),
      });
    }
  });

  test('another like one on a lamp takes nothing of the lamp’s', async () => {
    await street.select('lampWithReader');
    await street.press('Another like this');
    await click({ x: 900, y: 200 });
    await poll(street.edits).toEqual({ new: { ...READER, ...FLOCK } });
  });

  test('the whole job works by keyboard', async () => {
    const centre = () => page().evaluate(() => context.map().center());
    const start = await centre();
    await keys('4 Shift+ArrowUp Shift+ArrowUp Enter');
    await poll(() => page().locator('.preset-search-input:focus').count()).toBe(1);
    await page().keyboard.type('flock');
    await page().locator('.preset-list-pane h2', { hasText: 'flock' }).waitFor();
    await keys('Enter');
    await poll(() => page().locator('.compass input:focus').count()).toBe(1);
    await page().keyboard.type('270');
    expect(await street.tags()).toEqual({ ...READER, ...FLOCK, direction: '270' });
    const loc = await page().evaluate(() => context.entity(context.selectedIDs()[0]).loc);
    expect(loc).toEqual(await centre());
    expect(loc[1]).toBeGreaterThan(start[1]);

    await keys('Enter');
    await poll(() => page().locator('.device-another:focus').count()).toBe(1);
    await keys('5 Shift+ArrowLeft Enter 9 0');
    expect(await street.tags()).toEqual({ ...READER, ...FLOCK, direction: '90' });
    await keys('Escape ControlOrMeta+s');
    await poll(() => page().locator('.change-item').count()).toBe(2);
  });
});

describe('the form', () => {
  test('begins with the compass, which stays put when an issue goes', async () => {
    await place({ x: 900, y: 200 }, 'Flock Safety ALPR');
    await poll(issues).toHaveLength(1);
    expect((await fieldLabels(street.editor))[0]).toBe('Direction');
    const before = await centreOf(page().locator('.device-buttons'));
    const dial = await centreOf(page().locator('.compass svg').first());
    await aim(90);
    await poll(issues).toEqual([]);
    expect(await centreOf(page().locator('.compass svg').first())).toEqual(dial);
    expect(await centreOf(page().locator('.device-buttons'))).toEqual(before);
  });

  test('suggests only the models that the maker has of that kind', async () => {
    const models = async () => {
      await street.editor.field('Model').locator('.combobox-caret').click();
      await page().locator('.combobox-option').first().waitFor();
      const offered = await page().locator('.combobox-option').allInnerTexts();
      await street.editor.field('Model').locator('input').blur();
      await page().locator('.combobox').waitFor({ state: 'detached' });
      return offered;
    };
    await street.select('reader');
    expect(await models()).toEqual(['Falcon', 'Falcon Flex', 'Falcon LR', 'Sparrow']);
    await fillIn(street.editor, 'Manufacturer', 'Genetec');
    expect(await models()).toEqual(['AutoVu CR-H2', 'AutoVu Sharp', 'AutoVu SharpV']);
  });

  test('shows a maker that is in surveillance:manufacturer', async () => {
    await street.editor.addNode({ ...CAMERA, 'surveillance:manufacturer': 'Genetec' }, [0, 200]);
    expect(await street.editor.field('Device Manufacturer').locator('input').inputValue()).toBe(
      'Genetec',
    );
  });

  test('suggests typed operators, then nearby ones, and none from just anywhere', async () => {
    await street.select('camera');
    await fillIn(street.editor, 'Operator', 'Zoo');
    await street.editor.reset();
    await street.select('guard');
    await street.editor.field('Operator').locator('.combobox-caret').click();
    const options = () => page().locator('.combobox-option').allInnerTexts();
    await poll(options).toContain('Town');
    const all = await options();
    expect(all[0]).toBe('Zoo');
    expect(all.indexOf('Town')).toBe(all.indexOf('County') + 1);
    expect(all.indexOf('Town')).toBeLessThan(all.indexOf("Lowe's"));
    expect(all).not.toContain('Lights');
    expect(all).not.toContain('Bayerische Polizei');
    await page().keyboard.type('bayerische');
    await poll(options).toEqual(['Bayerische Polizei']);
    await street.editor.field('Operator').locator('input').fill('');
  });
});

describe('duplicates', () => {
  test('on one spot are not to be moved apart, but merged into the older', async () => {
    await street.select('laterTwin');
    await poll(issues).toEqual([expect.stringContaining('may be the same device')]);
    await fix('Merge them into the older device').click();
    expect(await street.edits()).toEqual({
      twin: { ...READER, direction: '10;12', operator: 'Town', ref: '7' },
      laterTwin: 'deleted',
    });
  });

  test('a like device within 25 m is a question only if it faces the same way', async () => {
    const { x, y } = await street.at('reader');
    // At this zoom a metre is 4.4 pixels.
    await place({ x, y: y - 90 }, 'Flock Safety ALPR');
    await aim(100);
    await poll(issues).toEqual([expect.stringMatching(/Is this the same device as .* 2\d m away/)]);
    await aim(270);
    await poll(issues).toEqual([]);
    await street.editor.reset();
    await place({ x, y: y - 125 }, 'Flock Safety ALPR');
    await poll(issues).toHaveLength(1);
    await aim(90);
    await poll(issues).toEqual([]);
  });

  test('a speed camera within 10 m is a question', async () => {
    const { x, y } = await street.at('speedCamera');
    await place({ x: x + 35, y }, 'Flock Safety ALPR');
    await aim(0);
    await poll(issues).toEqual([expect.stringContaining('the same thing as Speed Camera, 8 m')]);
    await fix('delete the new device').click();
    expect(await street.edits()).toEqual({});
  });
});

test('the first screen and the Help pane say how to map a device', async () => {
  expect(await page().locator('.feature-list-pane').innerText()).toContain('Press Device (key 4)');
  await keys('h');
  await poll(() => page().locator('.help-pane .body').innerText()).toMatch(/Press Device[^]*Split/);
  await keys('h');
});

test('the form, the markers and the keys outlive a change of language', async () => {
  await street.select('reader');
  await page().evaluate(() => (location.hash += '&locale=de'));
  await page().locator('button.add-device', { hasText: 'Gerät' }).waitFor();
  await click(await street.at('lampWithReader'));
  await page().locator('.section-device .compass').waitFor();
  expect(await page().locator('.section-device').innerText()).toMatch(/Trennen[^]*Noch da/);
  await keys('5 Enter');
  await poll(street.edits).toEqual({ new: { ...READER, ...FLOCK } });
});
