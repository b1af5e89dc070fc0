// The files that the package ships from iD, its tagging schema and name-suggestion-index. Most text
// is stored as NAME.br. scripts/setup/assets.js says what there is.
import fs from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { packagePath } from './paths.js';

export const assetPath = (name: string): string => packagePath('build/assets', name);

export function readAsset(name: string): string {
  const file = assetPath(name);
  return fs.existsSync(file)
    ? fs.readFileSync(file, 'utf8')
    : brotliDecompressSync(fs.readFileSync(`${file}.br`)).toString();
}

/** Under Yarn the package is a zip file, in which `readdir`'s own recursion gives wrong paths. */
function filesUnder(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(`${folder}/${entry.name}`).map((inner) => `${entry.name}/${inner}`)
        : entry.name,
    );
}

/** The assets in a folder, by their names inside it. */
export function assetsIn(folder: string): { name: string; compressed: boolean }[] {
  return filesUnder(assetPath(folder))
    .sort()
    .map((file) => ({ name: file.replace(/\.br$/, ''), compressed: file.endsWith('.br') }));
}
