import { describe, expect, test } from 'vitest';
import { auditElements } from '../../scripts/audit/audit.js';
import { customModel } from '../../scripts/export/graphhopper.js';
import { devicesAsKml } from '../../scripts/export/kml.js';
import { mappedDevices } from '../../scripts/export/mapped-devices.js';
import { symbolOf, symbolsOf } from '../../scripts/editor/symbols.js';
import { compilePack, loadPack, stringsIn } from '../../scripts/pack/index.js';
import { buildVocabulary, checkTags } from '../../scripts/tagging/index.js';
import { geoJsonOf } from '../export/devices.js';
import { tempFolder } from '../helpers/files.js';
import { pack as bundled, vocabulary as bundledVocabulary } from '../tagging/helpers.js';
import { TRACKER, TRACKER_ID, trackerPack } from './tracker.js';

const ZONES = {
  coneAngle: 70,
  setback: 0,
  blockDistance: 120,
  penaltyDistance: 180,
  blockPriority: 0.1,
  penaltyPriority: 0.5,
};
const vocabularyOf = async (dir: string) => buildVocabulary(await loadPack(dir));
const node = (id: number, tags, metresNorth = 0) => ({
  type: 'node' as const,
  id,
  lat: 40 + metresNorth / 111_195,
  lon: -83,
  tags,
});
const rulesFor = (tags, vocabulary) => checkTags(tags, vocabulary).map(({ rule }) => rule);
const hasCone = async (tags, vocabulary) => {
  const { devices } = mappedDevices([node(1, { ...tags, direction: '90' })], vocabulary);
  const text = await geoJsonOf(devices, { distance: 50, coneAngle: 60 });
  return JSON.parse(String(text)).features.length === 2;
};
const kmlOf = (tags, vocabulary) =>
  [...devicesAsKml(mappedDevices([node(1, tags)], vocabulary).devices, 'T', vocabulary)].join('');
const areDuplicates = (tags, vocabulary) =>
  auditElements([node(1, tags), node(2, tags, 3)], vocabulary).objects.some(({ findings }) =>
    findings.some(({ rule }) => rule === 'duplicate-device'),
  );

describe('a kind that is only a preset', async () => {
  const { pack, problems } = await compilePack(
    trackerPack({
      'translations/de.yaml': `presets:\n  ${TRACKER_ID}:\n    name: Passantenzähler`,
    }),
  );
  const vocabulary = buildVocabulary(pack);

  test('is in the list of types, in every language, and in the category', () => {
    expect(problems).toEqual([]);
    const before = bundled.fields['surveillance/type'].options;
    expect(pack.fields['surveillance/type'].options).toEqual([...before, 'wifi_tracker']);
    const optionsIn = (one, code) => ({
      ...stringsIn(one, code).fields['surveillance/type'].options,
    });
    for (const [code, name] of Object.entries({ en: 'Footfall Tracker', de: 'Passantenzähler' })) {
      expect(optionsIn(pack, code)).toEqual({ ...optionsIn(bundled, code), wifi_tracker: name });
    }
    const { members } = pack.categories['category-surveillance'];
    expect(members[members.indexOf('man_made/surveillance/guard') + 1]).toBe(TRACKER_ID);
    expect(stringsIn(pack, 'de').categories).toEqual(stringsIn(bundled, 'de').categories);
  });

  test('has no lens, since its form has no direction', async () => {
    expect(rulesFor(TRACKER, vocabulary)).toEqual([]);
    expect(rulesFor({ ...TRACKER, 'camera:type': 'dome' }, vocabulary)).toEqual([
      'camera-tag-without-camera',
    ]);
    expect(await hasCone(TRACKER, vocabulary)).toBe(false);
    expect(areDuplicates(TRACKER, vocabulary)).toBe(true);
  });

  test('is avoided all round by a router, although it has a direction', () => {
    const zonesOf = (tags) =>
      customModel(mappedDevices([node(1, tags)], vocabulary).devices, ZONES);
    expect(zonesOf({ ...TRACKER, direction: '90' })).toEqual(zonesOf(TRACKER));
  });

  test('has a name, a shape and a colour of its own', () => {
    expect(kmlOf(TRACKER, vocabulary)).toMatch(/<Folder>\s*<name>Footfall Tracker<\/name>/);
    const symbols = symbolsOf(vocabulary);
    expect(symbolOf(TRACKER, vocabulary).preset).toBe(TRACKER_ID);
    for (const part of ['id', 'path', 'colour']) {
      expect(new Set(symbols.map((symbol) => symbol[part])).size).toBe(7);
    }
  });
});

