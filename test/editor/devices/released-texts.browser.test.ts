import { expect, test } from 'vitest';
import { tempFolder } from '../../helpers/files.js';
import { READER } from '../actions.js';
import { useDeviceMap } from '../device-map.js';

const pack = tempFolder({
  'pack.yaml': 'extends: [id-surveillance-presets]',
  'translations/de.yaml': 'messages:\n  device.another.tip: Noch eines (Taste {key})',
});
const map = useDeviceMap({ reader: READER }, { pack, page: { locale: 'de', hasTouch: false } });

test('a tip that names its key is not given the key again', async () => {
  await map.select('reader');
  const button = map.editor.page.locator('.device-buttons button[title^="Noch eines"]');
  expect(await button.getAttribute('title')).toBe('Noch eines (Taste 5)');
});
