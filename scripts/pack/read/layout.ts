import fs from 'node:fs';
import path from 'node:path';
import { causeOf, UserError } from '../../support/errors.js';
import { isBuiltFile, notAFolder } from '../built.js';
import type { Report } from '../rule.js';
import { closest } from '../suggest.js';
import { listFiles } from './list-files.js';
import { CLASSIC_PARTS, isClassic } from './which-layout.js';
import { strayFile, unreadableFile } from './rules.js';
import { adviceOnStray } from './strays.js';
import { unread } from '../source-file.js';

/** A source file, and its path inside its own folder without the extension. */
export interface Listed {
  name: string;
  stem: string;
}

type Folder = 'presets' | 'fields' | 'categories' | 'translations';
type Single =
  'defaults' | 'deprecated' | 'discarded' | 'settings' | 'vendors' | 'amendments' | 'facts';

export type Listing = Record<Folder, Listed[]> & Record<Single, string[]>;

export const SOURCE_FOLDERS = new Map<string, Folder>([
  ['presets', 'presets'],
  ['fields', 'fields'],
  ['categories', 'categories'],
  ['preset_categories', 'categories'],
  ['translations', 'translations'],
]);

const SINGLES = new Map<string, Single>([
  ['defaults.json', 'defaults'],
  ['preset_defaults.json', 'defaults'],
  ['deprecated.json', 'deprecated'],
  ['discarded.json', 'discarded'],
  ['pack.yaml', 'settings'],
  ['vendors.json', 'vendors'],
  ['facts.json', 'facts'],
  ['amendments.json', 'amendments'],
]);

/** Notes, and what file managers and editors leave behind. Hidden files are never listed. */
const LITTER =
  /(^|\/)(\.[^/]*|#[^/]*#|thumbs\.db|desktop\.ini|__MACOSX(\/.*)?)$|~$|\.(md|bak|orig|rej|sw[a-p]|te?mp|old)$|___jb_\w+___$/i;

/** iD's tree of 2016 keeps its schemas and its build's output among the sources. */
const CLASSIC_BYSTANDERS = [
  'schema',
  'presets.json',
  'fields.json',
  'categories.json',
  'groups.json',
];

/** Whether a change to this file, named relative to the data folder, cannot change the pack. */
export const isLitter = (name: string): boolean => LITTER.test(name.replaceAll('\\', '/'));

function namesIn(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder)
      .sort()
      .filter((name) => !isLitter(name));
  } catch (error) {
    if (/\.json$/i.test(folder) && fs.existsSync(folder)) throw new UserError(notAFolder(folder));
    throw new UserError(`Cannot read the data folder ${folder}: ${causeOf(error)}.`);
  }
}

/** The file that `pack.json` or `deprecations.json` was meant to be. */
function singleLike(entry: string): string | undefined {
  const [, stem] = /^(.+)\.(?:json|ya?ml)$/i.exec(entry) ?? [];
  return (
    stem &&
    [...SINGLES.keys()].find((name) =>
      closest(stem.slice(0, 10), [path.parse(name).name.slice(0, 10)]),
    )
  );
}

/** Finds a pack's source files in either layout, sorted, and reports those that would be missed. */
export function listSources(dir: string, report: Report): Listing {
  const listing: Listing = {
    presets: [],
    fields: [],
    categories: [],
    translations: [],
    defaults: [],
    deprecated: [],
    discarded: [],
    settings: [],
    vendors: [],
    facts: [],
    amendments: [],
  };
  const stray = (name: string, message: string): void =>
    report(strayFile, { file: unread(name), message });

  function listFolder(folder: string, kind: Folder): void {
    const [extension, pattern] =
      kind === 'translations' ? ['.yaml', /\.ya?ml$/i] : ['.json', /\.json$/i];
    const files = listFiles(path.join(dir, folder), (inner, error) =>
      report(unreadableFile, {
        file: unread(path.posix.join(folder, inner)),
        message: `Cannot read it: ${causeOf(error)}.`,
      }),
    );
    const misplaced =
      folder === 'presets'
        ? CLASSIC_PARTS.filter((part) => fs.existsSync(path.join(dir, folder, part)))
        : [];
    for (const part of misplaced)
      stray(
        `${folder}/${part}`,
        'This is not read: it is of the classic layout, and the rest of the pack is not. Move it up one level.',
      );
    for (const inner of files) {
      const name = `${folder}/${inner}`;
      if (isLitter(inner) || misplaced.some((part) => `${inner}/`.startsWith(`${part}/`))) continue;
      // macOS may hand back accents decomposed.
      if (pattern.test(inner))
        listing[kind].push({ name, stem: inner.replace(pattern, '').normalize() });
      else
        stray(
          name,
          `Only ${extension} files are read here, and links to folders are not followed. Rename this, or move it out.`,
        );
    }
  }

  function listLevel(prefix: '' | 'presets/'): void {
    for (const entry of namesIn(path.join(dir, prefix))) {
      const name = prefix + entry;
      const [folder, single] = [SOURCE_FOLDERS.get(entry), SINGLES.get(entry)];
      if (name === 'presets' && isClassic(dir)) listLevel('presets/');
      else if (folder) listFolder(name, folder);
      else if (single) listing[single].push(name);
      else if (prefix && isBuiltFile(entry) && !fs.existsSync(path.join(dir, 'presets/presets')))
        stray(name, `This is not read. ${adviceOnStray(dir, name)}`);
      else if (!(prefix && CLASSIC_BYSTANDERS.includes(entry))) {
        // The data folder may hold other things, so not everything is worth a word there.
        const meant = isBuiltFile(entry)
          ? undefined
          : (closest(entry, [...SOURCE_FOLDERS.keys(), ...SINGLES.keys()]) ?? singleLike(entry));
        if (meant) stray(name, `This is not read. Did you mean ${meant}?`);
        else if (prefix)
          stray(
            name,
            'This is not read. Presets belong in presets/presets, and fields in presets/fields.',
          );
        else {
          const advice = adviceOnStray(dir, entry);
          if (advice) stray(name, `This is not read. ${advice}`);
        }
      }
    }
  }

  listLevel('');
  return listing;
}
