import { readFileSync } from 'node:fs';
import { packagePath } from '../support/paths.js';

const { icons, regions }: Record<'icons' | 'regions', string[]> = JSON.parse(
  readFileSync(packagePath('build/generated/known-names.json'), 'utf8'),
);

/** Every icon in the sprites that iD loads. */
export const ICONS: ReadonlySet<string> = new Set(icons);

/** The regions' usual codes, in lower case. iD also accepts others, such as names and flags. */
export const REGION_CODES: ReadonlySet<string> = new Set(regions);
