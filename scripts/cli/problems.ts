import path from 'node:path';
import { formatProblem, type Problem } from '../pack/problem.js';
import type { Colors } from './terminal.js';

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

export function summarize(problems: Problem[]): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return `${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}`;
}

/** The file as seen from `base`, so that a terminal or GitHub can open it. */
function located(problem: Problem, dir: string, base = '.'): Problem {
  const file = path.resolve(dir, problem.file);
  const relative = path.relative(base, file);
  return {
    ...problem,
    file: (relative.startsWith('..') ? file : relative).replaceAll(path.sep, '/'),
  };
}

export function problemsAsText(problems: Problem[], dir: string, colors: Colors): string {
  const paint = (severity: string): string =>
    (severity === 'error' ? colors.red : colors.yellow)(severity);
  return problems.map((problem) => `${formatProblem(located(problem, dir), paint)}\n\n`).join('');
}

/** Workflow commands, which GitHub Actions shows as annotations on the lines. */
export function problemsAsAnnotations(problems: Problem[], dir: string): string {
  const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);
  return problems
    .map((problem) => located(problem, dir, process.env.GITHUB_WORKSPACE))
    .map(
      ({ severity, file, line, column, rule, message }) =>
        `::${severity} file=${escapeProperty(file)},line=${line},col=${column},title=${rule}::${escapeMessage(message)}\n`,
    )
    .join('');
}
