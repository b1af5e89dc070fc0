import { printable } from '../support/printable.js';
import { lineAt, offsetOf } from './read/locate.js';
import type { Finding, Rule, Severity } from './rule.js';

/** A mistake in a pack, as `validate` reports it. */
export interface Problem {
  rule: string;
  severity: Severity;
  /** Relative to the data folder, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** What is wrong and what to do. */
  message: string;
  /** The offending line, cut to its part around `column` if it is very long. */
  excerpt: string;
  /** Where `column` falls in `excerpt`, from 1. */
  excerptColumn: number;
}

const EXCERPT_REACH = 100;

export function toProblem({ id, severity }: Rule, finding: Finding): Problem {
  const { name, text } = finding.file;
  const offset = Math.min(offsetOf(finding), text.length);
  const { line, lineStart } = lineAt(finding.file, offset);
  const start = Math.max(lineStart, offset - EXCERPT_REACH);
  const [excerpt = ''] = text.slice(start, offset + EXCERPT_REACH).split('\n');
  return {
    rule: id,
    severity,
    file: name,
    line,
    column: offset - lineStart + 1,
    message: finding.message,
    excerpt,
    excerptColumn: offset - start + 1,
  };
}

export function compareProblems(a: Problem, b: Problem): number {
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}

/** A problem as a compiler prints it. `paint` may colour its severity. */
export function formatProblem(
  problem: Problem,
  paint = (severity: Severity): string => severity,
): string {
  const { file, line, column, severity, message, rule, excerpt, excerptColumn } = problem;
  const heading = `${printable(file)}:${line}:${column}: ${paint(severity)}: ${printable(message)} [${rule}]`;
  if (excerpt.trim() === '') return heading;
  const gutter = ' '.repeat(String(line).length);
  const shown = (text: string): string => printable(text.replaceAll('\t', ' '));
  const indent = ' '.repeat(shown(excerpt.slice(0, excerptColumn - 1)).length);
  return `${heading}\n  ${line} | ${shown(excerpt)}\n  ${gutter} | ${indent}^`;
}
