// Tells what a pack adds to, changes in and removes from its base.
import type { PackChange } from '../pack/layers/changes.js';
import type { Difference } from '../pack/layers/differences.js';
import type { BaseChanges } from '../pack/load.js';
import { groupBy } from '../support/group-by.js';
import { printable } from '../support/printable.js';
import { grouped } from '../support/words.js';

const singular = (kind: PackChange['kind']): string =>
  kind === 'categories' ? 'category' : kind.slice(0, -1);

const inWords = (items: string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');

function countsOf(changes: PackChange[], how: PackChange['how']): string {
  const kinds = changes.filter((change) => change.how === how).map(({ kind }) => kind);
  const counts = [...new Set(kinds)].map((kind) => {
    const count = kinds.filter((other) => other === kind).length;
    return `${grouped(count)} ${count === 1 ? singular(kind) : kind}`;
  });
  return inWords(counts) || 'nothing';
}

export function summarizeChanges({ extended, changes }: BaseChanges, standalone?: boolean): string {
  const base = inWords([...(standalone ? [] : ['the stock schema']), ...extended]);
  if (!base) return `The pack holds ${countsOf(changes, 'added')}.`;
  const [added, changed, removed] = (['added', 'changed', 'removed'] as const).map((how) =>
    countsOf(changes, how),
  );
  return `Over ${printable(base)}, the pack adds ${added}; changes ${changed}; removes ${removed}.`;
}

function describe(differences: Difference[]): string {
  const textOf = ({ item, before, after }: Difference): string => {
    if (item === undefined) return `${before ?? 'none'} → ${after ?? 'none'}`;
    return (after === undefined ? '-' : '+') + item;
  };
  const parts = [...groupBy(differences, ({ property }) => property)].map(
    ([property, group]) => `${property} ${group.map(textOf).join(' ')}`,
  );
  return parts.join('; ') || 'the order of a list';
}

/** A line for each, such as `changed preset shop: moreFields +level`. */
export function listChanges({ changes }: BaseChanges): string {
  return changes
    .map(({ how, kind, id, differences }) => {
      const details = how === 'changed' ? `: ${describe(differences)}` : '';
      return `${printable(`${how} ${singular(kind)} ${id}${details}`)}\n`;
    })
    .join('');
}
