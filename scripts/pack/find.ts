import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '../support/paths.js';
import { holdsOnlyBuilds } from './built.js';

export const BUNDLED_PACK = packagePath('data');

/** `preset` is here so that a slip in the name does not have the bundled pack checked instead. */
const SIGNS_OF_A_PACK = ['presets', 'preset', 'fields', 'pack.yaml', 'amendments.json'];

const has = (dir: string, name: string): boolean => fs.existsSync(path.join(dir, name));

/** A build may have been written to a folder of that name. */
const signsIn = (dir: string): string[] =>
  SIGNS_OF_A_PACK.filter((name) => has(dir, name) && !holdsOnlyBuilds(path.join(dir, name)));

/** The `data` folder in `dir`, if that holds a pack, as it does in a project or a package. */
export function dataFolderOf(dir: string): string | undefined {
  const data = path.join(dir, 'data');
  return signsIn(data).length > 0 ? data : undefined;
}

/** Other programs have folders called `presets` too, so a file in it must look like ours. */
function holdsSource(file: string, depth = 6): boolean {
  try {
    if (/\.json$/i.test(file)) {
      // Dropping the zero bytes lets UTF-16 be searched too.
      const text = fs.statSync(file).isFile() ? fs.readFileSync(file, 'latin1') : '';
      return /"(geometry|label|members|presets|fields)"\s*:/.test(text.replaceAll('\0', ''));
    }
    return (
      depth > 0 && fs.readdirSync(file).some((name) => holdsSource(`${file}/${name}`, depth - 1))
    );
  } catch {
    return false;
  }
}

export const isPack = (dir: string): boolean =>
  has(dir, 'pack.yaml') || signsIn(dir).some((name) => holdsSource(path.join(dir, name)));

function canOpen(folder: string): boolean {
  try {
    fs.opendirSync(folder).closeSync();
    return true;
  } catch {
    return false;
  }
}

/** The folders in `dir` that can be read, without hidden ones and installed packages. */
export function subfolders(dir: string): string[] {
  return fs
    .readdirSync(dir, { withFileTypes: true })
    .filter((entry) => !entry.isFile() && !/^(\.|node_modules$|__MACOSX$)/.test(entry.name))
    .map(({ name }) => path.join(dir, name))
    .filter(canOpen)
    .sort();
}

export const PARTS_OF_A_PACK = [
  'presets',
  'fields',
  'categories',
  'preset_categories',
  'translations',
];

/** The pack that the working folder is, or is in. */
function enclosingPack(): string | undefined {
  let found = isPack('.') ? '.' : undefined;
  for (let inner = process.cwd(); inner !== path.dirname(inner); inner = path.dirname(inner)) {
    const outer = path.relative('.', path.dirname(inner));
    // The classic layout's presets/ looks like a pack of its own, so the search goes on above it.
    const isPart = PARTS_OF_A_PACK.includes(path.basename(inner));
    if (found && (!isPart || has(found, 'pack.yaml'))) break;
    if (isPart ? isPack(outer) : has(outer, 'pack.yaml')) found = outer;
  }
  return found;
}

/** `dir`, or else the pack in ./data, or else the one around the working folder, or the bundled. */
export function findPackDir(dir?: string): string {
  return dir ?? dataFolderOf('.') ?? enclosingPack() ?? BUNDLED_PACK;
}
