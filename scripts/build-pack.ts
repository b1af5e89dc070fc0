import {
  jsonFiles,
  mergedFiles,
  packFiles,
  userscript,
  USERSCRIPT_FILE,
  writeBuild,
  type Pack,
} from './pack/index.js';
import { projectFile } from './taginfo/project-file.js';

export interface BuildOptions {
  /** The folder to write to. Other files in it are left alone. */
  out: string;
  /** Write the stock schema plus the pack, for ID_PRESETS_CDN_URL, instead of the pack alone. */
  merged?: boolean;
  /** The version of id-tagging-schema's format. 6 is for iD 2.30 to 2.40 and Rapid; 7 the default. */
  schema?: 6 | 7;
}

/** Writes a compiled pack, whole or not at all, and returns the names of the files. */
export function buildPack(pack: Pack, { out, merged, schema }: BuildOptions): string[] {
  const project = projectFile(pack);
  const files = new Map([
    ...(merged ? mergedFiles : packFiles)(pack, schema),
    ...jsonFiles(merged ? 'dist/taginfo' : 'taginfo', () => project),
  ]);
  // The site's own schema lies under a userscript, so a pack that replaces it can have none.
  if (!pack.standalone)
    files.set(`${merged ? 'dist/' : ''}${USERSCRIPT_FILE}`, () => userscript(pack));
  writeBuild(pack, out, files);
  return [...files.keys()];
}
