import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../scripts/support/paths.js';
import { checkTags, fillIn, MESSAGES, readDevice, RULES } from '../../scripts/tagging/index.js';
import { DEVICE_RULES } from '../../scripts/tagging/rules/index.js';
import { device, flagged, pack, safeChanges, vocabulary } from './helpers.js';

const FLOCK = 'Q108485435';
const lamp = { highway: 'street_lamp' };

test('each rule has a file named after it', () => {
  const files = fs
    .readdirSync(packagePath('scripts/tagging/rules'))
    .filter((f) => f !== 'index.ts');
  expect(RULES.map(({ id }) => `${id}.ts`).sort()).toEqual(files.sort());
});

test.each(DEVICE_RULES)(
  '$id, and no other rule, reports its example',
  ({ id, example, exampleOptions, severity }) => {
    const findings = checkTags(
      { man_made: 'surveillance', ...example },
      vocabulary,
      exampleOptions,
    );
    const others = findings.filter((finding) => finding.rule !== id && finding.severity !== 'info');
    expect(findings).toContainEqual(expect.objectContaining({ rule: id, severity }));
    expect(others).toEqual([]);
    for (const { message, text } of findings)
      expect(fillIn(MESSAGES[text.id], text.params)).toBe(message);
  },
);

test('nothing that the pack writes is reported', () => {
  const presets = Object.values(pack.presets).filter(({ tags }) => tags['surveillance:type']);
  const options = vocabulary.lists.flatMap(({ key, values }) =>
    values.map((v) => device({ [key]: v })),
  );
  expect(presets.length).toBeGreaterThan(10);
  for (const tags of [...presets.map((preset) => preset.tags), ...options]) {
    expect(flagged(tags), JSON.stringify(tags)).toEqual([]);
  }
});

test.each([
  ['type-spelling', { 'surveillance:type': 'Anpr' }, { 'surveillance:type': 'ALPR' }],
  [
    'type-spelling',
    { 'surveillance:type': 'Gunshot Detector' },
    { 'surveillance:type': 'gunshot_detector' },
  ],
  ['type-spelling', { 'surveillance:type': 'ALPR;alpr;' }, { 'surveillance:type': 'ALPR' }],
  ['type-in-wrong-key', { surveillance: 'cctv' }, { surveillance: null }],
  ['vendor-spelling', { manufacturer: 'flock safety, LLC' }, { manufacturer: 'Flock Safety' }],
  [
    'vendor-spelling',
    { 'surveillance:brand': 'Shotspotter' },
    { 'surveillance:brand': 'ShotSpotter' },
  ],
  ['vendor-in-brand', { brand: 'ELSAG' }, { brand: null, manufacturer: 'Leonardo' }],
  ['vendor-in-brand', { brand: 'Flock', manufacturer: 'Flock Safety' }, { brand: null }],
  [
    'wikidata-format',
    { 'operator:wikidata': 'https://www.wikidata.org/wiki/Q42' },
    { 'operator:wikidata': 'Q42' },
  ],
  ['value-spelling', { 'camera:mount': 'Street Lamp' }, { 'camera:mount': 'street_lamp' }],
  ['value-spelling', { model: 'BoxSpotter' }, { model: 'Box Spotter' }],
  [
    'value-separator',
    { 'surveillance:zone': 'entrance,_parking' },
    { 'surveillance:zone': 'entrance;parking' },
  ],
  [
    'direction-negative',
    { ...lamp, 'camera:direction': '-4; 82' },
    { 'camera:direction': '356;82' },
  ],
])('%s mends %j', (rule, tags, changes) => {
  expect(flagged(device(tags))).toEqual([rule]);
  expect(safeChanges(device(tags))).toEqual(changes);
});

test('safe fixes work together', () => {
  const tags = {
    man_made: 'surveillance',
    surveillance: 'lpr',
    brand: 'flock',
    'brand:wikidata': 'q108485435',
  };
  expect(safeChanges(tags)).toEqual({
    surveillance: null,
    'surveillance:type': 'ALPR',
    brand: null,
    'brand:wikidata': null,
    manufacturer: 'Flock Safety',
    'manufacturer:wikidata': FLOCK,
  });
});

