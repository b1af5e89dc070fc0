// The releases, built from this repository's history, to compare results and speed with.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '../../scripts/support/paths.js';

export const RELEASED = '3ca4432';
export const SECOND_RELEASE = 'e45b4c1';

/** A path in the first release. */
export const releasedPath = (...parts: string[]) => pathInRelease(RELEASED, ...parts);

/** A path in a built release, such as `build/cli/main.js`. It is built once, and kept. */
export function pathInRelease(commit: string, ...parts: string[]) {
  const home = path.join(os.tmpdir(), `id-surveillance-${commit}`);
  if (!fs.existsSync(home)) {
    const cwd = fs.mkdtempSync(`${home}-`);
    const input = execFileSync('git', ['archive', commit], {
      cwd: packagePath(),
      maxBuffer: 2 ** 28,
    });
    execFileSync('tar', ['-x'], { cwd, input });
    execFileSync(process.execPath, ['scripts/setup/ready.js'], { cwd, stdio: 'pipe' });
    // Another test file may have been quicker.
    if (fs.existsSync(home)) fs.rmSync(cwd, { recursive: true });
    else fs.renameSync(cwd, home);
  }
  return path.join(home, ...parts);
}
