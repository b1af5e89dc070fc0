// The names under which GeoJSON properties and table columns give what is not a tag.
import type { Tags } from '../../tagging/tags.js';
import { DataError } from '../reader.js';
import { setTag } from '../values.js';

/** A desktop GIS or R makes `_id`, `F_id` or `X.id` of `@id`. */
const attribute = (name: string): string[] =>
  ['@', '::', '_', 'f_', 'x.'].map((mark) => mark + name);

/** In small letters and in order of trust: a plain `id` may be a row number. */
export const ROLE_NAMES = {
  id: ['@id', '::id', 'osm_id', 'osmid', 'osm_way_id', 'full_id', 'id', '_id', 'f_id', 'x.id'],
  type: [
    ...attribute('type'),
    '@otype',
    '::otype',
    'osm_type',
    'osmtype',
    'element',
    'element_type',
    'element_ty',
    'type',
  ],
  version: [...attribute('version'), 'osm_version', 'osm_versio', 'version'],
  changeset: [...attribute('changeset'), 'osm_changeset', 'osm_change', 'changeset'],
  lat: [...attribute('lat'), 'lat', 'latitude', 'y'],
  lon: [...attribute('lon'), 'lon', 'lng', 'long', 'longitude', 'x'],
  wkt: ['wkt', 'geometry', 'geom', 'the_geom'],
  count: ['@count', '::count'],
};

export type Role = keyof typeof ROLE_NAMES;

const ROLES = new Map(
  Object.entries(ROLE_NAMES).flatMap(([role, names]) => names.map((name) => [name, role as Role])),
);

export const roleOf = (name: string): Role | undefined => ROLES.get(name.toLowerCase());

/** Where tools put a row number. */
export const isPlainId = (name: string): boolean => /^(_|f_|x\.)?id$/i.test(name);

const trustIn = (name: string): number => ROLE_NAMES.id.indexOf(name.toLowerCase());

/** Those of `names` that may hold an object's id, the most trusted first. */
export const idNamesIn = (names: string[]): string[] =>
  names.filter((name) => roleOf(name) === 'id').sort((a, b) => trustIn(a) - trustIn(b));

/** Beside a `version`, these describe the last edit and are no tags. */
export const EDIT_NAMES = ['changeset', 'timestamp', 'user', 'uid'];

/** GDAL puts every tag that has no column of its own into this one. */
export const OTHER_TAGS = 'other_tags';

/** Overpass and osmium mark an object's own attributes this way. */
export const isAttribute = (name: string): boolean => /^(@|::|osm_)/.test(name);

/** Reads `"key"=>"value","key"=>"value"`. */
export function parseOtherTags(text: string): Tags {
  // The pattern below runs out of stack on a value of megabytes.
  if (text.length > 2 ** 20)
    throw new DataError(`${OTHER_TAGS} is longer than the limit of 1 MiB.`);
  const tags = {};
  const unescape = (part: string): string => part.replace(/\\(.)/gs, '$1');
  // Without a bound on the escapes, millions of them would overflow the stack.
  const pair =
    /\s*"([^"\\]*(?:\\.[^"\\]*){0,1024})"\s*=>\s*"([^"\\]*(?:\\.[^"\\]*){0,1024})"\s*(?:,|$)/sy;
  while (pair.lastIndex < text.length) {
    const [, key, value] = pair.exec(text) ?? [];
    if (key === undefined || value === undefined) {
      throw new DataError(`${OTHER_TAGS} is cut short, or is not a list of "key"=>"value".`);
    }
    setTag(tags, unescape(key), unescape(value));
  }
  return tags;
}
