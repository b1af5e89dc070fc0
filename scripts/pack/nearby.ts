// With no pack in sight a command takes the bundled one, which is wrong if the user's is next door.
import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '../support/paths.js';
import { builtFolderOf } from './built.js';
import { BUNDLED_PACK, dataFolderOf, isPack, subfolders } from './find.js';
import { listFiles } from './read/list-files.js';

function readJson(folder: string, name: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8'));
  } catch {
    return undefined;
  }
}

const projectOf = (built: string): unknown =>
  Reflect.get(Object(readJson(built, 'taginfo.json')?.project), 'name');

/** Other programs write a bundle.json or a presets.json too. */
const holdsPresets = (built: string): boolean =>
  fs
    .readdirSync(built)
    .filter((name) => /^(presets|bundle)(\.min)?\.json$/.test(name))
    .some((name) => JSON.stringify(readJson(built, name) ?? {}).includes('"geometry":'));

/** A pack may be too broken for its files to look like ours. */
const hasBrokenSource = (folder: string): boolean =>
  ['presets', 'fields']
    .map((name) => path.join(folder, name))
    .some((part) =>
      listFiles(part).some((name) => name.endsWith('.json') && readJson(part, name) === undefined),
    );

const mayBePack = (folder: string): boolean => isPack(folder) || hasBrokenSource(folder);

/** The packs in the working folder's subfolders, or a broken one in that folder itself. */
export function packsCloseBy(): string[] {
  if (hasBrokenSource('.')) return ['.'];
  const folders = subfolders('.').flatMap((folder) => {
    if (mayBePack(folder)) return folder;
    const data = dataFolderOf(folder);
    if (data && mayBePack(data)) return data;
    return subfolders(folder).filter((inner) => fs.existsSync(path.join(inner, 'pack.yaml')));
  });
  return folders.filter((folder) => fs.realpathSync(folder) !== fs.realpathSync(BUNDLED_PACK));
}

/** A built pack in or just below the working folder, unless a build of the bundled one put it there. */
export function builtPackCloseBy(out?: string): string | undefined {
  const bundled = projectOf(packagePath('dist'));
  return ['.', ...subfolders('.')]
    .flatMap((folder) => builtFolderOf(folder) ?? [])
    .filter(holdsPresets)
    .find((built) => projectOf(built) !== bundled || (built === '.' && out !== process.cwd()));
}