test.each([
  ['type-spelling', { 'surveillance:type': 'APLR' }, 'Set surveillance:type=ALPR'],
  ['type-spelling', { 'surveillance:type': 'license_plate_reader' }, 'Set surveillance:type=ALPR'],
  ['type-list', { 'surveillance:type': 'camera, anpr' }, 'Set surveillance:type=ALPR'],
  [
    'value-in-wrong-key',
    { 'surveillance:type': 'webcam' },
    'Set surveillance:type=camera, surveillance=webcam',
  ],
  [
    'value-in-wrong-key',
    { 'surveillance:type': 'panning' },
    'Replace surveillance:type with camera:type=panning',
  ],
  [
    'type-in-wrong-key',
    { surveillance: 'alpr' },
    'Replace surveillance with surveillance:type=ALPR',
  ],
  [
    'type-in-wrong-key',
    { 'camera:type': 'ALPR' },
    'Replace camera:type with surveillance:type=ALPR',
  ],
  [
    'type-in-wrong-key',
    { surveillance: 'camera,_ai,_flock,_public' },
    'Set surveillance=public, manufacturer=Flock Safety, description=camera, ai, flock, public',
  ],
  ['vendor-spelling', { manufacturer: 'Motorola?' }, 'Set manufacturer=Motorola Solutions'],
  [
    'vendor-spelling',
    { manufacturer: 'Flock Condor' },
    'Set manufacturer=Flock Safety, model=Condor',
  ],
  ['vendor-spelling', { manufacturer: FLOCK }, 'Set manufacturer=Flock Safety'],
  ['vendor-in-brand', { brand: 'Flock Sarety' }, 'Replace brand with manufacturer=Flock Safety'],
  [
    'vendor-in-brand',
    { brand: 'Mesa Technologies' },
    'Replace brand with manufacturer=Mesa Technologies',
  ],
  ['vendor-in-brand', { ...lamp, brand: 'Rekor' }, 'Replace brand with manufacturer=Rekor'],
  ['vendor-as-operator', { operator: 'Flock' }, 'Replace operator with manufacturer=Flock Safety'],
  [
    'vendor-wikidata-mismatch',
    { operator: 'Owasso Police', 'operator:wikidata': FLOCK },
    'Remove operator:wikidata',
  ],
  [
    'vendor-wikidata-mismatch',
    { manufacturer: 'Flock Safety', 'manufacturer:wikidata': 'Q10848' },
    `Set manufacturer:wikidata=${FLOCK}`,
  ],
  ['wikidata-format', { 'operator:wikidata': 'Q1,Q2' }, 'Set operator:wikidata=Q1;Q2'],
  ['model-mismatch', { manufacturer: 'Genetec', model: 'Condor' }, 'Remove model'],
  [
    'vendor-as-operator',
    { operator: 'Flock Saftey' },
    'Replace operator with manufacturer=Flock Safety',
  ],
  ['placeholder-value', { operator: '[Enter operator name]' }, 'Remove operator'],
  ['tags-in-value', { operator: 'City phone=123' }, 'Set operator=City, phone=123'],
  ['placeholder-value', { operator: 'N/A' }, 'Remove operator'],
  ['placeholder-value', { 'camera:mount': '?' }, 'Remove camera:mount'],
  ['key-spelling', { camera_mount: 'Pole' }, 'Replace camera_mount with camera:mount=pole'],
  ['key-spelling', { manufaturer: 'Flock' }, 'Replace manufaturer with manufacturer=Flock Safety'],
  ['key-spelling', { 'ALPR:mount': 'pole' }, 'Replace ALPR:mount with camera:mount=pole'],
  ['key-spelling', { Operator: 'A', operator: 'B' }, 'Remove Operator'],
  ['value-spelling', { 'camera:mount': 'streelight' }, 'Set camera:mount=street_lamp'],
  [
    'value-spelling',
    { 'surveillance:zone': 'town;traffic90' },
    'Set surveillance:zone=town;traffic',
  ],
  ['value-separator', { 'camera:mount': 'wall/ceiling' }, 'Set camera:mount=wall;ceiling'],
  [
    'tags-in-value',
    { manufacturer: `wikidata=${FLOCK}` },
    `Replace manufacturer with manufacturer:wikidata=${FLOCK}`,
  ],
  [
    'tags-in-value',
    { surveillance: 'public_manufacturer=flock_safety' },
    'Set surveillance=public, manufacturer=Flock Safety',
  ],
  ['tags-in-value', { direction: '90 camera:mount=pole' }, 'Set direction=90, camera:mount=pole'],
  ['name-is-description', { name: 'Caméra' }, 'Remove name'],
  ['direction-negative', { ...lamp, direction: '-30' }, 'Set direction=330'],
  ['direction-unclear', { direction: '?' }, 'Remove direction'],
])('%s leaves %j to the mapper', (rule, tags, title) => {
  const finding = checkTags(device(tags), vocabulary).find((each) => each.rule === rule);
  expect(flagged(device(tags))).toEqual([rule]);
  expect(finding.fixes.map((fix) => fix.title)).toContain(title);
  expect(safeChanges(device(tags))).toEqual({});
});

