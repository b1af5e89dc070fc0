import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { RULES } from '../../scripts/pack/check/index.js';
import { compilePack } from '../../scripts/pack/index.js';
import { compileOverBase } from '../../scripts/pack/load.js';
import { tempFolder } from '../helpers/files.js';
import { FIELD, field, packOf, PRESET, preset, problemsOf, smallPack } from './packs.js';

const p = (changes) => ({ [PRESET]: preset(changes) });
const f = (changes) => ({ [FIELD]: field(changes) });
const other = (name, changes = {}) => ({
  [`presets/presets/man_made/${name}.json`]: preset({ tags: { man_made: name }, ...changes }),
});
const listing = (...fields) => p({ fields: ['widget_kind', ...fields] });
const tagged = (tags) => p({ tags: { man_made: 'widget', ...tags } });
const deprecating = (...entries) => ({
  'presets/deprecated.json': entries.map(([old, replace]) => ({ old, replace })),
});
const category = (changes) => ({
  'presets/categories/things.json': {
    name: 'Things',
    icon: 'maki-marker',
    members: ['man_made/widget'],
    ...changes,
  },
});
const closed = { customValues: false, autoSuggestions: false };
const options = { strings: { options: { round: 'Round', square: 'Square' } } };
const identifier = {
  type: 'identifier',
  pattern: '^\\d+$',
  urlFormat: 'https://example.org/{value}',
};
const kinds = (kinds) => ({ 'facts.json': { kinds } });
const acme = (vendor) => ({ 'vendors.json': [{ name: 'Acme', ...vendor }] });
const amending = (...entries) => ({ 'amendments.json': entries });
const german = (text) => ({ 'translations/de.yaml': text });
const OURS = 'extends: [id-surveillance-presets]\n';
const ALPR = 'man_made/surveillance/ALPR';
const flock = (entry, settings = '') => ({
  'pack.yaml': OURS + settings,
  'vendors.json': [{ name: 'Flock Safety', ...entry }],
});
const twoPacks = (a, b) => ({
  'pack.yaml': 'extends: [./a, ./b]',
  'a/facts.json': { kinds: { guard: a } },
  'b/facts.json': { kinds: { camera: b } },
});
const BENCH = 'presets/presets/amenity/bench.json';
const chain = (length) =>
  Object.assign(
    {},
    ...Array.from({ length }, (_, n) =>
      other(`n${String(n).padStart(4, '0')}`, {
        name: n === length - 1 ? 'End' : `{man_made/n${String(n + 1).padStart(4, '0')}}`,
      }),
    ),
  );

