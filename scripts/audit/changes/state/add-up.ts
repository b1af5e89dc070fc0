// Small changes add up: today's map is also compared with that of a week ago, and of four.
import type { OsmElement } from '../../../osm/element.js';
import type { TableFacts } from '../../../osm/reader.js';
import { fillIn, type Vocabulary } from '../../../tagging/index.js';
import type { Alert, Comparison } from '../change.js';
import { compareLeniently } from '../compare.js';
import { summarize } from '../summary.js';
import { DAY_MS } from '../wording.js';
import { forgetting, type PastRun, pastRunOf, rolledBack, worthKeeping } from './history.js';

/** More happens by chance in a longer time, so the alerts' limits are this many times as high. */
const PERIODS = [
  { days: 7, leniency: 1.5 },
  { days: 28, leniency: 2.5 },
];

export interface Today {
  comparison: Comparison;
  after: readonly OsmElement[];
  date: string;
  table?: TableFacts;
}

const toldBy = (alerts: Alert[]): Set<string> =>
  new Set(
    alerts.flatMap(({ ids, earlierIds = [], standsFor = [] }) => [
      ...ids,
      ...earlierIds,
      ...standsFor,
    ]),
  );

/** An alert of a whole period, as one of today's. It needs a change of today to be news. */
function asOfToday(alert: Alert, days: number, today: ReadonlySet<string>): Alert[] {
  const ids = [
    ...alert.ids,
    ...(alert.ids.some((id) => today.has(id)) ? [] : (alert.standsFor ?? [])),
  ];
  const { values } = alert.wording;
  const template = `Over the last ${days} days, ${alert.wording.template}`;
  if (!ids.some((id) => today.has(id))) return [];
  return [
    {
      ...{ ...alert, days, message: fillIn(template, values), wording: { template, values } },
      ids: [...new Set(ids.filter((id) => today.has(id)))],
      earlierIds: alert.ids.filter((id) => !today.has(id)),
    },
  ];
}

/** Adds the alerts that today's changes raise together with those of `past`. Each change is told once. */
export function addUp(
  { comparison, after, date, table }: Today,
  past: PastRun[],
  vocabulary: Vocabulary,
): { comparison: Comparison; history: PastRun[] } {
  const { summary, changes } = comparison;
  const alerts = [...comparison.alerts];
  const today = new Set(changes.map(({ id }) => id));
  const ageOf = (run: PastRun): number => (Date.parse(date) - Date.parse(run.date)) / DAY_MS;
  let history = forgetting([...past, pastRunOf(changes, date)], toldBy(alerts));
  let runs = history.slice(-1);
  for (const { days, leniency } of PERIODS) {
    const shorter = runs;
    // A job that runs a little earlier than a week ago has still had only seven runs since.
    runs = history.filter((run) => ageOf(run) < days - 0.5);
    if (runs.length === shorter.length || history.at(-1)?.undos.length === 0) continue;
    // Undated files that are given one after another are most likely a day apart.
    const covered = Math.min(days, Math.max(runs.length, ...runs.map((run) => ageOf(run) + 1)));
    const options = { days: covered, table };
    const sum = compareLeniently(rolledBack(after, runs), after, vocabulary, options, leniency);
    alerts.push(...sum.alerts.flatMap((alert) => asOfToday(alert, days, today)));
    history = forgetting(history, toldBy(alerts));
  }
  return {
    comparison: { summary: summarize(summary.devicesBefore, changes, alerts), changes, alerts },
    history: worthKeeping(forgetting(runs, toldBy(alerts))),
  };
}
