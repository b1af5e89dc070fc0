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
    const message = `This folder is not read, though it holds ${example}. Move presets, fields, categories and YAML translations to their own folders, and amendments.json and vendors.json beside pack.yaml. If it is a pack of its own, list it under "extends" there.`;
    report(strayFile, { file: unread(name), message });
  }
}
