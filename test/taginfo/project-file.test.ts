import { describe, expect, test } from 'vitest';
import { loadPack } from '../../scripts/pack/index.js';
import { dependencyPath, packagePath } from '../../scripts/support/paths.js';
import { tagText } from '../../scripts/pack/field-tags.js';
import { projectFile } from '../../scripts/taginfo/project-file.js';
import { contactOf, placeholderSettings } from '../../scripts/taginfo/settings.js';
import { readJson } from '../helpers/files.js';
import { kioskFolder } from './packs.js';

const byTag = (file) => Object.fromEntries(file.tags.map((entry) => [tagText(entry), entry]));

/** The entries that `changes` add to the kiosk pack's file. */
async function addedBy(changes) {
  const before = byTag(projectFile(await loadPack(kioskFolder())));
  const after = byTag(projectFile(await loadPack(kioskFolder(changes))));
  return Object.fromEntries(Object.entries(after).filter(([tag]) => !(tag in before)));
}

/** Entries that taginfo's importer would drop, warn about, or take for a literal `*` or `$1`. */
function faultyEntries({ tags }) {
  const seen = new Set();
  return tags.filter(({ key, value, object_types, description }) => {
    const id = JSON.stringify([key, value]);
    const sound =
      !seen.has(id) &&
      /^[^*@]*[^*:]$/.test(key) &&
      (value === undefined ||
        (typeof value === 'string' && !/^(\*|\$\d+|undefined|)$/.test(value))) &&
      object_types.length > 0 &&
      object_types.every((type) => ['node', 'way', 'relation', 'area'].includes(type)) &&
      /^[A-Z].*\.$/.test(description);
    seen.add(id);
    return !sound;
  });
}

describe('the bundled pack', async () => {
  const pack = await loadPack(packagePath('data'));
  const file = projectFile(pack);
  const entries = byTag(file);

  test('is what dist/ holds, with no faulty entry', () => {
    expect(readJson(packagePath('dist/taginfo.json'))).toEqual(file);
    expect(faultyEntries(file)).toEqual([]);
  });

  test('names the presets and fields that use a tag', () => {
    expect(entries['camera:mount=doorbell']).toEqual({
      key: 'camera:mount',
      value: 'doorbell',
      object_types: ['node'],
      description: 'Defines the preset "Doorbell Camera". Offered by the field "Camera Mount".',
    });
    expect(entries['surveillance:type=ANPR']).toMatchObject({
      object_types: ['node', 'way', 'relation', 'area'],
      description: 'Outdated: upgraded to surveillance:type=ALPR.',
    });
  });

  test('lists the stock fields on its forms, and nothing of the fallback presets', () => {
    expect(Object.keys(entries)).toEqual(expect.arrayContaining(['operator', 'check_date']));
    expect(entries.check_date.object_types).toEqual(['node']);
    expect(Object.keys(entries).filter((tag) => /^(area|type)\b/.test(tag))).toEqual([]);
  });
});

test.each([
  [{ type: 'text', key: 'a', keys: ['a', 'contact:a'] }, ['a', 'contact:a']],
  [{ type: 'combo', key: 'a', strings: { options: { x: 'X' } } }, ['a', 'a=x']],
  [{ type: 'semiCombo', key: 'a', options: ['x', 'y'] }, ['a', 'a=x', 'a=y']],
  [{ type: 'number', key: 'a', default: '1' }, ['a', 'a=1']],
  [{ type: 'multiCombo', key: 'a:', options: ['x', 'y'] }, ['a:x', 'a:y']],
  [{ type: 'multiCombo', key: 'a', options: ['x'] }, ['a:x']],
  [{ type: 'multiCombo', key: 'a:' }, []],
  [{ type: 'manyCombo', keys: ['a', 'b'], options: ['a', 'b'] }, ['a', 'b']],
  [{ type: 'radio', key: 'a', options: ['x'] }, ['a', 'a=x']],
  [{ type: 'radio', keys: ['a', 'b'], options: ['a', 'b'] }, ['a', 'b']],
  [{ type: 'check', key: 'a' }, ['a', 'a=no', 'a=yes']],
  [{ type: 'defaultCheck', key: 'a', options: ['undefined', 'x'] }, ['a', 'a=x']],
  [{ type: 'address', key: 'a', keys: ['a:city'] }, ['a:city']],
  [
    { type: 'directionalCombo', key: 'a', keys: ['a:left', 'a:right'], options: ['x'] },
    ['a', 'a=x', 'a:left', 'a:left=x', 'a:right', 'a:right=x'],
  ],
])('the field %j lists %j', async (field, expected) => {
  expect(Object.keys(await addedBy({ fields: { one: field } }))).toEqual(expected);
});

