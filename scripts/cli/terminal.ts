import picocolors from 'picocolors';
import { writeFileWhole } from '../support/output-files.js';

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

/** Tells the user something that is not the result. */
export function notice(message: string): void {
  process.stderr.write(`${message}\n`);
}
