// A table says nothing of a key that it has no column for, and writes numbers in its own way.
import type { OsmElement } from '../../osm/element.js';
import type { About } from '../../osm/reader.js';
import { DEVICE_KEY, type Tags, valueOf, withoutLifecycle } from '../../tagging/index.js';
import { matchUp } from './pairs.js';
import type { SideOptions, Sides } from './read-sides.js';
import { toleranceOf } from './rounding.js';
import { changedKeys, keysInWords } from './wording.js';

/** The keys of which an input can be believed, if it is a table. */
export const columnsOf = ({ columns, rewrittenKeys = [] }: About): readonly string[] | undefined =>
  columns?.filter((key) => !rewrittenKeys.includes(key));

export type Columns = Partial<Record<'before' | 'after', readonly string[]>>;

const NUMBER = /^(-?)0*(\d+?)(?:\.(\d*?)0*)?$/;

/** As text, since a photo's id has more digits than a JavaScript number. */
const plainNumber = (value = ''): string | undefined =>
  NUMBER.test(value) ? value.replace(NUMBER, '$1$2.$3') : undefined;

function withValuesOf(source: Tags, keys: string[], tags: Tags): Tags {
  const kept = Object.entries(tags).filter(([key]) => !keys.includes(key));
  return Object.fromEntries([
    ...kept,
    ...Object.entries(source).filter(([key]) => keys.includes(key)),
  ]);
}

/** Gives each object of a table the other side's values, where the table cannot differ from them. */
export function reconcileTables(sides: Sides, columns: Columns, { onNotice }: SideOptions): Sides {
  if (!columns.before && !columns.after) return sides;
  const uncompared = new Set<string>();
  const copies = {
    before: new Map<OsmElement, OsmElement>(),
    after: new Map<OsmElement, OsmElement>(),
  };
  const tolerance = toleranceOf(sides.before, sides.after);
  for (const { before, after } of matchUp(sides.before, sides.after, tolerance)) {
    if (!before || !after) continue;
    const borrowed = { before: [] as string[], after: [] as string[] };
    for (const key of changedKeys(before.tags, after.tags)) {
      // That a device is gone or disused is plain from any table.
      if (withoutLifecycle(key) === DEVICE_KEY) continue;
      const silent = (['after', 'before'] as const).find(
        (side) => columns[side]?.includes(key) === false,
      );
      const number = plainNumber(valueOf(before.tags, key));
      if (silent) {
        uncompared.add(key);
        borrowed[silent].push(key);
      } else if (number && number === plainNumber(valueOf(after.tags, key))) {
        borrowed[columns.after ? 'after' : 'before'].push(key);
      }
    }
    for (const [side, own, other] of [
      ['before', before, after],
      ['after', after, before],
    ] as const) {
      if (borrowed[side].length === 0) continue;
      copies[side].set(own, { ...own, tags: withValuesOf(other.tags, borrowed[side], own.tags) });
    }
  }
  if (uncompared.size > 0) {
    onNotice?.(
      `These keys are not compared, since a table does not give them: ${keysInWords([...uncompared].sort())}.`,
    );
  }
  return {
    ...sides,
    columns: columns.after,
    before: sides.before.map((element) => copies.before.get(element) ?? element),
    after: sides.after.map((element) => copies.after.get(element) ?? element),
  };
}
