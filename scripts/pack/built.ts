// What `build` writes has some of the names that sources have, but none of its presets would be read.
import fs from 'node:fs';
import path from 'node:path';

const BUILT_FILES = ['presets.json', 'presets.min.json', 'bundle.json', 'bundle.min.json'];

export const isBuiltFile = (name: string): boolean => BUILT_FILES.includes(name);

/** The folder of built files that `dir` is, or has where a merged build or a classic tree does. */
export function builtFolderOf(dir: string): string | undefined {
  return ['.', 'dist', 'presets']
    .map((inner) => path.join(dir, inner))
    .find((folder) => BUILT_FILES.some((name) => fs.existsSync(path.join(folder, name))));
}

export const howToGetSources = (built: string): string =>
  `To turn it into sources, run "id-surveillance init DIR --from ${built}".`;

export const alreadyBuilt = (built: string): string =>
  `${built} is a pack that is already built, and only sources can be read. ${howToGetSources(built)}`;

export const notAFolder = (file: string): string =>
  `${file} is a file, and a pack's sources are a folder. If it is a built pack, "id-surveillance init DIR --from ${file}" turns it into sources.`;
