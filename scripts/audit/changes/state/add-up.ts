// Small changes add up: today's map is also compared with that of a week ago, and of four.
import type { OsmElement } from '../../../osm/element.js';
import type { TableFacts } from '../../../osm/reader.js';
import { adviceOnHeap, heapBytes } from '../../../support/heap.js';
import { fillIn, type Vocabulary } from '../../../tagging/index.js';
import { Told } from '../alerts/told.js';
import type { Alert, Comparison } from '../change.js';
import { compareWithReasons, HEAP_BYTES, type Reasoned } from '../compare.js';
import type { SideOptions } from '../read-sides.js';
import { summarize } from '../summary.js';
import { DAY_MS } from '../wording.js';
import { forgetting, type PastRun, pastRunOf, rolledBack, worthKeeping } from './history.js';

/** More happens by chance in a longer time, so the alerts' limits are this many times as high. */
const PERIODS = [
  { days: 7, leniency: 1.5 },
  { days: 28, leniency: 2.5 },
];

/** A job that runs a little later than a week ago has still had only seven runs since. */
const SLACK_DAYS = 0.5;

export interface Today extends Reasoned {
  after: readonly OsmElement[];
  /** The dates of the last run and of this one, in ISO 8601. */
  since: string;
  date: string;
  table?: TableFacts;
}

/** An alert of a whole period, as one of today's. */
function asOfToday(alert: Alert, days: number, today: ReadonlySet<string>): Alert {
  const { values } = alert.wording;
  const template = `Over the last ${days} days, ${alert.wording.template}`;
  return {
    ...{ ...alert, days, message: fillIn(template, values), wording: { template, values } },
    ids: alert.ids.filter((id) => today.has(id)),
    earlierIds: alert.ids.filter((id) => !today.has(id)),
  };
}

/** Adds the alerts that today's changes raise together with those of `past`. Each change is told once. */
export function addUp(
  { comparison, raised, after, since, date, table }: Today,
  past: PastRun[],
  { vocabulary, onNotice }: SideOptions & { vocabulary: Vocabulary },
): { comparison: Comparison; history: PastRun[] } {
  const { summary, changes } = comparison;
  const alerts = [...comparison.alerts];
  const told = new Told();
  for (const { reason } of raised) told.add(reason);
  const today = new Set(changes.map(({ id }) => id));
  const ageOf = (run: PastRun): number => (Date.parse(date) - Date.parse(run.since)) / DAY_MS;
  const history = [...past, pastRunOf(changes, since)];
  const runsOf = (days: number): PastRun[] =>
    forgetting(
      history.filter((run) => ageOf(run) <= days + SLACK_DAYS),
      told,
    );

  let runs: PastRun[] = [];
  for (const { days, leniency } of PERIODS) {
    const shorter = runs;
    runs = runsOf(days);
    if (runs.length <= Math.max(1, shorter.length) || runs.at(-1)?.undos.length === 0) continue;
    // Undated files that are given one after another are most likely a day apart.
    const covered = Math.min(
      days,
      runs.reduce((most, run) => Math.max(most, ageOf(run)), runs.length),
    );
    const earlier = rolledBack(after, runs);
    // A refusal would come again every day, and today's own report is worth more than the sum.
    const count = runs.reduce((sum, { undos }) => sum + undos.length, changes.length);
    const needed = HEAP_BYTES.device * earlier.length + HEAP_BYTES.change * count;
    if (needed > heapBytes()) {
      onNotice?.(
        `The last ${days} days are not added up, for want of memory. ${adviceOnHeap(needed)}`,
      );
      continue;
    }
    const sum = compareWithReasons(
      earlier,
      after,
      vocabulary,
      { days: covered, table },
      { isSum: true, leniency },
    );
    for (const { alert, reason } of sum.raised) {
      // Without a change of today, it is no news.
      if (!alert.ids.some((id) => today.has(id))) continue;
      alerts.push(asOfToday(alert, days, today));
      told.add(reason);
    }
  }
  return {
    comparison: { summary: summarize(summary.devicesBefore, changes, alerts), changes, alerts },
    history: worthKeeping(forgetting(runs, told)),
  };
}
