import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '../support/paths.js';

/** `dir`, or else ./data if that holds presets, or else the bundled pack. */
export function findPackDir(dir?: string): string {
  return dir ?? (fs.existsSync(path.join('data', 'presets')) ? 'data' : packagePath('data'));
}
