import path from 'node:path';
import { UserError } from '../../support/errors.js';
import { alreadyBuilt, builtFolderOf, holdsOnlyBuilds, isBuiltFile } from '../built.js';
import type { Listing } from './layout.js';
import { readLooseText } from './text.js';

const NEVER_BUILT = [
  'fields',
  'categories',
  'translations',
  'vendors',
  'amendments',
  'facts',
] as const;
const ALSO_BUILT = ['defaults', 'deprecated', 'discarded'] as const;

function hasSources(dir: string, listing: Listing): boolean {
  const { presets, settings } = listing;
  // Built files in presets/ are listed as if each were a preset.
  const areBuilt =
    holdsOnlyBuilds(path.join(dir, 'presets')) ||
    (presets.some(({ stem }) => isBuiltFile(`${stem}.json`)) &&
      presets.every(({ stem }) => !stem.includes('/')));
  return (
    (presets.length > 0 && !areBuilt) ||
    NEVER_BUILT.some((part) => listing[part].length > 0) ||
    settings.some((name) => readLooseText(path.join(dir, name)).includes('extends'))
  );
}

/** Of a built folder only the defaults and deprecations would be read, and taken for the pack. */
export function refuseBuilt(dir: string, listing: Listing): void {
  const built = builtFolderOf(dir);
  if (!built || hasSources(dir, listing)) return;
  // A pack of nothing but such lists has its own output in dist/.
  if (built === path.join(dir, 'dist') && ALSO_BUILT.some((part) => listing[part].length > 0))
    return;
  throw new UserError(alreadyBuilt(built));
}