test.each([
  [{ surveillance: 'camera', manufacturer: 'Flock Safety' }, 'ALPR'],
  [{ surveillance: 'camera', 'brand:wikidata': FLOCK }, 'ALPR'],
  [{ surveillance: 'camera', model: 'Falcon' }, 'ALPR'],
  [{ surveillance: 'camera', 'camera:type': 'ALPR' }, 'ALPR'],
  [{ surveillance: 'camera', surveillance_type: 'ALPR' }, 'ALPR'],
  [{ surveillance: 'camera', note: 'ANPR at the gate' }, 'ALPR'],
  [{ surveillance: 'ALPR', model: 'Raven' }, 'gunshot_detector'],
  [{ surveillance: 'guard', 'camera:mount': 'wall' }, 'camera'],
])('%j may be of the kind %s too, so no type is safe', (more, rival) => {
  const tags = { man_made: 'surveillance', ...more };
  const { fixes } = checkTags(tags, vocabulary).find(
    ({ rule, key }) => rule === 'type-in-wrong-key' && key === 'surveillance',
  );
  expect(fixes.map(({ set }) => set['surveillance:type'])).toEqual([more.surveillance, rival]);
  expect(safeChanges(tags)).toEqual({});
});

test.each([
  { surveillance: 'camera', 'camera:type': 'dome', operator: 'City' },
  { surveillance: 'ALPR', manufacturer: 'Flock Safety', model: 'Falcon', note: 'A camera' },
])('%j agrees on its kind', (more) => {
  expect(safeChanges({ man_made: 'surveillance', ...more })).toEqual({
    surveillance: null,
    'surveillance:type': more.surveillance,
  });
});

test("a shared node's direction can be moved to its reader, or copied", () => {
  const [{ fixes }] = checkTags(
    device({ ...lamp, 'surveillance:type': 'ALPR', direction: '90' }),
    vocabulary,
  );
  expect(fixes).toMatchObject([
    { safe: false, title: 'Replace direction with camera:direction=90' },
    { safe: false, title: 'Set camera:direction=90' },
  ]);
});

test('a brand is not moved while its id disagrees', () => {
  const tags = device({ brand: 'Genetec', 'brand:wikidata': FLOCK });
  expect(flagged(tags)).toEqual(['vendor-in-brand', 'vendor-wikidata-mismatch']);
  expect(safeChanges(tags)).toEqual({});
});

