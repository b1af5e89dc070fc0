import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../support/errors.js';
import { packageInfo, plugAndPlayFolder } from '../../support/paths.js';
import { notAFolder } from '../built.js';
import { BUNDLED_PACK, dataFolderOf } from '../find.js';
import { readSources, type Sources } from '../read/sources.js';
import type { Finding, Place, Report, Rule } from '../rule.js';
import { didYouMean } from '../suggest.js';
import { circularExtends, unknownPack } from './rules.js';
import { reportUnreadFolders } from './unread-folders.js';

/** One pack among those that are laid over each other. */
export interface Layer {
  /** As `extends` has it. */
  name: string;
  /** Absolute, with links resolved. */
  dir: string;
  sources: Sources;
  /** The packs that it extends, directly or not. */
  beneath: Set<Layer>;
  /** The entry in the top pack's `extends` that brought it in. */
  entry?: Place;
  /** What is wrong with it. */
  found: [Rule, Finding][];
  report: Report;
}

const isFolder = (dir: string): boolean => fs.existsSync(dir) && fs.statSync(dir).isDirectory();

const isPath = (name: string): boolean => name.startsWith('.') || path.isAbsolute(name);

/** Where Node.js looks for packages. Its own resolver finds none that exports no code. */
function moduleFolders(dir: string): string[] {
  const above = path.dirname(dir);
  return [path.join(dir, 'node_modules'), ...(above === dir ? [] : moduleFolders(above))];
}

function folderOf(name: string, from: string): string | undefined {
  if (name === packageInfo().name) return BUNDLED_PACK;
  const folder = [from, ...(isPath(name) ? [] : moduleFolders(from))]
    .map((parent) => path.resolve(parent, name.replaceAll('\\', '/')))
    .concat(isPath(name) ? [] : (plugAndPlayFolder(name, from) ?? []))
    .find(isFolder);
  if (!folder || fs.existsSync(path.join(folder, 'pack.yaml'))) return folder;
  return dataFolderOf(folder) ?? folder;
}

function notFound(name: string, from: string): string {
  const file = path.resolve(from, name);
  if (/\.json$/i.test(name) && fs.existsSync(file)) return notAFolder(file);
  if (isPath(name))
    return `There is no folder ${path.resolve(from, name)}. A path starts from the pack's own folder.`;
  const advice = didYouMean(name, [packageInfo().name], `Install it, or correct the name.`);
  return `"${name}" is neither a folder in the pack nor an installed package. ${advice}`;
}

function extendsEntries({ settings }: Sources): [string, Place][] {
  const names = settings?.data.extends;
  if (!settings || names === undefined) return [];
  return [names].flat().map((name, at) => [name, { file: settings.file, path: ['extends', at] }]);
}

function readLayer(name: string, dir: string, entry?: Place): Layer {
  const found: Layer['found'] = [];
  const report: Report = (rule, finding) => void found.push([rule, finding]);
  const sources = readSources(dir, report);
  return { name, dir: fs.realpathSync(dir), sources, beneath: new Set(), entry, found, report };
}

/** Reads the pack in `dir`, and all that it extends: each once, and after whatever that extends. */
export function findLayers(dir: string): { top: Layer; extended: Layer[] } {
  const extended: Layer[] = [];

  function follow(layer: Layer, above: Layer[]): void {
    const trail = [...above, layer];
    for (const [name, place] of extendsEntries(layer.sources)) {
      const found = folderOf(name, layer.dir);
      if (!found) {
        layer.report(unknownPack, { ...place, message: notFound(name, layer.dir) });
        continue;
      }
      const folder = fs.realpathSync(found);
      const start = trail.findIndex((other) => other.dir === folder);
      if (start !== -1) {
        const circle = [...trail.slice(start), { dir: folder }].map(({ dir }) => dir).join(' → ');
        const message = `These packs extend each other in a circle: ${circle}. Remove this entry.`;
        layer.report(circularExtends, { ...place, message });
        continue;
      }
      let lower = extended.find((other) => other.dir === folder);
      if (!lower) {
        try {
          lower = readLayer(name, folder, layer.entry ?? place);
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          layer.report(unknownPack, { ...place, message: error.message });
          continue;
        }
        follow(lower, trail);
        extended.push(lower);
      }
      for (const one of [lower, ...lower.beneath]) layer.beneath.add(one);
    }
  }

  const top = readLayer(dir, dir);
  follow(top, []);
  reportUnreadFolders(top);
  return { top, extended };
}
