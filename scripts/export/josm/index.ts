import type { Pack } from '../../pack/types.js';
import type { OutputFiles } from '../../support/output-files.js';
import { presetsXml } from './presets.js';
import { validatorMapCss } from './validator.js';

/** The pack as presets for JOSM and Vespucci, and the rules for JOSM's validator. */
export function josmFiles(pack: Pack): OutputFiles {
  return new Map([
    ['presets.xml', presetsXml(pack)],
    // JOSM recognises a file of rules by this ending.
    ['rules.validator.mapcss', validatorMapCss(pack)],
  ]);
}
