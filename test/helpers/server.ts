import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { CLI } from './cli.js';

export type Served = Awaited<ReturnType<typeof serve>>;

/** Runs `serve` with `args`, on a free port unless they name one, until `stop` is called. */
export async function serve(args: string[] = [], cli = CLI) {
  const child = spawn(process.execPath, [cli, 'serve', '--port', '0', ...args], {
    // In its own package, since an earlier release would take today's ./data for the pack.
    cwd: path.resolve(cli, '../../..'),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const closed = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.once('data', (line) => resolve(String(line).trim()));
    void closed.then(() => reject(new Error(`serve ended:\n${stderr}`)));
  });
  return {
    url,
    stderr: () => stderr,
    async stop() {
      child.kill();
      await closed;
    },
  };
}
