import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  checkedOn,
  deviceAlone,
  doubtfulKeys,
  givenToDevice,
  inState,
  isSharedNode,
  copyOfDevice,
  isDevicesRole,
  lostByHost,
  readDevice,
  applySafeFixes,
  lastChecked,
  likeDevice,
  mergeDevices,
  splitTags,
  stateOf,
  withDevice,
  isFeature,
  separate,
} from '../../scripts/tagging/index.js';
import { vocabulary } from './helpers.js';

const READER = { man_made: 'surveillance', 'surveillance:type': 'ALPR' };
const LAMP = { highway: 'street_lamp', operator: 'Lights', direction: '340', ref: '7' };
const asNode = (tags) => ({ type: 'node', tags });

describe('whose tag is it', () => {
  test.each([
    ['a lone device has them all', { ...READER, operator: 'Police' }, {}],
    ['a lamp keeps what is in doubt', { ...READER, manufacturer: 'Flock Safety' }, LAMP],
    [
      'a lamp keeps a maker that the pack does not know',
      READER,
      { ...LAMP, manufacturer: 'Schréder', model: 'Teceo' },
    ],
    ['a lamp keeps a model with no maker', READER, { ...LAMP, model: 'Teceo' }],
    ['a machine keeps its maker', READER, { amenity: 'atm', manufacturer: 'NCR', model: '6' }],
    ['a closed shop is a host', READER, { 'disused:shop': 'books', name: 'Pages' }],
    [
      'a pole is the host of a disused device',
      { 'disused:man_made': 'surveillance' },
      { man_made: 'mast' },
    ],
    [
      'keys about a camera are its own',
      { ...READER, 'source:camera:model': 'label', 'contact:webcam': 'https://example.org' },
      { tourism: 'hotel', 'contact:website': 'https://example.org' },
    ],
  ])('%s', (_why, device, host) => {
    expect(splitTags({ ...host, ...device }, vocabulary)).toEqual({ device, host });
  });

  test('a joined man_made is parted', () => {
    const { device, host } = splitTags(
      { ...READER, man_made: 'surveillance;utility_pole' },
      vocabulary,
    );
    expect([device, host]).toEqual([READER, { man_made: 'utility_pole' }]);
  });

  const value = fc.constantFrom('1', 'a', 'Flock Safety');
  const someOf = (...keys) =>
    fc.dictionary(fc.constantFrom(...keys), value, { noNullPrototype: true });
  const plainKeys = [
    'operator',
    'operator:wikidata',
    'direction',
    'brand',
    'manufacturer',
    'model',
    'ref',
    'check_date',
  ];
  const ownKeys = [
    'surveillance:operator',
    'surveillance:manufacturer',
    'camera:model',
    'camera:direction',
    'camera:mount',
    'check_date:surveillance',
  ];
  const node = fc
    .tuple(
      fc.constantFrom({ highway: 'street_lamp' }, { amenity: 'atm' }),
      someOf(...plainKeys, ...ownKeys),
    )
    .map(([host, tags]) => ({ ...host, ...tags, ...READER }));

  test('taking the device out and putting it back changes nothing', () => {
    const property = fc.property(node, (tags) => {
      expect(withDevice(tags, deviceAlone(tags, vocabulary), vocabulary)).toEqual(tags);
      expect(isSharedNode(deviceAlone(tags, vocabulary))).toBe(false);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('no device that is put on a node changes or hides a tag of its host', () => {
    const property = fc.property(node, someOf(...plainKeys), (tags, device) => {
      const { host } = splitTags(tags, vocabulary);
      const after = withDevice(tags, { ...deviceAlone(tags, vocabulary), ...device }, vocabulary);
      expect(splitTags(after, vocabulary).host).toEqual(host);
      if (device.manufacturer)
        expect(deviceAlone(after, vocabulary).manufacturer).toBe(device.manufacturer);
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });

  test('a doubtful tag goes to the device with its id', () => {
    const tags = { ...LAMP, 'operator:wikidata': 'Q1', ...READER };
    expect(doubtfulKeys(asNode(tags), vocabulary)).toEqual(['direction', 'operator']);
    expect(
      doubtfulKeys(asNode({ ...READER, highway: 'stop', direction: 'forward' }), vocabulary),
    ).toEqual([]);
    expect(deviceAlone(givenToDevice(tags, 'operator'), vocabulary)).toEqual({
      ...READER,
      operator: 'Lights',
      'operator:wikidata': 'Q1',
    });
  });

  test('a pole keeps its maker when its device gets one', () => {
    const pole = { power: 'pole', manufacturer: 'Valmont', ...READER };
    expect(readDevice(pole, vocabulary).maker).toBeUndefined();
    const after = withDevice(pole, { ...READER, manufacturer: 'Flock Safety' }, vocabulary);
    expect(after).toEqual({ ...pole, 'surveillance:manufacturer': 'Flock Safety' });
    expect(readDevice(after, vocabulary).maker).toBe('Flock Safety');
  });

  test('no safe fix touches a host’s maker', () => {
    const atm = { amenity: 'atm', manufacturer: 'flock safety', ...READER };
    expect(applySafeFixes(atm, vocabulary)).toEqual(atm);
  });

  test.each(['addr:housenumber', 'addr:full', 'addr:unit'])('%s has a place of its own', (key) => {
    expect(isFeature({ [key]: '5' })).toBe(true);
    expect(isFeature({ 'addr:city': 'Aachen' })).toBe(false);
  });

  const ADDRESS = { 'addr:housenumber': '5', 'source:addr': 'register' };
  test.each([
    [
      'node',
      { ...READER, 'operator:wikidata': 'Q1', 'name:de': 'x', looking: 'N' },
      { noexit: 'yes' },
    ],
    ['node', { ...READER, source: 'survey', created_by: 'x' }, ADDRESS],
    ['node', { ...READER, manufacturer: 'Flock Safety' }, LAMP],
    [
      'way',
      { ...READER, direction: '90', manufacturer: 'Flock Safety' },
      { highway: 'primary', name: 'Main', ref: '7' },
    ],
    ['way', READER, { junction: 'roundabout', direction: 'clockwise' }],
    ['way', READER, { landuse: 'retail', name: 'The Mall', operator: 'Malls' }],
    ['way', { ...READER, name: 'Gate camera', operator: 'Police' }, {}],
    ['node', { 'camera:type': 'dome' }, { man_made: 'mast', height: '9' }],
    ['node', {}, { name: 'Nothing of ours' }],
  ])('a %s gives up %o and keeps %o', (type, device, rest) => {
    expect(separate({ type, tags: { ...rest, ...device } }, vocabulary)).toEqual({ device, rest });
  });

  test.each([
    ['device', { type: 'enforcement' }, LAMP, true],
    ['to', { type: 'enforcement' }, LAMP, false],
    ['device', { type: 'enforcement' }, { highway: 'speed_camera' }, false],
    ['', { type: 'site', site: 'surveillance' }, LAMP, true],
    ['', { type: 'site', site: 'school', surveillance: 'outdoor' }, LAMP, false],
    ['outer', { type: 'multipolygon', man_made: 'surveillance' }, {}, false],
  ])('the role "%s" in %o on %o is the device’s: %s', (role, relation, host, is) => {
    expect(isDevicesRole(role, relation, host)).toBe(is);
  });
});

describe('over time', () => {
  test('only man_made changes with the state', () => {
    const off = inState({ ...READER, ref: '1' }, 'disused');
    expect(off).toEqual({
      'disused:man_made': 'surveillance',
      'surveillance:type': 'ALPR',
      ref: '1',
    });
    expect(
      [off, inState(off, 'in-use'), { 'was:man_made': 'surveillance' }, LAMP].map(stateOf),
    ).toEqual(['disused', 'in-use', 'removed', undefined]);
  });

  test.each([
    [{ check_date: '2020-01-01' }, 'check_date'],
    [LAMP, 'check_date'],
    [{ ...LAMP, check_date: '2020-01-01' }, 'check_date:surveillance'],
    [{ shop: 'books', name: 'Pages' }, 'check_date:surveillance'],
  ])('a sighting beside %o goes to %s', (others, key) => {
    const checked = checkedOn({ ...READER, ...others }, '2026-03-04');
    expect(checked).toEqual({ ...READER, ...others, [key]: '2026-03-04' });
    expect(lastChecked(checked)).toBe('2026-03-04');
  });
});

test('a like device has the kind, maker, operator and mount, and no more', () => {
  const alike = { ...READER, manufacturer: 'A', 'operator:wikidata': 'Q1', 'camera:mount': 'pole' };
  const own = { ref: '1', direction: '9', start_date: '2020', check_date: '2021', model: 'M' };
  expect(likeDevice({ ...alike, ...own })).toEqual(alike);
});

test('a copy has nothing that tells of the original alone', () => {
  const alike = {
    ...READER,
    direction: '9',
    model: 'M',
    height: '4',
    'operator:wikipedia': 'en:X',
    'brand:wikidata': 'Q1',
  };
  const keys = `ref ref:sous-surveillance_net unsigned_ref:US:eff image image:1 panoramax mapillary
    wikimedia_commons check_date survey:date start_date name old_name wikidata contact:webcam source note`;
  const own = Object.fromEntries(keys.split(/\s+/).map((key) => [key, '1']));
  expect(copyOfDevice({ ...alike, ...own })).toEqual(alike);
});

test('a merge keeps the later date, and no id beside another name', () => {
  const older = { ...READER, operator: 'A', check_date: '2020-01-01' };
  const lost = { operator: 'B', 'operator:wikidata': 'Q2' };
  const gained = { check_date: '2024-01-01', 'camera:mount': 'pole' };
  expect(mergeDevices(older, { ...READER, ...lost, ...gained })).toEqual({
    tags: { ...older, ...gained },
    dropped: lost,
  });
});

test.each([
  [{ direction: '90' }, { direction: '270' }, { direction: '90;270' }],
  [{ direction: '90' }, { 'camera:direction': '270;E' }, { direction: '90;270' }],
  [{ direction: '-90' }, { direction: 'W' }, { direction: '-90' }],
  [{ direction: 'NB' }, { direction: 'SB' }, { direction: 'NB;SB' }],
  [{}, { 'camera:direction': '10-50' }, { 'camera:direction': '10-50' }],
])('a merge of %o and %o keeps the bearings of both', (older, newer, tags) => {
  expect(mergeDevices(older, newer)).toEqual({ tags, dropped: {} });
});

test('a merge with a device that is switched off has one state, and names the other', () => {
  const off = inState(READER, 'disused');
  const merged = { tags: READER, dropped: { 'disused:man_made': 'surveillance' } };
  expect([mergeDevices(off, READER), mergeDevices(READER, off)]).toEqual([merged, merged]);
});

test('a host’s losses leave out the device’s', () => {
  const lost = (before, after) => lostByHost(before, after, vocabulary);
  const shared = { ...LAMP, ...READER };
  expect(lost(shared, LAMP)).toEqual({});
  expect(lost(shared, { ...shared, ref: '8' })).toEqual({ ref: '7' });
  expect(lost(shared, { ...READER, ref: '7' })).toEqual(LAMP);
  expect(lost({ man_made: 'mast' }, {})).toEqual({ man_made: 'mast' });
  expect(lost(READER, {})).toEqual({});
});
