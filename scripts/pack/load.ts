import { UserError } from '../support/errors.js';
import { mapById, own } from './by-id.js';
import { runChecks } from './check/index.js';
import { withBorrowed } from './compile/borrow.js';
import { compileSchema } from './compile/schema.js';
import { stringOrigins } from './compile/string-origins.js';
import { findPackDir } from './find.js';
import { compareProblems, formatProblem, toProblem, type Problem } from './problem.js';
import { readSources } from './read/sources.js';
import { allLinks } from './references.js';
import type { Finding, Report, Rule } from './rule.js';
import { stockSchema } from './stock.js';
import type { Pack } from './types.js';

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

/** Reads, checks and compiles a data folder. It throws only if there is no pack in it at all. */
export async function compilePack(
  dir: string,
  { standalone = false }: CompileOptions = {},
): Promise<Compilation> {
  const found: [Rule, Finding][] = [];
  const report: Report = (rule, finding) => void found.push([rule, finding]);

  const sources = readSources(dir, report);
  const settings = sources.settings?.data ?? {};
  const isOn = ({ id, alwaysOn }: Rule): boolean =>
    alwaysOn || ![false, 'off'].includes(own(settings.rules, id) ?? true);

  const scope = { sources, stock: standalone ? undefined : stockSchema() };
  const compiled = compileSchema(scope);
  const links = allLinks(sources);
  await runChecks({ ...scope, compiled, links }, isOn, report);

  const problems = found
    .filter(([rule]) => isOn(rule))
    .map((entry) => toProblem(...entry))
    .sort(compareProblems);
  if (problems.some(({ severity }) => severity === 'error')) return { problems };
  const pack: Pack = {
    ...withBorrowed(compiled, scope.stock),
    dir,
    standalone,
    settings,
    vendors: sources.vendors?.data ?? [],
    translations: mapById(sources.translations, ({ data }) => data),
    stringOrigins: stringOrigins(links),
  };
  return { pack, problems };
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
