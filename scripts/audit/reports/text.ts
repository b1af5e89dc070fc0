import { elementId } from '../../osm/element.js';
import { printable } from '../../support/printable.js';
import type { Audit } from '../audit.js';
import { counted, grouped } from '../../support/words.js';
import type { Report } from './report.js';

const EXAMPLES = 2;
const EXAMPLE_LENGTH = 160;
const PLAIN = { red: String, yellow: String, blue: String, bold: String, dim: String };
const COLOR_NAMES = { error: 'red', warning: 'yellow', info: 'blue' } as const;

/** By rule, the first few objects that differ in what is wrong with them. */
function examplesOf({ objects }: Audit): Map<string, Map<string, string>> {
  const byRule = new Map<string, Map<string, string>>();
  for (const { element, findings } of objects) {
    for (const { rule, message } of findings) {
      let examples = byRule.get(rule);
      if (!examples) byRule.set(rule, (examples = new Map()));
      if (examples.size === EXAMPLES || examples.has(message)) continue;
      examples.set(message, elementId(element));
    }
  }
  return byRule;
}

const shortened = (text: string): string =>
  text.length > EXAMPLE_LENGTH ? `${text.slice(0, EXAMPLE_LENGTH - 1)}…` : text;

export const textReport: Report = (audit, { colors = PLAIN }) => {
  const { summary, rules } = audit;
  const checked = `${counted(summary.objects, 'device')} checked`;
  if (summary.findings === 0) return `${checked}: no findings.\n`;

  const examples = examplesOf(audit);
  const width = grouped(Math.max(...Object.values(summary.byRule))).length;
  const indent = ' '.repeat('warning'.length + width + 4);
  const lines = rules.flatMap(({ id, severity, title }) => [
    [
      colors[COLOR_NAMES[severity]](severity.padEnd('warning'.length)),
      grouped(summary.byRule[id] ?? 0).padStart(width),
      `${colors.bold(title)} ${colors.dim(`(${id})`)}`,
    ].join('  '),
    ...[...(examples.get(id) ?? [])].map(
      ([message, object]) => `${indent}${colors.dim(object)}  ${printable(shortened(message))}`,
    ),
  ]);
  const { error, warning, info } = summary.bySeverity;
  const found = `${counted(error, 'error')}, ${counted(warning, 'warning')} and ${grouped(info)} info`;
  return [
    ...lines,
    '',
    colors.bold(`${checked}: ${found} on ${counted(summary.objectsWithFindings, 'object')}.`),
    `Findings with a safe fix: ${grouped(summary.findingsWithSafeFix)}. ` +
      'For all findings on a map, add: --out report.html',
    '',
  ].join('\n');
};
