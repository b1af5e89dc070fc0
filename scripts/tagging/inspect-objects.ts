import { isDevice } from './device/candidates.js';
import type { Device } from './device/device.js';
import type { PlacedDevice } from './device/duplicates.js';
import { eachDuplicate } from './device/find-duplicates.js';
import { inspectTags, type Inspection, readDevice } from './inspect.js';
import { duplicateFinding } from './rules/duplicate-device.js';
import type { Tags } from './tags.js';
import { latestDay } from './vocabulary/dates.js';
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

/** By index in `elements`: how far a node is from one that it probably repeats, or NaN, and that one's id. */
function duplicatesAmong(
  elements: readonly MapObject[],
  vocabulary: Vocabulary,
): { metres: Float64Array; ids: Float64Array } {
  const held: PlacedNode[] = [];
  /** Most devices have no close neighbour, so a node's tags are read only when it is compared. */
  class PlacedNode implements PlacedDevice {
    #device?: Device;

    constructor(
      readonly index: number,
      readonly element: MapObject,
    ) {}

    // Copies of these would double its size.
    get id(): number {
      return this.element.id;
    }

    get lat(): number {
      return this.element.lat as number;
    }

    get lon(): number {
      return this.element.lon as number;
    }

    get device(): Device {
      if (this.#device) return this.#device;
      if (held.length === MOST_DEVICES_HELD)
        for (const node of held.splice(0)) node.#device = undefined;
      held.push(this);
      return (this.#device = readDevice(this.element.tags, vocabulary));
    }
  }

  const nodes: PlacedNode[] = [];
  elements.forEach((element, index) => {
    const { type, tags, lat, lon } = element;
    // The centre of a way says too little about where its cameras are.
    if (type === 'node' && lat !== undefined && lon !== undefined && isDevice(tags)) {
      nodes.push(new PlacedNode(index, element));
    }
  });
  nodes.sort((a, b) => age(a.id) - age(b.id));
  const metres = new Float64Array(elements.length).fill(NaN);
  const ids = new Float64Array(elements.length);
  eachDuplicate(nodes, (pair) => {
    metres[pair.duplicate.index] = pair.metres;
    ids[pair.duplicate.index] = pair.original.id;
  });
  return { metres, ids };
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
    const metres = originals.metres[index] as number;
    if (Number.isNaN(metres)) return { element, device, findings };
    const repeat = duplicateFinding(`node/${originals.ids[index]}`, metres);
    return { element, device, findings: [...findings, repeat] };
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
