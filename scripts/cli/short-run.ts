/** V8's flags as a short run wants them, and as they are by default. */
const FLAGS = [
  // Nearly all that an audit makes is kept, so each early collection only copies it.
  ['--semi-space-growth-factor=16', '--semi-space-growth-factor=2'],
  // Inlining takes the optimiser longer than the rest of the run can gain from it.
  ['--no-turbo-inlining', '--turbo-inlining'],
] as const;

/** Runs an audit of about a second, which V8's defaults for long-lived programs slow by a seventh. */
export async function asShortRun(work: () => Promise<void>): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  for (const [wanted] of FLAGS) setFlagsFromString(wanted);
  try {
    await work();
  } finally {
    // The code cache is written at the exit, and is valid only under the flags of that moment.
    for (const [, usual] of FLAGS) setFlagsFromString(usual);
  }
}
