// The editor as files. `serve` answers from these lists and `site` writes them, so both give the
// same editor, and nothing else on the disk can be reached.
import { readdirSync } from 'node:fs';
import { loadPack, mergedFiles, mergedSchema } from '../pack/index.js';
import { isBundled } from '../pack/product.js';
import type { ById, Pack } from '../pack/types.js';
import { assetPath, assetsIn } from '../support/assets.js';
import type { FileContent, OutputFiles } from '../support/output-files.js';
import { packagePath } from '../support/paths.js';
import { buildVocabulary } from '../tagging/index.js';
import { compressedAsset } from './compression.js';
import { iconSheets } from './icon-sheets.js';
import { nameSuggestionFiles } from './name-suggestions.js';
import type { PagePack, PageSettings } from './page-data.js';
import { pageHtml } from './page.js';
import { editorNameOf, isOnlyAboutDevices, titleOf } from './product.js';

export interface EditorOptions extends Omit<PageSettings, 'editorName'> {
  /** Supplies the translated messages that the pack lacks. */
  fallback?: Pack;
}

/** iD reads only the minified twins. */
const SCHEMA_ASSETS = /(\.min\.json|^package\.json|LICENSE\.md)$/;

/** A site must not publish where the pack's folders are. */
const NOT_FOR_THE_PAGE = {
  dir: undefined,
  dirs: undefined,
  translations: undefined,
  stringOrigins: undefined,
};

const BUNDLES = packagePath('build/editor/browser');

/** The files that do not depend on the pack. */
export function programFiles(): OutputFiles {
  return new Map<string, FileContent>([
    ...assetsIn('editor').map(({ name, compressed }) => {
      const asset = `editor/${name}`;
      return [name, compressed ? compressedAsset(asset) : { copyOf: assetPath(asset) }] as const;
    }),
    ['editor.js', { copyOf: `${BUNDLES}/main.js` }],
    ['editor.css', { copyOf: `${BUNDLES}/main.css` }],
    ...readdirSync(`${BUNDLES}/chunks`)
      .filter((name) => name.endsWith('.js'))
      .map((name) => [`chunks/${name}`, { copyOf: `${BUNDLES}/chunks/${name}` }] as const),
    ['LICENSES.md', { copyOf: packagePath('build/LICENSES.md') }],
  ]);
}

/** The bundled pack, as the `fallback` of any other. */
export async function fallbackFor(pack: Pack): Promise<Pack | undefined> {
  return isBundled(pack) ? undefined : loadPack(packagePath('data'));
}

/** The files that change with the pack. */
export function schemaFiles(pack: Pack, { fallback, ...settings }: EditorOptions): OutputFiles {
  const pagePack = { ...pack, ...NOT_FOR_THE_PAGE };
  const vocabulary = buildVocabulary(pack);
  const messages = messagesOf(fallback ? [fallback, pack] : [pack]);
  const allBrands = settings.allBrands || !isOnlyAboutDevices(pack);
  const page = pageHtml(titleOf(pack), { ...settings, allBrands, editorName: editorNameOf(pack) });
  return new Map<string, FileContent>([
    ...[...mergedFiles(pack)]
      .filter(([file]) => SCHEMA_ASSETS.test(file))
      .map(([file, content]) => [`schema/${file}`, content] as const),
    ...iconSheets(() => JSON.stringify({ ...mergedSchema(pack), english: undefined })),
    ...nameSuggestionFiles({ allBrands, logos: settings.server.kind !== 'practice' }),
    ['pack.json', JSON.stringify({ ...pagePack, vocabulary, messages } satisfies PagePack)],
    ['index.html', page],
  ]);
}

/** The last pack to translate a message has its way. */
function messagesOf(packs: Pack[]): PagePack['messages'] {
  const byLanguage: ById<ById<string>> = Object.create(null);
  for (const [code, { messages }] of packs.flatMap((pack) => Object.entries(pack.translations))) {
    byLanguage[code] = { ...byLanguage[code], ...messages };
  }
  return byLanguage;
}
