import { OSM_ATTRIBUTION } from '../osm/attribution.js';
import { elementId, hasPosition, type ElementType, type OsmElement } from '../osm/index.js';
import { ALPR, applySafeFixes, inspectTags, isDevice, lacksLens } from '../tagging/index.js';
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

export interface MappedDevices {
  /** By id. */
  devices: MappedDevice[];
  /** Ids of the devices that are left out because their file gives no position. */
  unplaced: string[];
  /** By what is unclear, ids of the objects that may belong here. Only a mapper can say. */
  doubtful: Record<Trait, string[]>;
}

/** The devices among `elements`, or only those that pass `filter`. */
export function mappedDevices(
  elements: readonly OsmElement[],
  vocabulary: Vocabulary,
  filter?: DeviceFilter,
): MappedDevices {
  const devices: MappedDevice[] = [];
  const unplaced: string[] = [];
  const doubtful: MappedDevices['doubtful'] = { kind: [], maker: [], operator: [] };
  for (const element of elements) {
    const tags = applySafeFixes(element.tags, vocabulary);
    const inspection = inspectTags(tags, vocabulary);
    const { device, findings } = inspection;
    const { kind, maker, operator } = device;
    if (!isDevice(tags) && findings.length === 0) continue;
    const verdict = filter?.judge(inspection) ?? 'wanted';
    if (verdict === 'unwanted') continue;
    if (verdict !== 'wanted' || !isDevice(tags)) {
      doubtful[verdict === 'wanted' ? 'kind' : verdict].push(elementId(element));
      continue;
    }
    if (!hasPosition(element)) {
      unplaced.push(elementId(element));
      continue;
    }
    const { type, id, guessedType, lat, lon } = element;
    const facing = facingOf(device, element.tags);
    devices.push({
      type,
      id,
      guessedType,
      asMapped: element,
      lat,
      lon,
      tags,
      kind,
      maker,
      operator,
      facing,
      lacksLens: lacksLens(kind, vocabulary),
    });
  }
  // Nodes, ways and relations are numbered apart, so two devices can share an id.
  devices.sort((a, b) => a.id - b.id || (a.type < b.type ? -1 : 1));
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
