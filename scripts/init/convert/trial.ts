import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compilePack, type Compilation } from '../../pack/load.js';
import { causeOf, UserError } from '../../support/errors.js';
import { textOf, type SourceFiles } from '../source-files.js';

/** Compiles sources in a temporary folder, exactly as `build` will. */
export async function compileAside(files: SourceFiles, standalone: boolean): Promise<Compilation> {
  let folder: string | undefined;
  try {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'id-surveillance-init-'));
    for (const [name, content] of files) {
      fs.mkdirSync(path.join(folder, name, '..'), { recursive: true });
      fs.writeFileSync(path.join(folder, name), textOf(content));
    }
    return await compilePack(folder, { standalone });
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new UserError(`Cannot try the sources in ${os.tmpdir()}: ${causeOf(error)}.`);
  } finally {
    if (folder) fs.rmSync(folder, { recursive: true, force: true });
  }
}
