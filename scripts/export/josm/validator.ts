import { versionOf } from '../../pack/product.js';
import type { Pack } from '../../pack/types.js';
import { packageInfo } from '../../support/paths.js';
import { buildVocabulary } from '../../tagging/index.js';
import { lexiconOf } from '../../tagging/vocabulary/lexicon.js';
import { packName } from '../preset-forms.js';
import { directionChecks } from './checks/directions.js';
import { kindChecks } from './checks/kinds.js';
import { objectChecks } from './checks/objects.js';
import { tagChecks } from './checks/tags.js';
import { certainValueChecks, doubtfulValueChecks } from './checks/values.js';
import { vendorChecks } from './checks/vendors.js';
import { quote } from './mapcss.js';

/** The tagging rules as MapCSS for JOSM's validator, with the pack's vocabulary written in. */
export function validatorMapCss(pack: Pack): string {
  const lexicon = lexiconOf(buildVocabulary(pack));
  const { name } = packageInfo();
  const version = versionOf(pack);
  const head = `/* Written by ${name}. Change the pack and export again, rather than this file. */

meta {
  title: ${quote(packName(pack))};
  description: "Checks the tags of surveillance devices.";${version === undefined ? '' : `\n  version: ${quote(version)};`}
}
`;
  // In this order, since each part uses classes that the ones before it set.
  const checks = [
    objectChecks(lexicon),
    tagChecks(lexicon),
    certainValueChecks(lexicon),
    kindChecks(lexicon),
    doubtfulValueChecks(lexicon),
    directionChecks(lexicon),
    vendorChecks(lexicon),
  ];
  return [head, ...checks.flat().filter(Boolean)].join('\n');
}
