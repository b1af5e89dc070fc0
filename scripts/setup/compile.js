// Compiles scripts/ to build/. Type errors are `tsc`'s business, so this stays quick.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { bundleForBrowsers, bundleForNode, compileModules, loadCompiled } from './bundles.js';
import { generateKnownNames } from './known-names.js';
import { writeLicenses } from './licenses.js';
import { writeSbom } from './sbom.js';
import { packagesInId, shippedFolders } from './shipped-packages.js';
import { record, root, STAMPS, unlessCurrent } from './stamps.js';
import { generateTaggingData } from './tagging-data.js';

process.chdir(root);
mkdirSync('build', { recursive: true });
for (const name of readdirSync('build').filter((name) => name !== 'assets')) {
  rmSync(`build/${name}`, { recursive: true });
}
mkdirSync('build/generated');

await unlessCurrent(STAMPS.schemas, async () =>
  (await import('./generate.js')).generateFromSchemas(),
);
copyFileSync('scripts/generated/validators.cjs', 'build/generated/validators.cjs');
generateKnownNames();
generateTaggingData();

await compileModules();
await unlessCurrent(STAMPS.assets, async () => (await import('./assets.js')).writeAssets());
await unlessCurrent(STAMPS.patchedId, async () => (await import('./patch-id.js')).patchId());
const shipped = shippedFolders((await Promise.all([bundleForNode(), bundleForBrowsers()])).flat());
const inId = packagesInId();
writeLicenses([...shipped, ...inId.map(({ folder }) => folder).filter(existsSync)]);
writeSbom(shipped, inId);
const { saveVocabulary, savedVocabulary } = await loadCompiled('pack/vocabulary.js');
await saveVocabulary();
// There is none while the bundled pack has errors.
writeFileSync('build/lib/vocabulary.json', JSON.stringify(savedVocabulary() ?? null));

if (process.argv.includes('--declarations')) {
  (await import('./declarations.js')).writeDeclarations('build');
}
record(STAMPS.compiled);
