import fs from 'node:fs';
import path from 'node:path';
import type { Pack } from '../pack/types.js';
import { UserError } from '../support/errors.js';
import { writeFolderWhole } from '../support/output-files.js';
import { withCompressedTwins } from './compression.js';
import { fallbackFor, programFiles, schemaFiles } from './files.js';
import { leftoverTwins } from './leftover-twins.js';
import { overviewFiles, overviewSettings, type OverviewOptions } from './overview/files.js';
import type { RemoteServer } from './page-data.js';
import { PAGE_MARK } from './page.js';

export interface SiteOptions extends OverviewOptions {
  out: string;
  server: RemoteServer;
  allBrands?: boolean;
  /** Whether each text gets a .br and a .gz twin. It does unless this is false. */
  precompress?: boolean;
}

/** Writes the patched iD as static files, whole or not at all. Returns their names. */
export async function writeSite(pack: Pack, options: SiteOptions): Promise<string[]> {
  const { out, server, allBrands = false, precompress = true } = options;
  const page = path.join(out, 'index.html');
  const isFile = fs.existsSync(page) && fs.statSync(page).isFile();
  if (isFile && !fs.readFileSync(page, 'utf8').includes(PAGE_MARK)) {
    throw new UserError(`${page} is another page and would be overwritten. Choose another --out.`);
  }
  const overview = overviewSettings(server, options);
  const editor = {
    server,
    allBrands,
    overview,
    mapId: server.url,
    fallback: await fallbackFor(pack),
  };
  const plain = new Map([
    ...programFiles(),
    ...schemaFiles(pack, editor),
    ...overviewFiles(pack, options),
  ]);
  const files = precompress ? await withCompressedTwins(plain) : plain;
  writeFolderWhole(out, files, precompress ? [] : leftoverTwins(out, [...plain.keys()]));
  return [...files.keys()];
}
