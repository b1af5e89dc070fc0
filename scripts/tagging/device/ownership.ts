// Which of a shared node's tags are the device's and which its host's.
import { DEVICE_KEY, DEVICE_VALUE, MAKER_KEY, MODEL_KEY, wikidataKey, type Tags } from '../tags.js';
import { lexiconOf } from '../vocabulary/lexicon.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import type { Subject } from './device.js';
import { isBusiness, isSharedNode } from './host.js';
import { withoutLifecycle } from './lifecycle.js';
import { saysDeviceIsOutOfUse } from './out-of-use.js';

export interface Ownership {
  device: Tags;
  /** Empty on a node of the device's own. It has whatever may be either's. */
  host: Tags;
}

type Entry = [key: string, value: string];

/** `camera:type`, `source:camera:model`, `check_date:surveillance`, and a few registers' ids. */
export const DEVICE_ONLY_KEY =
  /(?:^|:)(?:surveillance|camera|guard|webcam|sous-surveillance_net|US:eff)(?::|$)/;

/** Hosts that have a maker and a model of their own. */
const MACHINES: Readonly<Record<string, RegExp>> = {
  amenity: /^(?:atm|charging_station|clock|parcel_locker|telephone|vending_machine)$/,
  barrier: /^lift_gate$/,
  emergency: /^(?:defibrillator|phone|siren)$/,
  highway: /^speed_camera$/,
  power: /^(?:generator|transformer)$/,
};

/** Where a device keeps, on a shared node, what it would otherwise keep under these keys. */
export const SHARED_NODE_KEYS: Readonly<Record<string, string>> = {
  direction: 'camera:direction',
  operator: 'surveillance:operator',
  brand: 'surveillance:brand',
  [MAKER_KEY]: `surveillance:${MAKER_KEY}`,
  [MODEL_KEY]: `camera:${MODEL_KEY}`,
};

const CHECK_KEY = 'check_date';
const SHARED_CHECK_KEY = `${CHECK_KEY}:${DEVICE_VALUE}`;
const SURVEY_DATE_KEYS = [CHECK_KEY, SHARED_CHECK_KEY, 'survey:date'];

/** Whether the key says when someone saw the device. */
export const isSurveyDateKey = (key: string): boolean => SURVEY_DATE_KEYS.includes(key);

/** `operator` for `operator:wikidata`. */
export const familyOf = (key: string): string => key.split(':', 1)[0] as string;

/** Whether a key may well describe the host, as `material` and `power_supply` do. No list of the pack's says what it holds. */
export const mayDescribeHost = (key: string, { shared, lexicon }: Subject): boolean =>
  shared && !DEVICE_ONLY_KEY.test(key) && !lexicon.lists.has(key);

export const isMakerKey = (key: string): boolean => [MAKER_KEY, MODEL_KEY].includes(familyOf(key));

/** Whether the pack knows the maker that these tags name. With no name, its id decides. */
function namesKnownMaker(tags: Tags, vocabulary: Vocabulary): boolean {
  const { vendors } = lexiconOf(vocabulary);
  const name = tags[MAKER_KEY];
  if (name === undefined) return vendors.withId(tags[wikidataKey(MAKER_KEY)]) !== undefined;
  return vendors.named(name)?.certain === true;
}

const keepsOwnMaker = (tags: Tags): boolean =>
  tags[SHARED_NODE_KEYS[MAKER_KEY] as string] !== undefined ||
  Object.entries(MACHINES).some(([key, values]) => values.test(tags[key] ?? ''));

/** Whether `manufacturer` and `model` on a shared node are the device's. A lamp has a maker too. */
export const isDevicesMaker = (tags: Tags, vocabulary: Vocabulary): boolean =>
  !keepsOwnMaker(tags) && namesKnownMaker(tags, vocabulary);

/** Parts the tags of an object that is known to have a host. What is in doubt stays with the host. */
export function splitShared(tags: Tags, vocabulary: Vocabulary): Ownership {
  const hasMaker = isDevicesMaker(tags, vocabulary);
  const device: Entry[] = [];
  const host: Entry[] = [];
  for (const [key, value] of Object.entries(tags)) {
    if (withoutLifecycle(key) === DEVICE_KEY) {
      const items = value.split(';').map((item) => item.trim());
      const others = items.filter((item) => item !== DEVICE_VALUE);
      if (others.length < items.length) device.push([key, DEVICE_VALUE]);
      if (others.length > 0) host.push([key, others.join(';')]);
    } else {
      const isDevices =
        DEVICE_ONLY_KEY.test(key) ||
        (hasMaker && isMakerKey(key)) ||
        saysDeviceIsOutOfUse(key, value, vocabulary);
      (isDevices ? device : host).push([key, value]);
    }
  }
  return { device: Object.fromEntries(device), host: Object.fromEntries(host) };
}

