// An id becomes a path, so it must stay inside the pack and be the same id when it is read back.
import { KINDS, NOUNS, type AnyKind } from '../../pack/kinds.js';
import { isLitter } from '../../pack/read/layout.js';
import { UNSEARCHABLE_MARK } from '../../pack/read/sources.js';
import { CLASSIC_PARTS } from '../../pack/read/which-layout.js';
import { isTemplate } from '../../pack/references.js';
import { UserError } from '../../support/errors.js';
import { printable } from '../../support/printable.js';
import type { Definition, Note, Tables } from '../built.js';
import { foldersOf } from '../source-files.js';

const LAYOUTS = {
  today: {
    presets: 'presets',
    fields: 'fields',
    categories: 'preset_categories',
    defaults: 'preset_defaults.json',
  },
  classic: {
    presets: 'presets/presets',
    fields: 'presets/fields',
    categories: 'presets/categories',
    defaults: 'presets/defaults.json',
  },
};

export interface FileNames extends Record<AnyKind, Map<string, string>> {
  defaults: string;
}

const LONGEST_NAME = 255;
const NOT_ON_WINDOWS = /[<>:"|?*]|[. ]\/|(^|\/)(con|prn|aux|nul|com\d|lpt\d)[./]/i;

function whyNoFile(kind: AnyKind, stem: string): string | undefined {
  const steps = stem.split('/');
  if (stem.includes('\\') || steps.some((step) => ['', '.', '..'].includes(step)))
    return 'is no path inside a folder';
  if (/\p{Cc}|\p{Cs}/u.test(stem)) return 'holds a control character';
  if (stem !== stem.normalize()) return 'has accents that a file name would not keep apart';
  if (steps.some((step) => step.startsWith('.')) || isLitter(`${stem}.json`))
    return 'would make a hidden file';
  if (kind === 'presets' && UNSEARCHABLE_MARK.test(stem))
    return "starts with an underscore, which is no part of a preset's id";
  if (steps.some((step) => Buffer.byteLength(`_${step}.json`) > LONGEST_NAME))
    return 'is too long for a file name';
  if (process.platform === 'win32' && NOT_ON_WINDOWS.test(`${stem}.json`))
    return 'is no file name on Windows';
  return undefined;
}

const marked = (stem: string): string => stem.replace(/(?<=^|\/)(?=[^/_][^/]*$)/, '_');

/** The names that a file may have, best first. */
function stemsFor(kind: AnyKind, stem: string, definition: Definition): string[] {
  if (kind !== 'presets') return [stem];
  if (definition.searchable === false && !isTemplate(stem, definition)) return [marked(stem)];
  // iD's brands have ids such as "Aldi" and "ALDI". The mark keeps their files apart.
  return definition.suggestion ? [stem, marked(stem)] : [stem];
}

/** Hands out paths, none of which macOS or Windows would take for another. */
function pathRegister(): (name: string, id: string) => string | undefined {
  const taken = new Map<string, { path: string; id: string }>();
  const fold = (path: string): string => path.replace(/\/$/, '').toUpperCase().toLowerCase();
  return (name, id) => {
    const paths = [...foldersOf(name).map((folder) => `${folder}/`), name];
    for (const path of paths) {
      const other = taken.get(fold(path));
      if (other && (other.path !== path || path === name)) return other.id;
    }
    for (const path of paths) if (!taken.has(fold(path))) taken.set(fold(path), { path, id });
    return undefined;
  };
}

/** The file of each definition. It throws if one can have none, unless that is a generated brand. */
export function fileNamesOf(tables: Tables, from: string, note: Note): FileNames {
  // In today's layout, a preset such as `fields/x` would look like a part of the classic one.
  const looksClassic = Object.keys(tables.presets).some((id) =>
    CLASSIC_PARTS.includes(`${id}.json`.replace(/\/.*/s, '').toLowerCase()),
  );
  const layout = looksClassic ? LAYOUTS.classic : LAYOUTS.today;
  const names: FileNames = {
    ...layout,
    presets: new Map(),
    fields: new Map(),
    categories: new Map(),
  };
  const claim = pathRegister();
  const faults: string[] = [];

  function place(kind: AnyKind, id: string, definition: Definition): string | undefined {
    const stem = kind === 'categories' ? id.slice('category-'.length) : id;
    const fault = whyNoFile(kind, stem);
    if (fault) return fault;
    let rival: string | undefined;
    for (const candidate of stemsFor(kind, stem, definition)) {
      const name = `${layout[kind]}/${candidate}.json`;
      rival = claim(name, id);
      if (rival !== undefined) continue;
      names[kind].set(id, name);
      if (NOT_ON_WINDOWS.test(name)) note('Windows cannot hold files with these names', name);
      return undefined;
    }
    return `would share a file or folder with "${rival}" on macOS and Windows, which ignore case`;
  }

  for (const kind of KINDS) {
    for (const [id, definition] of Object.entries(tables[kind])) {
      const fault = place(kind, id, definition);
      if (!fault) continue;
      if (definition.suggestion) {
        note(
          'These brands were left out. iD now takes brands from name-suggestion-index',
          `"${id}" ${fault}`,
        );
        delete tables[kind][id];
      } else faults.push(printable(`  The id of the ${NOUNS[kind]} "${id}" ${fault}.`));
    }
  }
  if (faults.length === 0) return names;
  throw new UserError(
    [
      `${from} has ids that cannot name files. Rename them there. Nothing was written.`,
      ...faults,
    ].join('\n'),
  );
}