/** By rule: the files, the text at the reported position, and part of the message. */
const CASES = {
  'file-limit': [
    [{ [PRESET]: ' '.repeat(3e6) }, '', 'over the limit'],
    [{ [PRESET]: '['.repeat(1e6) }, '[', 'nested more than 32'],
    [{ 'pack.yaml': `name: ${'['.repeat(100)}` }, '[', '32 levels'],
    [{ 'pack.yaml': `a: &a x\nb: [${'*a,'.repeat(200)}]` }, '', '100 aliases'],
  ],
  encoding: [
    [
      { [PRESET]: Buffer.from(JSON.stringify(preset({ name: 'Café' })), 'latin1') },
      '\uFFFD"',
      'Save it as UTF-8',
    ],
  ],
  syntax: [
    [
      { [FIELD]: '{"key":"widget","type":"text","label":"A", // why\n"universal":true}' },
      '// why',
      'comments',
    ],
    [{ [FIELD]: '{"key":"widget","type":"text","label":"A",\n}' }, ',', 'trailing comma'],
    [{ [FIELD]: '{"key":"widget" "type":"text"}' }, '"type"', 'comma is missing'],
    [{ [FIELD]: "{'key':'widget'}" }, "'key'", 'double quotes'],
    [{ [FIELD]: '{“key”:1}' }, '“key”', 'curly'],
    [{ [FIELD]: '{\u00a0"key":1}' }, '\u00a0', 'invisible'],
    [{ [FIELD]: '{"pattern":"\\d"}' }, '"\\d"', 'backslash'],
    [{ [FIELD]: '{\n<<<<<<< HEAD\n}' }, '<<<', 'merge conflict'],
    [{ [FIELD]: '{"key":"widget"' }, '', 'closing }'],
    [{ [FIELD]: '' }, '', 'empty'],
    [{ 'pack.yaml': 'name: a\n  b: c' }, '', 'not valid YAML'],
    [{ 'pack.yaml': 'name: a\n---\nname: b' }, '---', 'more than one'],
  ],
  'duplicate-key': [
    [{ [FIELD]: '{"key":"a",\n"type":"text","label":"A:",\n"key":"b"}' }, '"key":"b"', 'line 1'],
    [{ 'pack.yaml': 'name: a\nname: b' }, 'name: b', 'already given'],
    [
      { 'pack.yaml': 'name: a\nname: b\ncontact:\n  name: c\n  name: d' },
      'name: b',
      'given on line 1',
      2,
    ],
  ],
  schema: [
    [p({ moreFeilds: ['ref'] }), '"moreFeilds"', 'Did you mean moreFields?'],
    [p({ geometry: ['pointt'] }), '"pointt"', 'Did you mean point?'],
    [p({ name: undefined }), '{', '"name" is missing'],
    [tagged({ layer: 1 }), '1', 'must be text'],
    [tagged({ layer: '' }), '""', 'is empty'],
    [f({ type: 'comboo' }), '"comboo"', 'Did you mean combo?'],
    [f({ key: undefined }), '{', 'needs "key" alone'],
    [{ 'pack.yaml': 'url: www.example.org' }, 'www', 'starts with https://'],
    [{ 'pack.yaml': 'contact:\n  email: a@b' }, 'a@b', 'e-mail address'],
    [listing(1, 2), '1', 'must be text', 2],
    [p({ addTags: { man_made: 1 } }), '1', 'must be text'],
    [f({ prerequisiteTag: { key: 'a', value: 'b', valueNot: 'c' } }), '{', 'at most one'],
    [f({ strings: { options: { a: { title: 'A' } } } }), '{', '"description"'],
    [{ [FIELD]: 'null' }, 'null', 'must be an object'],
    [
      { 'presets/deprecated.json': [{ old: { a: 'b' } }, { old: { a: 'c' }, new: {} }] },
      '"new"',
      'Unknown property',
    ],
    [{ 'presets/deprecated.json': {} }, '{', 'must be a list'],
    [{ 'pack.yaml': 'name: A\ncontact:\n  emial: a@example.org' }, 'emial', 'Did you mean email?'],
    [{ 'pack.yaml': 'formatVersion: 2' }, '2', 'must be 1'],
    [
      { 'translations/de.yaml': 'presets:\n  man_made/widget:\n    terms: a, b' },
      'a, b',
      'must be a list',
    ],
    [acme({ wikidata: '12' }), '"12"', 'must match'],
  ],
  'repeated-item': [[p({ terms: ['a', 'b', 'a'] }), '"a"', 'already in the list']],
  'classic-spelling': [
    [{ 'discarded.json': ['odbl'] }, '[', '"key": true'],
    [f({ type: 'wikipedia', key: 'model:wikipedia' }), '"model:', '"model:wikidata"'],
    [p({ icon: 'cafe' }), '"cafe"', '"maki-cafe"'],
    [p({ terms: [] }), '[]', 'Remove "terms"'],
    [f({ geometry: 'point' }), '"point"', '["point"]'],
    [f({ type: 'defaultcheck' }), '"defaultcheck"', '"defaultCheck"'],
    [f({ icon: 'phone' }), '"phone"', 'Remove "icon"'],
    [category({ geometry: 'point' }), '"point"', 'Remove "geometry"'],
    [{ 'presets/defaults.json': { defaults: { point: ['point'] } } }, '"defaults"', 'wrapper'],
  ],
  'stray-file': [
    [{ 'makers.json': [{ name: 'Acme' }] }, '', 'beside pack.yaml only'],
    [{ 'presets.json': {} }, '', 'init DIR --from presets.json'],
    [{ 'de.yaml': 'presets: {}' }, '', 'belong in the folder translations'],
    [{ 'more/shop/a.json': preset() }, '', 'holds more/shop/a.json'],
    [{ 'locales/de.json': { presets: { a: { name: 'A' } } } }, '', 'holds locales/de.json'],
    [{ 'data/amendments.json': [] }, '', 'holds data/amendments.json'],
    [{ 'vendors/vendors.json': [] }, '', 'holds vendors/vendors.json'],
    [{ 'groups/x.json': { name: 'X', members: ['shop'] } }, '', 'holds groups/x.json'],
    [{ 'locales/de.yaml': 'messages: {}' }, '', 'holds locales/de.yaml'],
    [{ 'presets/presets/bench.json.txt': '{}' }, '', 'Only .json'],
    [{ 'presets/bench.json': '{}' }, '', 'belong in presets/presets'],
    [{ 'presets/feilds/a.json': '{}' }, '', 'Did you mean fields?'],
    [{ 'pack.yml': '' }, '', 'Did you mean pack.yaml?'],
    [{ 'pack.json': '' }, '', 'Did you mean pack.yaml?'],
    [{ 'deprecations.json': '' }, '', 'Did you mean deprecated.json?'],
  ],
  'duplicate-id': [
    [{ ...other('_b', { searchable: false }), ...other('b') }, '', 'already defines "man_made/b"'],
    [{ 'deprecated.json': [], 'presets/deprecated.json': [] }, '', 'the deprecations'],
  ],
  'id-case': [
    [
      { 'presets/fields/Operator.json': field({ key: 'b' }), ...listing('Operator') },
      '',
      'from "operator" only in case',
    ],
  ],
  'invalid-id': [[other('v1.2'), '', 'dot']],
  underscore: [
    [other('_b'), '{', 'Add "searchable": false'],
    [p({ searchable: false }), 'false', 'Rename the file'],
  ],
  'unknown-rule': [
    [{ 'pack.yaml': 'rules:\n  unused-feild: off' }, 'unused-feild', 'Did you mean unused-field?'],
    [{ 'pack.yaml': 'rules:\n  syntax: off' }, 'syntax', 'stays on'],
  ],
  'unknown-field': [
    [listing('operater'), '"operater"', 'Did you mean operator?'],
    [listing('constructor'), '"constructor"', 'no field "constructor"'],
    [listing('amenity/bench'), '"amenity/bench"', '"{amenity/bench}"'],
    [listing('{amenity/bench'), '"{amenity/bench"', '"{amenity/bench}"'],
    [f({ label: '{operater}' }), '"{operater}"', 'Did you mean operator?'],
    [f({ stringsCrossReference: '{sprot}', ...closed }), '"{sprot}"', 'no field "sprot"'],
  ],
  'unknown-preset': [
    [listing('{amenity/bnch}'), '"{amenity/bnch}"', 'Did you mean amenity/bench?'],
    [p({ name: '{operator}' }), '"{operator}"', 'id of a field'],
    [
      f({ strings: { options: { a: '{presets/nothing/here}' } } }),
      '"{presets/',
      'no preset "nothing/here"',
    ],
  ],
  'unknown-replacement': [
    [p({ replacement: 'amenity/bnch' }), '"amenity/bnch"', 'Did you mean amenity/bench?'],
  ],
  'empty-reference': [
    [f({ stringsCrossReference: '{operator}' }), '"{operator}"', 'no "strings"'],
    [f({ type: 'text', placeholder: '{operator}' }), '"{operator}"', 'no "placeholder"'],
    [p({ locationSetCrossReference: '{presets/amenity/bench}' }), '"{presets/', 'no "locationSet"'],
  ],
  'malformed-reference': [
    [category({ name: '{man_made/widget}' }), '"{man_made', 'Write it out'],
    [f({ stringsCrossReference: 'sport' }), '"sport"', '"{sport}"'],
    [p({ name: '{amenity/bench' }), '"{amenity', '"{amenity/bench}"'],
    [p({ locationSetCrossReference: '{amenity/bench}' }), '"{amenity', '{presets/id}'],
    [
      f({ strings: { options: { a: '{amenity/bench}' } } }),
      '"{amenity',
      '"{presets/amenity/bench}"',
    ],
  ],
  'circular-reference': [
    [
      { ...listing('{man_made/b}'), ...other('b', { fields: ['{man_made/widget}'] }) },
      '"{man_made/',
      'man_made/b → man_made/widget → man_made/b',
    ],
    [f({ label: '{widget_kind}' }), '"{widget_kind}"', 'circle'],
    [
      { ...p({ replacement: 'man_made/b' }), ...other('b', { replacement: 'man_made/widget' }) },
      '"man_made/',
      'circle',
    ],
    [chain(100), '"{man_made/', 'more than 64'],
  ],
  'unknown-member': [
    [
      category({ members: ['man_made/widgit'] }),
      '"man_made/widgit"',
      'Did you mean man_made/widget?',
    ],
  ],
  'unknown-default': [
    [
      { ...category({}), 'presets/defaults.json': { point: ['things'] } },
      '"things"',
      'Did you mean category-things?',
    ],
  ],
  'default-geometry': [
    [
      { 'presets/defaults.json': { line: ['man_made/widget'] } },
      '"man_made/widget"',
      'geometry line',
    ],
  ],
  'unknown-icon': [
    [p({ icon: 'maki-security_camera' }), '"maki-', 'Did you mean temaki-security_camera?'],
    [category({ icon: 'fas-satellite-dish-dove' }), '"fas-', 'no icon'],
    [
      f({ ...options, icons: { round: 'maki-circel' } }),
      '"maki-circel"',
      'Did you mean maki-circle?',
    ],
  ],
  'unknown-region': [
    [p({ locationSet: { include: ['us', 'atlantis'] } }), '"atlantis"', 'no region'],
    [f({ locationSet: { exclude: ['us-tx.geojson'] } }), '"us-tx', 'no region'],
  ],
  'unknown-translation': [
    [
      german('presets:\n  amenity/widget: { name: A }'),
      'amenity/',
      'Did you mean man_made/widget?',
    ],
    [
      german('presets:\n  craft/contraption: { name: A }'),
      'craft/',
      'If not, remove it. man_made/widget has no translation here.',
    ],
    [
      { ...other('b'), ...german('presets:\n  man_made/contraption: { name: A }') },
      'man_made/',
      'no translation here: man_made/b, man_made/widget.',
    ],
    [
      german('presets:\n  man_made/widget: { name: A }\n  man_made/contraption: { name: B }'),
      'man_made/c',
      'Remove it',
    ],
    [german('fields:\n  sort_of_widget: { label: A }'), 'sort_', 'Did you mean widget_kind?'],
    [
      { 'translations/de.yaml': 'presets:\n  man_made/widgit:\n    name: A\n    terms: [b]' },
      'man_made/widgit',
      'Did you mean man_made/widget?',
    ],
    [
      {
        ...f(options),
        'translations/de.yaml':
          'de:\n  presets:\n    fields:\n      widget_kind:\n        options: { ruond: Rund }',
      },
      'ruond',
      'Did you mean round?',
    ],
    [
      { 'translations/de.yaml': 'fields:\n  operator:\n    placeholder: A' },
      'placeholder',
      'no "placeholder"',
    ],
  ],
  'unknown-language': [
    [{ 'translations/pt_BR.yaml': '' }, '', 'Did you mean pt-BR?'],
    [{ 'translations/en.yaml': '' }, '', 'not used'],
  ],
  'addtags-omit': [[p({ addTags: { layer: '1' } }), '"addTags"', 'lacks man_made=widget']],
  'addtags-contradict': [
    [p({ addTags: { man_made: 'gadget' } }), '"gadget"', 'writes man_made=gadget'],
  ],
  'identical-match': [
    [
      other('a', { tags: { man_made: 'widget' }, geometry: ['area', 'point'] }),
      '"tags"',
      '"man_made/a" also matches',
    ],
    [p({ tags: { amenity: 'bench' } }), '"tags"', '"amenity/bench" also matches'],
    [
      p({ tags: { amenity: 'bench' }, addTags: { amenity: 'bench', backrest: 'yes' } }),
      '"tags"',
      '"amenity/bench" also matches',
    ],
  ],
  'no-tags': [[p({ tags: {} }), '{}', 'matches nothing']],
  'duplicate-field': [
    [listing('ref', 'ref'), '"ref"', 'already in "fields"'],
    [p({ moreFields: ['operator'] }), '"operator"', 'already in "fields"'],
  ],
  'shared-key': [
    [f({ key: 'operator' }), '"operator"', 'both edit operator'],
    [{ ...f({ key: 'contact:phone' }), ...listing('phone') }, '"phone"', 'both edit contact:phone'],
    [{ ...f({ key: 'addr:street' }), ...listing('address') }, '"address"', 'both edit addr:street'],
    [
      { ...f({ key: 'payment', type: 'multiCombo' }), ...listing('payment_multi') },
      '"payment_multi"',
      'both edit payment:*',
    ],
  ],
  'replacement-geometry': [
    [p({ replacement: 'highway/primary' }), '"highway/primary"', 'cannot be a point'],
  ],
  'deprecated-tag': [
    [p({ tags: { amenity: 'firepit' } }), '"firepit"', 'Use leisure=firepit'],
    [{ ...f(options), ...deprecating([{ widget: 'round' }]) }, '"round"', 'Remove it'],
    [f({ ...options, key: 'survey_date' }), '"survey_date"', 'Use survey:date'],
  ],
  'discarded-tag': [
    [tagged({ created_by: 'me' }), '"me"', 'deletes created_by=me'],
    [
      { ...f(options), 'discarded.json': { widget: { round: true } } },
      '"round"',
      'deletes widget=round',
    ],
  ],
  'tag-too-long': [
    [tagged({ note: 'x'.repeat(256) }), '"xxx', 'value has 256'],
    [f({ key: 'k'.repeat(256) }), '"kkk', 'key has 256'],
  ],
  'padded-tag': [
    [tagged({ colour: 'r\u00ADed' }), '"r', 'Write "red"'],
    [f({ type: 'multiCombo', options: ['a', ' b'] }), '" b"', 'Write "widget:b"'],
    [f({ type: 'multiCombo', key: 'widget ' }), '"widget "', 'Write "widget:"'],
    [tagged({ colour: 'red ' }), '"red "', 'Write "red"'],
    [tagged({ ' colour': 'red' }), '"red"', 'Write "colour"'],
    [f({ options: ['a', '\u200bb'] }), '"\u200bb"', 'invisible'],
    [deprecating([{ a: 'b' }, { a: 'c ' }]), '"c "', 'Write "c"'],
  ],
  'invalid-wikidata': [
    [tagged({ 'brand:wikidata': 'q42' }), '"q42"', 'Did you mean Q42?'],
    [tagged({ wikidata: 'Acme' }), '"Acme"', 'Q followed by digits'],
  ],
  'unused-field': [[p({ fields: ['operator'] }), '{', 'No preset lists']],
  'hidden-field': [
    [f({ geometry: ['line'] }), '[', 'never shown'],
    [f({ prerequisiteTag: { key: 'man_made', value: 'tower' } }), '{', 'rule this out'],
    [f({ prerequisiteTag: { key: 'widget' } }), '{', 'its own key'],
  ],
  'missing-key': [[f({ key: undefined, keys: ['a', 'b'] }), '[', 'Add "key": "a"']],
  'unclearable-check': [[f({ type: 'check', ...options }), '{', 'no empty state']],
  'empty-list': [
    [f(closed), 'false', 'no options'],
    [f({ type: 'radio' }), '"radio"', 'no options'],
  ],
  'default-not-offered': [
    [
      f({ type: 'multiCombo', ...options, default: 'round' }),
      '"round"',
      'would write widget=round',
    ],
    [f({ type: 'check', default: 'true' }), '"true"', 'not one of the options'],
    [f({ ...closed, ...options, default: 'rond' }), '"rond"', 'Did you mean round?'],
  ],
  'unknown-option': [
    [
      f({ options: ['round'], strings: { options: { rond: 'Round' } } }),
      '"Round"',
      'Did you mean round?',
    ],
    [f({ ...options, icons: { rond: 'maki-circle' } }), '"maki-circle"', 'Did you mean round?'],
  ],
  'impossible-bounds': [
    [f({ type: 'number', minValue: 9, maxValue: 1 }), '9', 'at least 9 and at most 1'],
    [f({ type: 'number', maxValue: 1, default: '2' }), '"2"', 'bounds'],
    [f({ type: 'integer', default: '1.5' }), '"1.5"', 'whole number'],
  ],
  'invalid-pattern': [
    [f({ ...identifier, pattern: '[0-9' }), '"[0-9"', 'Unterminated'],
    [f({ ...identifier, pattern: '/^a$/' }), '"/^a', 'slashes'],
  ],
  'invalid-url-format': [
    [f({ ...identifier, urlFormat: 'https://example.org?id={value}' }), '"https', 'no / after'],
    [
      f({ ...identifier, urlFormat: 'https://example.org/{lang}/{value}' }),
      '"https',
      'leave {lang}',
    ],
    [f({ ...identifier, urlFormat: 'https://example.org/{id}' }), '"https', '{value}'],
    [f({ ...identifier, urlFormat: 'javascript:{value}' }), '"javascript', 'not a web address'],
  ],
  'ignored-property': [
    [f({ type: 'text', minValue: 0 }), '0', 'only on a number'],
    [f({ ...identifier, pattern: undefined }), '"identifier"', 'both "pattern" and "urlFormat"'],
  ],
  'label-style': [
    [f({ label: 'kind of widget (mm)' }), '"kind', '"Kind of Widget (mm)"'],
    [f({ label: 'Very '.repeat(9) + 'Long' }), '"Very', '49 characters'],
  ],
  'open-list-placeholder': [[f({ placeholder: 'Round' }), '"Round"', 'Remove this one']],
  'address-is-page': [
    [
      { 'pack.yaml': 'dataUrl: https://github.com/a/b/blob/main/t.json' },
      'https',
      'raw.githubusercontent.com/a/b/main/t.json',
    ],
  ],
  'userscript-never-updates': [
    [{ 'pack.yaml': 'userscriptUrl: https://example.org/a.user.js' }, 'https', 'Add a `version`'],
    [{ 'pack.yaml': "version: '1'\nuserscriptUrl: https://example.org/a.js" }, 'https', '.user.js'],
  ],
  'repeated-key': [
    [
      { [FIELD]: '{"key": "widget", "type": "combo", "label": "Kind",\n"key": "widget"}' },
      '"key"',
      'line 1, with the same value',
    ],
    [
      {
        [FIELD]:
          '{"key": "w", "type": "text", "label": "W", "terms": ["a"],\n"terms": ["b"], "universal": true}',
      },
      '"terms"',
      'search words are lost',
    ],
    [{ 'pack.yaml': 'name: A\nname: "A"' }, 'name', 'with the same value'],
  ],
  'empty-value': [
    [p({ moreFields: [] }), '[]', '"moreFields" is empty'],
    [f({ strings: {} }), '{}', '"strings" is empty'],
  ],
  'unknown-property': [
    [p({ note: 'Ours' }), '"note"', 'It is kept'],
    [f({ helpCrossReference: 1 }), '"help', 'does not know the property'],
  ],
  'empty-list-reference': [
    [
      { ...p({ moreFields: ['{man_made/part}'] }), ...other('part') },
      '"{man_made/part}"',
      'has no "moreFields"',
    ],
  ],
  'lost-in-override': [
    [
      { [BENCH]: { name: 'Bench', geometry: ['point'], tags: { amenity: 'bench' } } },
      '{',
      'loses "icon"; the fields backrest, ',
    ],
    [
      {
        'presets/fields/conveying.json': field({
          key: 'conveying',
          label: 'Curb',
          stringsCrossReference: '{conveying}',
        }),
      },
      '{',
      'the list was closed',
    ],
    [
      { [BENCH]: { name: 'Pew', geometry: ['point'], tags: { amenity: 'bench' } } },
      '{',
      'the translations of its name',
    ],
  ],
  'lost-translation': [
    [
      amending({ fields: 'surface', add: { options: { sand: 'Grit' } } }),
      '"Grit"',
      'options › sand',
    ],
  ],
  'unmatched-pattern': [
    [
      amending({ presets: ['shop/*', 'shopp/**'], add: { terms: ['x'] } }),
      '"shopp/**"',
      'No preset matches "shopp/**". Did you mean shop/**?',
    ],
    [amending({ fields: 'surfase', drop: true }), '"surfase"', 'Did you mean surface?'],
  ],
  'idle-amendment': [
    [amending({ presets: 'amenity/bench', set: { icno: null } }), 'null', 'Did you mean icon?'],
    [amending({ presets: ['shop', '!shop'], drop: true }), '[', 'exclude all'],
    [
      amending({ presets: 'amenity/bench', add: { moreFields: ['backrest'] } }),
      '"backrest"',
      'stays there',
    ],
    [
      amending({ presets: 'amenity/bench', remove: { moreFields: ['backrest'] } }),
      '"backrest"',
      'It is in "fields"',
    ],
    [
      amending({ presets: '@templates/poi', add: { moreFields: ['colour'] } }),
      '"@templates',
      'took from a template',
    ],
  ],
  'dropped-reference': [
    [
      { ...listing('{amenity/bbq}'), ...amending({ presets: 'amenity/bbq', drop: true }) },
      '"amenity/bbq"',
      `${PRESET} still refers`,
    ],
    [
      { ...category(), ...amending({ presets: 'man_made/widget', drop: true }) },
      '"man_made/widget"',
      'things.json still refers',
    ],
    [
      { ...listing('backrest'), ...amending({ fields: 'backrest', drop: true }) },
      '"backrest"',
      'The field "backrest" is dropped',
    ],
    [amending({ fields: 'comment', drop: true }), '"comment"', 'fails without it'],
  ],
  'dropped-in-use': [
    [
      amending({ presets: 'barrier/stile', drop: true }),
      '"barrier/stile"',
      'the category "category-barrier" still',
    ],
  ],
  'unknown-pack': [
    [{ 'pack.yaml': 'extends: [./nowhere]' }, './nowhere', 'There is no folder'],
    [
      { 'pack.yaml': 'extends: id-surveilance-presets' },
      'id-',
      'Did you mean id-surveillance-presets?',
    ],
    [{ 'pack.yaml': 'extends: [./notes]', 'notes/a.txt': '' }, './notes', 'holds no presets'],
  ],
  'circular-extends': [[{ 'pack.yaml': 'extends:\n  - ./' }, './', 'in a circle']],
  'packs-disagree': [
    [
      {
        'pack.yaml': 'extends: [./a, ./b]',
        'a/amendments.json': [{ presets: 'amenity/bench', set: { icon: 'maki-park' } }],
        'b/amendments.json': [{ presets: 'amenity/bench', set: { icon: 'maki-garden' } }],
      },
      './b',
      './a and ./b disagree about the preset "amenity/bench" (icon)',
    ],
  ],
  'untranslatable-list': [[f({ ...closed, options: ['round'] }), '[', '"strings"']],
  'closed-list-suggestions': [
    [f({ ...options, customValues: false }), 'false', '"autoSuggestions": false'],
  ],
  'deprecation-cycle': [
    [deprecating([{ a: 'x' }, { a: 'y' }], [{ a: 'y' }, { a: 'x' }]), '{', 'a=x → a=y → a=x', 2],
    [deprecating([{ a: '*' }, { b: '$1' }], [{ b: '*' }, { a: '$1' }]), '{', 'a=* → b=* → a=*', 2],
    [deprecating([{ a: 'x' }, { a: 'x' }]), '{', 'a=x → a=x'],
    [
      deprecating([{ leisure: 'firepit' }, { amenity: 'firepit' }]),
      '{',
      'amenity=firepit → leisure=firepit',
    ],
  ],
  'missing-wildcard': [
    [deprecating([{ a: '*' }, { b: 'x_$1' }]), '"x_$1"', 'whole value'],
    [deprecating([{ a: '*' }, { 'b:$1': 'yes' }]), '"yes"', 'whole value'],
    [deprecating([{ a: 'x' }, { b: '$1' }]), '"$1"', 'has none'],
    [deprecating([{ a: '*' }, { b: '$2' }]), '"$2"', 'has 1'],
  ],
  'empty-deprecation': [[deprecating([{}]), '{}', 'every object']],
  'duplicate-deprecation': [
    [deprecating([{ a: 'x' }], [{ a: 'x' }, { a: 'y' }]), '{', 'already deprecated'],
  ],
  'vendor-mismatch': [
    [
      {
        ...acme({ wikidata: 'Q1' }),
        ...tagged({ manufacturer: 'Acme', 'manufacturer:wikidata': 'Q2' }),
      },
      '"Q2"',
      'Acme Q1',
    ],
    [
      { ...acme({ wikidata: 'Q1' }), ...tagged({ manufacturer: 'Acme' }) },
      '"Acme"',
      'this preset none',
    ],
    [
      { 'pack.yaml': OURS, 'vendors.json': [{ name: 'Flock Safety' }, { name: 'Flock Safety' }] },
      '"Flock Safety"',
      'is in this file twice',
    ],
  ],
  'no-fields': [
    [
      {
        ...acme({ presets: ['camera'] }),
        ...amending({ presets: 'man_made/surveillance/camera', set: { fields: null } }),
      },
      '{',
      'camera" has no "fields"',
    ],
    [other('tower/b', { fields: undefined }), '{', '"fields": ["{man_made/tower}"]'],
    [amending({ presets: 'amenity/bench', set: { fields: null } }), '{', 'its form is empty'],
  ],
  'unknown-message': [
    [german('messages:\n  compass.facse: A'), 'compass.', 'Did you mean compass.faces?'],
    [german('messages:\n  upload.lost: A'), 'upload.', 'no longer has'],
    [german('messages:\n  symbol.tracker: A'), 'symbol.', '"id" in facts.json'],
    [german('messages:\n  compass.faces: Nach {punkt}'), 'Nach', 'It has {point}'],
  ],
  'unknown-maker-pattern': [
    [german('makerPresets:\n  camera: A {maker} {model}'), 'A {', 'Nothing fills in {model}'],
    [german("makerPresets:\n  Camera: '{maker} A'"), 'Camera', 'Did you mean camera?'],
  ],
  'overruled-property': [
    [
      p({ locationSet: { include: ['de'] }, locationSetCrossReference: '{fields/maxweight}' }),
      '"locationSet"',
      'is not used',
    ],
    [
      f({ ...options, icons: { round: 'maki-circle' }, iconsCrossReference: '{kerb}' }),
      '"iconsCross',
      'there is "icons"',
    ],
  ],
  'unused-terms': [
    [f({ terms: ['gadget'] }), '"terms"', '"moreFields"'],
    [other('_b', { searchable: false, terms: ['gadget'] }), '"terms"', 'not searchable'],
  ],
  'idle-replaces': [
    [{ 'pack.yaml': 'replaces: [amenity/bench]' }, 'amenity/', 'Remove this'],
    [flock({}, 'replaces: [Flock Safty]'), 'Flock', 'Did you mean Flock Safety?'],
  ],
  'idle-vendor': [
    [acme({ presets: [], parent: 'Acme' }), '"parent"', 'own itself'],
    [acme({ presets: [], models: [{ name: 'A', type: 'alpr' }] }), '"alpr"', 'Did you mean ALPR?'],
    [acme({ presets: [], models: [{ name: 'A' }, { name: 'A' }] }), '"A"', 'already in this list'],
    [flock({ presets: [] }), '"presets"', 'flock_safety" stays'],
    [acme({ presets: [], terms: ['roadrunner'] }), '"terms"', 'and none is'],
    [flock({ id: 'flock' }), '"id"', 'keeps its id'],
    [flock({ models: [{ name: 'Condor', type: 'camera', preset: false }] }), '{', 'Drop it'],
    [flock({ presets: ['ALPR'] }, 'replaces: [Flock Safety]'), '"name"', 'condor" stays as it was'],
  ],
  'left-behind': [
    [
      {
        ...listing('{amenity/bench}'),
        ...amending({ presets: 'amenity/bench', add: { fields: ['level'] } }),
      },
      '"{amenity/bench}"',
      'select "man_made/widget"',
    ],
    [
      {
        ...acme({ presets: ['camera'] }),
        ...amending({ presets: 'man_made/surveillance/camera', drop: true }),
      },
      '"man_made/',
      'add "man_made/surveillance/camera/*"',
    ],
  ],
  'lost-facts': [
    [
      {
        'pack.yaml': 'extends: [./a]',
        'a/facts.json': { placeholders: ['dunno', 'tbd'] },
        'facts.json': { placeholders: ['tbd', 'later'] },
      },
      '"placeholders"',
      'which loses dunno.',
    ],
  ],
  'makers-keep-form': [
    [
      {
        'pack.yaml': `${OURS}replaces: [${ALPR}]`,
        [`presets/presets/${ALPR}.json`]: preset({
          tags: { man_made: 'surveillance', 'surveillance:type': 'ALPR' },
        }),
      },
      '{',
      `do not follow this file: ${ALPR}/flock_safety`,
    ],
  ],
  'needs-merged': [
    [amending({ presets: 'amenity/casino', drop: true }), 'true', 'cannot drop the stock preset'],
    [amending({ presets: 'amenity/casino', drop: true }), 'true', 'userscript does drop'],
    [german('presets:\n  amenity/bench: { name: A }'), 'amenity/', 'only the stock schema has'],
    [
      {
        'pack.yaml': 'extends: [./a]',
        'a/amendments.json': [{ presets: 'amenity/casino', drop: true }],
      },
      './a',
      'amenity/casino',
    ],
  ],
  'unknown-kind': [
    [kinds({ alpr: { label: 'Reader' } }), '"alpr"', 'Did you mean ALPR'],
    [{ 'facts.json': { deviceWords: { camrea: ['cam'] } } }, '"camrea"', 'Did you mean camera'],
    [{ 'facts.json': { kindsRunByMaker: ['gaurd'] } }, '"gaurd"', 'Did you mean guard'],
  ],
  'kind-id-taken': [
    [kinds({ guard: { id: 'camera' } }), '"guard"', 'camera has the id'],
    [twoPacks({ id: 'eye' }, { id: 'eye' }), './b', './a gives guard the id "eye"'],
  ],
  'kinds-look-alike': [
    [
      twoPacks({ shape: 'leaf', colour: 'teal' }, { shape: 'leaf', colour: 'teal' }),
      './b',
      './a gives guard a teal leaf, and ./b gives camera the same',
    ],
    [kinds({ guard: { shape: 'circle', colour: 'blue' } }), '"guard"', 'camera is a blue circle'],
  ],
  'vendor-missing': [
    [
      { ...acme({ parent: 'Globex' }), ...tagged({ manufacturer: 'Acme' }) },
      '"Globex"',
      'not in vendors.json',
    ],
    [acme({}), '"Acme"', 'No preset has manufacturer=Acme'],
    [{ 'vendors.json': [], ...tagged({ manufacturer: 'Acme' }) }, '"Acme"', 'not in vendors.json'],
    [
      {
        ...acme({ models: [{ name: 'A' }, { name: 'B' }] }),
        ...tagged({ manufacturer: 'Acme' }),
        ...f({ key: 'model', options: ['A'] }),
      },
      '"options"',
      '"B" is in vendors.json',
    ],
  ],
};

