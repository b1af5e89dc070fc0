// An export may keep only some keys without saying so, which reads as if every device had lost the rest.
import type { OsmElement } from '../../osm/element.js';
import type { Change } from './change.js';

/** One device may well have been the only one with a key. */
const TELLING_DEVICES = 2;

/** The keys that several retagged devices have on the side `side`, and no object in `others` has. */
export function oneSidedKeys(
  changes: Change[],
  side: 'before' | 'after',
  others: readonly OsmElement[],
): string[] {
  const uses = new Map<string, number>();
  for (const change of changes.filter(({ how }) => how.includes('retagged'))) {
    for (const key in change[side]?.tags) uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  for (const { tags } of others) {
    if (uses.size === 0) break;
    for (const key in tags) uses.delete(key);
  }
  return [...uses].flatMap(([key, count]) => (count >= TELLING_DEVICES ? key : []));
}
