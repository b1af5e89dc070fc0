import fs from 'node:fs';
import path from 'node:path';
import { dataFolderOf, isPack } from '../pack/find.js';
import { SOURCE_FOLDERS } from '../pack/read/layout.js';
import { causeOf, codeOf, UserError } from '../support/errors.js';
import { writeFolderWhole } from '../support/output-files.js';

/** Files by their path in a pack. Text is written as it is, and anything else as JSON. */
export type SourceFiles = Map<string, unknown>;

export const textOf = (content: unknown): string =>
  typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`;

/** The folders that lead to a file, outermost first. */
export const foldersOf = (name: string): string[] =>
  Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index));

function entriesOf(dir: string): string[] {
  try {
    return fs.readdirSync(dir);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw new UserError(`Cannot start a pack in ${dir}: ${causeOf(error)}.`);
  }
}

/** A command that is given no pack takes the one in data/, and passes over one around it. */
function refuseToHide(dir: string): void {
  const outer = path.join(dir, '..');
  const isDataOfPack = path.basename(path.resolve(dir)) === 'data' && isPack(outer);
  const other = isDataOfPack ? path.resolve(outer) : dataFolderOf(dir);
  if (other === undefined) return;
  throw new UserError(
    `${other} already holds a pack, and with another in ${dir} the commands would find only one of them. Nothing was written. Choose another folder.`,
  );
}

/** Nothing is written into a folder that exists, so no file is replaced and no link is followed. */
export function refuseToMix(dir: string, names: Iterable<string> = []): void {
  const needed = new Set(['pack.yaml', ...SOURCE_FOLDERS.keys()]);
  for (const name of names) needed.add(name.replace(/\/.*/s, ''));
  const taken = entriesOf(dir).filter((entry) => needed.has(entry.toLowerCase()));
  if (taken.length === 0) return refuseToHide(dir);
  throw new UserError(
    `${dir} already holds ${taken.join(', ')}, and init never overwrites. Nothing was written. Choose another folder.`,
  );
}

/** Writes all of a new pack or none of it. */
export function writeNewPack(dir: string, files: SourceFiles): void {
  refuseToMix(dir, files.keys());
  try {
    writeFolderWhole(dir, new Map([...files].map(([name, content]) => [name, textOf(content)])));
  } catch (error) {
    // The files are gone again, but their empty folders would make the next try refuse.
    for (const folder of [...new Set([...files.keys()].flatMap(foldersOf))].reverse()) {
      const made = path.join(dir, folder);
      if (fs.existsSync(made) && entriesOf(made).length === 0) fs.rmdirSync(made);
    }
    throw error;
  }
}
