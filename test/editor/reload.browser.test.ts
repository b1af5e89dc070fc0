// The author's loop. The tests follow one another, on one pack and one page.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { startEditor, type EditorPage, type RunningEditor } from '../helpers/editor.js';
import { copyOfPack, readJson, tempFolder, writeFiles } from '../helpers/files.js';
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

const dir = copyOfPack();
const GENERIC = `presets/presets/${PRESETS}.json`;
const ALPR = `presets/presets/${PRESETS}/ALPR.json`;
const DRONE = `presets/presets/${PRESETS}/camera/drone.json`;
const FIELD = 'presets/fields/lens.json';
const MOUNT = 'presets/fields/camera/mount.json';

const poll = <T>(read: () => T) => expect.poll(read, { timeout: 30_000 });
const change = (file: string, edit: (content) => object) =>
  writeFiles(dir, { [file]: edit(readJson(dir, file)) });
const addField = (file: string) =>
  change(file, (preset) => ({ ...preset, fields: [...preset.fields, 'lens'] }));
const issues = () => editor.page.locator('.entity-editor .issue-message').allInnerTexts();

let running: RunningEditor;
let editor: EditorPage;
beforeAll(async () => {
  const map = mapWith(
    { ...READER, direction: '90' },
    { ...CAMERA, airborne: 'yes' },
    { ...CAMERA, 'camera:mount': 'poles' },
    { ...DEVICE, operator: "Lowe's", 'operator:wikidata': 'Q1373493' },
  );
  running = await startEditor([dir, '--data', `${tempFolder({ 'map.json': map })}/map.json`]);
  editor = await running.open();
  await editor.select('n1');
  await fillIn(editor, 'Operator', 'Unsaved');
});
afterAll(() => running.stop());
afterEach(async () => {
  expect((await editor.tags('n1')).operator).toBe('Unsaved');
  expect(editor.errors).toEqual([]);
});

test('changed strings show in the open form', async () => {
  change(ALPR, (preset) => ({ ...preset, name: 'Plate Camera' }));
  change(MOUNT, (field) => ({ ...field, label: 'Fixed To' }));
  await poll(() => featureType(editor)).toBe('Plate Camera');
  await poll(() => fieldLabels(editor)).toContain('Fixed To');
});

test.each([
  ['Model', 'model'],
  ['Operator', 'operator'],
])('typing in %s goes on through a change', async (label, key) => {
  await editor.addNode(READER, [0, label.length * 20]);
  await editor.field(label).locator('input').first().click();
  await editor.page.keyboard.type('Half ');
  change(MOUNT, (field) => ({ ...field, label: `Not ${label}` }));
  await poll(() => fieldLabels(editor)).toContain(`Not ${label}`);
  await editor.page.keyboard.type('Done');
  await editor.page.keyboard.press('Tab');
  await poll(() => editor.tags()).toEqual({ ...READER, [key]: 'Half Done' });
  await editor.select('n1');
});

test("a new field shows, also in the forms of name-suggestion-index's operators", async () => {
  writeFiles(dir, { [FIELD]: { key: 'lens', type: 'text', label: 'Lens' } });
  [ALPR, GENERIC].forEach(addField);
  await poll(() => fieldLabels(editor)).toContain('Lens');
  await fillIn(editor, 'Lens', 'wide');
  await poll(() => editor.tags()).toMatchObject({ lens: 'wide' });
  await editor.select('n4');
  expect(await editor.presetId()).toMatch(/lowes/);
  await poll(() => fieldLabels(editor)).toContain('Lens');
});

test('a removed field goes, and its tag stays', async () => {
  for (const file of [ALPR, GENERIC]) {
    change(file, (preset) => ({ ...preset, fields: preset.fields.slice(0, -1) }));
  }
  fs.rmSync(path.join(dir, FIELD));
  await poll(() => fieldLabels(editor)).not.toContain('Lens');
  await editor.select('n1');
  expect(await fieldLabels(editor)).not.toContain('Lens');
  expect((await editor.tags()).lens).toBe('wide');
});

