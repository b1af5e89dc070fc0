// Some edits make sense only together, such as a new way and its new nodes.
import { childIds, hasSameChildren, type Edit } from './objects.js';

/** Whether an edit changes what exists or what belongs to what, and not only tags or a place. */
export const isStructural = ({ before, after }: Edit): boolean =>
  !before || !after || !hasSameChildren(before, after);

/** What ties an edit to others: the nodes or members that it adds or takes away, and its steps. */
export function linksOf({ before, after, transfers = [] }: Edit): string[] {
  const [old, now] = [new Set(childIds(before)), new Set(childIds(after))];
  return [...transfers, ...[...old, ...now].filter((id) => old.has(id) !== now.has(id))];
}

/** Puts items that share a key, directly or through others, in one group. */
export function linkedGroups<Item>(items: Item[], keysOf: (item: Item) => string[]): Item[][] {
  const byKey = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) byKey.set(key, [...(byKey.get(key) ?? []), item]);
  }
  const left = new Set(items);
  return items.flatMap((first) => {
    if (!left.delete(first)) return [];
    const group = [first];
    for (const item of group) {
      const linked = keysOf(item).flatMap((key) => byKey.get(key)!);
      group.push(...linked.filter((other) => left.delete(other)));
    }
    return [group];
  });
}
