import { OSM_ATTRIBUTION } from '../osm/attribution.js';
import { hasPosition, type ElementType, type OsmElement } from '../osm/index.js';
import {
  ALPR,
  applySafeFixes,
  inspectTags,
  isDevice,
  lacksLens,
  readDevice,
} from '../tagging/index.js';
import type { Device, DirectionTag, Sector, Tags, Vocabulary } from '../tagging/index.js';
import type { DeviceFilter, Trait } from './device-filter.js';

export const ATTRIBUTION = {
  attribution: OSM_ATTRIBUTION,
  license: 'ODbL-1.0',
} as const;

export type Facing =
  | { status: 'untagged'; sectors: readonly [] }
  | { status: 'unreadable'; sectors: readonly []; text: string }
  /** `mayBeHosts`: it comes from `direction` on a node that is also a lamp or the like. */
  | { status: 'known'; sectors: readonly Sector[]; text: string; mayBeHosts: boolean };

/** A device as every map export sees it. */
export interface MappedDevice extends Pick<Device, 'kind' | 'maker' | 'operator'> {
  type: ElementType;
  id: number;
  guessedType?: true;
  /** The object as its file gives it. */
  asMapped: OsmElement;
  lat: number;
  lon: number;
  lacksLens: boolean;
  /** After the safe fixes. */
  tags: Tags;
  /** Its `text` is the tag's value as mapped. */
  facing: Facing;
}

type PlacedElement = OsmElement & Pick<MappedDevice, 'lat' | 'lon'>;

/** Reads each device anew whenever it is asked for, since all at once would not fit in memory. */
export class DeviceList implements Iterable<MappedDevice> {
  readonly elements: PlacedElement[] = [];
  readonly #kinds: Device['kind'][] = [];
  readonly #haveSafeFixes: boolean[] = [];

  constructor(private readonly vocabulary: Vocabulary) {}

  get length(): number {
    return this.elements.length;
  }

  add(element: PlacedElement, kind: Device['kind'], hasSafeFixes: boolean): void {
    this.elements.push(element);
    this.#kinds.push(kind);
    this.#haveSafeFixes.push(hasSafeFixes);
  }

  [Symbol.iterator](): Iterator<MappedDevice> {
    return this.ofKinds(() => true);
  }

  *ofKinds(isWanted: (kind: Device['kind']) => boolean): Generator<MappedDevice> {
    const { vocabulary } = this;
    for (const [at, asMapped] of this.elements.entries()) {
      if (!isWanted(this.#kinds[at])) continue;
      const { type, id, guessedType, lat, lon } = asMapped;
      const tags = this.#haveSafeFixes[at]
        ? applySafeFixes(asMapped.tags, vocabulary)
        : asMapped.tags;
      const device = readDevice(tags, vocabulary);
      const { kind, maker, operator } = device;
      const facing = facingOf(device, asMapped.tags);
      yield {
        type,
        id,
        guessedType,
        asMapped,
        lat,
        lon,
        tags,
        kind,
        maker,
        operator,
        facing,
        lacksLens: lacksLens(kind, vocabulary),
      };
    }
  }
}

export interface MappedDevices {
  /** By id. */
  devices: DeviceList;
  /** The devices that are left out because their file gives no position. */
  unplaced: OsmElement[];
  /** By what is unclear, the objects that may belong here. Only a mapper can say. */
  doubtful: Record<Trait, OsmElement[]>;
}

/** The devices among `elements`, or only those that pass `filter`. */
export function mappedDevices(
  elements: readonly OsmElement[],
  vocabulary: Vocabulary,
  filter?: DeviceFilter,
): MappedDevices {
  const devices = new DeviceList(vocabulary);
  const unplaced: OsmElement[] = [];
  const doubtful: MappedDevices['doubtful'] = { kind: [], maker: [], operator: [] };
  // Nodes, ways and relations are numbered apart, so two devices can share an id.
  for (const element of elements.toSorted((a, b) => a.id - b.id || (a.type < b.type ? -1 : 1))) {
    const asMapped = inspectTags(element.tags, vocabulary);
    const hasSafeFixes = asMapped.findings.some(({ fixes }) => fixes.some(({ safe }) => safe));
    const tags = hasSafeFixes ? applySafeFixes(element.tags, vocabulary) : element.tags;
    const inspection = hasSafeFixes ? inspectTags(tags, vocabulary) : asMapped;
    if (!isDevice(tags) && inspection.findings.length === 0) continue;
    const verdict = filter?.judge(inspection) ?? 'wanted';
    if (verdict === 'unwanted') continue;
    if (verdict !== 'wanted') doubtful[verdict].push(element);
    else if (!isDevice(tags)) doubtful.kind.push(element);
    else if (hasPosition(element)) devices.add(element, inspection.device.kind, hasSafeFixes);
    else unplaced.push(element);
  }
  return { devices, unplaced, doubtful };
}

function facingOf(device: Device, asMapped: Tags): Facing {
  const tags = directionTags(device);
  const tag = tags.find(({ parsed }) => parsed.status !== 'unclear') ?? tags[0];
  if (!tag) return { status: 'untagged', sectors: [] };
  const text = asMapped[tag.key] ?? tag.value;
  if (tag.parsed.status === 'unclear') return { status: 'unreadable', sectors: [], text };
  return { status: 'known', sectors: tag.parsed.sectors, text, mayBeHosts: !tag.own };
}

/** The most trusted first. The host's `direction` never stands in for a `camera:direction`. */
function directionTags({ directions, kind, shared }: Device): readonly DirectionTag[] {
  if (shared) return directions.slice(0, 1);
  // The maps of plate readers read `direction` first.
  return kind === ALPR ? directions.toReversed() : directions;
}