test('a new preset shows in an open search, and matches what is on the map', async () => {
  await addPoint(editor);
  expect(await search(editor, 'flying eye')).not.toContain('Flying Eye');
  const tags = { ...CAMERA, airborne: 'yes' };
  writeFiles(dir, { [DRONE]: { name: 'Flying Eye', icon: 'fas-bell', geometry: ['point'], tags } });
  await poll(() => presetNames(editor)).toContain('Flying Eye');
  await pickPreset(editor, 'Flying Eye');
  expect(await editor.presetId('n2')).toBe(`${PRESETS}/camera/drone`);
});

test('a removed preset leaves the map, the form and the recently used', async () => {
  fs.rmSync(path.join(dir, DRONE));
  await poll(() => featureType(editor)).toBe('Surveillance Camera');
  expect(await editor.presetId('n2')).toBe(`${PRESETS}/camera`);
  await addPoint(editor, 700, 600);
  expect(await presetNames(editor)).not.toContain('Flying Eye');
});

test('the live checks accept a new option at once', async () => {
  await editor.select('n3');
  await poll(async () => (await issues()).join()).toContain('poles');
  change(MOUNT, (field) => ({
    ...field,
    strings: { options: { ...field.strings.options, poles: 'Two Poles' } },
  }));
  await poll(async () => (await issues()).join()).not.toContain('poles');
});

test('a new deprecation is reported at once', async () => {
  const old = { 'surveillance:type': 'camera', airborne: 'yes' };
  const replace = { 'surveillance:type': 'camera', location: 'overhead' };
  const types = () =>
    editor.page.evaluate(() =>
      context
        .validator()
        .getEntityIssues('n2')
        .map(({ type }) => type),
    );
  expect(await types()).not.toContain('outdated_tags');
  change('presets/deprecated.json', (list) => [...list, { old, replace }]);
  await poll(types).toContain('outdated_tags');
});

test('a mistake shows in the page and the terminal, and the last good pack stays', async () => {
  const good = readJson(dir, ALPR);
  writeFiles(dir, { [ALPR]: { ...good, name: 'Broken', fields: ['operater', '<b>x</b>'] } });
  const panel = editor.page.locator('.pack-errors');
  await poll(() => panel.textContent()).toMatch(/ALPR\.json:\d+:\d+: error.*operater/);
  expect(await panel.textContent()).toContain('<b>x</b>');
  await poll(running.server.stderr).toMatch(/ALPR\.json:\d+:\d+: error.*operater/);

  const other = await running.open();
  await other.select('n1');
  expect(await featureType(other)).toBe('Plate Camera');
  await other.page.locator('.pack-errors', { hasText: 'operater' }).waitFor();
  await other.close();

  await editor.select('n1');
  writeFiles(dir, { [ALPR]: { ...good, name: 'Mended' } });
  await poll(() => featureType(editor)).toBe('Mended');
  expect(await panel.isVisible()).toBe(false);
});

test('the server outlives the removal of the whole folder, and picks it up again', async () => {
  const copy = tempFolder();
  fs.cpSync(dir, copy, { recursive: true });
  fs.rmSync(dir, { recursive: true });
  await editor.page.locator('.pack-errors').waitFor();
  fs.cpSync(copy, dir, { recursive: true });
  change(ALPR, (preset) => ({ ...preset, name: 'Back Again' }));
  await poll(() => featureType(editor)).toBe('Back Again');
  change(ALPR, (preset) => ({ ...preset, name: 'Still Watched' }));
  await poll(() => featureType(editor)).toBe('Still Watched');
});

test('the edits made before all this can still be undone', async () => {
  const operators = await editor.page.evaluate(() => {
    const undone = [];
    while (context.history().undoAnnotation()) undone.push(context.undo());
    const before = context.entity('n1').tags.operator ?? null;
    undone.forEach(() => context.redo());
    return [before, context.entity('n1').tags.operator];
  });
  expect(operators).toEqual([null, 'Unsaved']);
});

test('a change shows in the list of presets of a page that has shown no form yet', async () => {
  const fresh = await running.open();
  await addPoint(fresh);
  await search(fresh, 'alpr');
  change(ALPR, (preset) => ({ ...preset, name: 'ALPR Before Any Form' }));
  await poll(() => presetNames(fresh)).toContain('ALPR Before Any Form');
  expect(await fresh.page.locator('.pack-errors').isVisible()).toBe(false);
  await fresh.close();
});
