// What `serve` and `site` have in common.
import fs from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import type { Snapshot } from '../editor/overview/files.js';
import type { OsmServer } from '../editor/page-data.js';
import { DEFAULT_OVERPASS_URL } from '../osm/overpass/query.js';
import type { Pack } from '../pack/types.js';
import { UserError } from '../support/errors.js';
import { choosePack, PACK_HELP, STANDALONE_HELP } from './pack-choice.js';
import { notice } from './terminal.js';

export interface EditorFlags {
  api: string;
  clientId?: string;
  allBrands?: boolean;
  standalone?: boolean;
  devices?: string;
  overpassUrl?: string[];
}

/** What the options ask for, read and checked. */
export interface EditorInputs {
  pack: Pack;
  snapshot?: Snapshot;
  overpassUrls?: string[];
}

function parseOverpassUrl(text: string, earlier: string[] = []): string[] {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // It is written into the page, for every visitor to read.
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) {
    return [...new Set([...earlier, url.href])];
  }
  throw new InvalidArgumentError('Give an https:// address with no user name or password.');
}

function parseOneFile(file: string, earlier?: string): string {
  if (earlier === undefined) return file;
  throw new InvalidArgumentError(`The overview shows one snapshot, and ${earlier} is named too.`);
}

/** Adds `[dir]` and the options in `EditorFlags`, but for `--api`, whose default differs. */
export function addEditorOptions(command: Command): Command {
  return command
    .argument('[dir]', PACK_HELP)
    .option('--standalone', STANDALONE_HELP)
    .option('--client-id <id>', "the editor's OAuth 2 client id on that server")
    .option(
      '--all-brands',
      'load the whole of name-suggestion-index, as a pack about anything but devices does; the editor starts later',
    )
    .option(
      '--devices <file>',
      'a snapshot for the overview and the Devices pane, in any format that audit reads',
      parseOneFile,
    )
    .option(
      '--overpass-url <url>',
      `the Overpass server that mappers may ask for a view's devices; if repeated, the next is asked when one is busy or down (default: ${DEFAULT_OVERPASS_URL} with --api live, else none)`,
      parseOverpassUrl,
    );
}

async function readSnapshot(file: string): Promise<Snapshot> {
  const { readInput } = await import('./input.js');
  const { hasPosition } = await import('../osm/values.js');
  const { OVERVIEW_FILTER } = await import('../editor/overview/map-objects.js');
  let stated: string | undefined;
  const onDate = (date: string): void => void (stated = date);
  const all = await readInput([file], {}, { filter: OVERVIEW_FILTER, onDate });
  const elements = all.filter(hasPosition);
  if (elements.length === 0) throw new UserError(`There is no device with a position in ${file}.`);

  const time = new Date(
    stated ?? (file === '-' ? Date.now() : fs.statSync(file).mtime),
  ).toISOString();
  const day = time.slice(0, 10);
  notice(
    stated
      ? `The overview shows ${file}, a snapshot of ${day}.`
      : `The overview shows ${file}. It states no date, so the day it was saved is shown: ${day}.`,
  );
  const unplaced = all.length - elements.length;
  if (unplaced > 0) notice(`Left out of the overview for want of a position: ${unplaced}.`);
  return { elements, date: { time, ofFile: !stated } };
}

export async function readEditorInputs(
  dir: string | undefined,
  { standalone, devices, overpassUrl }: EditorFlags,
  server: OsmServer,
): Promise<EditorInputs> {
  if (overpassUrl && server.kind === 'practice') {
    throw new UserError('Overpass does not know the practice map, so --overpass-url needs --api.');
  }
  const { loadPack } = await import('../pack/index.js');
  const { hasDevices } = await import('../pack/device-presets.js');
  const pack = await loadPack(choosePack(dir), { standalone });
  if ((devices ?? overpassUrl) !== undefined && !hasDevices(pack)) {
    const flag = devices === undefined ? '--overpass-url' : '--devices';
    throw new UserError(
      `${flag} is for the overview of devices, and the pack in ${pack.dir} has none.`,
    );
  }
  return {
    pack,
    overpassUrls: overpassUrl,
    snapshot: devices === undefined ? undefined : await readSnapshot(devices),
  };
}
