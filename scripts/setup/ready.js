// Brings a checkout to the point where build/ runs, doing only what is out of date.
// Plain JavaScript with no dependencies, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { compiledStamp, installedStamp, isCurrent, record, root } from './stamps.js';

/** @param {string} command */
function run(command) {
  // Standard output belongs to the command that follows. A shell finds npm.cmd on Windows.
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!isCurrent(installedStamp)) {
  run('npm install --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error');
  record(installedStamp);
}
if (!isCurrent(compiledStamp)) run('node scripts/setup/compile.js');
