import { describe, expect, test } from 'vitest';
import { mergedFiles, mergedSchema, stringsIn } from '../../scripts/pack/index.js';
import { stockSchema, stockStrings } from '../../scripts/pack/stock.js';
import { FIELD, field, packOf, PRESET, preset } from './packs.js';

const stock = stockSchema();

test('a pack refers to stock presets, fields, strings, icons and regions', async () => {
  const pack = await packOf({
    [PRESET]: preset({
      name: '{amenity/bench}',
      fields: ['widget_kind', '{amenity/bench}'],
      locationSetCrossReference: '{fields/maxweight}',
    }),
    [FIELD]: field({
      label: '{kerb}',
      stringsCrossReference: '{kerb}',
      iconsCrossReference: '{kerb}',
    }),
  });
  expect(pack.presets['man_made/widget']).toMatchObject({
    fields: ['widget_kind', ...stock.presets['amenity/bench'].fields],
    locationSet: stock.fields.maxweight.locationSet,
  });
  expect(pack.english.presets['man_made/widget']).toEqual(stock.english.presets['amenity/bench']);
  expect(pack.fields.widget_kind).toMatchObject({
    options: stock.fields.kerb.options,
    icons: stock.fields.kerb.icons,
  });
  expect(pack.fields.backrest).toEqual(stock.fields.backrest);

  const [german, stockGerman] = [stringsIn(pack, 'de'), stockStrings('de')];
  expect(german.presets['man_made/widget'].name).toBe(stockGerman.presets['amenity/bench'].name);
  expect(german.fields.widget_kind.options.raised.title).toBe(
    stockGerman.fields.kerb.options.raised.title,
  );
});

test('an override adds to the stock definition by referring to itself', async () => {
  const bench = {
    name: '{amenity/bench}',
    geometry: ['point'],
    tags: { amenity: 'bench' },
    fields: ['{amenity/bench}', 'widget_kind'],
  };
  const merged = mergedSchema(await packOf({ 'presets/presets/amenity/bench.json': bench }));
  expect(merged.presets['amenity/bench'].fields).toEqual([
    ...stock.presets['amenity/bench'].fields,
    'widget_kind',
  ]);
  expect(merged.english.presets['amenity/bench'].name).toBe('Bench');
});

test('stock categories and presets in the defaults are borrowed, and come before the stock defaults', async () => {
  const pack = await packOf({
    'presets/defaults.json': { point: ['man_made/widget', 'category-advertising', 'point'] },
  });
  expect(pack.categories['category-advertising'].members.every((id) => pack.presets[id])).toBe(
    true,
  );
  const { defaults } = mergedSchema(pack);
  expect(defaults.point).toEqual([
    'man_made/widget',
    'category-advertising',
    ...stock.defaults.point.filter((id) => id !== 'category-advertising'),
  ]);
  expect(defaults.line).toEqual(stock.defaults.line);
});

test("a pack's deprecation replaces the stock one for the same tags", async () => {
  const own = { old: { amenity: 'firepit' }, replace: { leisure: 'fire' } };
  const { deprecated } = mergedSchema(await packOf({ 'deprecated.json': [own] }));
  expect(deprecated).toHaveLength(stock.deprecated.length);
  expect(deprecated.filter(({ old }) => old.amenity === 'firepit')).toEqual([own]);
});

describe('translations', () => {
  const bench = (name) => ({
    'presets/presets/amenity/bench.json': preset({ name, tags: { amenity: 'bench' } }),
  });

  test('an override keeps the stock translation only while its English is the same', async () => {
    expect(stringsIn(await packOf(bench('Bench')), 'de').presets['amenity/bench']).toEqual(
      stockStrings('de').presets['amenity/bench'],
    );
    expect(stringsIn(await packOf(bench('Pew')), 'de').presets['amenity/bench']).toBeUndefined();
  });

  test('a phrase is reused from anywhere in stock, a single word only for the same tag', async () => {
    const pack = await packOf({
      [FIELD]: field({ strings: { options: { a: 'Gunshot Detector', bank: 'Bank' } } }),
    });
    expect({ ...stringsIn(pack, 'de').fields.widget_kind.options }).toEqual({
      a: 'Schussortungsgerät',
    });
  });

  test("the pack's own translation wins, follows references, and serves regional variants", async () => {
    const pack = await packOf({
      'presets/presets/twin.json': preset({ name: '{man_made/widget}', tags: { a: 'b' } }),
      'translations/pt.yaml':
        'presets:\n  man_made/widget:\n    name: Coisa\n    terms: [Treco]\nfields:\n  operator:\n    label: Dono',
    });
    expect(stringsIn(pack, 'pt').presets.twin).toEqual({ name: 'Coisa', terms: ['treco'] });
    expect(stringsIn(pack, 'pt').fields.operator.label).toBe('Dono');
    expect(stringsIn(pack, 'pt-BR').presets.twin.name).toBe('Coisa');
    expect(stringsIn(pack, 'pt-BR').fields.operator).toEqual(stockStrings('pt-BR').fields.operator);
  });

  test('a pack can translate a stock preset that it does not use', async () => {
    const pack = await packOf({
      'translations/de.yaml': 'presets:\n  amenity/bench:\n    name: Bankerl',
    });
    const german = JSON.parse(
      (mergedFiles(pack).get('dist/translations/de.json') as () => string)(),
    ).de.presets;
    expect(german.presets['amenity/bench']).toEqual({
      ...stockStrings('de').presets['amenity/bench'],
      name: 'Bankerl',
    });
  });
});
