import { expect, test } from 'vitest';
import { checkTags } from '../../scripts/tagging/index.js';
import { device, flagged, offered, safeChanges, vocabulary } from './helpers.js';

const lamp = { highway: 'street_lamp' };
const detector = { 'surveillance:type': 'gunshot_detector' };

// prettier-ignore
test.each([
  [{ 'camera:mount': 'traffic lights' }, 'value-spelling', 'Set camera:mount=traffic_signals'],
  [{ 'camera:mount': 'wall;lamp post' }, 'value-spelling', 'Set camera:mount=wall;street_lamp'],
  [{ 'camera:mount': 'Utility Pole' }, 'value-spelling', '!Set camera:mount=utility_pole'],
  [{ 'surveillance:zone': 'town;Beach' }, 'value-spelling', '!Set surveillance:zone=town;beach'],
  [{ 'camera:type': 'PTZ' }, 'value-spelling', 'Set camera:type=panning', 'Set camera:type=dome'],
  [{ 'camera:type': '=dome' }, 'value-spelling', 'Set camera:type=dome'],
  [{ 'surveillance:type': 'camera;gaurd' }, 'type-spelling', 'Set surveillance:type=camera;guard'],
  [{ 'surveillance:type': 'camera, radar' }, 'type-spelling', '!Set surveillance:type=camera;radar'],
  [{ 'surveillance:type': 'camera;ALPR' }, 'type-list', 'Set surveillance:type=ALPR'],
  [{ 'surveillance:zone': 'parking,_entrance' }, 'value-separator', '!Set surveillance:zone=parking;entrance'],
  [{ 'camera:mount': '280' }, 'value-unknown', 'Replace camera:mount with camera:direction=280'],
  [{ surveillance: 'outdoor;entrance' }, 'value-in-wrong-key', 'Set surveillance=outdoor, surveillance:zone=entrance'],
  [{ 'camera:make': 'Axis' }, 'key-spelling', 'Replace camera:make with manufacturer=Axis Communications'],
  [{ ...detector, mount: 'pole' }, 'key-spelling', 'Replace mount with surveillance:mount=pole'],
  [{ angle: '360' }, 'key-spelling'],
  [{ 'surveillance:type': 'ALPR', manufacturer: 'Axis' }, 'vendor-spelling', '!Set manufacturer=Axis Communications'],
  [{ ...lamp, 'contact:webcam': '2' }, 'url-format', 'Remove contact:webcam'],
  [{ height: '3m' }, 'number-format', '!Set height=3'],
  [{ height: '10feet' }, 'number-format', '!Set height=10 ft'],
  [{ height: '2,5 m' }, 'number-format', 'Set height=2.5'],
  [{ ele: '1,200' }, 'number-format', 'Set ele=1.200', 'Set ele=1200'],
  [{ 'camera:angle': 'down' }, 'number-format', 'Set camera:angle=90'],
  [{ 'camera:angle': '-5%' }, 'number-format'],
  [{ check_date: '2023/8/24' }, 'date-format', '!Set check_date=2023-08-24'],
  [{ check_date: '3/4/25' }, 'date-format', 'Set check_date=2025-04-03', 'Set check_date=2025-03-04'],
  [{ check_date: '12/3/25' }, 'date-format', 'Set check_date=2025-03-12'],
  [{ 'survey:date': '2020-26-05' }, 'date-format', 'Set survey:date=2020-05-26'],
  [{ check_date: '2025-02-30' }, 'date-format'],
  [{ start_date: 'October 27, 2017' }, 'date-format', 'Set start_date=2017-10-27'],
  [{ start_date: '2021-2022' }, 'date-format', 'Set start_date=2021..2022'],
  [{ check_date: '2025-12-03' }, 'date-in-future', 'Set check_date=2025-03-12'],
  [{ start_date: '2026' }, 'date-in-future'],
  [{ 'contact:webcam': 'www.example.org/a' }, 'url-format', 'Set contact:webcam=https://www.example.org/a'],
  [{ website: 'http//example.org' }, 'url-format', 'Set website=http://example.org'],
  [{ 'contact:webcam': 'ask the harbour master' }, 'url-format'],
  [{ direction: 'SO' }, 'direction-unclear', 'Set direction=SE', 'Set direction=SW'],
  [{ direction: '90;Nord-Ost' }, 'direction-unclear', 'Set direction=90;NE'],
  [{ direction: 'ЮЗ' }, 'direction-unclear', 'Set direction=SW'],
  [{ direction: '东北' }, 'direction-unclear', 'Set direction=NE'],
  [{ name: '監視カメラ' }, 'name-is-description', 'Remove name'],
  [{ 'was:man_made': 'surveillance' }, 'lifecycle-conflict', 'Remove man_made', 'Remove was:man_made'],
  [{ surveillance: 'teaffic' }, 'value-spelling', 'Set surveillance=traffic'],
  [{ 'surveillance:zone': 'town;scool' }, 'value-spelling', 'Set surveillance:zone=town;school'],
  [{ 'operator:type': 'privat' }, 'value-spelling', 'Set operator:type=private'],
  [{ support: 'wall_mouted' }, 'value-spelling', 'Set support=wall_mounted'],
  [{ 'camera:mount': 'poleAdded a bench' }, 'value-spelling', 'Set camera:mount=pole'],
  [{ 'camera:mount': 'street_lampadded_a_bench' }, 'value-spelling', 'Set camera:mount=street_lamp'],
  [{ 'camera:mount': 'polepole' }, 'value-spelling', 'Set camera:mount=pole'],
  [{ surveillance: 'publichttps://example.org/?a=b' }, 'value-spelling', 'Set surveillance=public'],
  [{ 'camera:mount': 'traffic_signalsAdded' }, 'value-spelling', 'Set camera:mount=traffic_signals'],
  [{ 'surveillance:type': 'ALPRwww.example.org' }, 'type-spelling', 'Set surveillance:type=ALPR'],
  [{ surveillance: 'number_plate' }, 'type-in-wrong-key', 'Replace surveillance with surveillance:type=ALPR'],
  [{ surveillance: 'surveillance:type=alpr' }, 'tags-in-value', 'Remove surveillance', 'Replace surveillance with surveillance:type=ALPR'],
  [{ 'description:de': 'Kennzeichenerfassung am Parkplatz' }, 'type-in-text', 'Set surveillance:type=ALPR'],
  [{ name: 'Bus Gate ANPR' }, 'type-in-text', 'Set surveillance:type=ALPR'],
  [{ anpr: 'yes' }, 'type-in-text', 'Set surveillance:type=ALPR'],
  [{ note: 'A Flock Raven' }, 'type-in-text', 'Set surveillance:type=gunshot_detector'],
  [{ manufacturer: 'Flock Safety', 'camera:model': 'Falcon' }, 'type-in-text', 'Set surveillance:type=ALPR'],
  [{ name: 'Flock ALPR' }, 'name-is-description', 'Replace name with manufacturer=Flock Safety, surveillance:type=ALPR'],
  [{ direction: '98;0;0;256' }, 'direction-repeated', 'Set direction=98;256', 'Set direction=98;0;256'],
  [{ direction: '95, 95' }, 'direction-repeated', 'Set direction=95'],
  [{ direction: 'W;-90' }, 'direction-repeated', 'Set direction=W'],
  [{ direction: '360', 'camera:type': 'dome' }, 'direction-unclear', 'Set direction=0', 'Set direction=0-360'],
  [{ power: 'Solar' }, 'value-in-wrong-key', 'Replace power with electricity=solar'],
  [{ 'camera:mount': 'falcon_flex' }, 'value-in-wrong-key', 'Replace camera:mount with model=Falcon Flex'],
  [{ 'camera:mount': 'pole;L6Q' }, 'value-in-wrong-key', 'Set camera:mount=pole, model=L6Q'],
  [{ 'camera:mount': 'Axis P1455-LE' }, 'vendor-in-wrong-key', 'Replace camera:mount with manufacturer=Axis Communications, description=Axis P1455-LE'],
  [{ surveillance: 'no' }, 'surveillance-denied', 'Remove surveillance'],
  [{ disused: 'yes' }, 'lifecycle-conflict', 'Replace man_made, disused with disused:man_made=surveillance', 'Remove disused'],
  [{ abandoned: 'yes' }, 'lifecycle-conflict', 'Replace man_made, abandoned with abandoned:man_made=surveillance', 'Remove abandoned'],
  [{ wikidata: 'Q30295174', wikipedia: 'en:Genetec' }, 'vendor-as-subject', 'Replace wikidata, wikipedia with manufacturer:wikidata=Q30295174, manufacturer:wikipedia=en:Genetec'],
  [{ wikipedia: 'en:Leonardo (company)' }, 'vendor-as-subject', 'Replace wikipedia with manufacturer:wikipedia=en:Leonardo (company)'],
  [{ wikimedia_commons: 'Q108485435' }, 'photo-format', 'Replace wikimedia_commons with manufacturer:wikidata=Q108485435'],
  [{ 'camera:mount': 'pole camera:type=fixed check_date=soon' }, 'tags-in-value', 'Set camera:mount=pole, camera:type=fixed, note=check_date=soon'],
  [{ 'camera:mount': 'pole check_date=soon', note: 'Taken' }, 'tags-in-value'],
  [{ disused: 'true' }, 'lifecycle-conflict', 'Replace man_made, disused with disused:man_made=surveillance', 'Remove disused'],
  [{ surveillance: 'no;public' }, 'surveillance-denied', 'Set surveillance=public'],
  [{ 'camera:mount': 'pole https://example.org' }, 'value-spelling', 'Set camera:mount=pole'],
  [{ 'camera:mount': 'pole_Added_a_bench' }, 'value-spelling', 'Set camera:mount=pole'],
  [{ 'camera:type': 'traffic/ALPR' }, 'type-in-wrong-key', 'Replace camera:type with surveillance:zone=traffic, surveillance:type=ALPR'],
  [{ check_date: '2025-3-4' }, 'date-format', '!Set check_date=2025-03-04'],
  [{ direction: '360°', 'camera:type': 'fixed' }, 'direction-unclear', 'Set direction=0', 'Set direction=0-360'],
  [{ direction: '360', 'camera:direction': '180', 'camera:type': 'fixed' }, 'direction-conflict', 'Remove camera:direction', 'Remove direction', 'Replace camera:direction with direction=0;180'],
  [{ wikidata: 'Q30295174', manufacturer: 'Bosch' }, 'vendor-as-subject', 'Remove wikidata'],
  [{ heading: 'southbound' }, 'key-spelling', 'Replace heading with camera:direction=S', 'Replace heading with camera:direction=N'],
  [{ manufacturer: 'Flock Safety', Name: 'Condor' }, 'key-spelling', 'Replace Name with model=Condor'],
  [{ website: 'https://example.org/?a=1" width="640" height="480' }, 'url-format', 'Set website=https://example.org/?a=1'],
  [{ heading: 'downhill' }, 'key-spelling'],
  [{ mapilary: '123456789012345' }, 'key-spelling', 'Replace mapilary with mapillary=123456789012345'],
])('%j is a slip', (tags, ...expected) => {
  expect(offered(tags)).toEqual([expected]);
});

