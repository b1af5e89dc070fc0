import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '../../scripts/support/paths.js';

/** Generated inputs are kept here between runs. */
export function benchFolder(name: string) {
  const folder = path.join(os.tmpdir(), 'id-surveillance-bench', name);
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

export type Run = { command: string[]; cwd?: string; statuses?: number[] };

/** Our command line. Exit status 1 only means that it found something. */
export const ours = (...args: string[]): Run => ({
  command: [process.execPath, packagePath('build/cli/main.js'), ...args],
  statuses: [0, 1],
});

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function measureOnce({ command, cwd, statuses = [0] }: Run) {
  const report = path.join(benchFolder('time'), String(process.pid));
  const start = performance.now();
  const { status, stderr, error } = spawnSync('time', ['-f', '%M', '-o', report, ...command], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error(`The benchmarks need GNU time (apt-get install time): ${error}`);
  if (!statuses.includes(status)) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const kibibytes = Number(fs.readFileSync(report, 'utf8').trim().split('\n').at(-1));
  return { seconds, megabytes: (kibibytes * 1024) / 1e6 };
}

/** Whole processes, taking turns after one warm-up each: median wall time and peak memory. */
export function sideBySide<Name extends string>(runs: Record<Name, Run>, rounds = 5) {
  const entries = Object.entries<Run>(runs);
  const samples = Array.from({ length: rounds + 1 }, () =>
    entries.map(([, run]) => measureOnce(run)),
  );
  const results = entries.map(([name], index) => {
    const own = samples.slice(1).map((round) => round[index]);
    const seconds = median(own.map((sample) => sample.seconds));
    const megabytes = median(own.map((sample) => sample.megabytes));
    console.log(`  ${name.padEnd(28)} ${seconds.toFixed(2)} s  ${megabytes.toFixed(0)} MB`);
    return [name, { seconds, megabytes }];
  });
  return Object.fromEntries(results) as Record<Name, { seconds: number; megabytes: number }>;
}

export function reportTarget(what: string, figure: number, atMost: number) {
  const verdict = figure <= atMost ? 'met' : 'MISSED';
  console.log(`  ${what}: ${figure.toFixed(2)} (target: at most ${atMost}; ${verdict})`);
}
