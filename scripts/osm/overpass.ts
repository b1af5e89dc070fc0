import { UserError } from '../support/errors.js';
import type { Bbox } from './bbox.js';
import type { Source } from './source.js';
import { parseReference } from './values.js';

export const DEFAULT_OVERPASS_URL = 'https://overpass-api.de/api/interpreter';
export const DEFAULT_OVERPASS_SECONDS = 180;

/** Overpass may queue a query for a while before its own clock starts. */
const GRACE_SECONDS = 30;
const REPLY_LIMIT_BYTES = 2e9;

export interface OverpassQuery {
  /** Objects with any of these keys, or of these tags, are fetched. */
  tags: readonly { key: string; value?: string }[];
  bbox?: Bbox;
  /** The name of an administrative area, or an id such as `relation/162110`. */
  area?: string;
  /** How long the server may work on the query. */
  timeoutSeconds?: number;
  /** Also fetches the nodes of ways and the members of relations. */
  withParts?: boolean;
}

export interface OverpassSettings {
  url?: string;
  onNotice?: (message: string) => void;
}

/** A string literal of Overpass QL. */
function literal(text: string): string {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `"${escaped}"`;
}

function areaStatement(area: string): string {
  const { type, id = 0 } = parseReference(area) ?? {};
  if (type && type !== 'node' && id > 0) return `${type}(${id});map_to_area->.place;`;
  return `area["boundary"="administrative"]["name"=${literal(area.trim())}]->.place;`;
}

/** The query in Overpass QL. */
export function overpassQl(query: OverpassQuery): string {
  const { tags, bbox, area, timeoutSeconds = DEFAULT_OVERPASS_SECONDS, withParts } = query;
  const edges = bbox && [bbox.south, bbox.west, bbox.north, bbox.east];
  const inBox = edges ? `(${edges.map((edge) => edge.toFixed(7).replace(/\.?0+$/, ''))})` : '';
  const where = `${area === undefined ? '' : '(area.place)'}${inBox}`;
  const selectors = tags.map(({ key, value }) =>
    value === undefined ? literal(key) : `${literal(key)}=${literal(value)}`,
  );
  return [
    `[out:json][timeout:${timeoutSeconds}];`,
    // Without the count, a misspelt name would look like a place with no devices.
    ...(area === undefined ? [] : [areaStatement(area), '.place out count;']),
    `(${selectors.map((selector) => `nwr[${selector}]${where};`).join('')});`,
    ...(withParts ? ['(._;>;);'] : []),
    'out meta center;',
  ].join('\n');
}

/** A source that asks an Overpass server, and tries again while that is busy. */
export function overpassSource(query: OverpassQuery, settings: OverpassSettings = {}): Source {
  const { url = DEFAULT_OVERPASS_URL, onNotice } = settings;
  return {
    name: `the reply of ${URL.canParse(url) ? new URL(url).host : url}`,
    async open() {
      const { httpClient } = await import('../support/http.js');
      const client = httpClient({
        timeoutSeconds: (query.timeoutSeconds ?? DEFAULT_OVERPASS_SECONDS) + GRACE_SECONDS,
        maxBytes: REPLY_LIMIT_BYTES,
        backOffSeconds: 2,
        onRetry: (error, pause) => onNotice?.(`${error.message} Trying again in ${pause} s.`),
      });
      return client.stream(url, { form: { data: overpassQl(query) } });
    },
    onCount(areas) {
      const advice = 'Give its id from openstreetmap.org instead, such as relation/162110.';
      if (areas === 0) {
        throw new UserError(
          `Overpass knows no area "${query.area}". A name must be that of an administrative ` +
            `boundary, spelt as on the map. ${advice}`,
        );
      }
      if (areas === 1) return undefined;
      return `${areas} areas are named "${query.area}", and all are included. Want one? ${advice}`;
    },
  };
}
