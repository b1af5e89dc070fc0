// The object that a table's row, or a feature's properties, stand for.
import type { Tags } from '../../tagging/tags.js';
import type { ElementType } from '../element.js';
import { doubtIfSmall } from '../local-ids.js';
import type { RawElement } from '../reader.js';
import { parseReference, setTag, toVersion, typeNamed } from '../values.js';
import {
  EDIT_NAMES,
  isAttribute,
  isPlainId,
  OTHER_TAGS,
  parseOtherTags,
  roleOf,
} from './properties.js';

export type Cell = readonly [name: string, value: unknown];
type Reference = NonNullable<ReturnType<typeof parseReference>>;

/** Overpass numbers the types in `::otype`. */
const NUMBERED_TYPES: Record<string, ElementType> = { 1: 'node', 2: 'way', 3: 'relation' };
/** A column of such a name that says "way" is no tag. */
const ABOUT_THE_OBJECT = /typ|elem|obje[ck]t|kind|primitive|entity|class|nwr|osm/i;

/** As a spreadsheet may write one. */
const NUMBER = /^[-−+]?[\d.,'\s]+(e[-+]?\d+)?$/i;

const WKT = /^\s*(?:SRID=\d+;)?(?:MULTI)?(?:POINT|LINESTRING|POLYGON)\b/i;

/** The longitude and latitude of a point in well-known text, as GDAL and PostGIS write it. */
export function pointIn(text = ''): string[] {
  return /^(?:SRID=4326;)?POINT\s*Z?\s*\(\s*([^\s)]+)\s+([^\s)]+)/i.exec(text)?.slice(1) ?? [];
}

const wordForType = (value: unknown): ElementType | undefined =>
  typeof value === 'string' && value.length >= 3 ? typeNamed(value.trim()) : undefined;

/** The type, if that is what this cell is for. A lone W is a way only in a column for types. */
function typeIn([name, value]: Cell): ElementType | undefined {
  if (roleOf(name) === 'type') {
    const text = String(value).trim();
    return /otype$/i.test(name) ? NUMBERED_TYPES[text] : typeNamed(text);
  }
  const type = wordForType(value);
  const mayState = type && (isAttribute(name) || !name.includes(':'));
  return mayState && ABOUT_THE_OBJECT.test(name) ? type : undefined;
}

function referencesIn(ids: Cell[]): (Reference & { name: string })[] {
  const hasOwnColumn = ids.some(([name]) => !isPlainId(name));
  const references = [];
  for (const [name, value] of ids) {
    const reference = parseReference(value);
    // Beside a column for OpenStreetMap's ids, even an empty one, a bare `id` is a row number.
    if (!reference || (hasOwnColumn && isPlainId(name) && !reference.type)) continue;
    const type = reference.type ?? (/^osm_way_id$/i.test(name) ? 'way' : undefined);
    references.push({ name, type, id: reference.id });
  }
  return references;
}

/** A link to the object, or its id in full, in a column of any name. */
function typeInMention(value: unknown, id: number): ElementType | undefined {
  if (typeof value !== 'string' || !value.includes(String(id))) return undefined;
  const reference = parseReference(value);
  return reference?.id === id ? reference.type : undefined;
}

/**
 * An object with no tags yet. `ids` are the cells that may hold its id, the most trusted first.
 * If no cell states its type, or two disagree, the type is marked as a guess.
 */
export function identify(ids: Cell[], others: Cell[], likelyType: ElementType): RawElement {
  const references = referencesIn(ids);
  const id = (references.find(({ type }) => type) ?? references[0])?.id ?? 0;
  const stated = references.flatMap((one) => (one.id === id && one.type) || []);
  for (const cell of others) {
    const type = typeIn(cell) ?? (stated.length > 0 ? undefined : typeInMention(cell[1], id));
    if (type) stated.push(type);
  }

  const type = stated[0] ?? others.map(([, value]) => wordForType(value)).find(Boolean);
  const element: RawElement = { type: type ?? likelyType, id, tags: {} };
  if (id > 0 && (stated.length === 0 || stated.some((one) => one !== type))) {
    element.guessedType = true;
    if (references.every(({ name }) => isPlainId(name))) doubtIfSmall(element);
  }
  return element;
}

/** Sets the version and changeset that `cells` give. */
export function addLastEdit(element: RawElement, cells: Cell[]): void {
  for (const [name, value] of cells) {
    const role = roleOf(name);
    const number = role === 'version' || role === 'changeset' ? toVersion(value) : undefined;
    if (number) element[role as 'version' | 'changeset'] ??= number;
  }
}

function isTag(cell: Cell, hasVersion: boolean): boolean {
  const [name, value] = cell;
  if (isAttribute(name) || typeIn(cell)) return false;
  if (hasVersion && EDIT_NAMES.includes(name)) return false;
  const role = roleOf(name);
  if (role === 'id' && parseReference(value)) return false;
  if (role === 'wkt') return !WKT.test(String(value));
  return role === undefined || role === 'type' || !NUMBER.test(String(value).trim());
}

/** The cells that do not describe the object itself. */
export function tagsIn(cells: Cell[], { version }: RawElement): Tags {
  const tags = {};
  for (const cell of cells) {
    const [name, value] = cell;
    if (name === OTHER_TAGS) {
      for (const tag of Object.entries(parseOtherTags(String(value).trim()))) setTag(tags, ...tag);
    } else if (isTag(cell, version !== undefined)) setTag(tags, name, String(value));
  }
  return tags;
}
