import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applyFix,
  checkTags,
  familyOf,
  isHostTag,
  isSharedNode,
  mayBeHostsKey,
  separate,
  splitTags,
} from '../../scripts/tagging/index.js';
import { anyTags, strayTags } from './any-tags.js';
import { device, offered, vocabulary } from './helpers.js';

const lamp = { highway: 'street_lamp' };
const bank = { amenity: 'bank', name: 'Big Bank' };
const HOSTS = [
  lamp,
  { ...lamp, operator: 'City', direction: '10', height: '8' },
  { ...bank, operator: 'Big Bank plc' },
  { shop: 'car_parts', name: 'Number Plates' },
  { tourism: 'camp_site', power_supply: 'grid' },
];

/** Why a rule may change a tag that may be the host's, if that is the tag that it reports. */
const EXCEPTIONS = {
  'the tag is malformed, whoever it belongs to':
    /^(?:direction-(?:negative|spelling|unclear)|\w+-format|photo-source|(?:key|vendor)-spelling|vendor-short-name|placeholder-value|tags-in-value|date-in-future)$/,
  'a name and its id disagree, whoever they belong to': /^vendor-(?:wikidata-\w+|name-missing)$/,
  'the tag names a maker of devices, or one of their models':
    /^(?:vendor-(?:in-brand|as-operator|as-subject|conflict)|model-mismatch)$/,
};
const WIKI_KEYS = ['wikidata', 'wikipedia'];

function isExcused({ rule, key }, changed: string, tags) {
  // The mapper is asked whether the bearing is the reader's, which is the point of the rule.
  if (rule === 'direction-missing') return changed === 'direction';
  // No lamp is called "Camera", though a shop may be.
  if (rule === 'name-is-description') return changed === 'name' && 'highway' in tags;
  // A model's name gets the pack's spelling, whoever it belongs to.
  if (rule === 'value-spelling') return changed === 'model';
  const isReported =
    familyOf(changed) === familyOf(key) || [key, changed].every((k) => WIKI_KEYS.includes(k));
  return isReported && Object.values(EXCEPTIONS).some((rules) => rules.test(rule));
}

function changesToHost(tags) {
  const { host } = splitTags(tags, vocabulary);
  return checkTags(tags, vocabulary).flatMap((finding) =>
    finding.fixes.flatMap(({ set, remove, title }) =>
      [...Object.keys(set), ...remove]
        .filter(
          (key) => key in host || mayBeHostsKey(key) || (key in set && isHostTag(key, set[key])),
        )
        .filter((key) => !isExcused(finding, key, tags))
        // A misspelt key of the host's, such as `NAME`, moves to the free key that was meant.
        .filter((key) => key in host || finding.rule !== 'key-spelling' || !(finding.key in host))
        .map((key) => `${finding.rule} (${title}) changes ${key} in ${JSON.stringify(tags)}`),
    ),
  );
}

const someTags = fc.oneof(anyTags, strayTags);

test('no fix changes what is the host’s, but for the named exceptions', () => {
  const holds = (tags, host) => void expect(changesToHost({ ...tags, ...host })).toEqual([]);
  fc.assert(fc.property(someTags, fc.constantFrom(...HOSTS), holds), { seed: 4, numRuns: 4000 });
});

// prettier-ignore
test.each([
  [{ ...lamp, 'camera:mount': 'highway=crossing' }, ['tags-in-value']],
  [{ ...bank, 'camera:mount': 'pole amenity=atm name=Cam' }, ['tags-in-value']],
  [{ ...lamp, operator: 'City', 'camera:mount': 'pole operator=Police' }, ['tags-in-value', 'Set camera:mount=pole, surveillance:operator=Police']],
  [{ ...lamp, 'camera:mount': 'pole highway=street_lamp' }, ['tags-in-value', 'Set camera:mount=pole']],
  [{ ...lamp, disused: 'camera' }, ['lifecycle-conflict', 'Replace man_made, disused with disused:man_made=surveillance', 'Remove disused']],
  [{ amenity: 'police', name: 'Kamera' }, ['name-is-description', 'Remove name']],
  [{ ...lamp, power_supply: 'solar', material: 'metall' }],
  [{ tourism: 'camp_site', power_supply: 'grid' }],
  [{ amenity: 'clock', support: 'Pole' }],
  [{ shop: 'car_parts', name: 'Number Plates' }],
  [{ shop: 'car_parts', name: 'Kennzeichen' }],
  [{ shop: 'photo', name: 'Kamera' }],
  [{ office: 'company', name: 'Head office', manufacturer: 'Genetec', wikidata: 'Q30295174' }],
])('on a shared node, %j', (tags, ...expected) => {
  expect(offered(tags)).toEqual(expected);
});

/** The editor asks before an edit changes this part of a node. */
const restOf = (tags) => separate({ type: 'node', tags }, vocabulary).rest;

function fixesBeyondDevice(tags) {
  return checkTags(tags, vocabulary).flatMap(({ rule, fixes }) =>
    // Pasted text may hold any tag, such as `highway=crossing`, and the editor rightly asks.
    (rule === 'tags-in-value' ? [] : fixes)
      .filter((fix) => JSON.stringify(restOf(applyFix(tags, fix))) !== JSON.stringify(restOf(tags)))
      .map(({ title }) => `${rule} (${title}) in ${JSON.stringify(tags)}`),
  );
}

test('on a node of its own, no fix changes more than the device', () => {
  const holds = (tags) =>
    void expect(isSharedNode(tags) ? [] : fixesBeyondDevice(tags)).toEqual([]);
  fc.assert(fc.property(anyTags, holds), { seed: 4, numRuns: 2000 });
});

test('disused=camera on a lamp is the device’s', () => {
  expect(fixesBeyondDevice(device({ ...lamp, disused: 'camera' }))).toEqual([]);
});
