// presets.user.js, which gives the iD on openstreetmap.org a pack.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { packagePath } from '../../../support/paths.js';
import { versionOf } from '../../product.js';
import type { Pack } from '../../types.js';
import { layerOf } from './describe.js';
import type { Layer } from './layer.js';

export const USERSCRIPT_FILE = 'presets.user.js';

/** The frame of /edit that holds iD. Violentmonkey ignores a query, and Tampermonkey does not. */
const PAGES = ['https://www.openstreetmap.org/id', 'https://www.openstreetmap.org/id?*'];

/** A line break would end the comment, and make the rest of an author's text code. */
const onOneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

function header(pack: Pack, name: string): string {
  const { description, url, userscriptUrl } = pack.settings;
  const entries = [
    ['name', name],
    // A manager takes two scripts with the same name and namespace for one.
    ['namespace', url ?? userscriptUrl ?? 'id-surveillance-presets'],
    ['version', versionOf(pack)],
    ['description', description ?? 'Presets and fields for the iD editor.'],
    ['homepageURL', url],
    ['updateURL', userscriptUrl],
    ['downloadURL', userscriptUrl],
    ...PAGES.map((page) => ['match', page]),
    ['run-at', 'document-start'],
    ['grant', 'none'],
  ];
  const lines = entries.flatMap(([key = '', value]) =>
    value === undefined ? [] : `// @${key.padEnd(12)} ${onOneLine(value)}`,
  );
  return ['// ==UserScript==', ...lines, '// ==/UserScript=='].join('\n');
}

/** A line for each change and each text, so that a new version's diff can be read. */
function asCode(layer: Layer): string {
  const members = Object.entries(layer).map(([name, value]) => {
    if (!Array.isArray(value)) return `${name}: ${JSON.stringify(value)},`;
    return [`${name}: [`, ...value.map((item) => `  ${JSON.stringify(item)},`), '],'].join('\n');
  });
  // A manager that looks for the header's first line anywhere must not find it in a text.
  return ['{', ...members, '}'].join('\n').replaceAll('==UserScript', '\\u003d=UserScript');
}

export function userscript(pack: Pack): string {
  // Many packs are in a folder named data, and need the name of the one above to be told apart.
  const folder = path.resolve(
    pack.dir,
    path.basename(path.resolve(pack.dir)) === 'data' ? '..' : '',
  );
  const name = pack.settings.name ?? `Presets of ${path.basename(folder)}`;
  const code = readFileSync(packagePath('build/pack/output/userscript/browser/install.js'), 'utf8');
  return `${header(pack, name)}

// Built by id-surveillance-presets. The code adds the pack, which is at the end of this file, to the
// presets that iD loads. It makes no request of its own, and sees neither your login nor your edits.
(() => {
'use strict';
${code.replace(/^export \{[^}]*\};\n/m, '').trim()}

install(${asCode(layerOf(pack, name))});
})();
`;
}
