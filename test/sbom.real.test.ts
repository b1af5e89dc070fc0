import path from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { packagePath } from '../scripts/support/paths.js';
import { readJson } from './helpers/files.js';
import { unpackedPackage } from './helpers/npm-package.js';

test("the bill of materials fits CycloneDX's own schema", () => {
  const folder = path.join(unpackedPackage('@cyclonedx/cyclonedx-library@10.5.1'), 'res/schema');
  const ajv = new Ajv({ strict: false, validateFormats: false });
  for (const name of ['spdx.SNAPSHOT.schema.json', 'jsf-0.82.SNAPSHOT.schema.json']) {
    ajv.addSchema(readJson(folder, name), `http://cyclonedx.org/schema/${name}`);
  }
  const sbom = readJson(packagePath('build/sbom.cdx.json'));
  ajv.validate(readJson(folder, `bom-${sbom.specVersion}.SNAPSHOT.schema.json`), sbom);
  expect(ajv.errors).toBeNull();

  const references = sbom.components
    .flatMap((component) => [component, ...(component.components ?? [])])
    .map((component) => component['bom-ref']);
  expect(references).toEqual([...new Set(references)]);
});
