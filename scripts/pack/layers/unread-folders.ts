import path from 'node:path';
import { subfolders } from '../find.js';
import { SOURCE_FOLDERS } from '../read/layout.js';
import { strayFile } from '../read/rules.js';
import { sourceIn } from '../read/strays.js';
import { unread } from '../source-file.js';
import type { Layer } from './find-layers.js';

/** Names the folders in a pack that hold sources, and are neither read nor extended. */
export function reportUnreadFolders({ dir, beneath, found, report }: Layer): void {
  const extended = [...beneath].map((layer) => layer.dir);
  for (const folder of subfolders(dir)) {
    const name = path.basename(folder);
    if (SOURCE_FOLDERS.has(name) || found.some(([, { file }]) => file.name === name)) continue;
    const source = sourceIn(folder, extended);
    if (!source) continue;
    const example = path.relative(dir, source).replaceAll(path.sep, '/');
    const message = `This folder is not read, though it holds ${example}. Move its files to the folders for presets, fields or translations, or list it under "extends" in pack.yaml.`;
    report(strayFile, { file: unread(name), message });
  }
}
