// An export may keep only some keys without saying so, which reads as if every device had lost the rest.
import type { OsmElement } from '../../osm/element.js';
import { groupBy } from '../../support/group-by.js';
import { valueOf } from '../../tagging/tags.js';
import type { Change } from './change.js';

/** One device may well have been the only one with a key. */
const TELLING_DEVICES = 2;

/** The keys that several retagged devices have on the side `side`, and no object in `others` has. */
export function oneSidedKeys(
  changes: Change[],
  side: 'before' | 'after',
  others: readonly OsmElement[],
): string[] {
  const keys = changes.flatMap((change) =>
    change.how.includes('retagged') ? Object.keys(change[side]?.tags ?? {}) : [],
  );
  return [...groupBy(keys, (key) => key)]
    .filter(
      ([key, uses]) =>
        uses.length >= TELLING_DEVICES &&
        others.every(({ tags }) => valueOf(tags, key) === undefined),
    )
    .map(([key]) => key);
}