// prettier-ignore
test.each([
  [{ 'camera:angle': '360' }, 'Replace camera:angle with camera:direction=0-360'],
  [{ 'camera:angle': '360', direction: '90' }, undefined],
  [{ surveillance: 'dome', 'camera:type': 'public' }, 'Set surveillance=public, camera:type=dome'],
  [{ 'surveillance:type': 'ALPR;guard' }, 'Set surveillance:type=ALPR, description=ALPR;guard'],
  [{ direction: '0', 'camera:direction': '0;90;180' }, 'Remove direction'],
  [{ name: 'Камера', 'name:ru': 'Камера' }, 'Remove name, name:ru'],
  [{ 'surveillance:type': 'guard', 'guard:type': 'police', 'camera:type': 'dome' }, 'Set surveillance:type=camera;guard'],
  [{ surveillance: 'guard' }, 'Replace surveillance with surveillance:type=camera;guard'],
  [{ surveillance: 'camera_parking' }, 'Replace surveillance with surveillance:zone=parking'],
  [{ surveillance: 'CCTV of the town hall' }, 'Replace surveillance with surveillance:zone=town, description=CCTV of the town hall'],
  [{ surveillance: 'entrance', 'surveillance:zone': 'shop' }, 'Replace surveillance with surveillance:zone=shop;entrance'],
  [{ name: 'Dome Camera' }, 'Replace name with camera:type=dome'],
  [{ name: 'PTZ Camera' }, 'Replace name with description=PTZ Camera'],
  [{ name: 'ALPR' }, 'Replace name with surveillance:type=ALPR'],
  [{ 'camera:angle': '250' }, 'Replace camera:angle with camera:direction=250'],
  [{ 'surveillance:type': 'camera dome' }, 'Set surveillance:type=camera, camera:type=dome'],
  [{ brand: 'Flock Condor' }, 'Replace brand with manufacturer=Flock Safety, model=Condor'],
  [{ manufacturer: 'Axis P1455-LE' }, 'Set manufacturer=Axis Communications, model=P1455-LE'],
  [{ 'operator:wikidata': 'City of Troy' }, 'Replace operator:wikidata with operator=City of Troy'],
  [{ operator: 'Flock', 'operator:wikidata': 'Q42' }, 'Replace operator with manufacturer=Flock Safety'],
  [{ direction: 'forward' }, undefined],
])('the only fix for %j keeps what it says', (tags, title) => {
  expect(offered(tags)[0].slice(1)).toEqual(title ? [title] : []);
});

