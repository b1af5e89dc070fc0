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

/** A text that is made piece by piece while it is written, and so is never all in memory. */
export interface TextInPieces {
  pieces: Iterable<string>;
}

/** Long enough for few writes, and short enough for the garbage collector's quick way. */
const BATCH_LENGTH = 2 ** 15;

/** The same text in pieces that are worth a write each. */
export function* inBatches(pieces: Iterable<string>): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    if ((batch += piece).length < BATCH_LENGTH) continue;
    yield batch;
    batch = '';
  }
  if (batch !== '') yield batch;
}

function write(file: string, content: FileContent | TextInPieces): void {
  if (typeof content !== 'object' || !('pieces' in content)) {
    return fs.writeFileSync(file, typeof content === 'function' ? content() : bytesOf(content));
  }
  const descriptor = fs.openSync(file, 'w');
  try {
    for (const batch of inBatches(content.pieces)) fs.writeFileSync(descriptor, batch);
  } finally {
    fs.closeSync(descriptor);
  }
}

function cannotWrite(file: string, error: unknown): unknown {
  const isSystems = error instanceof Error && 'syscall' in error;
  return isSystems ? new UserError(`Cannot write ${file}: ${causeOf(error)}.`) : error;
}

/** Writes one file whole or not at all. False if it is a pipe whose reader stopped early. */
export function writeFileWhole(file: string, content: FileContent | TextInPieces): boolean {
  const existing = fs.existsSync(file) ? fs.statSync(file) : undefined;
  // A device or pipe, such as /dev/stdout, must be written to and never replaced.
  if (existing && !existing.isFile() && !existing.isDirectory()) {
    try {
      write(file, content);
      return true;
    } catch (error) {
      if (codeOf(error) === 'EPIPE') return false;
      throw cannotWrite(file, error);
    }
  }
  const target = existing ? fs.realpathSync(file) : file;
  writeFolderWhole(path.dirname(target), new Map([[path.basename(target), content]]));
  return true;
}

/**
 * Writes all of `files` or none, leaves other files alone, and then removes the `obsolete` ones.
 * Everything is written aside first and only then renamed into place. It is synchronous so that
 * the signal handlers below cannot run, and an interrupt cannot stop it, half-way.
 */
export function writeFolderWhole(
  folder: string,
  files: ReadonlyMap<string, FileContent | TextInPieces>,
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
      write(staged, content);
      return { staged, target: current };
    });
    for (const { staged, target } of moves) {
      current = target;
      undo.push(moveIntoPlace(staged, target));
    }
    for (const name of obsolete) fs.rmSync(path.join(folder, name), { force: true });
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw cannotWrite(current, error);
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
