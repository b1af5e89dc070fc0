// The report as headings, tables and sentences, from which the text and the Markdown are both made.
import { tagText } from '../pack/field-tags.js';
import { counted, grouped } from '../support/words.js';
import { percent, type Counted, type TagRow, type UsageReport } from './report.js';

export interface Column {
  title: string;
  holds?: 'tags' | 'numbers' | 'severities';
}

export interface Section {
  title: string;
  columns: Column[];
  rows: string[][];
  /** Background, which a pull request folds away. */
  reference?: boolean;
}

export interface Outline {
  title: string;
  source: string;
  sections: Section[];
  notes: string[];
  summary: string;
}

const GENERAL_MARK = '†';
const MOST_FEATURES_NAMED = 3;

const uses = ({ count, general }: Pick<Counted, 'count' | 'general'>): string =>
  (general ? `${GENERAL_MARK} ` : '') + grouped(count);

function wikiText({ wiki }: TagRow): string {
  if (!wiki) return 'not checked';
  const words = { page: 'own page', linked: "linked from its key's page", none: 'no page' };
  return words[wiki.documented] + (wiki.status ? `, ${wiki.status}` : '');
}

function sourceText({ source, features }: UsageReport): string {
  const where =
    source.type === 'files'
      ? `Counted in ${source.files.join(', ')}`
      : `Counts from ${source.url}${source.dataUntil ? ` (data until ${source.dataUntil})` : ''}`;
  if (features.length === 0 || features.length > MOST_FEATURES_NAMED) return `${where}.`;
  return `${where}: ${features.map((tag) => `${counted(tag.count, 'object')} with ${tagText(tag)}`).join(', ')}.`;
}

function notesOf(report: UsageReport): string[] {
  const whole =
    report.source.type === 'files'
      ? 'all objects in the files'
      : 'all of OSM (on a regional server, all of its region)';
  const marked = [...report.tags, ...report.coverage].some(({ general }) => general);
  const idle = report.unusedExceptions.map((one) => `${one.rule} ${tagText(one)}`);
  return [
    marked && `${GENERAL_MARK} Counted over ${whole}, so mostly not on this pack's features.`,
    ...report.unchecked.map(({ message }) => `Not checked: ${message}`),
    idle.length > 0 && `Exceptions that this source did not need: ${idle.join(', ')}.`,
  ].filter((note) => note !== false);
}

export function outlineOf(report: UsageReport): Outline {
  const { tags, coverage, findings, summary } = report;
  const tag: Column = { title: 'Tag', holds: 'tags' };
  const count: Column = { title: 'Uses', holds: 'numbers' };
  const rule: Column = { title: 'Rule' };
  const knowsWiki = tags.some(({ wiki }) => wiki);
  const sections: Section[] = [
    {
      title: 'Keys and tags of the pack',
      reference: true,
      columns: knowsWiki ? [tag, count, { title: 'Wiki' }] : [tag, count],
      rows: tags.map((row) => [tagText(row), uses(row), ...(knowsWiki ? [wikiText(row)] : [])]),
    },
    {
      title: 'Share of use that each list covers',
      columns: [
        { title: 'Field' },
        { title: 'Key', holds: 'tags' },
        count,
        { title: 'Covered', holds: 'numbers' },
      ],
      rows: coverage.map(({ label, key, uses: total, share, general }) => [
        label,
        key,
        total === null ? 'unknown' : uses({ count: total, general }),
        share === null ? (total === null ? 'unknown' : 'no use') : percent(share),
      ]),
    },
    {
      title: 'Accepted in pack.yaml',
      reference: true,
      columns: [rule, tag, count, { title: 'Reason' }],
      rows: findings.flatMap((one) =>
        one.accepted === undefined ? [] : [[one.rule, tagText(one), uses(one), one.accepted]],
      ),
    },
    {
      title: 'Findings',
      columns: [{ title: 'Level', holds: 'severities' }, rule, tag, count, { title: 'Finding' }],
      rows: findings
        .filter(({ accepted }) => accepted === undefined)
        .map((one) => [one.severity, one.rule, tagText(one), uses(one), one.message]),
    },
  ];
  return {
    title: `${report.pack ?? 'The pack'} against real use`,
    source: sourceText(report),
    sections: sections.filter(({ rows }) => rows.length > 0),
    notes: notesOf(report),
    summary: `${counted(summary.error, 'error')}, ${counted(summary.warning, 'warning')}, ${summary.info} for information, ${summary.accepted} accepted.`,
  };
}
