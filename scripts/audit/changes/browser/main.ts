// The script of the HTML report of changes.
import { counted } from '../../../support/words.js';
import { type Choice, COMPANY_FACETS, ruleChoices } from '../../browser/facets.js';
import type { Match } from '../../browser/filters.js';
import { startPage } from '../../browser/page.js';
import { at, pageData } from '../../browser/tables.js';
import { DETAILS, HOWS } from '../change.js';
import type { ChangesPageData } from '../page-data.js';
import { keyCountInWords } from '../wording.js';
import { createAlerts } from './alerts.js';
import { addBearings, extentOf } from './bearings.js';
import { cardFor } from './card.js';
import './changes.css';
import { type Item, itemsOf, toneOf } from './model.js';

const data = pageData<ChangesPageData>();
const { summary, alerts, editorUrl } = data;
const items = itemsOf(data);

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const choices = (entries: [string, Choice][]): Map<string, Choice> => new Map(entries);

/** Changes in an alert come first, in the alerts' order, and then what is likeliest to be a loss. */
const ORDER = ['removed', 'moved', 'retagged', 'added'];
const rankOf = ({ item }: Match<Item>): number =>
  item.alerts[0] ?? alerts.length + ORDER.indexOf(toneOf(item));

const page = startPage<Item>({
  noun: 'changes',
  totals: [
    [summary.devicesAfter, 'Devices'],
    ...HOWS.map((how): [number, string, string] => [summary[how], capitalised(how), how]),
    [summary.alerts, 'Alerts', 'alert'],
  ],
  items,
  facets: [
    {
      name: 'how',
      heading: 'Change',
      fixed: choices(HOWS.map((how) => [how, { label: capitalised(how), tone: how }])),
      isSteady: true,
    },
    {
      name: 'alert',
      heading: 'Alert',
      fixed: choices(
        alerts.map(({ title, message }, index) => [
          String(index),
          { label: `${index + 1}. ${title}`, hint: message, tone: 'alert' },
        ]),
      ),
    },
    {
      name: 'detail',
      heading: 'How it came or went',
      fixed: choices(
        Object.entries(DETAILS).map(([detail, words]) => [detail, { label: capitalised(words) }]),
      ),
    },
    {
      name: 'key',
      heading: 'Key changed',
      fixed: choices(
        summary.keys.map((count) => [
          count.key,
          { label: count.key, hint: `${count.key}: ${keyCountInWords(count)}` },
        ]),
      ),
    },
    { name: 'rule', heading: 'New finding', fixed: ruleChoices(data.rules) },
    ...COMPANY_FACETS,
    { name: 'changeset', heading: 'Changeset' },
  ],
  map: {
    tones: ORDER.map((how) => [how, how]),
    toneOf: ({ item }) => toneOf(item),
    others: { positions: data.others, label: 'unchanged' },
    fitLabel: 'Zoom to changes',
    inFirstView: items.filter((item) => item.alerts.length > 0),
    addDetail: addBearings,
    extentOf,
  },
  card: ({ item }, locate) =>
    cardFor(
      item,
      item.alerts.map((index) => at(alerts, index)),
      locate,
      { editorUrl },
    ),
  compare: (a, b) => rankOf(a) - rankOf(b),
  status: (matches) => counted(matches.length, 'change'),
  whenEmpty: 'No device has changed.',
  lead: createAlerts(alerts, (index) => page.showOnly('alert', String(index))),
});
