// One element of the JSON that Overpass and the OSM API write.
import type { Member } from '../element.js';
import { LIMITS } from '../limits.js';
import { checkRemark, DataError, quoted, type RawElement, type Sink } from '../reader.js';
import {
  centreOf,
  isElementType,
  isObject,
  type JsonObject,
  type Position,
  setPosition,
  toId,
  toPosition,
  toTags,
  toVersion,
} from '../values.js';

export function readOverpassElement(item: JsonObject, sink: Sink): void {
  const { type } = item;
  if (!isElementType(type)) return readOther(item, sink);

  const element: RawElement = { type, id: toId(item.id ?? 0), tags: toTags(item.tags) };
  if (type === 'node') setPosition(element, item.lat, item.lon);
  else Object.assign(element, centreOf(outlineOf(item)));
  if (item.version !== undefined) element.version = toVersion(item.version);
  if (item.changeset !== undefined) element.changeset = toVersion(item.changeset);
  if (item.nodes !== undefined) element.nodes = listOf(item.nodes, 'nodes').map(toId);
  if (item.members !== undefined) element.members = listOf(item.members, 'members').map(toMember);
  if (item.guessedType === true) element.guessedType = true;
  if (item.visible === false) element.state = 'deleted';
  sink.element(element);
}

function readOther(item: JsonObject, sink: Sink): void {
  if (item.type === 'count') return sink.count?.(Number(toTags(item.tags).total));
  if (item.type === 'area') return;
  if (typeof item.error === 'string') return checkRemark(`error: ${item.error}`, sink);
  throw new DataError(
    `"type" must be node, way, relation or Feature, but here it is ${quoted(item.type)}.`,
  );
}

function listOf(value: unknown, name: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new DataError(`"${name}" must be a list, not ${quoted(value)}.`);
}

function toMember(member: unknown): Member {
  if (!isObject(member) || !isElementType(member.type)) {
    throw new DataError('a member of a relation must have the type node, way or relation.');
  }
  return {
    type: member.type,
    ref: toId(member.ref),
    role: typeof member.role === 'string' ? member.role : '',
  };
}

/** The points that `out center`, `out bb` or `out geom` gives for a way or relation. */
function outlineOf(item: JsonObject, depth = 0): Position[] {
  if (depth > LIMITS.nesting) {
    throw new DataError(`it nests deeper than the limit of ${LIMITS.nesting} levels.`);
  }
  const { center, bounds, geometry, members } = item;
  if (item.lat !== undefined) return [toPosition(item.lat, item.lon)];
  if (isObject(center)) return [toPosition(center.lat, center.lon)];
  if (isObject(bounds)) {
    return [toPosition(bounds.minlat, bounds.minlon), toPosition(bounds.maxlat, bounds.maxlon)];
  }
  const parts = [geometry, depth === 0 && members].filter(Array.isArray).flat().filter(isObject);
  return parts.flatMap((part) => outlineOf(part, depth + 1));
}