test('the pack that the cases start from is clean', async () => {
  expect(await problemsOf({})).toEqual([]);
});

test('every rule has a case', () => {
  expect(['unreadable-file', ...Object.keys(CASES)].sort()).toEqual(
    RULES.map(({ id }) => id).sort(),
  );
});

test('unreadable-file', async () => {
  const dir = smallPack();
  fs.mkdirSync(path.join(dir, 'pack.yaml'));
  expect((await compilePack(dir)).problems).toMatchObject([
    { rule: 'unreadable-file', file: 'pack.yaml' },
  ]);
});

describe.each(Object.entries(CASES))('%s', (rule, cases) => {
  // Only `build` knows which output is wanted.
  const compile = (files) =>
    compileOverBase(smallPack(files), { isWrittenAlone: rule === 'needs-merged' });

  test.each(cases.map(([files, at, says, count = 1]) => ({ files, at, says, count })))(
    '$says',
    async ({ files, at, says, count }) => {
      const { problems } = await compile(files);
      // One mistake is one problem: nothing else may follow from it.
      expect(problems.map((problem) => problem.rule)).toEqual(Array(count).fill(rule));
      const [{ message, file, line, column, excerpt }] = problems;
      expect(message).toContain(says);
      const text = smallPackText(files, file).split('\n')[line - 1];
      expect(text.slice(column - 1, column - 1 + at.length)).toBe(at);
      expect(text).toContain(excerpt);
    },
  );

  if (RULES.find(({ id }) => id === rule).alwaysOn) return;
  test('can be switched off', async () => {
    const [[files]] = cases;
    const written = files['pack.yaml'] ?? '';
    const settings = `${written}${written.includes('rules:') ? '' : '\nrules:'}\n  ${rule}: off`;
    const { pack, problems } = await compile({ ...files, 'pack.yaml': settings });
    expect(problems).toEqual([]);
    expect(pack.presets['man_made/widget']).toBeDefined();
  });
});

