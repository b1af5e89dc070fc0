import { printable } from '../../../support/printable.js';
import { grouped } from '../../../support/words.js';
import { type Tags, valueOf } from '../../../tagging/tags.js';
import { DEVICE_KEY } from '../../../tagging/index.js';
import type { Alert, Change } from '../change.js';
import {
  alertsInWords,
  changedKeys,
  changesetUrl,
  findingsInWords,
  historyUrl,
  historyUrlOf,
  keyCountInWords,
  periodInWords,
  placeUrl,
  totalsInWords,
  inFull,
} from '../wording.js';
import type { ChangesReport } from './report.js';

const LINKS_SHOWN = 5;
const INDENT = '    ';
const PLAIN = { yellow: String, bold: String, dim: String };

function tagLines({ before, after }: Change): string[] {
  if (!before || !after) {
    const tags = Object.entries((before ?? after)?.tags ?? {}).filter(
      ([key]) => key !== DEVICE_KEY,
    );
    return tags.length > 0
      ? [
          tags
            .map((tag) => tag.join('='))
            .sort()
            .join(', '),
        ]
      : [];
  }
  const line = (sign: string, tags: Tags, key: string): string[] =>
    valueOf(tags, key) === undefined ? [] : [`${sign} ${key}=${valueOf(tags, key)}`];
  return changedKeys(before.tags, after.tags).flatMap((key) => [
    ...line('-', before.tags, key),
    ...line('+', after.tags, key),
  ]);
}

const headline = (change: Change): string =>
  inFull(change) + (change.changeset ? `, changeset ${change.changeset}` : '');

const detailsOf = (change: Change): string[] => [
  ...tagLines(change),
  ...change.findings.map(({ severity, message, rule }) => `new ${severity}: ${message} (${rule})`),
  ...change.settled.map(({ rule }) => `settled: ${rule}`),
];

function firstOf(items: string[]): string[] {
  const more = items.length - LINKS_SHOWN;
  return more > 0 ? [...items.slice(0, LINKS_SHOWN), `and ${grouped(more)} more`] : items;
}

export const textReport: ChangesReport = (
  { summary, changes, alerts },
  { colors = PLAIN, dates },
) => {
  const urls = new Map(changes.map(({ id, url }) => [id, url && historyUrl(url)]));
  const indented = (lines: string[]): string[] => lines.map((line) => INDENT + printable(line));
  const alertLines = ({
    rule,
    title,
    message,
    ids,
    earlierIds = [],
    changesets,
    position,
  }: Alert): string[] => [
    `${colors.yellow('alert')}  ${colors.bold(title)} ${colors.dim(`(${rule})`)}`,
    ...indented([
      message,
      ...(position ? [placeUrl(position)] : []),
      ...firstOf(changesets.map(changesetUrl)),
      ...firstOf([...ids.map((id) => urls.get(id) ?? id), ...earlierIds.map(historyUrlOf)]),
    ]),
  ];
  const keyLines = summary.keys.map((count) => `${count.key}: ${keyCountInWords(count)}`);
  const period = periodInWords(dates);
  // What matters most comes last, where a terminal leaves it in view.
  const sections = [
    changes.flatMap((change) => [
      `${colors.bold(change.id)}  ${headline(change)}`,
      ...indented(detailsOf(change)),
    ]),
    keyLines.length > 0 ? [colors.bold('Keys of the retagged devices'), ...indented(keyLines)] : [],
    alerts.flatMap(alertLines),
    [
      ...(period ? [`Data ${period}.`] : []),
      colors.bold(totalsInWords(summary)),
      ...(changes.length > 0 ? [findingsInWords(summary), alertsInWords(summary)] : []),
    ],
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
};
