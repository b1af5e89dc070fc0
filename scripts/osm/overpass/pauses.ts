// When a server that asked for a pause may be asked again. Once another server has answered in its
// place, the next query may come at once, from this command or from the next one.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { LONGEST_KEPT_PAUSE_SECONDS } from './failures.js';

/** Nobody is kept waiting for longer than this. */
export const LONGEST_PAUSE_SECONDS = 120;

/** By address, in milliseconds since 1970. */
const pausedUntil = new Map<string, number>();

const fileFor = (url: string, dir: string): string =>
  path.join(dir, `${createHash('sha256').update(url).digest('hex')}.pause`);

function storedEnd(url: string, dir?: string): number {
  try {
    const end = dir === undefined ? 0 : Number(fs.readFileSync(fileFor(url, dir), 'utf8'));
    // Any other is damaged, or from before the clock was set back.
    return end <= Date.now() + LONGEST_KEPT_PAUSE_SECONDS * 1000 ? end : 0;
  } catch {
    return 0;
  }
}

export function secondsLeft(url: string, dir?: string): number {
  const end = Math.max(pausedUntil.get(url) ?? 0, storedEnd(url, dir));
  return Math.max(0, Math.ceil((end - Date.now()) / 1000));
}

/** A pause of 0 s ends the one that was noted. */
export function notePause(url: string, seconds: number, dir?: string): void {
  const end = Date.now() + seconds * 1000;
  pausedUntil.set(url, end);
  if (dir === undefined) return;
  try {
    if (seconds === 0) return fs.rmSync(fileFor(url, dir), { force: true });
    fs.mkdirSync(dir, { recursive: true, mode: 0o700 });
    fs.writeFileSync(fileFor(url, dir), String(end));
  } catch {
    // This command still keeps to the pause, and the download matters more than the next one.
  }
}
