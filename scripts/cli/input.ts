// The arguments and options of every command that reads map data.
import fs from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { OsmElement, ReadOptions, Source } from '../osm/index.js';
import { DEFAULT_OVERPASS_SECONDS, DEFAULT_OVERPASS_URL } from '../osm/overpass/query.js';
import { UserError } from '../support/errors.js';
import { progressBar } from './progress.js';

/** When every object is kept. Each takes about 750 bytes, and Node.js may have only 2 GB. */
const MAX_OBJECTS = 2_000_000;

export interface InputOptions {
  bbox?: string;
  area?: string;
  overpassUrl?: readonly string[];
  overpassTimeout?: number;
  refresh?: boolean;
}

interface Keeping extends Pick<ReadOptions, 'filter' | 'onDate'> {
  everything?: boolean;
}

export function parseSeconds(text: string): number {
  if (/^[1-9]\d{0,4}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of seconds, from 1 to 99999.');
}

const USUAL_SERVERS = [DEFAULT_OVERPASS_URL];

/** A variable cannot be repeated, so one value may hold several addresses. */
function moreServers(text: string, earlier: readonly string[]): string[] {
  const urls = text.trim().split(/[\s,;]+(?=https?:\/\/)/i);
  return earlier === USUAL_SERVERS ? urls : [...earlier, ...urls];
}

export function refuseToOverwriteInput(files: readonly string[], out: string): void {
  const real = (file: string): string => (fs.existsSync(file) ? fs.realpathSync(file) : file);
  if (files.some((file) => file !== '-' && real(file) === real(out))) {
    throw new UserError(`--out would overwrite ${out}, which is also the input.`);
  }
}

/** Adds `[files...]` and the options in `InputOptions`. */
export function addInputOptions(command: Command): Command {
  return command
    .argument(
      '[files...]',
      'Overpass JSON, OSM XML, PBF, GeoJSON or CSV, also with gzip or bzip2; - is standard input',
    )
    .option(
      '--bbox <west,south,east,north>',
      'only what is in this box; without files, fetch it from Overpass',
    )
    .option(
      '--area <name>',
      "fetch this area from Overpass: a boundary's exact name, its id, or its address on openstreetmap.org",
    )
    .addOption(
      new Option(
        '--overpass-url <url>',
        'the Overpass server; if repeated, the next is asked when one is busy or down',
      )
        .argParser(moreServers)
        .env('OVERPASS_URL')
        .default(USUAL_SERVERS, JSON.stringify(DEFAULT_OVERPASS_URL)),
    )
    .option(
      '--overpass-timeout <seconds>',
      'how long Overpass may work on the query',
      parseSeconds,
      DEFAULT_OVERPASS_SECONDS,
    )
    .option('--refresh', 'ask Overpass again, even if it answered in the last five minutes');
}

/** The files, or else standard input or the Overpass query that `options` ask for. */
export async function inputSources(
  files: readonly string[],
  options: InputOptions,
  { withParts, onNotice }: { withParts?: boolean; onNotice: (message: string) => void },
): Promise<readonly (string | Source)[]> {
  const { area, overpassUrl: url, overpassTimeout: timeoutSeconds, refresh } = options;
  if (area !== undefined && files.length > 0) {
    throw new UserError('--area fetches from Overpass, so it cannot go with files. Use --bbox.');
  }
  if (area?.trim() === '') {
    throw new UserError('--area needs a name, or an id like relation/162110.');
  }
  if (files.length > 0) return files;
  if (area === undefined && options.bbox === undefined) {
    if (process.stdin.isTTY) throw new UserError('Name a file to read, or give --bbox or --area.');
    return ['-'];
  }
  const osm = await import('../osm/index.js');
  const cacheDir = (await import('../support/cache-dir.js')).cacheDirFor('overpass');
  const bbox = options.bbox === undefined ? undefined : osm.parseBbox(options.bbox);
  const query = { tags: osm.DEVICE_QUERY_TAGS, bbox, area, timeoutSeconds, withParts };
  const source = osm.overpassSource(query, { url, cacheDir, refresh, onNotice });
  if (process.stderr.isTTY) onNotice('Asking Overpass, which can take a few minutes.');
  return [source];
}

/**
 * Reads what the command line names, with a progress bar and notices on standard error. It keeps
 * the devices and what may be meant as one, or what passes `filter`, or with `everything` all objects.
 */
export async function readInput(
  files: readonly string[],
  options: InputOptions & { out?: string } = {},
  { everything = false, filter, onDate }: Keeping = {},
): Promise<OsmElement[]> {
  if (options.out !== undefined) refuseToOverwriteInput(files, options.out);
  const osm = await import('../osm/index.js');
  const bbox = options.bbox === undefined ? undefined : osm.parseBbox(options.bbox);
  const bar = progressBar();

  const inputs = await inputSources(files, options, {
    withParts: everything,
    onNotice: bar.notice,
  });

  try {
    const elements = await osm.readElements(inputs, {
      filter: everything ? undefined : (filter ?? osm.DEVICE_FILTER),
      maxObjects: everything ? MAX_OBJECTS : undefined,
      onProgress: ({ activity, bytes, total }) => bar.update(activity, bytes, total),
      onNotice: bar.notice,
      onDate,
    });
    if (!bbox || files.length === 0) return elements;
    const unplaced = elements.filter((element) => !osm.hasPosition(element)).length;
    if (unplaced > 0) bar.notice(`--bbox leaves out objects with no position: ${unplaced} here.`);
    const inside = elements.filter((element) => osm.isInBbox(element, bbox));
    if (inside.length === 0 && elements.length > unplaced) {
      bar.notice(
        'All of the input lies outside --bbox, which takes the longitude first: WEST,SOUTH,EAST,NORTH.',
      );
    }
    return inside;
  } finally {
    bar.stop();
  }
}
