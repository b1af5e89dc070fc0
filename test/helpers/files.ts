import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '../../scripts/support/paths.js';

const folders: string[] = [];

export function removeTempFolders() {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
}

/** Writes `files` under `folder`. Anything but text or bytes is written as JSON. */
export function writeFiles(folder: string, files: Record<string, unknown>) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    const raw = typeof content === 'string' || content instanceof Uint8Array;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, raw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

/** A folder holding `files`, removed when the test file ends. */
export function tempFolder(files: Record<string, unknown> = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'id-surveillance-')));
  folders.push(folder);
  return writeFiles(folder, files);
}

/** A copy of the bundled pack, with `files` added or replaced. */
export function copyOfPack(files: Record<string, unknown> = {}) {
  const folder = tempFolder();
  fs.cpSync(packagePath('data'), folder, { recursive: true });
  return writeFiles(folder, files);
}

export const readJson = (...parts: string[]) =>
  JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));
