// Writes build/editor/iD.js: iD's bundle with our patches, minified. It needs build/ compiled.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { globSync } from 'glob';

/** @param {string} file */
const load = (file) => import(pathToFileURL(file).href);

export async function patchId() {
  const { applyPatches } = await load('build/editor/bundle-patch.js');
  const { dependencyPath } = await load('build/support/paths.js');
  const patches = new Map();
  for (const file of globSync('build/editor/patches/*.js').sort()) {
    const source = `scripts/editor/patches/${path.basename(file, '.js')}.ts`;
    patches.set(source, (await load(file)).default);
  }
  const bundle = readFileSync(dependencyPath('@openstreetmap/id', 'dist/iD.js'), 'utf8');
  const { code } = await transform(applyPatches(bundle, patches), { minify: true });
  writeFileSync('build/editor/iD.js', code);
}