test.each([
  { 'surveillance:type': 'camera;guard' },
  { surveillance: 'red_light' },
  { surveillance: 'traffic_signals' },
  { 'surveillance:mount': 'pole' },
  { 'surveillance:zone': 'ZTL' },
  { direction: '180-360' },
  { manufacturer: 'Axis' },
  { amenity: 'restaurant', website: 'www.example.org' },
  { 'surveillance:zone': 'town;Marina', 'camera:mount': 'lamp' },
  { 'surveillance:zone': 'entrance, pointed low' },
  { description: 'Over the door ' },
  { direction: '355', 'camera:direction': '10' },
  { direction: '60', 'camera:direction': '45-135' },
  { height: '3 m', 'camera:angle': '0-90', ele: '700 ft', 'camera:height': `7'6"` },
  { start_date: '~2020', check_date: '2025-11-20', 'survey:date': '2013;2023-04' },
  { 'contact:webcam': 'rtsp://example.org:554/live' },
  { manufacturer: 'Axon Enterprise' },
  { manufacturer: 'Ringway Signals' },
  { operator: 'Bosch', name: 'Ring' },
  { operator: 'Leonardo' },
  { operator: 'Flock Safety', manufacturer: 'Axis Communications' },
  { ...detector, operator: 'ShotSpotter' },
  { brand: 'Conrad', name: 'Conrad' },
  { ...lamp, mount: 'wall', orientation: 'parallel' },
  {
    ...lamp,
    'camera:model': 'X1',
    'check_date:surveillance': '2025-01-01',
    'surveillance:operator': 'City',
  },
  { 'was:man_made': 'mast' },
  { 'surveillance:zone': 'arena;bench;shopping;schoolyard', 'camera:mount': 'windowsill' },
  { 'surveillance:zone': 'falcon' },
  { 'operator:type': 'governmental', support: 'wire' },
  { note: 'Not an ALPR' },
  { note: 'Shares its pole with a plate reader' },
  { note: 'ANPR?' },
  { note: "Image fournie par l'API" },
  { 'surveillance:zone': 'townHall;railwaystation', 'camera:mount': 'signpost' },
  { note: 'The trailer has license plate 123' },
  { note: 'See https://example.org/alpr' },
  { description: 'Watches the falcon nest' },
  { 'surveillance:type': 'guard', note: 'Runs the ANPR barrier' },
  { amenity: 'parking_entrance', name: 'ANPR Parking North' },
  { ...lamp, disused: 'yes', direction: '90;90' },
  { office: 'company', name: 'Head office', wikidata: 'Q30295174' },
  { wikidata: 'Q42', power: 'pole', disused: 'no' },
  { direction: '360', 'camera:type': 'fixed' },
  { direction: '360.0', 'camera:direction': '5', 'camera:type': 'fixed' },
  { 'surveillance:zone': 'harbor;buildingEntrance;gate(north)', 'camera:mount': 'pole(wood)' },
  { 'surveillance:zone': 'entrance Town Hall', material: 'aluminum' },
  ...['en:Axis', 'en:Axon', 'en:Leonardo', 'en:Leonardo (film)'].map((wikipedia) => ({
    wikipedia,
  })),
  ...[
    'cannot do plate recognition',
    'doesnt do ANPR',
    'lacks ANPR',
    'bez ANPR',
    'Near the ALPR',
    'ALPR opposite',
    'ALPR next to this one',
    'ALPR was removed',
  ].map((note) => ({ note })),
  { fixme: 'Add the ALPR at the junction' },
  { panorama: 'yes', panoramic: 'no', 'camera:amount': '2' },
])('%j is no mistake', (tags) => {
  expect(offered(tags)).toEqual([]);
});

