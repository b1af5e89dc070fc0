// The counts by rule, vendor and so on, which are also the filters.
import { fill, html } from '../../support/browser/elements.js';
import { grouped } from '../../support/words.js';
import type { PageRule } from '../page-data.js';

const SHOWN_AT_FIRST = 6;
const SHOWN_MORE = 30;

export interface Choice {
  label: string;
  hint?: string;
  /** The class that colours it. */
  tone?: string;
}

export interface Facet {
  name: string;
  heading: string;
  /** Its values in their order, if they are known beforehand. Others are listed by their counts. */
  fixed?: Map<string, Choice>;
  /** Keeps its empty rows, so that what is below does not jump at a click. */
  isSteady?: boolean;
}

export const ruleChoices = (rules: PageRule[]): Map<string, Choice> =>
  new Map(
    rules.map(({ id, title, explanation, severity }) => [
      id,
      { label: title, hint: `${explanation} (${id})`, tone: severity },
    ]),
  );

export const COMPANY_FACETS: Facet[] = [
  { name: 'vendor', heading: 'Vendor' },
  { name: 'operator', heading: 'Operator' },
];

export function createPanel(
  { name, heading, fixed, isSteady }: Facet,
  chosen: Set<string>,
  onChange: () => void,
): { element: HTMLElement; show(counts: Map<string, number>): void } {
  const list = html('div');
  const fieldset = html('fieldset', { name }, html('legend', {}, heading), list);
  let limit = SHOWN_AT_FIRST;

  function show(counts: Map<string, number>): void {
    const countOf = (value: string): number => counts.get(value) ?? 0;
    const offered = [...new Set([...(fixed?.keys() ?? counts.keys()), ...chosen])].filter(
      (value) => countOf(value) > 0 || chosen.has(value) || isSteady,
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

    fieldset.hidden = offered.length === 0;
    const focused = list.querySelector<HTMLButtonElement>('.choice:focus')?.value;
    const buttons = shown.map((value) => button(value, countOf(value), most));
    fill(
      list,
      ...buttons,
      hidden > 0 && html('button', { class: 'more', onclick: showMore }, `${grouped(hidden)} more`),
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
    const element = html(
      'button',
      {
        class: `choice ${tone}`,
        value,
        title: hint,
        'aria-pressed': chosen.has(value),
        onclick,
      },
      html('span', { class: 'label' }, label),
      html('span', { class: 'count' }, grouped(count)),
    );
    element.disabled = count === 0 && !chosen.has(value);
    element.style.setProperty('--share', `${(100 * count) / most}%`);
    return element;
  }

  return { element: fieldset, show };
}
