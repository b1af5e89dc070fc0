// Ids, positions and tags as the text formats write them.
import type { Tags } from '../tagging/tags.js';
import type { ElementType, OsmElement } from './element.js';
import { DataError, quoted } from './reader.js';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isElementType(value: unknown): value is ElementType {
  return value === 'node' || value === 'way' || value === 'relation';
}

const TYPE_LETTERS: Record<string, ElementType> = { n: 'node', w: 'way', r: 'relation' };

/** Reads `node`, `Node` or `N`. */
export function typeNamed(value: unknown): ElementType | undefined {
  if (typeof value !== 'string' || !/^(n(ode)?|w(ay)?|r(elation)?)$/i.test(value)) return undefined;
  return TYPE_LETTERS[value.charAt(0).toLowerCase()];
}

export function toId(value: unknown): number {
  const id = typeof value === 'string' && /^\s*-?\d+\s*$/.test(value) ? Number(value) : value;
  if (Number.isSafeInteger(id)) return id as number;
  throw new DataError(`an id must be a whole number, but this one is ${quoted(value)}.`);
}

export function toVersion(value: unknown): number | undefined {
  const version = value instanceof Object ? NaN : Number(value);
  return Number.isInteger(version) && version > 0 ? version : undefined;
}

/** Reads `1`, `node/1`, `n1`, a link to the object, and osmium's area ids such as `a2`. */
export function parseReference(value: unknown): { type?: ElementType; id: number } | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const match = /^(?:(?:https?:\/\/\S+\/)?([a-z]+)[/ ]?)?(-?\d{1,15})$/i.exec(String(value).trim());
  if (!match) return undefined;
  const id = Number(match[2]);
  if (match[1] === undefined) return { id };
  if (match[1] === 'a') return { type: id % 2 ? 'relation' : 'way', id: Math.trunc(id / 2) };
  const type = typeNamed(match[1]);
  return type && { type, id };
}

export type Position = { lat: number; lon: number };

function toDegrees(value: unknown, name: string, limit: number): number {
  const degrees = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  if (typeof degrees === 'number' && Math.abs(degrees) <= limit) return degrees;
  throw new DataError(
    `a ${name} must be in degrees from -${limit} to ${limit} (WGS 84), ` +
      `but this one is ${quoted(value)}.`,
  );
}

export function toPosition(lat: unknown, lon: unknown): Position {
  return { lat: toDegrees(lat, 'latitude', 90), lon: toDegrees(lon, 'longitude', 180) };
}

/** Sets the position unless both parts are absent, as they are after Overpass's `out tags`. */
export function setPosition(element: OsmElement, lat: unknown, lon: unknown): void {
  if ((lat ?? lon ?? undefined) === undefined) return;
  element.lat = toDegrees(lat, 'latitude', 90);
  element.lon = toDegrees(lon, 'longitude', 180);
}

export function hasPosition<T extends Partial<Position>>(place?: T): place is T & Position {
  return place?.lat !== undefined && place.lon !== undefined;
}

/** Measured from the first point, so that a shape across the antimeridian stays small. */
const lonBeside = (first: Position, { lon }: Position): number =>
  lon - 360 * Math.round((lon - first.lon) / 360);

/** The first of `points`, and then those furthest south, north, west and east. */
export function outermostOf(points: readonly Position[]): Position[] {
  const [first] = points;
  if (!first) return [];
  let [south, north, west, east] = [first, first, first, first];
  for (const point of points) {
    const lon = lonBeside(first, point);
    if (point.lat < south.lat) south = point;
    if (point.lat > north.lat) north = point;
    if (lon < lonBeside(first, west)) west = point;
    if (lon > lonBeside(first, east)) east = point;
  }
  return [first, south, north, west, east];
}

/** The middle of the box around `points`, which is what Overpass calls a centre. */
export function centreOf(points: readonly Position[]): Position | undefined {
  const [first, south, north, west, east] = outermostOf(points);
  if (!first || !south || !north || !west || !east) return undefined;
  const middle = (lonBeside(first, west) + lonBeside(first, east)) / 2;
  const lon = Math.abs(middle) > 180 ? middle - 360 * Math.sign(middle) : middle;
  return { lat: Number(((south.lat + north.lat) / 2).toFixed(7)), lon: Number(lon.toFixed(7)) };
}

/** Adds a tag. Plain assignment would drop the key `__proto__`. */
export function setTag(tags: Record<string, string>, key: string, value: string): void {
  if (key !== '__proto__') tags[key] = value;
  else Object.defineProperty(tags, key, { value, enumerable: true, configurable: true });
}

/** Tags from a JSON object. Numbers and booleans become text, and null means no tag. */
export function toTags(value: unknown): Tags {
  if (value === undefined || value === null) return {};
  if (!isObject(value)) throw new DataError(`tags must be an object, not ${quoted(value)}.`);
  let allText = true;
  for (const key in value) if (typeof value[key] !== 'string') allText = false;
  if (allText) return value as Tags;

  const tags = {};
  for (const [key, item] of Object.entries(value)) {
    if (item === null) continue;
    if (typeof item === 'object') {
      throw new DataError(`the tag ${quoted(key)} must be text, not ${quoted(item)}.`);
    }
    setTag(tags, key, String(item));
  }
  return tags;
}
