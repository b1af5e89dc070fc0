import path from 'node:path';
import { UserError } from '../support/errors.js';
import { without } from './by-id.js';
import { withBorrowed } from './compile/borrow.js';
import { findPackDir } from './find.js';
import { valueAt } from './flat-strings.js';
import { changesBetween, type PackChange } from './layers/changes.js';
import { compileLayer, concerns } from './layers/compile-layer.js';
import { disagreements, type Step } from './layers/disagreements.js';
import { findLayers, type Layer } from './layers/find-layers.js';
import { reportKindClashes } from './layers/kind-clashes.js';
import { withNewKindsListed } from './layers/new-kinds.js';
import { circularExtends, needsMerged, packsDisagree, unknownPack } from './layers/rules.js';
import { emptyStack } from './layers/stack.js';
import { outlinesFor } from './outlines.js';
import { compareProblems, formatProblem, toProblem, type Problem } from './problem.js';
import { stockSchema } from './stock.js';
import type { Pack, PackSettings } from './types.js';

export interface CompileOptions {
  /** The pack replaces iD's stock schema instead of extending it. */
  standalone?: boolean;
}

export interface Compilation {
  /** Absent if any problem is an error. */
  pack?: Pack;
  /** Sorted by file and position. */
  problems: Problem[];
}

export { findPackDir };

function problemsOf(layers: Layer[], top: Layer): Problem[] {
  const problems = layers.flatMap((layer) => {
    const folder = path.relative(top.dir, layer.dir).replaceAll(path.sep, '/');
    return layer.found
      .filter(([rule]) => concerns(layer, rule))
      .map((entry) => toProblem(...entry))
      .map((problem) => (folder ? { ...problem, file: `${folder}/${problem.file}` } : problem));
  });
  // One line of amendments.json may have the same effect on hundreds of presets.
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return [...distinct.values()].sort(compareProblems);
}

/** The pack's own settings. What an extended pack tells `taginfo` about its tags comes with them. */
function settingsOf(extended: Layer[], top: Layer): PackSettings {
  const settings = top.sources.settings?.data ?? {};
  if (!extended.some(({ sources }) => sources.settings?.data.taginfo)) return settings;
  const all = [top, ...extended].map(({ sources }) => sources.settings?.data.taginfo);
  const taginfo = {
    ...settings.taginfo,
    generalKeys: [...new Set(all.flatMap((one) => one?.generalKeys ?? []))],
    exceptions: all.flatMap((one) => one?.exceptions ?? []),
  };
  return { ...settings, taginfo };
}

/** What the pack does to its base, which is the stock schema and the packs that it extends. */
export interface BaseChanges {
  extended: string[];
  changes: PackChange[];
}

/**
 * `compilePack`, and the means to compare the pack with its base. For a pack that `isWrittenAlone`,
 * without the stock schema, what it would take from that schema is a problem instead of a change.
 */
export async function compileOverBase(
  dir: string,
  {
    standalone = false,
    isWrittenAlone = false,
  }: CompileOptions & { isWrittenAlone?: boolean } = {},
): Promise<Compilation & { compare?: () => BaseChanges }> {
  const { top, extended } = findLayers(dir);
  const layers = [...extended, top];
  // Without one of its bases, all that a pack takes from there would be reported as well.
  const lacksBase = layers.some(({ found }) =>
    found.some(([rule]) => rule === unknownPack || rule === circularExtends),
  );
  if (lacksBase) return { problems: problemsOf(layers, top) };

  const steps: Step[] = [];
  let [base, stack] = [emptyStack(standalone), emptyStack(standalone)];
  for (const layer of layers) {
    [base, stack] = [stack, withNewKindsListed(stack, await compileLayer(layer, stack))];
    steps.push({ layer, before: base, after: stack });
  }
  for (const finding of disagreements(steps)) top.report(packsDisagree, finding);
  reportKindClashes(extended, top, stack);

  const problems = problemsOf(layers, top);
  const { own, whole, ...laid } = without(stack, 'derived', 'vendorEntries');
  if (!own || problems.some(({ severity }) => severity === 'error')) return { problems };
  const pack: Pack = {
    ...withBorrowed(own, standalone ? undefined : stockSchema(), laid.dropped),
    ...laid,
    dir,
    dirs: layers.map((layer) => layer.dir),
    outlines: outlinesFor(laid.vendors),
    settings: settingsOf(extended, top),
  };
  const keepsStock = isWrittenAlone && !standalone;
  if (keepsStock) {
    const { onlyInMerged } = await import('./layers/needs-merged.js');
    for (const finding of onlyInMerged(layers, pack)) top.report(needsMerged, finding);
  }
  const isMade = ({ how, kind, id }: PackChange): boolean =>
    !keepsStock || how !== 'removed' || !valueAt(stockSchema(), [kind, id]);
  const compare = (): BaseChanges => ({
    extended: extended.map(({ name }) => name),
    changes: changesBetween(base.whole(), whole() ?? own).filter(isMade),
  });
  return { pack, problems: keepsStock ? problemsOf(layers, top) : problems, compare };
}

/** Reads, checks and compiles a data folder. It throws only if there is no pack in it at all. */
export async function compilePack(dir: string, options?: CompileOptions): Promise<Compilation> {
  const { pack, problems } = await compileOverBase(dir, options);
  return pack ? { pack, problems } : { problems };
}

const ERRORS_SHOWN = 5;

/** The pack in `dir`, or the default one, for a caller that cannot go on without it. */
export async function loadPack(dir?: string, options?: CompileOptions): Promise<Pack> {
  const folder = findPackDir(dir);
  const { pack, problems } = await compilePack(folder, options);
  if (pack) return pack;
  const errors = problems.filter(({ severity }) => severity === 'error').slice(0, ERRORS_SHOWN);
  throw new UserError(
    [
      `The pack in ${folder} has errors; "id-surveillance validate" lists them all.`,
      ...errors.map((error) => formatProblem(error)),
    ].join('\n'),
  );
}
