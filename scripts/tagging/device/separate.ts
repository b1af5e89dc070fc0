// What goes with a device when it leaves an object, and what stays. Every action of the editor asks here.
import { DEVICE_KEY, type Tags } from '../tags.js';
import { lexiconOf } from '../vocabulary/lexicon.js';
import { photoFormOf } from '../vocabulary/photos.js';
import { tagReaderOf } from '../vocabulary/read-tag.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { isDeviceCandidate } from './candidates.js';
import { isBusiness, isSharedNode } from './host.js';
import { stateOf, withoutLifecycle } from './lifecycle.js';
import { saysOutOfUse } from './out-of-use.js';
import {
  DEVICE_ONLY_KEY,
  familyOf,
  SHARED_NODE_KEYS,
  splitShared,
  underOwnKeys,
} from './ownership.js';
import { readDirection } from './read-direction.js';
import { linkedVendor } from './vendor-links.js';

export interface TaggedObject {
  type: string;
  tags: Tags;
}

export interface Parts {
  /** As on a node of its own. */
  device: Tags;
  /** A host's tags, an address, and whatever else may be something else's. */
  rest: Tags;
}

/** No form has these, but mappers use them for the device's own supply and for notes on mapping it. */
const UNLISTED_KEYS = ['power', 'comment', 'created_by', 'creator', 'editor'];

/** `source:addr` and `ref:ruian:addr` too. */
const ADDRESS_KEY = /(?:^|:)addr(?::|$)/;

/** With no host, the device has whatever its form has, and whatever the rules read as that. */
function separateLone(tags: Tags, vocabulary: Vocabulary): Parts {
  const families = new Set([...vocabulary.keys.map(familyOf), DEVICE_KEY, ...UNLISTED_KEYS]);
  const lexicon = lexiconOf(vocabulary);
  const readTag = tagReaderOf(lexicon);
  const isDevices = ([key, value]: [string, string]): boolean =>
    !ADDRESS_KEY.test(key) &&
    (DEVICE_ONLY_KEY.test(key) ||
      families.has(familyOf(withoutLifecycle(key.replace(/^not:/, '')))) ||
      readTag(key, value) !== undefined ||
      photoFormOf(key, lexicon.facts) !== undefined ||
      saysOutOfUse(key, value, vocabulary) ||
      linkedVendor(key, tags, lexicon) !== undefined);
  const entries = Object.entries(tags);
  return {
    device: Object.fromEntries(entries.filter(isDevices)),
    rest: Object.fromEntries(entries.filter((entry) => !isDevices(entry))),
  };
}

/** A mast that has a camera's tags, but not its `man_made`. */
const isOtherStructure = ({ [DEVICE_KEY]: value }: Tags): boolean =>
  value !== undefined && !isDeviceCandidate({ [DEVICE_KEY]: value });

/** Parts an object's device from the rest of it. What is in doubt stays with the rest. */
export function separate({ type, tags }: TaggedObject, vocabulary: Vocabulary): Parts {
  if (stateOf(tags) === undefined && !isDeviceCandidate(tags)) return { device: {}, rest: tags };
  if (!isSharedNode(tags) && !isOtherStructure(tags)) {
    const parts = separateLone(tags, vocabulary);
    // On a way, any other tag makes a host, such as `landuse`.
    if (type === 'node' || Object.keys(parts.rest).length === 0) return parts;
  }
  const { device, host } = splitShared(tags, vocabulary);
  const { direction = '', ...undirected } = host;
  // A way may run `clockwise` or `up`, but it faces nowhere.
  return type !== 'node' && readDirection(direction, tags, vocabulary).sectors.length > 0
    ? { device: { ...underOwnKeys(device), direction }, rest: undirected }
    : { device: underOwnKeys(device), rest: host };
}

/** Whether what stays is a thing with a place of its own, and not only tags that we do not know. */
export const isFeature = (rest: Tags): boolean =>
  isSharedNode(rest) ||
  DEVICE_KEY in rest ||
  Object.keys(rest).some((key) =>
    /^addr:(?:(?:house|conscription|street)(?:number|name)|full|unit)$/.test(key),
  );

/** The host's keys, such as `direction`, that the mapper may know to be the device's. */
export function doubtfulKeys(object: TaggedObject, vocabulary: Vocabulary): string[] {
  const { rest } = separate(object, vocabulary);
  return Object.keys(SHARED_NODE_KEYS).filter(
    (key) =>
      rest[key] !== undefined &&
      object.tags[SHARED_NODE_KEYS[key] as string] === undefined &&
      !(key === 'brand' && isBusiness(rest)) &&
      // A signal's `forward` is no bearing.
      !(key === 'direction' && /^(?:forward|backward|both)$/.test(rest[key])),
  );
}
