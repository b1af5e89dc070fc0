// What a mapper does in iD, with the pointer and the keyboard.
import type { EditorPage } from '../helpers/editor.js';

export const PRESETS = 'man_made/surveillance';
export const DEVICE = { man_made: 'surveillance' };
export const READER = { ...DEVICE, 'surveillance:type': 'ALPR' };
export const CAMERA = { ...DEVICE, 'surveillance:type': 'camera' };

/** A place in Ohio, and an Overpass reply with a node of each of these tags in a row beside it. */
export const PLACE = { lat: 40, lon: -83 };
export const mapWith = (...tagSets: object[]) => ({
  elements: tagSets.map((tags, index) => ({
    type: 'node',
    id: index + 1,
    lat: PLACE.lat,
    lon: PLACE.lon + index * 0.0003,
    tags,
  })),
});

/** Adds a point, which opens the list of presets. */
export async function addPoint({ page }: EditorPage, x = 900, y = 300) {
  await page.locator('button.add-point').click();
  await page.mouse.move(x - 5, y - 5);
  await page.mouse.click(x, y);
  await page.locator('.preset-list-pane:not(.hide) .preset-search-input').waitFor();
}

export const presetNames = ({ page }: EditorPage) =>
  page.locator('.preset-list-pane .preset-list-button .namepart:first-child').allInnerTexts();

/** Searches the open list of presets, and returns the names that it then shows. */
export async function search(editor: EditorPage, words: string) {
  const { page } = editor;
  await page.locator('.preset-search-input').fill(words);
  await page.locator('.preset-list-pane h2', { hasText: words }).waitFor();
  return presetNames(editor);
}

/** Picks a preset by name from the list, which is opened first if the form is showing. */
export async function pickPreset(editor: EditorPage, name: string, words = name) {
  const { page } = editor;
  if (await page.locator('.preset-list-pane.hide').count()) {
    await page.locator('.entity-editor .preset-list-button.preset-reset').click();
  }
  await search(editor, words);
  const has = page.getByText(name, { exact: true });
  await page.locator('.preset-list-pane .preset-list-button', { has }).first().click();
  await page.locator('.preset-list-pane.hide').waitFor({ state: 'attached' });
}

export async function fillIn(editor: EditorPage, label: string, text: string) {
  const input = editor.field(label).locator('input').first();
  await input.click();
  await input.press('ControlOrMeta+a');
  await input.pressSequentially(text);
  await input.press('Tab');
}

export const fieldLabels = ({ page }: EditorPage) =>
  page.locator('.entity-editor .form-field .label-textvalue').allInnerTexts();

export const featureType = ({ page }: EditorPage) =>
  page.locator('.entity-editor .preset-reset .namepart').first().innerText();

/** Goes through iD's save form, up to the press of its upload button. */
export async function upload({ page }: EditorPage, comment = 'Mapped a device') {
  await page.locator('button.save').click();
  await page.locator('.form-field-comment textarea').fill(comment);
  await page.locator('.form-field-comment textarea').blur();
  await page.locator('button.save-button:not(.disabled)').click();
}
