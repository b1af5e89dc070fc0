// Finds the packages whose code or data is in build/, for the licences and the bill of materials.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ID_BUNDLE } from './patch-id.js';
import { ASSET_PACKAGES } from './stamps.js';

/**
 * @typedef {object} PackageInId
 * @property {string} name
 * @property {string} folder Where iD's build had it. We may have another version there, or none.
 * @property {string} [version] If it is known.
 * @property {string} [range] What iD's manifest asks for.
 */

/** Setup makes the names and outlines of regions from its data. */
const IN_GENERATED = ['@rapideditor/country-coder'];

/** The packages from which iD's build made the files that it publishes beside its script. */
export const SOURCES_OF_ID_ASSETS = {
  'data/imagery.min.json': ['@openstreetmap/editor-layer-index'],
  'data/languages.min.json': ['cldr-core', 'cldr-localenames-full'],
  'img/community-sprite.svg': ['osm-community-index'],
  'img/fa-sprite.svg': ['brands', 'regular', 'solid'].map(
    (set) => `@fortawesome/free-${set}-svg-icons`,
  ),
  'img/maki-sprite.svg': ['@mapbox/maki'],
  'img/mapillary-object-sprite.svg': ['@rapideditor/mapillary_sprite_source'],
  'img/mapillary-sprite.svg': ['@rapideditor/mapillary_sprite_source'],
  'img/pinhead-sprite.svg': ['@waysidemapping/pinhead'],
  'img/roentgen-sprite.svg': ['@enzet/roentgen'],
  'img/temaki-sprite.svg': ['@rapideditor/temaki'],
  'mapillary-js/mapillary.js': ['mapillary-js'],
  'pannellum/pannellum.js': ['pannellum'],
};

/** @param {string} file */
export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** @param {string} file */
const folderOf = (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [];

/** @param {string} name */
const installedAs = (name) => `node_modules/${name}`;

/** @param {string} file */
function holdsOtherPackages(file) {
  /** @type {string[]} */
  const sources = existsSync(`${file}.map`) ? readJson(`${file}.map`).sources : [];
  return sources.some((source) => source.includes('node_modules/'));
}

/**
 * The folders of the installed packages from which setup takes code or data.
 * @param {string[]} bundled The files that went into our own bundles.
 */
export function shippedFolders(bundled) {
  const opaque = bundled.find(holdsOtherPackages);
  if (opaque) throw new Error(`${opaque} hides other packages. Bundle its package's plain build.`);
  const copied = [...ASSET_PACKAGES, ...IN_GENERATED].map(installedAs);
  return [...new Set([...copied, ...bundled.flatMap(folderOf)])].sort();
}

/**
 * An installed file's text, and those of its sources, which a bundler's source map has in its place.
 * @param {string} file
 * @returns {string[]}
 */
function textsOf(file) {
  if (!existsSync(file)) return [];
  const sources = existsSync(`${file}.map`) ? readJson(`${file}.map`).sourcesContent : undefined;
  return [readFileSync(file, 'utf8'), ...(sources ?? [])];
}

/**
 * What iD's own build put into the files that we take from it. iD publishes no lock file, so a version
 * is known only if iD pins it, or if the code in iD's source map is that of the copy installed here.
 * @returns {PackageInId[]}
 */
export function packagesInId() {
  const { dependencies, devDependencies } = readJson(path.join(ID_BUNDLE, '../../package.json'));
  const ranges = { ...devDependencies, ...dependencies };
  // iD's script has a comment with the path of each file in it.
  const files = [...new Set(readFileSync(ID_BUNDLE, 'utf8').match(/(?<=\/\/ )node_modules\/.*/g))];
  /** @type {{ sources: string[], sourcesContent: string[] }} */
  const { sources, sourcesContent } = readJson(`${ID_BUNDLE}.map`);

  /** @param {string} folder */
  function versionWithSameCode(folder) {
    const inId = sourcesContent.filter(
      (_, index) => folderOf(sources[index] ?? '') === `../${folder}`,
    );
    const installed = files.filter((file) => folderOf(file) === folder).flatMap(textsOf);
    const isSame = inId.length > 0 && inId.every((text) => installed.includes(text));
    return isSame ? readJson(`${folder}/package.json`).version : undefined;
  }

  const ofAssets = Object.values(SOURCES_OF_ID_ASSETS).flat().map(installedAs);
  return [...new Set([...files.flatMap(folderOf), ...ofAssets])].sort().map((folder) => {
    const name = folder.replace(/^.*node_modules\//, '');
    const range = folder === installedAs(name) ? ranges[name] : undefined;
    const version = /^\d+\.\d+\.\d+$/.test(range) ? range : versionWithSameCode(folder);
    return { name, folder, version, range };
  });
}
