// The report that schema/audit-report.schema.json describes.
import { OSM_ATTRIBUTION } from '../../osm/attribution.js';
import { elementId } from '../../osm/element.js';
import type { Finding } from '../../tagging/index.js';
import { valueOf } from '../../tagging/tags.js';
import type { Report } from './report.js';

/** One item a line, so that two reports can be compared with `diff`. */
const listOf = (lines: string[]): string =>
  lines.length === 0 ? '[]' : `[\n    ${lines.join(',\n    ')}\n  ]`;

/** An object's JSON without its braces, to be joined with others. */
const members = (object: object): string => JSON.stringify(object).slice(1, -1);

export const jsonReport: Report = ({ summary, rules, objects }) => {
  // Like devices share their findings, so most are written as JSON once and used many times.
  const written = new Map<Finding, string>();
  const findings: string[] = [];
  for (const { element, findings: own } of objects) {
    const { lat, lon, tags } = element;
    for (const finding of own) {
      let common = written.get(finding);
      if (common === undefined) {
        const { rule, severity, key, message } = finding;
        const fixes = finding.fixes.map(({ title, safe, set, remove }) => ({
          title,
          safe,
          set,
          remove,
        }));
        written.set(finding, (common = members({ rule, severity, key, message, fixes })));
      }
      const particular = members({
        id: elementId(element),
        lat,
        lon,
        value: valueOf(tags, finding.key),
      });
      findings.push(`{${particular},${common}}`);
    }
  }
  const explained = rules.map(({ id, severity, title, explanation }) =>
    JSON.stringify({ id, severity, title, explanation }),
  );
  return `{
  "attribution": ${JSON.stringify(OSM_ATTRIBUTION)},
  "summary": ${JSON.stringify(summary, null, 2).replaceAll('\n', '\n  ')},
  "rules": ${listOf(explained)},
  "findings": ${listOf(findings)}
}
`;
};