/** Parts a node's tags into its device's and its host's, each under the key that it has. */
export const splitTags = (tags: Tags, vocabulary: Vocabulary): Ownership =>
  isSharedNode(tags) ? splitShared(tags, vocabulary) : { device: tags, host: {} };

function sharedNodeKey(key: string): string | undefined {
  const family = familyOf(key);
  if (!Object.hasOwn(SHARED_NODE_KEYS, family)) return undefined;
  return `${SHARED_NODE_KEYS[family]}${key.slice(family.length)}`;
}

/** Whether the device may use `manufacturer` and `model`: the host has neither, and needs neither. */
const hasRoomForMaker = (tags: Tags, vocabulary: Vocabulary): boolean =>
  Object.keys(tags).some(isMakerKey) ? isDevicesMaker(tags, vocabulary) : !keepsOwnMaker(tags);

function sharedKeyOf(key: string, tags: Tags, usesPlainMaker: boolean): string | undefined {
  const shared = sharedNodeKey(key);
  // A value that is there stays in its key, though a new one would get another.
  const isInShared = shared !== undefined && shared in tags && !(key in tags);
  const isDevices = DEVICE_ONLY_KEY.test(key) || (usesPlainMaker && isMakerKey(key));
  return isDevices && !isInShared ? key : shared;
}

/** The key under which the device on this node keeps what a lone one keeps under `key`, if any. */
export function keyOnNode(key: string, tags: Tags, vocabulary: Vocabulary): string | undefined {
  if (!isSharedNode(tags)) return key;
  // A model with no maker beside it could be the host's.
  const isFree = familyOf(key) === MODEL_KEY ? isDevicesMaker : hasRoomForMaker;
  return sharedKeyOf(key, tags, isFree(tags, vocabulary));
}

/** A device's part of a shared node, under the keys of a node of its own. Its bearing keeps its key. */
export function underOwnKeys(device: Tags): Tags {
  const aloneKey = (key: string): string => {
    if (key === SHARED_CHECK_KEY) return CHECK_KEY;
    const [family, shared] =
      Object.entries(SHARED_NODE_KEYS).find(([, each]) => `${key}:`.startsWith(`${each}:`)) ?? [];
    if (!family || !shared || family === 'direction') return key;
    const plain = family + key.slice(shared.length);
    return Object.hasOwn(device, plain) ? key : plain;
  };
  return Object.fromEntries(Object.entries(device).map(([key, value]) => [aloneKey(key), value]));
}

/** The node's tags as they would be with no host. */
export const deviceAlone = (tags: Tags, vocabulary: Vocabulary): Tags =>
  isSharedNode(tags) ? underOwnKeys(splitShared(tags, vocabulary).device) : tags;

/** The node's tags once its device, as `deviceAlone` gives it, has become `device`. */
export function withDevice(tags: Tags, device: Tags, vocabulary: Vocabulary): Tags {
  if (!isSharedNode(tags)) return device;
  const { host } = splitShared(tags, vocabulary);
  // Under `manufacturer`, a maker that the pack does not know would pass to the host.
  const usesPlainMaker = hasRoomForMaker(tags, vocabulary) && isDevicesMaker(device, vocabulary);
  const placed = Object.entries(device).flatMap(([key, value]): Entry[] => {
    if (withoutLifecycle(key) === DEVICE_KEY) {
      return [[key, host[key] === undefined ? value : `${value};${host[key]}`]];
    }
    if (saysDeviceIsOutOfUse(key, value, vocabulary) && !(key in host)) return [[key, value]];
    if (key === CHECK_KEY) return [[SHARED_CHECK_KEY, value]];
    const shared = sharedKeyOf(key, tags, usesPlainMaker);
    return shared === undefined ? [] : [[shared, value]];
  });
  return { ...host, ...Object.fromEntries(placed) };
}

/** Hands a key that was in doubt to the device, with the keys under it. */
export function givenToDevice(tags: Tags, family: string): Tags {
  return Object.fromEntries(
    Object.entries(tags).map(([key, value]) => {
      const shared = familyOf(key) === family ? sharedNodeKey(key) : undefined;
      return [shared === undefined || shared in tags ? key : shared, value];
    }),
  );
}

/** Records that the device was seen on `date`. It vouches for no shop, and keeps a host's date. */
export function checkedOn(tags: Tags, date: string): Tags {
  const isTaken = (tags[CHECK_KEY] ?? date) !== date || SHARED_CHECK_KEY in tags;
  const isShared = isSharedNode(tags) && (isTaken || isBusiness(tags));
  return { ...tags, [isShared ? SHARED_CHECK_KEY : CHECK_KEY]: date };
}

/** The latest date on which someone says that they saw the device. */
export function lastChecked(tags: Tags): string | undefined {
  return SURVEY_DATE_KEYS.flatMap((key) => /^\d{4}(?:-\d\d){0,2}$/.exec(tags[key] ?? '')?.[0] ?? [])
    .sort()
    .at(-1);
}
