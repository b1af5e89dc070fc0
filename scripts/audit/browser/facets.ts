// The counts by severity, fix, rule, vendor and operator, which are also the filters.
import type { PageRule } from '../page-data.js';
import { SEVERITIES } from '../severity.js';
import { grouped } from '../../support/words.js';
import { fill, h } from './dom.js';
import { type Facet, FACETS, type Filters, type Outcome } from './model.js';

const SHOWN_AT_FIRST = 6;
const SHOWN_MORE = 30;

interface Choice {
  label: string;
  hint?: string;
  /** The class that colours it. */
  tone?: string;
}

const HEADINGS = {
  severity: 'Severity',
  fix: 'Fix',
  rule: 'Rule',
  vendor: 'Vendor',
  operator: 'Operator',
};
const SEVERITY_LABELS = { error: 'Error', warning: 'Warning', info: 'Info' };
const FIX_CHOICES: [string, Choice][] = [
  ['safe', { label: 'Safe fix', hint: 'The fix keeps the meaning.', tone: 'safe' }],
  ['possible', { label: 'Possible fixes', hint: 'Only someone who knows the device can choose.' }],
  ['none', { label: 'No fix offered', hint: 'It needs a look at the place.' }],
];

/** The facets whose values are known beforehand, in their order. */
function fixedChoices(rules: PageRule[]): Partial<Record<Facet, Map<string, Choice>>> {
  return {
    severity: new Map(SEVERITIES.map((tone) => [tone, { label: SEVERITY_LABELS[tone], tone }])),
    fix: new Map(FIX_CHOICES),
    rule: new Map(
      rules.map(({ id, title, explanation, severity }) => [
        id,
        { label: title, hint: `${explanation} (${id})`, tone: severity },
      ]),
    ),
  };
}

export function createFacets(
  rules: PageRule[],
  filters: Filters,
  onChange: () => void,
): { element: HTMLElement; show(counts: Outcome['counts']): void } {
  const choices = fixedChoices(rules);
  const panels = FACETS.map((facet) =>
    createPanel(facet, choices[facet], filters.chosen[facet], onChange),
  );
  return {
    element: h('div', { className: 'facets' }, ...panels.map(({ element }) => element)),
    show: (counts) => panels.forEach((panel) => panel.show(counts[panel.facet])),
  };
}

function createPanel(
  facet: Facet,
  fixed: Map<string, Choice> | undefined,
  chosen: Set<string>,
  onChange: () => void,
): { facet: Facet; element: HTMLElement; show(counts: Map<string, number>): void } {
  const list = h('div');
  let limit = SHOWN_AT_FIRST;

  function show(counts: Map<string, number>): void {
    const countOf = (value: string): number => counts.get(value) ?? 0;
    const offered = [...new Set([...(fixed?.keys() ?? counts.keys()), ...chosen])].filter(
      // Severity and fix keep their empty rows, so that what is below does not jump at a click.
      (value) => countOf(value) > 0 || chosen.has(value) || facet === 'severity' || facet === 'fix',
    );
    if (!fixed) offered.sort((a, b) => countOf(b) - countOf(a));
    const most = offered.reduce((max, value) => Math.max(max, countOf(value)), 1);
    const shown = offered.filter((value, index) => index < limit || chosen.has(value));
    const hidden = offered.length - shown.length;
    const showMore = (): void => {
      limit += SHOWN_MORE;
      show(counts);
      list.querySelectorAll('button')[shown.length]?.focus();
    };

    const focused = list.querySelector<HTMLButtonElement>('.choice:focus')?.value;
    const buttons = shown.map((value) => button(value, countOf(value), most));
    fill(
      list,
      ...buttons,
      hidden > 0 &&
        h('button', { className: 'more', onclick: showMore }, `${grouped(hidden)} more`),
    );
    buttons.find(({ value }) => value === focused)?.focus({ preventScroll: true });
  }

  function button(value: string, count: number, most: number): HTMLButtonElement {
    const named: Choice = value ? { label: value } : { label: 'Not given', tone: 'unnamed' };
    const { label, hint = label, tone = '' } = fixed?.get(value) ?? named;
    const onclick = (): void => {
      if (!chosen.delete(value)) chosen.add(value);
      onChange();
    };
    const element = h(
      'button',
      {
        className: `choice ${tone}`,
        value,
        disabled: count === 0 && !chosen.has(value),
        title: hint,
        ariaPressed: String(chosen.has(value)),
        onclick,
      },
      h('span', { className: 'label' }, label),
      h('span', { className: 'count' }, grouped(count)),
    );
    element.style.setProperty('--share', `${(100 * count) / most}%`);
    return element;
  }

  const element = h('fieldset', { name: facet }, h('legend', {}, HEADINGS[facet]), list);
  return { facet, element, show };
}
