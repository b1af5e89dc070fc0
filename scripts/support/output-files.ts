import fs from 'node:fs';
import path from 'node:path';
import { causeOf, codeOf, UserError } from './errors.js';

/** A file's content, or where to get it. Functions keep large outputs out of memory until needed. */
export type FileContent = string | Uint8Array | { copyOf: string } | (() => string);

/** Files by their path inside an output folder, with forward slashes. */
export type OutputFiles = Map<string, FileContent>;

/** The bytes that `content` stands for. */
export function bytesOf(content: FileContent): Uint8Array {
  if (typeof content === 'function') return Buffer.from(content());
  if (typeof content === 'string') return Buffer.from(content);
  return 'copyOf' in content ? fs.readFileSync(content.copyOf) : content;
}

/** Writes one file whole or not at all. */
export function writeFileWhole(file: string, content: FileContent): void {
  const existing = fs.existsSync(file) ? fs.statSync(file) : undefined;
  // A device or pipe, such as /dev/stdout, must be written to and never replaced.
  if (existing && !existing.isFile() && !existing.isDirectory()) {
    return fs.writeFileSync(file, bytesOf(content));
  }
  const target = existing ? fs.realpathSync(file) : file;
  writeFolderWhole(path.dirname(target), new Map([[path.basename(target), content]]));
}

/**
 * Writes all of `files` or none, leaves other files alone, and then removes the `obsolete` ones.
 * Everything is written aside first and only then renamed into place. It is synchronous so that
 * the signal handlers below cannot run, and an interrupt cannot stop it, half-way.
 */
export function writeFolderWhole(
  folder: string,
  files: OutputFiles,
  obsolete: string[] = [],
): void {
  const release = holdInterrupts();
  let staging: string | undefined;
  let current = folder;
  const undo: (() => void)[] = [];
  try {
    fs.mkdirSync(folder, { recursive: true });
    removeAbandonedStaging(folder);
    const aside = (staging = fs.mkdtempSync(path.join(folder, `${STAGING}${process.pid}-`)));
    const moves = [...files].map(([name, content], index) => {
      current = path.join(folder, name);
      const staged = path.join(aside, String(index));
      fs.writeFileSync(staged, typeof content === 'function' ? content() : bytesOf(content));
      return { staged, target: current };
    });
    for (const { staged, target } of moves) {
      current = target;
      undo.push(moveIntoPlace(staged, target));
    }
    for (const name of obsolete) fs.rmSync(path.join(folder, name), { force: true });
  } catch (error) {
    for (const step of undo.reverse()) step();
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new UserError(`Cannot write ${current}: ${causeOf(error)}.`);
  } finally {
    if (staging) fs.rmSync(staging, { recursive: true, force: true });
    release();
  }
}

const STAGING = '.id-surveillance-writing-';

/** A process that was killed outright could not remove its own staging folder. */
function removeAbandonedStaging(folder: string): void {
  for (const name of fs.readdirSync(folder).filter((entry) => entry.startsWith(STAGING))) {
    try {
      process.kill(Number.parseInt(name.slice(STAGING.length)), 0);
    } catch (error) {
      if (codeOf(error) === 'ESRCH') fs.rmSync(path.join(folder, name), { recursive: true });
    }
  }
}

/** Returns the step that puts back what was there. */
function moveIntoPlace(staged: string, target: string): () => void {
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const backup = `${staged}.old`;
  const replaces = fs.statSync(target, { throwIfNoEntry: false })?.isFile();
  if (replaces) fs.copyFileSync(target, backup, fs.constants.COPYFILE_FICLONE);
  fs.renameSync(staged, target);
  return () => (replaces ? fs.renameSync(backup, target) : fs.rmSync(target));
}

/** Defers Ctrl-C and termination until the returned function has been called. */
function holdInterrupts(): () => void {
  const signals = (['SIGINT', 'SIGTERM'] as const).filter((name) => !process.listenerCount(name));
  const stopHolding = (): void => signals.forEach((name) => process.off(name, redeliver));
  const redeliver = (signal: NodeJS.Signals): void => {
    stopHolding();
    process.kill(process.pid, signal);
  };
  signals.forEach((name) => process.on(name, redeliver));
  // Two turns of the event loop, so that a pending signal is polled in between.
  return () => setImmediate(() => setImmediate(stopHolding));
}