test('addTags have their own values, and a wildcard becomes its key', async () => {
  const preset = {
    name: 'Stall',
    geometry: ['vertex', 'line', 'area'],
    tags: { stall: '*', 'roof:*': '*' },
    addTags: { stall: '*', covered: 'yes', goods: '*' },
  };
  const added = await addedBy({ files: { 'presets/presets/stall.json': preset } });
  expect(Object.values(added).map((entry) => [tagText(entry), entry.description])).toEqual([
    ['covered=yes', 'Added by the preset "Stall".'],
    ['goods', 'Added by the preset "Stall".'],
    ['stall', 'Defines the preset "Stall".'],
  ]);
  expect(added.stall.object_types).toEqual(['node', 'way', 'area']);
});

test('both sides of a deprecation are listed', async () => {
  const deprecated = [
    { old: { sort: '*' }, replace: { variety: '$1' } },
    { old: { gone: 'yes' } },
    { old: { booth: 'yes', open: 'no' }, replace: { booth: 'yes', disused: 'yes' } },
  ];
  const added = await addedBy({ files: { 'presets/deprecated.json': deprecated } });
  expect(Object.values(added).map((entry) => `${tagText(entry)}: ${entry.description}`)).toEqual([
    'booth=yes: Written when upgrading booth=yes + open=no.',
    'disused=yes: Written when upgrading booth=yes + open=no.',
    'gone=yes: Outdated: removed.',
    'open=no: The outdated combination booth=yes + open=no is upgraded to booth=yes + disused=yes.',
    'sort: Outdated: upgraded to variety=*.',
    'variety: Written when upgrading sort=*.',
  ]);
});

test('all of id-tagging-schema', async () => {
  const stock = (...parts) => dependencyPath('@openstreetmap/id-tagging-schema', ...parts);
  const file = projectFile(await loadPack(stock('data'), { standalone: true }));
  const entries = byTag(file);
  expect(faultyEntries(file)).toEqual([]);

  const written = Object.values(readJson(stock('dist/presets.json')))
    .flatMap(({ tags, addTags = {} }) => [...Object.entries(tags), ...Object.entries(addTags)])
    .filter(([key]) => !key.includes('*') && key !== '@template')
    .map(([key, value]) => (value === '*' ? key : `${key}=${value}`));
  expect(written.filter((tag) => !entries[tag])).toEqual([]);
  expect(entries['payment:cash'].description).toMatch(/Payment Types/);
  expect(entries['amenity=bench'].object_types).toEqual(['node', 'way']);
  expect([entries.addr, entries.hashtags]).toEqual([undefined, undefined]);
});

describe('project details', () => {
  const settings = {
    name: 'Kiosks',
    description: 'Presets for kiosks.',
    url: 'https://kiosks.test/büdchen',
    contact: { name: 'Kiosk maintainers', email: 'team@kiosks.test' },
  };

  test('come from pack.yaml', async () => {
    expect(projectFile(await loadPack(kioskFolder({ settings }))).project).toEqual({
      name: 'Kiosks',
      description: 'Presets for kiosks.',
      project_url: 'https://kiosks.test/b%C3%BCdchen',
      contact_name: 'Kiosk maintainers',
      contact_email: 'team@kiosks.test',
    });
    expect(placeholderSettings(settings)).toEqual([]);
  });

  test('are placeholders without it', async () => {
    const { project } = projectFile(await loadPack(kioskFolder()));
    expect(project).toMatchObject({
      project_url: 'https://example.org/',
      contact_email: 'maintainers@example.org',
    });
    expect(placeholderSettings({})).toEqual([
      'name',
      'description',
      'url',
      'contact.name',
      'contact.email',
    ]);
  });

  test('at an example domain are placeholders, and no contact', () => {
    const partly = {
      ...settings,
      url: 'https://www.example.com/',
      docUrl: 'https://myexample.org/',
    };
    expect(placeholderSettings(partly)).toEqual(['url']);
    expect(contactOf(partly)).toBe('team@kiosks.test');
    expect(contactOf({ contact: { email: 'a@example.org' } })).toBeUndefined();
  });
});