test.each([
  { fields: ['direction_surveillance'] },
  { fields: ['camera/direction'] },
  { fields: ['camera/type'] },
  { moreFields: ['camera/direction'] },
])('%j gives a kind a lens', async (form) => {
  const vocabulary = await vocabularyOf(trackerPack({}, form));
  expect(rulesFor({ ...TRACKER, 'camera:type': 'dome' }, vocabulary)).toEqual([]);
  expect(await hasCone(TRACKER, vocabulary)).toBe(true);
  expect(areDuplicates(TRACKER, vocabulary)).toBe(false);
});

test('facts add what a preset cannot say, and leave the other kinds theirs', async () => {
  const kinds = {
    wifi_tracker: { colour: 'teal', label: 'Tracker', comesInGroups: true },
    guard: { shape: 'house' },
  };
  const vocabulary = await vocabularyOf(trackerPack({ 'facts.json': { kinds } }));
  expect(kmlOf(TRACKER, vocabulary)).toMatch(/<name>Tracker<\/name>[^]*#placemark-teal/);
  expect(areDuplicates(TRACKER, vocabulary)).toBe(false);
  const [reader, , , guard] = symbolsOf(vocabulary);
  const [bundledReader, , , bundledGuard] = symbolsOf(bundledVocabulary);
  expect(reader).toEqual(bundledReader);
  expect(guard.path).not.toBe(bundledGuard.path);
  expect({ ...guard, path: bundledGuard.path }).toEqual(bundledGuard);
});

describe('over two packs', () => {
  const over = (first: object, second: object, top = {}) => {
    const bases = [first, second].map((kinds) => trackerPack({ 'facts.json': { kinds } }));
    return compilePack(
      tempFolder({
        'pack.yaml': `extends: ${JSON.stringify(bases)}`,
        'facts.json': { kinds: top },
      }),
    );
  };

  test('they disagree only where they say different things of one kind', async () => {
    const teal = { wifi_tracker: { colour: 'teal' } };
    const pink = { wifi_tracker: { colour: 'pink' } };
    const messages = async (...kinds: [object, object, object?]) =>
      (await over(...kinds)).problems.map(({ message }) => message);
    expect(await messages(teal, { guard: { colour: 'pink' } })).toEqual([]);
    expect(await messages(teal, pink)).toEqual([expect.stringContaining('kind "wifi_tracker"')]);
    expect(await messages(teal, pink, teal)).toEqual([]);
  });

  test('two kinds with one id stay apart', async () => {
    const { pack } = await over({}, { wifi_tracker: { id: 'camera' } });
    expect(new Set(symbolsOf(buildVocabulary(pack)).map(({ id }) => id)).size).toBe(7);
  });
});

test('an author’s own entry in the list or in a category stands', async () => {
  const { pack, problems } = await compilePack(
    trackerPack({
      'amendments.json': [
        { fields: 'surveillance/type', add: { options: { wifi_tracker: 'Wi-Fi' } } },
      ],
      'presets/categories/radio.json': { name: 'Radio', icon: 'fas-wifi', members: [TRACKER_ID] },
    }),
  );
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(pack.english.fields['surveillance/type'].options.wifi_tracker).toBe('Wi-Fi');
  expect(pack.categories['category-surveillance'].members).not.toContain(TRACKER_ID);
});

test('its makers’ presets join the category with it', async () => {
  const vendors = [{ name: 'Example Radio', presets: ['wifi_tracker'] }];
  const { categories } = await loadPack(trackerPack({ 'vendors.json': vendors }));
  expect(categories['category-surveillance'].members).toContain(`${TRACKER_ID}/example_radio`);
});

test('a plate reader has a lens and a guard none, whatever presets a pack has', async () => {
  const reader = { ...TRACKER, 'surveillance:type': 'ALPR' };
  const preset = { name: 'Reader', geometry: ['point'], fields: ['operator'], tags: reader };
  const vocabulary = await vocabularyOf(tempFolder({ 'presets/presets/reader.json': preset }));
  expect(await hasCone(reader, vocabulary)).toBe(true);
  expect(await hasCone({ ...TRACKER, 'surveillance:type': 'guard' }, vocabulary)).toBe(false);
});

test('a vocabulary that was saved without kinds still knows them', () => {
  const saved = { ...bundledVocabulary, kinds: undefined, facts: {} };
  const guard = { ...TRACKER, 'surveillance:type': 'guard', 'camera:type': 'dome' };
  expect(rulesFor(guard, saved)).toEqual(['camera-tag-without-camera']);
});
