// The matching objects, a page at a time, under the one that is picked on the map.
import { fill, html } from '../../support/browser/elements.js';
import { counted, grouped } from '../../support/words.js';

const PAGE_SIZE = 40;

export interface List<Match> {
  element: HTMLElement;
  show(matches: Match[], whenEmpty: string): void;
  /** Puts what lies under a click on the map at the top. */
  pin(matches: Match[]): void;
}

/** `lead` stands above the cards. */
export function createList<Match>(
  card: (match: Match) => HTMLElement,
  lead?: HTMLElement,
): List<Match> {
  const pinned = html('div', { class: 'pinned' });
  const cards = html('div', { class: 'cards' });
  const more = html('button', { class: 'more-cards' });
  const element = html('div', { class: 'list' }, pinned, lead, cards, more);

  function addPage(matches: Match[], start: number): void {
    cards.append(...matches.slice(start, start + PAGE_SIZE).map(card));
    const left = matches.length - start - PAGE_SIZE;
    more.hidden = left <= 0;
    more.textContent = `Show more (${grouped(left)} left)`;
    more.onclick = () => addPage(matches, start + PAGE_SIZE);
  }

  return {
    element,
    show(matches, whenEmpty) {
      fill(pinned);
      fill(cards, matches.length === 0 && html('p', { class: 'empty' }, whenEmpty));
      addPage(matches, 0);
      element.scrollTop = 0;
    },
    pin(matches) {
      const heading = html('h2', {}, `On the map here: ${counted(matches.length, 'object')}`);
      fill(pinned, matches.length > 0 && heading, ...matches.slice(0, PAGE_SIZE).map(card));
      if (matches.length > 0) pinned.scrollIntoView({ block: 'nearest' });
    },
  };
}
