// What `build` writes has some of the names that sources have, but none of its presets would be read.
import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from './read/list-files.js';

const BUILT_FILES = ['presets.json', 'presets.min.json', 'bundle.json', 'bundle.min.json'];

export const isBuiltFile = (name: string): boolean => BUILT_FILES.includes(name);

/** The folder of built files that `dir` is, or has where a merged build or a classic tree does. */
export function builtFolderOf(dir: string): string | undefined {
  return ['.', 'dist', 'presets', 'presets/dist']
    .map((inner) => path.join(dir, inner))
    .find((folder) => BUILT_FILES.some((name) => fs.existsSync(path.join(folder, name))));
}

/** The files under `folder`, without those that a build has written there at any depth. */
export function filesNotBuilt(folder: string, files = listFiles(folder)): string[] {
  const builds = new Set(
    files
      .filter((name) => path.posix.basename(name) === 'presets.min.json')
      .map(path.posix.dirname),
  );
  return files.filter((name) => {
    // A build has its translations one level down, and a merged one its package.json one level up.
    const moved = name.replace(/(^|\/)translations\/(?=[^/]+$)/, '$1');
    const isManifest = path.posix.basename(name) === 'package.json';
    return !builds.has(path.posix.join(moved, '..', isManifest ? 'dist' : '.'));
  });
}

export function holdsOnlyBuilds(folder: string): boolean {
  const files = listFiles(folder);
  return files.length > 0 && filesNotBuilt(folder, files).length === 0;
}

export const howToGetSources = (built: string): string =>
  `To turn it into sources, run "id-surveillance init DIR --from ${built}".`;

export const alreadyBuilt = (built: string): string =>
  `${built} is a pack that is already built, and only sources can be read. ${howToGetSources(built)}`;

export const notAFolder = (file: string): string =>
  `${file} is a file, and a pack's sources are a folder. If it is a built pack, "id-surveillance init DIR --from ${file}" turns it into sources.`;
