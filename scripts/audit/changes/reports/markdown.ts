// A forum post: the counts and the first alerts, however much has changed.
import { groupBy } from '../../../support/group-by.js';
import { markdownCode } from '../../../support/markdown.js';
import { counted, grouped } from '../../../support/words.js';
import { fillIn } from '../../../tagging/index.js';
import { type Alert, type Change, type ChangeSummary, type Detail, DETAILS } from '../change.js';
import {
  alertsInWords,
  changesetUrl,
  findingsInWords,
  historyUrlOf,
  keyCountInWords,
  periodInWords,
  placeUrl,
  totalsInWords,
} from '../wording.js';
import type { ChangesReport } from './report.js';

/** With these, a post stays under 10,000 characters. */
const ALERTS_SHOWN = 9;
const OBJECTS_SHOWN = 4;
const CHANGESETS_SHOWN = 3;
const KEYS_SHOWN = 6;
const VALUE_LENGTH = 60;

const CREDIT =
  'Data © [OpenStreetMap contributors](https://www.openstreetmap.org/copyright), ODbL.';

function code(value: string): string {
  const characters = [...value];
  return markdownCode(
    characters.length > VALUE_LENGTH ? `${characters.slice(0, VALUE_LENGTH).join('')}…` : value,
  );
}

function listed<Item>(items: Item[], most: number, show: (item: Item) => string): string {
  const shown = items.slice(0, most).map(show).join(', ');
  return items.length > most ? `${shown} and ${grouped(items.length - most)} more` : shown;
}

function alertItem(
  { title, wording, ids, earlierIds = [], changesets, position }: Alert,
  urls: Map<string, Change['url']>,
): string {
  const values = Object.entries(wording.values).map(([name, value]) => [name, code(value)]);
  // An earlier run's objects are not among today's changes, and are all on the map.
  const link = (id: string): string =>
    urls.has(id) && !urls.get(id) ? id : `[${id}](${historyUrlOf(id)})`;
  const links = [
    position && `[Map](${placeUrl(position)})`,
    changesets.length > 0 &&
      `Changesets: ${listed(changesets, CHANGESETS_SHOWN, (id) => `[${id}](${changesetUrl(id)})`)}`,
    `History: ${listed([...ids, ...earlierIds], OBJECTS_SHOWN, link)}`,
  ];
  return `- **${title}.** ${fillIn(wording.template, Object.fromEntries(values))}\n  ${links.filter(Boolean).join(' · ')}`;
}

/** Each rule's largest alert comes before any rule's second. */
function foremost(alerts: Alert[]): Alert[] {
  const ranked = [...groupBy(alerts, ({ rule }) => rule).values()].flatMap((own) =>
    own.map((alert, rank) => ({ alert, rank })),
  );
  const chosen = ranked
    .sort((a, b) => a.rank - b.rank || b.alert.ids.length - a.alert.ids.length)
    .slice(0, ALERTS_SHOWN);
  return alerts.filter((alert) => chosen.some((one) => one.alert === alert));
}

function detailsInWords({ byDetail }: ChangeSummary): string | false {
  const told = Object.entries(byDetail).filter(
    ([detail]) => !['new', 'deleted', 'replacement'].includes(detail),
  );
  const parts = told.map(([detail, count]) => `${grouped(count)} ${DETAILS[detail as Detail]}`);
  return parts.length > 0 && `Among them: ${parts.join(', ')}.`;
}

export const markdownReport: ChangesReport = ({ summary, changes, alerts }, { place, dates }) => {
  const urls = new Map(changes.map(({ id, url }) => [id, url]));
  const shown = foremost(alerts);
  const period = periodInWords(dates);
  const totals = [
    totalsInWords(summary),
    detailsInWords(summary),
    changes.length > 0 && findingsInWords(summary),
  ];
  const paragraphs = [
    `## Changes to surveillance devices${place ? ` in ${code(place)}` : ''}`,
    period && `Data ${period}.`,
    totals.filter(Boolean).join(' '),
    summary.keys.length > 0 &&
      `Keys of the retagged devices: ${listed(summary.keys, KEYS_SHOWN, (count) => `${code(count.key)} (${keyCountInWords(count)})`)}.`,
    changes.length > 0 && alertsInWords(summary),
    shown.map((alert) => alertItem(alert, urls)).join('\n'),
    alerts.length > shown.length && `Not shown: ${counted(alerts.length - shown.length, 'alert')}.`,
    CREDIT,
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
};
