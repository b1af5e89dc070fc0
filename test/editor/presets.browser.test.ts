import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { loadPack } from '../../scripts/pack/index.js';
import { startEditor, type EditorPage, type RunningEditor } from '../helpers/editor.js';
import { tempFolder } from '../helpers/files.js';
import {
  addPoint,
  CAMERA,
  DEVICE,
  featureType,
  fieldLabels,
  fillIn,
  mapWith,
  pickPreset,
  presetNames,
  PRESETS,
  READER,
  search,
} from './actions.js';

const pack = await loadPack();
const poll = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 30_000 });

const CHASE = { amenity: 'bank', name: 'Chase', brand: 'Chase', 'brand:wikidata': 'Q524629' };
const LOWES = { operator: "Lowe's", 'operator:wikidata': 'Q1373493' };
const FLOCK = { manufacturer: 'Flock Safety', 'manufacturer:wikidata': 'Q108485435' };

let running: RunningEditor;
let editor: EditorPage;
beforeAll(async () => {
  const map = mapWith({ ...CHASE, ...CAMERA }, { ...CHASE, ...READER, ...FLOCK }, READER);
  running = await startEditor(['--data', `${tempFolder({ 'map.json': map })}/map.json`]);
  editor = await running.open();
});
afterAll(() => running.stop());
afterEach(async () => {
  await editor.reset();
  expect(editor.errors).toEqual([]);
  expect(editor.outsideRequests).toEqual([]);
});

describe('finding a preset', () => {
  test('the Surveillance category comes first for points and vertices', async () => {
    await addPoint(editor);
    expect((await presetNames(editor))[0]).toMatch(/^Surveillance\s*…$/);
    const firstForVertices = await editor.page.evaluate(
      () => iD.presetManager.defaults('vertex', 10, false).collection[0].id,
    );
    expect(firstForVertices).toBe('category-surveillance');
  });

  test('each search word finds the right preset first', async () => {
    const reader = 'Automatic License Plate Reader';
    const expected = {
      alpr: reader,
      anpr: reader,
      lpr: reader,
      'number plate': reader,
      'license plate': reader,
      'licence plate': reader,
      'plate reader': reader,
      flock: 'Flock Safety ALPR',
      motorola: 'Motorola Solutions ALPR',
      vigilant: 'Motorola Solutions ALPR',
      genetec: 'Genetec ALPR',
      elsag: 'Leonardo ALPR',
      cctv: 'Surveillance Camera',
      camera: 'Surveillance Camera',
      'security camera': 'Surveillance Camera',
      doorbell: 'Doorbell Camera',
      gunshot: 'Gunshot Detector',
      shotspotter: 'ShotSpotter Gunshot Detector',
      guard: 'Security Guard',
    };
    await addPoint(editor);
    const found = {};
    for (const words of Object.keys(expected)) found[words] = (await search(editor, words))[0];
    expect(found).toEqual(expected);
  });

  test("each of the pack's names and aliases finds its own preset first", async () => {
    const cases = Object.entries(pack.english.presets)
      .filter(([id]) => id.startsWith(PRESETS))
      .flatMap(([id, { name, aliases = [] }]) => [name, ...aliases].map((words) => [words, id]));
    const found = await editor.page.evaluate(
      (cases) =>
        cases.map(([words]) => {
          const { collection } = iD.presetManager.search(words, 'point', context.map().center());
          return [words, collection.find(({ members }) => !members).id];
        }),
      cases,
    );
    expect(found).toEqual(cases);
  });
});

test('a Flock reader, mapped by hand, gets exactly the expected tags', async () => {
  await addPoint(editor);
  await pickPreset(editor, 'Flock Safety ALPR', 'flock');
  await fillIn(editor, 'Direction', '135');
  await editor.field('Camera Mount').locator('.combobox-caret').click();
  await editor.page.locator('.combobox-option', { hasText: 'Street Lamp' }).click();
  await fillIn(editor, 'Operator', 'Example Police Department');
  await poll(() => editor.tags()).toEqual({
    ...READER,
    ...FLOCK,
    direction: '135',
    'camera:mount': 'street_lamp',
    operator: 'Example Police Department',
  });
});

