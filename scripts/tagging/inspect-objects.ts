import { isDevice } from './device/candidates.js';
import type { PlacedDevice } from './device/duplicates.js';
import { findDuplicates } from './device/find-duplicates.js';
import { inspectTags, type Inspection } from './inspect.js';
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

/** Every device, and every other object with a finding, in order. All the rules run. */
export function inspectObjects<Element extends MapObject>(
  elements: Iterable<Element>,
  vocabulary: Vocabulary,
): InspectedObject<Element>[] {
  const objects: InspectedObject<Element>[] = [];
  const nodes: (PlacedDevice & { id: number; object: InspectedObject<Element> })[] = [];
  for (const element of elements) {
    const { tags, lat, lon, id } = element;
    const position = lat === undefined || lon === undefined ? undefined : { lat, lon };
    const { device, findings } = inspectTags(tags, vocabulary, {
      position,
      objectType: element.type,
    });
    const object = { element, device, findings };
    const isTagged = isDevice(tags);
    if (isTagged || findings.length > 0) objects.push(object);
    // The centre of a way says too little about where its cameras are.
    if (isTagged && element.type === 'node' && position) {
      nodes.push({ device, lat: position.lat, lon: position.lon, id, object });
    }
  }
  nodes.sort((a, b) => age(a.id) - age(b.id));
  for (const { duplicate, original, metres } of findDuplicates(nodes)) {
    const { object } = duplicate;
    object.findings = [...object.findings, duplicateFinding(`node/${original.id}`, metres)];
  }
  return objects;
}
