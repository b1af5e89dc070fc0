// A file server sends a twin in place of its file, so one that outlives a run would hide the update.
import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../pack/read/list-files.js';
import { isCompressible } from './compression.js';
import { DEVICE_TABLE_FILE } from './overview/device-table.js';

const twinsOf = (name: string): string[] => [`${name}.br`, `${name}.gz`];

/** The twins that earlier runs left in `out`, where a site with the files `names` is to be written. */
export function leftoverTwins(out: string, names: string[]): string[] {
  const exists = (name: string): boolean => {
    const file = path.join(out, name);
    return fs.existsSync(file) && fs.statSync(file).isFile();
  };
  // Another version, or other options, wrote other files. Each of those came with both twins.
  const folders = new Set(names.flatMap((name) => /^[^/]+\//.exec(name)?.[0] ?? []));
  const earlier = [...folders]
    .flatMap((folder) => listFiles(path.join(out, folder)).map((name) => folder + name))
    .concat(DEVICE_TABLE_FILE)
    .filter((name) => twinsOf(name).every(exists));
  return [...new Set([...names, ...earlier])]
    .filter(isCompressible)
    .flatMap(twinsOf)
    .filter(exists);
}
