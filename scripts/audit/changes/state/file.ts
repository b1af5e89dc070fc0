// The state file of a daily job: gzipped Overpass JSON with one member of ours.
import fs from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGzip } from 'node:zlib';
import { OSM_ATTRIBUTION } from '../../../osm/attribution.js';
import type { Bbox } from '../../../osm/bbox.js';
import type { OsmElement } from '../../../osm/element.js';
import type { Area } from '../../../osm/overpass/area.js';
import { STATE_MEMBER, type TableFacts } from '../../../osm/reader.js';
import { hasPosition, isObject } from '../../../osm/values.js';
import { UserError } from '../../../support/errors.js';
import { packageInfo } from '../../../support/paths.js';
import { readSnapshot, type SideOptions, type Snapshot } from '../read-sides.js';
import { isHistory, type PastRun } from './history.js';

/** Users keep these files, so every later release reads this version. */
const STATE_VERSION = 1;
/** The default level takes twice as long, for a tenth less. */
const GZIP_LEVEL = 3;
/** Elements packed at a time. The whole text at once would double the memory in use. */
const BATCH = 150;

/** What a state covers. With neither member, it is whatever the input file held. */
export interface Coverage {
  area?: Area;
  bbox?: Bbox;
}

export interface StateFacts extends Coverage {
  /** The latest date that any run's input stated. */
  newestDate?: string;
  /** The date of the last run's input, or else of that run itself. */
  lastRun?: string;
  /** Given if the devices came from a table. */
  table?: TableFacts;
  /** Those of them whose whole tags have come from an osmChange file since. */
  editedIds?: string[];
  /** The last weeks' runs, oldest first. A file need not have it. */
  history?: PastRun[];
}

export interface State extends StateFacts {
  snapshot: Snapshot;
}

const isTable = (table: unknown): boolean =>
  isObject(table) && Array.isArray(table.columns ?? []) && Array.isArray(table.rewrittenKeys);

/** Nothing if there is no such file yet. */
export async function readState(file: string, options: SideOptions): Promise<State | undefined> {
  if (!fs.existsSync(file)) return undefined;
  const snapshot = await readSnapshot(file, { onProgress: options.onProgress });
  const facts = snapshot.reading.about.state;
  if (!isObject(facts) || typeof facts.stateVersion !== 'number') {
    throw new UserError(
      `${file} was not written by "changes --state", so it is left alone. Name a new file, ` +
        'and give this one as the first input.',
    );
  }
  if (facts.stateVersion > STATE_VERSION) {
    throw new UserError(
      `${file} was written by a later release of id-surveillance. Update this one.`,
    );
  }
  if (
    !isHistory(facts.history ?? []) ||
    !Array.isArray(facts.editedIds ?? []) ||
    !(facts.table === undefined || isTable(facts.table))
  ) {
    throw new UserError(
      `${file} is damaged: its member "${STATE_MEMBER}" is not as "changes --state" wrote it. ` +
        'Name a new file, and give this one as the first input.',
    );
  }
  return { ...(facts as StateFacts), snapshot };
}

function asOverpassJson(element: OsmElement): string {
  const { type, id, guessedType, lat, lon, version, changeset, tags } = element;
  const position =
    type === 'node' || !hasPosition(element) ? { lat, lon } : { center: { lat, lon } };
  return JSON.stringify({ type, id, guessedType, ...position, version, changeset, tags });
}

export function stateBytes(
  elements: OsmElement[],
  facts: StateFacts,
  date?: string,
): Promise<Buffer> {
  const { name, version } = packageInfo();
  const head = JSON.stringify({
    version: 0.6,
    generator: `${name} ${version}`,
    osm3s: { timestamp_osm_base: date, copyright: OSM_ATTRIBUTION },
    [STATE_MEMBER]: { stateVersion: STATE_VERSION, ...facts },
  });
  function* pieces(): Generator<string> {
    yield `${head.slice(0, -1)},"elements":[`;
    for (let at = 0; at < elements.length; at += BATCH) {
      yield `${at > 0 ? ',' : ''}\n${elements
        .slice(at, at + BATCH)
        .map(asOverpassJson)
        .join(',\n')}`;
    }
    yield '\n]}\n';
  }
  return buffer(Readable.from(pieces()).pipe(createGzip({ level: GZIP_LEVEL })));
}
