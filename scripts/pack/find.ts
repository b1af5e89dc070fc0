import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '../support/paths.js';

/** `preset` is here so that a slip in the name does not have the bundled pack checked instead. */
const SIGNS_OF_A_PACK = ['presets', 'preset', 'fields', 'pack.yaml'];

/** `dir`, or else ./data if that holds a pack, or else the bundled pack. */
export function findPackDir(dir?: string): string {
  if (dir !== undefined) return dir;
  const isPack = SIGNS_OF_A_PACK.some((name) => fs.existsSync(path.join('data', name)));
  return isPack ? 'data' : packagePath('data');
}
