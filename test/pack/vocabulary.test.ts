import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { loadPack } from '../../scripts/pack/index.js';
import { loadVocabulary, savedVocabulary, saveVocabulary } from '../../scripts/pack/vocabulary.js';
import { buildVocabulary } from '../../scripts/tagging/index.js';
import { copyOfPack, tempFolder } from '../helpers/files.js';

test("the default vocabulary is the bundled pack's", async () => {
  expect(await loadVocabulary()).toEqual(buildVocabulary(await loadPack()));
});

test('a saved vocabulary is used only until the pack changes', async () => {
  const [dir, file] = [copyOfPack(), path.join(tempFolder(), 'vocabulary.json')];
  expect(savedVocabulary(dir, file)).toBeUndefined();
  await saveVocabulary(dir, file);
  expect(savedVocabulary(dir, file)).toEqual(await loadVocabulary(dir));
  fs.appendFileSync(path.join(dir, 'presets/fields/camera/type.json'), ' ');
  expect(savedVocabulary(dir, file)).toBeUndefined();
});
