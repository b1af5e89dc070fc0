// A pack's folder may hold other things. These are the ones that were probably meant to be read.
import fs from 'node:fs';
import path from 'node:path';
import { builtFolderOf, howToGetSources, isBuiltFile } from '../built.js';
import { subfolders } from '../find.js';
import { stockLanguages } from '../stock.js';
import { readLooseText } from './text.js';

/** The settings of other tools, which a project keeps at its top. */
const OF_OTHER_TOOLS =
  /^(package(-lock)?|npm-shrinkwrap|[jt]sconfig(\..+)?|deno|jsr|biome|renovate|vercel|firebase|composer|cspell|codemeta|.+\.config)\.json$/;

/** What to say of a file at the top of a pack that nothing reads, if anything. */
export function adviceOnStray(dir: string, name: string): string | undefined {
  const [, stem = '', extension] = /^(.+)\.(json|ya?ml)$/i.exec(name) ?? [];
  if (!extension || OF_OTHER_TOOLS.test(name)) return undefined;
  if (isBuiltFile(path.basename(name)))
    return `It has the name of a built file. ${howToGetSources(name)}`;
  if (extension.toLowerCase() === 'json')
    return 'Each preset and field is a file in its folder, and beside pack.yaml only amendments.json, vendors.json, facts.json and the lists of defaults, deprecated and discarded tags are read. Move or rename it.';
  const hasOurSections = /^(presets|fields|categories|makerPresets|messages):/m;
  return hasOurSections.test(readLooseText(path.join(dir, name))) || stem in stockLanguages()
    ? 'Translations belong in the folder translations, and presets and fields are JSON files.'
    : undefined;
}

const DEPTH = 4;

const has = (text: string, ...names: string[]): boolean =>
  names.every((name) => text.includes(`"${name}"`));

function isSource(file: string): boolean {
  if (!/\.(json|ya?ml)$/i.test(file)) return false;
  const text = readLooseText(file);
  if (!/\.json$/i.test(file)) return /^(presets|fields|makerPresets|messages):/m.test(text);
  const { name, base } = path.parse(file);
  if (['amendments.json', 'vendors.json'].includes(base)) return true;
  if (/"(presets|fields|categories|makerPresets)"\s*:\s*\{/.test(text) && name in stockLanguages())
    return true;
  // Map data has names, tags and geometries too, but no list of them by name.
  const isPreset = has(text, 'name', 'tags') && /"geometry"\s*:\s*\[\s*"/.test(text);
  // The members of a relation are objects.
  const isCategory = has(text, 'name') && /"members"\s*:\s*\[\s*"/.test(text);
  return isPreset || isCategory || has(text, 'key', 'type', 'label');
}

/** A source file in a folder that is no pack of its own, no build and no site. */
export function sourceIn(folder: string, skipped: string[], depth = DEPTH): string | undefined {
  const isOwnThing = ['pack.yaml', 'index.html'].some((name) =>
    fs.existsSync(path.join(folder, name)),
  );
  if (depth === 0 || isOwnThing || builtFolderOf(folder)) return undefined;
  if (skipped.includes(fs.realpathSync(folder))) return undefined;
  const names = fs.readdirSync(folder).filter((name) => !name.startsWith('.'));
  let found = names.map((name) => path.join(folder, name)).find(isSource);
  for (const inner of subfolders(folder)) found ??= sourceIn(inner, skipped, depth - 1);
  return found;
}