test.each([
  ['camera', true],
  ['ALPR', true],
  ['gunshot_detector', false],
  ['guard', false],
  [undefined, false],
])('camera fields on a device of type %s: %s', async (type, shown) => {
  await editor.addNode({ ...DEVICE, ...(type && { 'surveillance:type': type }) }, [0, 150]);
  const labels = await fieldLabels(editor);
  expect(labels).toContain('Operator');
  const cameraLabels = labels.filter((label) => ['Camera Mount', 'Camera Type'].includes(label));
  expect(cameraLabels).toHaveLength(shown ? 2 : 0);
});

describe('nothing is lost', () => {
  test.each(['338-23', '90;270', 'NE'])('%s survives editing other fields', async (bearing) => {
    for (const tags of [
      { ...READER, direction: bearing },
      { ...CAMERA, 'camera:direction': bearing },
    ]) {
      await editor.addNode(tags, [0, 150]);
      // Passing through the field without typing must not rewrite it either.
      const direction = editor.page.locator('.form-field[class*="direction"] input').first();
      await direction.click();
      await direction.press('Tab');
      await fillIn(editor, 'Operator', 'Acme');
      await poll(() => editor.tags()).toEqual({ ...tags, operator: 'Acme' });
      await editor.reset();
    }
  });

  test('switching presets in the sidebar keeps what applies', async () => {
    const kept = { direction: '338-23', operator: 'Acme', ref: '7', electricity: 'solar' };
    const mount = { 'camera:mount': 'pole' };
    await editor.addNode({ ...READER, ...FLOCK, ...kept, ...mount }, [0, 150]);
    await pickPreset(editor, 'Surveillance Camera');
    expect(await editor.tags()).toEqual({ ...CAMERA, ...FLOCK, ...kept, ...mount });
    await pickPreset(editor, 'Rekor ALPR');
    expect(await editor.tags()).toEqual({ ...READER, manufacturer: 'Rekor', ...kept, ...mount });
    await pickPreset(editor, 'Gunshot Detector');
    expect(await editor.tags()).toMatchObject({ 'surveillance:type': 'gunshot_detector', ...kept });
    expect(await editor.tags()).not.toHaveProperty('camera:mount');
  });
});

describe('name-suggestion-index', () => {
  test.each(['camera', 'guard', 'gunshot_detector'])(
    'a %s whose operator it lists keeps its preset',
    async (kind) => {
      await editor.addNode({ ...DEVICE, 'surveillance:type': kind, ...LOWES }, [0, 150]);
      expect(await editor.presetId()).toBe(`${PRESETS}/${kind}`);
    },
  );

  test('an operator’s name offers no device to someone who adds a point', async () => {
    await addPoint(editor);
    expect(await search(editor, 'walmart')).not.toContain('Walmart');
    await editor.addNode(
      { ...DEVICE, operator: 'Walmart', 'operator:wikidata': 'Q483551' },
      [0, 150],
    );
    expect(await editor.presetId()).toMatch(/walmart/);
  });

  test('a reader whose operator it lists keeps the ALPR form', async () => {
    await editor.addNode({ ...DEVICE, ...LOWES }, [0, 150]);
    expect(await editor.presetId()).toMatch(/^man_made\/surveillance\/lowes-/);
    await editor.addNode({ ...READER, ...LOWES }, [60, 150]);
    expect(await editor.presetId()).toBe(`${PRESETS}/ALPR`);
  });

  test.each([
    ['a camera', 'n1'],
    ['a reader', 'n2'],
  ])('a branded bank that carries %s keeps its brand', async (_device, id) => {
    await editor.select(id);
    await poll(() => editor.presetId(id)).toMatch(/^amenity\/bank\/chase-/);
    await poll(() => featureType(editor)).toBe('Chase');
  });

  test('a brand is fetched when a mapper adds a camera to its shop', async () => {
    const shop = { shop: 'doityourself', name: "Lowe's", 'brand:wikidata': 'Q1373493' };
    const id = await editor.addNode(shop, [0, 150]);
    expect(await editor.presetId()).toBe('shop/doityourself');
    await editor.page.evaluate(
      ([id, tags]) => context.perform(iD.actionChangeTags(id, tags), 'Added a camera.'),
      [id, { ...shop, ...CAMERA }] as const,
    );
    await poll(() => editor.presetId()).toMatch(/^shop\/doityourself\/lowes-/);
    await poll(() => featureType(editor)).toBe("Lowe's");
  });
});
