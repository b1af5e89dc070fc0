import { tagReaderOf } from '../vocabulary/read-tag.js';
import type { TagReading } from '../vocabulary/tag-reading.js';
import { isBusiness, isHostTag } from './host.js';
import { lexiconOf, type Lexicon } from '../vocabulary/lexicon.js';
import { isDevicesMaker, isMakerKey } from './ownership.js';
import { readDirection } from './read-direction.js';
import { rivalKinds } from './rival-kinds.js';
import type { Sector } from '../direction/sector.js';
import {
  DIRECTION_KEYS,
  KIND_KEY,
  MAKER_KEY,
  MAKER_KEYS,
  wikidataKey,
  type Tags,
} from '../tags.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import type { CheckOptions, DirectionTag, Subject } from './device.js';

const MAKER_KEYS_IF_SHARED = [...MAKER_KEYS.filter((key) => key !== MAKER_KEY), MAKER_KEY];
const MAKER_ID_KEYS = MAKER_KEYS.map(wikidataKey);

const NO_TAGS: readonly TagReading[] = [];

function makerOf(subject: Subject): string | undefined {
  const { tags, shared, lexicon } = subject;
  const isHosts = shared && !isDevicesMaker(tags, lexicon.vocabulary);
  const settled = (key: string): string | undefined =>
    isHosts && isMakerKey(key) ? undefined : subject.settled(key);
  for (const key of shared ? MAKER_KEYS_IF_SHARED : MAKER_KEYS) {
    const name = settled(key);
    if (name === undefined) continue;
    const match = lexicon.vendors.named(name);
    return match?.certain ? match.vendor.name : name;
  }
  const isChain = shared && isBusiness(tags);
  const brand = isChain ? undefined : settled('brand');
  const match = brand === undefined ? undefined : lexicon.vendors.named(brand);
  if (match?.certain) return match.vendor.name;
  for (const key of MAKER_ID_KEYS) {
    const vendor = lexicon.vendors.withId(settled(key));
    if (vendor) return vendor.name;
  }
  if (brand !== undefined && !shared) return brand;
  return isChain ? undefined : lexicon.vendors.withId(settled(wikidataKey('brand')))?.name;
}

function kindInWrongKey(
  faults: readonly TagReading[],
  tags: Tags,
  lexicon: Lexicon,
): string | undefined {
  const diagnosis = faults.find(({ key }) => key === 'surveillance')?.diagnosis;
  const kind = diagnosis?.is === 'misplacedKind' && diagnosis.certain && diagnosis.phrases[0]?.kind;
  return kind && rivalKinds(kind, tags, lexicon).length === 0 ? kind : undefined;
}

export function readSubject(tags: Tags, vocabulary: Vocabulary, options?: CheckOptions): Subject {
  const lexicon = lexiconOf(vocabulary);
  const readTag = tagReaderOf(lexicon);
  let faults: readonly TagReading[] = NO_TAGS;
  let formatted: readonly TagReading[] = NO_TAGS;
  let shared = false;
  for (const key in tags) {
    const value = tags[key] as string;
    const reading = readTag(key, value);
    if (reading?.diagnosis) faults = [...faults, reading];
    else if (reading) formatted = [...formatted, reading];
    shared ||= isHostTag(key, value);
  }

  function settled(key: string): string | undefined {
    const value = tags[key];
    if (value === undefined || faults.length === 0) return value;
    for (const fault of faults) {
      if (fault.key !== key) continue;
      const is = fault.diagnosis?.is;
      return is === 'placeholder' || is === 'pasted' ? undefined : fault.settled;
    }
    return value;
  }

  const directions: DirectionTag[] = [];
  let sectors: readonly Sector[] = [];
  for (const key of DIRECTION_KEYS) {
    const value = tags[key];
    if (value === undefined) continue;
    const parsed = readDirection(value, tags, vocabulary);
    const tag = { key, value, parsed, own: !shared || key !== 'direction' };
    directions.push(tag);
    if (tag.own && sectors.length === 0) sectors = tag.parsed.sectors;
  }

  const kind =
    tags[KIND_KEY] === undefined ? kindInWrongKey(faults, tags, lexicon) : settled(KIND_KEY);
  const known = lexicon.describedKinds.get(kind ?? '');
  const subject: Subject = {
    tags,
    shared,
    kind,
    solitary: known?.hasLens === false && !known.comesInGroups,
    maker: undefined,
    operator: settled('surveillance:operator') ?? (shared ? undefined : settled('operator')),
    directions,
    sectors,
    lexicon,
    faults,
    formatted,
    position: options?.position,
    onWay: options?.onWay,
    objectType: options?.objectType,
    today: options?.today,
    settled,
  };
  subject.maker = makerOf(subject);
  return subject;
}
