// A table says nothing of a key that it has no column for, and writes numbers in its own way.
import { elementId, type OsmElement } from '../../osm/element.js';
import type { TableFacts } from '../../osm/reader.js';
import { DEVICE_KEY, type Tags, valueOf, withoutLifecycle } from '../../tagging/index.js';
import { matchUp } from './pairs.js';
import type { SideOptions, Sides } from './read-sides.js';
import { toleranceOf } from './rounding.js';
import { changedKeys, keysInWords } from './wording.js';

type Side = 'before' | 'after';
export interface Tables extends Partial<Record<Side, TableFacts>> {
  /** The earlier objects that did not come from its table. */
  wholeIds?: ReadonlySet<string>;
}

/** Whether an input says what a key's value is, or that it has none. */
export const givesKey = (table: TableFacts | undefined, key: string): boolean =>
  (table?.columns?.includes(key) ?? true) && !table?.rewrittenKeys.includes(key);

const NUMBER = /^(-?)0*(\d+?)(?:[.,](\d*?)0*)?$/;

/** As text, since a photo's id has more digits than a JavaScript number. */
const plainNumber = (value = ''): string | undefined =>
  NUMBER.test(value) ? value.replace(NUMBER, '$1$2.$3') : undefined;

/** The side that cannot be compared on a key. Of a rewritten date it is still plain that there is one. */
function silentSide(key: string, hasBoth: boolean, tables: Tables): Side | undefined {
  return (['after', 'before'] as const).find(
    (side) =>
      !givesKey(tables[side], key) && (hasBoth || !tables[side]?.rewrittenKeys.includes(key)),
  );
}

function withValuesOf(source: Tags, keys: string[], tags: Tags): Tags {
  const kept = Object.entries(tags).filter(([key]) => !keys.includes(key));
  return Object.fromEntries([
    ...kept,
    ...Object.entries(source).filter(([key]) => keys.includes(key)),
  ]);
}

/** Gives each object of a table the other side's values, where the table cannot differ from them. */
export function reconcileTables(sides: Sides, tables: Tables, { onNotice }: SideOptions): Sides {
  if (!tables.before && !tables.after) return sides;
  const uncompared = new Set<string>();
  const copies = {
    before: new Map<OsmElement, OsmElement>(),
    after: new Map<OsmElement, OsmElement>(),
  };
  const tolerance = toleranceOf(sides.before, sides.after);
  for (const { before, after } of matchUp(sides.before, sides.after, tolerance)) {
    if (!before || !after) continue;
    const sources: Tables = tables.wholeIds?.has(elementId(before))
      ? { after: tables.after }
      : tables;
    if (!sources.before && !sources.after) continue;
    const borrowed = { before: [] as string[], after: [] as string[] };
    for (const key of changedKeys(before.tags, after.tags)) {
      // That a device is gone or disused is plain from any table.
      if (withoutLifecycle(key) === DEVICE_KEY) continue;
      const [was, is] = [valueOf(before.tags, key), valueOf(after.tags, key)];
      const silent = silentSide(key, was !== undefined && is !== undefined, sources);
      if (silent) {
        uncompared.add(key);
        borrowed[silent].push(key);
      } else if (plainNumber(was) && plainNumber(was) === plainNumber(is)) {
        borrowed[tables.after ? 'after' : 'before'].push(key);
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
    table: tables.after,
    before: sides.before.map((element) => copies.before.get(element) ?? element),
    after: sides.after.map((element) => copies.after.get(element) ?? element),
  };
}
