// Copies to build/assets what is used of the packages that we need only as files.
import { readFileSync, rmSync } from 'node:fs';
import { globSync } from 'glob';
import { loadCompiled } from './bundles.js';
import { store, storePlain } from './store-asset.js';
import { townsJson } from './towns.js';

const ID = 'node_modules/@openstreetmap/id';
const SCHEMA = 'node_modules/@openstreetmap/id-tagging-schema';
const NSI = 'node_modules/name-suggestion-index';

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/**
 * @param {string} cwd
 * @param {string[]} patterns
 * @returns {[name: string, content: Uint8Array][]}
 */
const filesIn = (cwd, patterns, ignore = '') =>
  globSync(patterns, { cwd, ignore, nodir: true, posix: true }).map((name) => [
    name,
    readFileSync(`${cwd}/${name}`),
  ]);

/** Everything in editor/ is served under the name that it has there. */
async function storeEditor() {
  const imagery = 'data/imagery.min.json';
  const used = ['iD.css', '{data,img,locales,pannellum}/**', 'mapillary-js/mapillary.{css,js}'];
  const { splitImagery } = await loadCompiled('editor/imagery-index.js');
  const files = [
    ...filesIn(`${ID}/dist`, used, imagery).map(([name, content]) => [`id/${name}`, content]),
    ...splitImagery(readJson(`${ID}/dist/${imagery}`)),
    ['towns.json', townsJson()],
    ...Object.entries({
      'id/LICENSE.md': `${ID}/LICENSE.md`,
      'land.html': `${ID}/dist/land.html`,
      'wikipedias.json': 'node_modules/wmf-sitematrix/data/wikipedia.min.json',
      'nsi/LICENSE.md': `${NSI}/LICENSE.md`,
      'nsi/dissolved.json': `${NSI}/dist/wikidata/dissolved.min.json`,
      'nsi/generics.json': `${NSI}/dist/json/genericWords.min.json`,
      'nsi/replacements.json': `${NSI}/dist/json/replacements.min.json`,
      'nsi/trees.json': `${NSI}/dist/json/trees.min.json`,
    }).map(([name, file]) => [name, readFileSync(file)]),
  ];
  for (const [name, content] of files) store(`editor/${name}`, content);
}

function storeBrands() {
  // The logos are all that iD reads of the index's Wikidata file.
  const logos = Object.entries(readJson(`${NSI}/dist/wikidata/wikidata.min.json`).wikidata).flatMap(
    ([qid, { logos }]) => (logos ? [[qid, { logos }]] : []),
  );
  store('nsi/data.json', readFileSync(`${NSI}/dist/json/nsi.min.json`));
  store('nsi/features.json', readFileSync(`${NSI}/dist/json/featureCollection.min.json`));
  store('nsi/logos.json', JSON.stringify({ wikidata: Object.fromEntries(logos) }));
}

/** Packs name these files in `$schema`, so the folder must stay where it is. */
function storeJsonSchemas() {
  // With its name, tools that search for manifests would take the folder for that package.
  const { version, license } = readJson(`${SCHEMA}/package.json`);
  storePlain('json-schemas/package.json', `${JSON.stringify({ version, license }, null, 2)}\n`);
  storePlain('json-schemas/LICENSE.md', readFileSync(`${SCHEMA}/LICENSE.md`));
  for (const name of globSync('schemas/*.json', { cwd: SCHEMA, posix: true })) {
    const schema = readJson(`${SCHEMA}/${name}`);
    // Otherwise an editor marks the very member that led it to the schema as an error.
    if (schema.type === 'object') {
      schema.properties = { $schema: { type: 'string' }, ...schema.properties };
    }
    storePlain(`json-schemas/${name}`, `${JSON.stringify(schema, null, 2)}\n`);
  }
}

function storeStockSchema() {
  const files = filesIn(`${SCHEMA}/dist`, ['*.min.json', 'translations/*.min.json']);
  // What every command reads is left as it is.
  const isOtherLanguage = /^translations\/(?!(en|index)\.)/;
  for (const [name, content] of files) {
    (isOtherLanguage.test(name) ? store : storePlain)(`tagging-schema/${name}`, content);
  }
}

export async function writeAssets() {
  rmSync('build/assets', { recursive: true, force: true });
  storeJsonSchemas();
  storeStockSchema();
  storeBrands();
  await storeEditor();
}