function smallPackText(files, name) {
  const file = path.join(smallPack(files), name);
  return fs.statSync(file).isFile() ? fs.readFileSync(file, 'utf8') : '';
}

test.each([
  ['an upgrade that only adds tags', deprecating([{ a: 'x' }, { a: 'x', b: 'y' }])],
  [
    'the same tags on other geometry',
    other('a', { tags: { man_made: 'widget' }, geometry: ['line'] }),
  ],
  [
    'the same tags in other regions',
    other('a', { tags: { man_made: 'widget' }, locationSet: { include: ['de'] } }),
  ],
  [
    'one key in fields for different geometries',
    {
      ...p({ geometry: ['point', 'line'], fields: ['widget_kind', 'b'] }),
      ...f({ geometry: ['line'] }),
      'presets/fields/b.json': field({ geometry: ['point'] }),
    },
  ],
  ['a default outside an open list', f({ ...options, default: 'oval' })],
  ['255 characters that take two code units each', tagged({ note: '😀'.repeat(255) })],
  ['a unit in a label', f({ label: 'Height in m' })],
  ['braces in a placeholder', f({ type: 'text', placeholder: '{year}-{month}' })],
  ['a section that is commented out', { 'pack.yaml': 'rules:\n  # label-style: off' }],
  ['a package.json beside the sources', { 'package.json': {} }],
  ["other tools' settings", { 'tsconfig.json': {}, 'pnpm-lock.yaml': 'packages: {}' }],
  [
    'a build and a pack in folders of their own',
    { 'out/presets.json': { a: preset() }, 'next/pack.yaml': '', 'next/presets/a.json': preset() },
  ],
  [
    'fields that an amendment gives',
    {
      ...other('b', { fields: undefined }),
      ...amending({ presets: 'man_made/b', add: { fields: ['name'] } }),
    },
  ],
  [
    "the messages of a pack's own kind",
    { ...kinds({ guard: { id: 'watch' } }), ...german('messages:\n  symbol.watch: Wache') },
  ],
  [
    'a look that two packs share and this one settles',
    {
      ...twoPacks({ shape: 'leaf', colour: 'teal' }, { shape: 'leaf', colour: 'teal' }),
      ...kinds({ guard: { colour: 'pink' } }),
    },
  ],
  [
    'facts that are replaced on purpose',
    { 'pack.yaml': `${OURS}replaces: [placeholders]`, 'facts.json': { placeholders: ['tbd'] } },
  ],
  ['a $schema member', p({ $schema: '../preset.json' })],
  [
    'search terms that English lacks',
    { 'translations/de.yaml': 'presets:\n  man_made/widget:\n    terms: [ding]' },
  ],
  [
    'a placeholder that only older texts use',
    german('messages:\n  device.another.tip: Taste {key}'),
  ],
  ["another program's texts", { 'locales/de.json': { title: 'Karte', fields: 'Felder' } }],
  ['a chain of 64 references', chain(65)],
])('no alarm for %s', async (_what, files) => {
  expect(await problemsOf(files)).toEqual([]);
});

