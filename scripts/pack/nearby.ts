// With no pack in sight a command takes the bundled one, which is wrong if the user's is next door.
import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '../support/paths.js';
import { builtFolderOf, filesNotBuilt } from './built.js';
import { BUNDLED_PACK, PARTS_OF_A_PACK, subfolders } from './find.js';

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

const SETTINGS = /^(pack\.ya?ml|(vendors|amendments|facts)\.json)$/;
const ALSO_BUILT = /^(deprecated|discarded|preset_defaults)\.json$/;

const holdsFilesOf = (part: string, folder: string): boolean =>
  filesNotBuilt(folder).some((name) =>
    (part === 'translations' ? /\.ya?ml$/i : /\.json$/i).test(name),
  );

/** What `folder` has of a pack's sources. Only names count, since the content may be broken. */
export function partsOfPackIn(folder: string): string[] {
  const isBuilt = builtFolderOf(folder) === path.join(folder);
  return fs
    .readdirSync(folder)
    .sort()
    .filter((name) =>
      [...PARTS_OF_A_PACK, 'preset'].includes(name)
        ? holdsFilesOf(name, path.join(folder, name))
        : SETTINGS.test(name) || (!isBuilt && ALSO_BUILT.test(name)),
    );
}

const mayBePack = (folder: string): boolean => partsOfPackIn(folder).length > 0;

/** The pack among whose presets, fields or translations the working folder is. */
function packAround(): string | undefined {
  const steps = process.cwd().split(path.sep);
  const at = steps.findLastIndex((step) => PARTS_OF_A_PACK.includes(step));
  if (at === -1 || !holdsFilesOf(steps[at] ?? '', '.')) return undefined;
  // The classic layout has its parts in presets/.
  const depth = steps.length - at + (steps[at - 1] === 'presets' ? 1 : 0);
  return path.join(...Array<string>(depth).fill('..'));
}

/** The pack that the working folder seems to be or be in, or else those in its subfolders. */
export function packsCloseBy(): string[] {
  const here = mayBePack('.') ? '.' : packAround();
  if (here) return [here];
  const folders = subfolders('.').flatMap((folder) => {
    if (mayBePack(folder)) return folder;
    return subfolders(folder).filter((inner) =>
      path.basename(inner) === 'data'
        ? mayBePack(inner)
        : fs.existsSync(path.join(inner, 'pack.yaml')),
    );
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
