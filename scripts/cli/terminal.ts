import picocolors from 'picocolors';
import { inBatches, writeFileWhole } from '../support/output-files.js';

export const EXIT = { ok: 0, problemsFound: 1, couldNotRun: 2 } as const;

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Colours for what goes to `stream`: none unless it is a terminal and NO_COLOR is unset. */
export function colorsFor(stream: NodeJS.WriteStream): Colors {
  return picocolors.createColors(Boolean(stream.isTTY) && !process.env.NO_COLOR);
}

/** Writes a command's result to the file `out`, or else to standard output. */
export function writeResult(text: string | Uint8Array, out?: string): void {
  if (out === undefined) process.stdout.write(text);
  else writeFileWhole(out, text);
}

/**
 * The same for a result in pieces, each made only when the reader has taken the last. It resolves
 * once all has left this process, or to false if the reader stopped early, as `head` does.
 */
export async function deliverResult(pieces: Iterable<string>, out?: string): Promise<boolean> {
  if (out !== undefined) return writeFileWhole(out, { pieces });
  for (const batch of inBatches(pieces)) {
    const error = await new Promise((resolve) => process.stdout.write(batch, resolve));
    if (error) return false;
  }
  return true;
}

/** Tells the user something that is not the result. */
export function notice(message: string): void {
  process.stderr.write(`${message}\n`);
}