test.each([
  [
    f({ placholder: 'a', type: 'number', minValue: 5, maxValue: 1, key: 'k ', label: 'low' }),
    ['impossible-bounds', 'label-style', 'padded-tag'],
  ],
  [
    f({ ...identifier, univeral: true, pattern: '[', urlFormat: 'x' }),
    ['invalid-pattern', 'invalid-url-format'],
  ],
  [listing('opertor', 3), ['unknown-field']],
  [tagged({ a: 'b ', n: 1 }), ['padded-tag']],
  [
    { 'translations/de.yaml': 'presets:\n  man_made/widget: { nmae: A }\n  nope: { name: B }' },
    ['unknown-translation'],
  ],
  [{ ...f({ label: 'low' }), 'pack.yaml': 'rules:\n  label-style: off\n  no-tags: 7' }, []],
])('a schema error changes nothing else in %j', async (files, others) => {
  const rules = (await problemsOf(files)).map(({ rule }) => rule);
  expect(rules.sort()).toEqual([...others, 'schema'].sort());
});

test('a slip or two do not make a pack one of 2016, whose lists are closed', async () => {
  const { fields } = await packOf({
    ...p({ terms: [] }),
    ...other('b', { icon: 'cafe' }),
    ...f(options),
  });
  expect(fields.widget_kind).not.toHaveProperty('customValues');
});

test("a field's own strings add to the options that it refers to", async () => {
  const strings = { options: { moon_dust: 'Moon Dust' } };
  const { fields } = await packOf(f({ stringsCrossReference: '{surface}', strings }));
  expect(fields.widget_kind.options).toEqual(expect.arrayContaining(['asphalt', 'moon_dust']));
});

test('a pack may hold nothing but defaults', async () => {
  const dir = tempFolder({ 'preset_defaults.json': { point: ['amenity/bench'] } });
  expect((await compilePack(dir)).pack.defaults.point).toEqual(['amenity/bench']);
});
