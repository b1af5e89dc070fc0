import { wrap } from '../id/wrap.js';
import type { Install } from './editor.js';
import { useCutIconSheets } from './icons.js';

/** iD's name for each file of the tagging schema, and where the page has it. */
export const SCHEMA_FILES = {
  presets_package: 'schema/package.json',
  preset_presets: 'schema/dist/presets.min.json',
  preset_fields: 'schema/dist/fields.min.json',
  preset_categories: 'schema/dist/preset_categories.min.json',
  preset_defaults: 'schema/dist/preset_defaults.min.json',
  deprecated: 'schema/dist/deprecated.min.json',
  discarded: 'schema/dist/discarded.min.json',
  locales_index_tagging: 'schema/dist/translations/index.min.json',
};

export const translationFile = (code: string): string =>
  `schema/dist/translations/${code}.min.json`;

const NSI_FILES = [
  'data',
  'dissolved',
  'features',
  'generics',
  'replacements',
  'trees',
  'wikidata',
];

/** Points iD at the page's own copies of what it would fetch from a CDN. */
export const installSources: Install = (editor) => {
  const { iD } = editor;
  useCutIconSheets(editor);
  const absolute = (file: string): string => new URL(file, location.href).href;
  const files = iD.fileFetcher.fileMap();
  for (const [id, file] of Object.entries(SCHEMA_FILES)) files[id] = absolute(file);
  for (const name of NSI_FILES) files[`nsi_${name}`] = absolute(`nsi/${name}.json`);
  files.wmf_sitematrix = absolute('wikipedias.json');

  // iD enters a language's file in the map only when it has chosen the language.
  wrap(
    editor,
    'fileFetcher.get',
    (get) => (id) => {
      const [, code] = /^locale_tagging_(.+)$/.exec(id) ?? [];
      if (code) files[id] = absolute(translationFile(code));
      return get(id);
    },
    'own-translations',
  );
};
