// The names under which GeoJSON properties and table columns give what is not a tag.
import type { Tags } from '../../tagging/tags.js';
import { DataError } from '../reader.js';
import { setTag } from '../values.js';

/** In order of trust: a plain `id` may be a row number. */
export const ID_NAMES = ['@id', '::id', 'osm_id', 'osmId', 'osm_way_id', 'full_id', 'id'];
export const TYPE_NAMES = ['@type', '::type', 'osm_type', 'osmType', 'type'];
export const VERSION_NAMES = ['@version', '::version', 'osm_version', 'version'];

/** GDAL puts every tag that has no column of its own into this one. */
export const OTHER_TAGS = 'other_tags';

/** Overpass and osmium mark an object's own attributes this way. */
export const isAttribute = (name: string): boolean => /^(@|::|osm_)/.test(name);

/** Reads `"key"=>"value","key"=>"value"`. */
export function parseOtherTags(text: string): Tags {
  const tags = {};
  const unescape = (part: string): string => part.replace(/\\(.)/gs, '$1');
  const pair = /\s*"((?:[^"\\]|\\.)*)"\s*=>\s*"((?:[^"\\]|\\.)*)"\s*(?:,|$)/sy;
  while (pair.lastIndex < text.length) {
    const [, key, value] = pair.exec(text) ?? [];
    if (key === undefined || value === undefined) {
      throw new DataError(`${OTHER_TAGS} is cut short, or is not a list of "key"=>"value".`);
    }
    setTag(tags, unescape(key), unescape(value));
  }
  return tags;
}
