import { elementId, type OsmElement } from '../../osm/element.js';
import { printable } from '../../support/printable.js';
import type { Finding } from '../../tagging/index.js';
import { counted, grouped } from '../../support/words.js';
import type { Report } from './report.js';

const EXAMPLE_LENGTH = 160;
const PLAIN = { red: String, yellow: String, blue: String, bold: String, dim: String };
const COLOR_NAMES = { error: 'red', warning: 'yellow', info: 'blue' } as const;

const nameOf = (element: OsmElement): string =>
  elementId(element) + (element.guessedType ? ' (type guessed)' : '');

/** The safe fix, or else the choices that the mapper has. */
function fixLines({ fixes }: Finding): string[] {
  const safe = fixes.find((fix) => fix.safe);
  if (safe) return [`Safe fix: ${safe.title}`];
  if (fixes.length === 0) return ['Fix by hand.'];
  return fixes.map(
    ({ title }, index) => `${index === 0 ? 'Possible fix:' : '          or:'} ${title}`,
  );
}

const shortened = (text: string): string =>
  text.length > EXAMPLE_LENGTH ? `${text.slice(0, EXAMPLE_LENGTH - 1)}…` : text;

export const textReport: Report = ({ summary, rules, examples }, { colors = PLAIN }) => {
  const checked = `${counted(summary.objects, 'device')} checked`;
  if (summary.findings === 0) return [`${checked}: no findings.\n`];

  const width = grouped(Math.max(...Object.values(summary.byRule))).length;
  const indent = ' '.repeat('warning'.length + width + 4);
  const lines = rules.flatMap(({ id, severity, title }) => [
    [
      colors[COLOR_NAMES[severity]](severity.padEnd('warning'.length)),
      grouped(summary.byRule[id] ?? 0).padStart(width),
      `${colors.bold(title)} ${colors.dim(`(${id})`)}`,
    ].join('  '),
    ...(examples.get(id) ?? []).flatMap(({ element, finding }) => [
      `${indent}${colors.dim(nameOf(element))}  ${printable(shortened(finding.message))}`,
      ...fixLines(finding).map((line) => `${indent}  ${printable(shortened(line))}`),
    ]),
  ]);
  const { error, warning, info } = summary.bySeverity;
  const found = `${counted(error, 'error')}, ${counted(warning, 'warning')} and ${grouped(info)} info`;
  return [
    ...lines,
    '',
    colors.bold(`${checked}: ${found} on ${counted(summary.objectsWithFindings, 'object')}.`),
    `Findings with a safe fix: ${grouped(summary.findingsWithSafeFix)}. A safe fix keeps the meaning, so it needs no knowledge of the place.`,
    'A possible fix is one reading, for someone who knows the device to choose.',
    'For all findings on a map, add: --out report.html',
  ].map((line) => `${line}\n`);
};
