// Writes build/sbom.cdx.json, the bill of materials in CycloneDX. `npm sbom` sees no bundled package.
import { writeFileSync } from 'node:fs';
import { readJson } from './shipped-packages.js';

/** CycloneDX refuses an id that SPDX does not know, and some manifests have one. A name may be any. */
const SPDX_IDS = /^(Apache-2\.0|BlueOak-1\.0\.0|BSD-[23]-Clause|ISC|MIT|Unlicense)$/;

/** @param {{ name: string, version?: string }} manifest */
function componentOf({ name, version }) {
  const purl = `pkg:npm/${name.replace('@', '%40')}${version ? `@${encodeURIComponent(version)}` : ''}`;
  return { type: 'library', 'bom-ref': purl, name, version, purl };
}

/** @param {string} folder */
function installedComponent(folder) {
  const manifest = readJson(`${folder}/package.json`);
  const terms = manifest.license ?? manifest.licenses?.[0].type;
  const license = SPDX_IDS.test(terms) ? { id: terms } : { name: terms };
  return { ...componentOf(manifest), licenses: terms && [{ license }] };
}

/** @param {import('./shipped-packages.js').PackageInId} inId */
function componentInId({ name, folder, version, range }) {
  const unknown = `iD does not say which version it was built with.${range ? ` It asks for ${range}.` : ''}`;
  return {
    ...componentOf({ name, version }),
    // Our own bundles may hold the same package, and a reference must be unique.
    'bom-ref': `iD/${folder}`,
    description: version ? undefined : unknown,
  };
}

/**
 * It has no date and no serial number, so the same sources give the same file.
 * @param {string[]} folders Those of the packages that we bundle or copy.
 * @param {import('./shipped-packages.js').PackageInId[]} inId
 */
export function writeSbom(folders, inId) {
  const own = { ...installedComponent('.'), type: 'application' };
  const components = new Map(
    folders
      .map(installedComponent)
      .map((component) => [
        component.purl,
        component.name === '@openstreetmap/id'
          ? { ...component, components: inId.map(componentInId) }
          : component,
      ]),
  );
  const sbom = {
    $schema: 'http://cyclonedx.org/schema/bom-1.6.schema.json',
    bomFormat: 'CycloneDX',
    specVersion: '1.6',
    version: 1,
    metadata: { component: own },
    components: [...components.values()],
    dependencies: [{ ref: own.purl, dependsOn: [...components.keys()] }],
  };
  writeFileSync('build/sbom.cdx.json', `${JSON.stringify(sbom, null, 2)}\n`);
}
