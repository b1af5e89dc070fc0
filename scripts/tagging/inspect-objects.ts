import { isDevice } from './device/candidates.js';
import type { Device } from './device/device.js';
import type { PlacedDevice } from './device/duplicates.js';
import { findDuplicates } from './device/find-duplicates.js';
import { inspectTags, type Inspection, readDevice } from './inspect.js';
import { duplicateFinding } from './rules/duplicate-device.js';
import type { Tags } from './tags.js';
import type { Vocabulary } from './vocabulary/vocabulary.js';

export interface MapObject {
  type: string;
  /** Below zero for an object that is not uploaded yet. */
  id: number;
  tags: Tags;
  lat?: number;
  lon?: number;
}

export interface InspectedObject<Element> extends Inspection {
  element: Element;
}

/** Sorts the object that was mapped first to the front, so that the later one is the duplicate. */
const age = (id: number): number => (id > 0 ? id : 2 ** 50 - id);

/** Bounds the memory that a file full of close neighbours can take. */
const MOST_DEVICES_HELD = 20_000;

/** What a date is compared with: the day where it begins first, 14 hours ahead of UTC. */
const latestDay = (): string => new Date(Date.now() + 14 * 3600e3).toISOString().slice(0, 10);

/** By their index in `elements`, the nodes that probably repeat another, with that one's id. */
function duplicatesAmong(
  elements: readonly MapObject[],
  vocabulary: Vocabulary,
): Map<number, { id: number; metres: number }> {
  const held: PlacedNode[] = [];
  /** Most devices have no close neighbour, so a node's tags are read only when it is compared. */
  class PlacedNode implements PlacedDevice {
    #device?: Device;

    constructor(
      readonly index: number,
      readonly id: number,
      readonly lat: number,
      readonly lon: number,
    ) {}

    get device(): Device {
      if (this.#device) return this.#device;
      if (held.length === MOST_DEVICES_HELD)
        for (const node of held.splice(0)) node.#device = undefined;
      held.push(this);
      return (this.#device = readDevice((elements[this.index] as MapObject).tags, vocabulary));
    }
  }

  const nodes: PlacedNode[] = [];
  elements.forEach(({ type, id, tags, lat, lon }, index) => {
    // The centre of a way says too little about where its cameras are.
    if (type === 'node' && lat !== undefined && lon !== undefined && isDevice(tags)) {
      nodes.push(new PlacedNode(index, id, lat, lon));
    }
  });
  nodes.sort((a, b) => age(a.id) - age(b.id));
  const originals = new Map<number, { id: number; metres: number }>();
  for (const { duplicate, original, metres } of findDuplicates(nodes)) {
    originals.set(duplicate.index, { id: original.id, metres });
  }
  return originals;
}

/**
 * Runs all the rules on the one of `elements` at an index. It gives the same findings each time,
 * also after midnight, so a caller with many objects can ask again instead of keeping them.
 */
export function inspectorOf<Element extends MapObject>(
  elements: readonly Element[],
  vocabulary: Vocabulary,
): (index: number) => InspectedObject<Element> {
  const originals = duplicatesAmong(elements, vocabulary);
  const today = latestDay();
  return (index) => {
    const element = elements[index] as Element;
    const { type: objectType, tags, lat, lon } = element;
    const position = lat === undefined || lon === undefined ? undefined : { lat, lon };
    const { device, findings } = inspectTags(tags, vocabulary, { position, objectType, today });
    const original = originals.get(index);
    const repeat = original && duplicateFinding(`node/${original.id}`, original.metres);
    return { element, device, findings: repeat ? [...findings, repeat] : findings };
  };
}

/** Whether an audit lists the object: it is a device, or has a finding. */
export const isListed = ({ element, findings }: InspectedObject<MapObject>): boolean =>
  findings.length > 0 || isDevice(element.tags);

/** Every device, and every other object with a finding, in order. All the rules run. */
export function inspectObjects<Element extends MapObject>(
  elements: Iterable<Element>,
  vocabulary: Vocabulary,
): InspectedObject<Element>[] {
  const all = [...elements];
  const inspect = inspectorOf(all, vocabulary);
  return all.flatMap((_, index) => {
    const object = inspect(index);
    return isListed(object) ? object : [];
  });
}