test.each([
  {
    'camera:count': '2',
    'surveillance:note': 'x',
    'surveillance:type_1': 'ALPR',
    branch: 'x',
    weight: '1',
  },
  { 'camera:mount': 'post' },
  { 'camera:mount': 'hall' },
  { 'camera:mount': 'guard_rail' },
  { 'camera:mount': 'traffic_sign' },
  { 'camera:mount': 'entrance' },
  { 'camera:type': 'fixed;dome' },
  { 'surveillance:zone': 'entrance/exit' },
  { 'surveillance:zone': 'park' },
  { surveillance: 'webcam' },
  { manufacturer: 'Ubiquiti' },
  { manufacturer: 'Genetec;Rekor' },
  { manufacturer: 'Neology, Inc.', 'manufacturer:wikidata': 'Q130958232' },
  { manufacturer: 'Motorola Solutions', brand: 'Avigilon' },
  { manufacturer: 'TransCore', brand: 'E-ZPass' },
  { manufacturer: 'Axis Communications', model: 'Q1700' },
  { operator: 'Leonardo Police Department' },
  { name: 'Burruss Hall Webcam' },
  { name: 'Raven' },
  { operator: '[Olympia PD]' },
  { model: 'DS-2CD (f=4mm)', operator: 'E=MC2 Security' },
  { brand: "Lowe's", 'manufacturer:wikidata': FLOCK },
  { tourism: 'hotel', name: 'Leonardo Hotel Aachen', brand: 'Leonardo' },
  { name: 'Guarda' },
  { shop: 'art', name: 'Leonardo' },
  { note: 'was surveillance:type=ALPR', image: 'https://example.org/?name=a' },
  { direction: 'NE;90', 'camera:direction': '90;45' },
  { highway: 'traffic_signals', direction: 'forward' },
  { highway: 'mini_roundabout', direction: 'clockwise' },
  { ...lamp, 'surveillance:type': 'gunshot_detector', 'camera:direction': '90' },
  JSON.parse('{"__proto__": "x", "constructor": "y", "operator": "constructor"}'),
])('%j is no mistake', (tags) => {
  expect(flagged(device(tags))).toEqual([]);
});

describe('without man_made=surveillance', () => {
  test.each([
    { 'surveillance:type': 'ALPR' },
    { 'camera:type': 'dome' },
    { surveillance: 'public', operator: 'City' },
    { ...lamp, 'surveillance:type': 'camera' },
    { amenity: 'atm', 'camera:direction': '90' },
    { man_made: 'surveilance', surveillance: 'public' },
    { man_made: 'Surveillance' },
    { man_made: 'surveilance', direction: '90' },
    { man_made: 'surveillance_camera' },
    { man_made: 'ALPR' },
    { man_made: 'surveillance;mast' },
    { man_made: 'utility_pole', 'surveillance:type': 'ALPR' },
  ])('%j is a lost device', (tags) => {
    expect(flagged(tags)).toEqual(['man-made-missing']);
    expect(safeChanges(tags)).toEqual({});
  });

  test.each([
    { highway: 'speed_camera', 'surveillance:type': 'ALPR', 'camera:mount': 'pole' },
    { type: 'enforcement', enforcement: 'maxspeed', 'camera:type': 'fixed' },
    { shop: 'jewelry', surveillance: 'indoor', 'surveillance:type': 'camera' },
    { amenity: 'parking', surveillance: 'outdoor', 'surveillance:zone': 'parking' },
    { man_made: 'works', 'surveillance:type': 'guard' },
    { 'removed:man_made': 'surveillance', 'surveillance:type': 'ALPR' },
    { ...lamp, direction: '-30' },
    { surveillance: 'no' },
    { man_made: 'speed_camera' },
    { man_made: 'camera_obscura' },
  ])('%j is not ours', (tags) => {
    expect(checkTags(tags, vocabulary)).toEqual([]);
  });
});

test.each([
  [
    { 'surveillance:type': 'anpr', brand: 'Flock', operator: 'City' },
    { kind: 'ALPR', maker: 'Flock Safety', operator: 'City' },
  ],
  [
    { manufacturer: 'Unknown', operator: 'unknown' },
    { maker: undefined, operator: undefined },
  ],
  [{ 'manufacturer:wikidata': FLOCK }, { maker: 'Flock Safety' }],
  [{ brand: "Lowe's", 'manufacturer:wikidata': FLOCK }, { maker: 'Flock Safety' }],
  [{ amenity: 'bank', name: 'Axis Bank', brand: 'Axis' }, { maker: undefined }],
  [{ manufacturer: 'Flock Saftey' }, { maker: 'Flock Saftey' }],
  [
    { amenity: 'bank', brand: 'Bank', operator: 'Bank', direction: '90' },
    { shared: true, maker: undefined, operator: undefined, sectors: [] },
  ],
  [
    { ...lamp, 'surveillance:manufacturer': 'Rekor', 'surveillance:operator': 'City' },
    { maker: 'Rekor', operator: 'City' },
  ],
  [{ 'camera:direction': 'NB', direction: '-90' }, { sectors: [{ start: 270, width: 0 }] }],
])('%j is read as %j', (tags, expected) => {
  expect(readDevice(device(tags), vocabulary)).toMatchObject(expected);
});