// prettier-ignore
test.each([
  [{ check_date: '2025-03-1' }, 'Set check_date=2025-03', 'Set check_date=2025-03-01'],
  [{ check_date: '2025-3-1' }, 'Set check_date=2025-03', 'Set check_date=2025-03-01'],
  [{ direction: '35.160012;-101.920034' }, 'Remove direction'],
  [{ direction: '-101.92, 35.16' }, 'Set direction=258.08;35.16', 'Remove direction'],
  [{ direction: '35.1, -101.9' }, 'Set direction=35.1;258.1', 'Remove direction'],
  [{ direction: '35.1;-101.9' }, 'Set direction=35.1;258.1'],
  [{ direction: '-84.3879824' }, 'Set direction=275.612018'],
  [{ direction: '-1°' }, 'Set direction=359', 'Remove direction'],
  [{ direction: '-01' }, 'Set direction=359', 'Remove direction'],
  [{ direction: '90;-1' }, 'Set direction=90;359'],
  [{ direction: '360;0' }, 'Set direction=0-360', 'Set direction=0'],
  [{ direction: 'n-e' }, 'Set direction=NE', 'Set direction=N-E'],
  [{ direction: '90;S - SW' }, 'Set direction=90;SSW', 'Set direction=90;S-SW'],
  [{ check_date: '2025-1' }, 'Set check_date=2025', 'Set check_date=2025-01'],
  [{ start_date: '2011/12' }, 'Set start_date=2011-12'],
  [{ 'camera:angle': '1°30' }],
  [{ direction: '10--50' }, 'Set direction=10-310'],
  [{ direction: '-1.0' }, 'Set direction=359', 'Remove direction'],
  [{ direction: '35.16, -101.92' }, 'Set direction=35.16;258.08', 'Remove direction'],
  [{ direction: '34.6455, 50.8938' }, 'Remove direction'],
  [{ direction: '0;360' }, 'Set direction=0-360', 'Set direction=0'],
  [{ 'camera:mount': 'lighting_pole' }, 'Set camera:mount=street_lamp'],
  [{ brand: 'Axis' }, 'Replace brand with manufacturer=Axis Communications'],
  [{ brand: 'Bosch' }, 'Replace brand with manufacturer=Bosch'],
])('a fix for %j is a guess, so none is safe', (tags, ...fixes) => {
  expect(offered(tags).map((finding) => finding.slice(1))).toEqual([fixes]);
});

