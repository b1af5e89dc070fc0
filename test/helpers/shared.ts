import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '../../scripts/support/paths.js';

/** A file of the real data, which is other people's and so lives outside the repository. */
export function sharedPath(...parts: string[]) {
  const file = path.resolve(process.env.SHARED_DIR ?? packagePath('../shared'), ...parts);
  if (!fs.existsSync(file)) {
    throw new Error(
      `${file} is missing. Put the real data in ../shared, or name it in SHARED_DIR.`,
    );
  }
  return file;
}
