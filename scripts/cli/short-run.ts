/** One of V8's flags as a run wants it, and as it is by default. */
type Flag = readonly [wanted: string, usual: string];

/** Nearly all that a short audit makes is kept, so each early collection only copies it. */
const QUICK_GROWTH: Flag = ['--semi-space-growth-factor=16', '--semi-space-growth-factor=2'];
/** Inlining takes the optimiser longer than the rest of the run can gain from it. */
const NO_INLINING: Flag = ['--no-turbo-inlining', '--turbo-inlining'];

async function under(flags: readonly Flag[], work: () => Promise<void>): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  for (const [wanted] of flags) setFlagsFromString(wanted);
  try {
    await work();
  } finally {
    // The code cache is written at the exit, and is valid only under the flags of that moment.
    for (const [, usual] of flags) setFlagsFromString(usual);
  }
}

/** Runs an audit of about a second, which V8's defaults for long-lived programs slow by a seventh. */
export const asShortRun = (work: () => Promise<void>): Promise<void> =>
  under([QUICK_GROWTH, NO_INLINING], work);

/** Runs an audit of PBF, where the optimiser takes a core from the threads that inflate the file. */
export const asPbfRun = (work: () => Promise<void>): Promise<void> => under([NO_INLINING], work);