test('a short name in brand may be a chain’s while the kind is unknown', () => {
  expect(safeChanges({ man_made: 'surveillance', brand: 'Axis' })).toEqual({});
});

test.each([
  { description: 'Parkplatz Kfz-Kennzeichen Überwachung' },
  { name: 'control matrícules' },
  { description: 'Flock camera checking plates at the entrance' },
  { note: "enregistre toutes les plaques d'immatriculation" },
  { note: 'ALPR near the gate' },
  { note: 'ALPR under bridge' },
  { note: 'ALPR camera No. 5' },
  { fixme: 'ALPR' },
  { camera: 'ALPR' },
  { model: 'ALPR' },
])('%j names a plate reader', (tags) => {
  expect(offered(tags)).toEqual([['type-in-text', 'Set surveillance:type=ALPR']]);
});

test('a camera tag on a device with no lens is deleted only where its maker bears the type out', () => {
  const retypes = ['Set surveillance:type=camera', 'Set surveillance:type=camera;gunshot_detector'];
  const fixes = (tags) => offered({ ...detector, ...tags })[0].slice(1);
  expect(fixes({ 'camera:mount': 'pole' })).toEqual([
    'Replace camera:mount with surveillance:mount=pole',
    ...retypes,
  ]);
  expect(fixes({ 'camera:type': 'fixed' })).toEqual(retypes);
  expect(fixes({ 'camera:type': 'fixed', manufacturer: 'ShotSpotter' })).toEqual([
    'Remove camera:type',
    ...retypes,
  ]);
});

test('a model that has no lens is not offered the type camera', () => {
  const raven = {
    ...detector,
    manufacturer: 'Flock Safety',
    model: 'Raven',
    'camera:type': 'fixed',
  };
  expect(offered(raven)).toEqual([['camera-tag-without-camera', 'Remove camera:type']]);
});

test('forward is no mistake on a node of a way', () => {
  expect(offered({ direction: 'forward' }, { onWay: true })).toEqual([]);
});

test('by the clock, today has begun in every time zone and next week has not', () => {
  const inHours = (hours: number) =>
    new Date(Date.now() + hours * 3_600_000).toISOString().slice(0, 10);
  expect(flagged(device({ check_date: inHours(13) }))).toEqual([]);
  expect(flagged(device({ check_date: inHours(7 * 24) }))).toEqual(['date-in-future']);
});

test.each(['disused', 'removed', 'abandoned'])(
  'a device with %s:man_made is left in peace',
  (prefix) => {
    const tags = {
      [`${prefix}:man_made`]: 'surveillance',
      'surveillance:type': 'alpr',
      direction: '-3',
    };
    expect(checkTags(tags, vocabulary)).toEqual([]);
    expect(checkTags({ ...tags, man_made: 'camera' }, vocabulary)).toEqual([]);
  },
);
