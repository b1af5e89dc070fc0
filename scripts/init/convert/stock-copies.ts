// Tells a whole schema from a pack over the stock one, and takes the stock's part out of the latter.
import { isDeepStrictEqual } from 'node:util';
import { byId } from '../../pack/by-id.js';
import { withBorrowed } from '../../pack/compile/borrow.js';
import { flatten, textAt, unflatten } from '../../pack/flat-strings.js';
import { KINDS, perKind } from '../../pack/kinds.js';
import { tablesWithout } from '../../pack/merge.js';
import { bundle } from '../../pack/output/bundle.js';
import { stockSchema, stockStrings } from '../../pack/stock.js';
import type { Pack } from '../../pack/types.js';
import type { Built, Note, Tables } from '../built.js';
import type { Draft } from './draft.js';

/** Equal as JSON, in which neither prototypes nor undefined members count. */
export const isSameJson = (a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(JSON.parse(JSON.stringify([a])), JSON.parse(JSON.stringify([b])));

/**
 * A schema that can stand alone has the fallback presets. So may a pack that we built over the
 * stock schema, but that has all universal fields of the stock schema and few of its presets.
 */
export function standsAlone({ presets, fields }: Tables): boolean {
  if (!['point', 'line', 'area'].every((id) => id in presets)) return false;
  const stock = stockSchema();
  const hasUniversals = Object.entries(stock.fields).every(
    ([id, { universal, locationSet }]) => !universal || locationSet || id in fields,
  );
  const stockIds = Object.keys(stock.presets);
  return !hasUniversals || stockIds.filter((id) => id in presets).length > stockIds.length / 2;
}

/** What our bundle.json holds only because the classic format demands it. */
export function bundleFillers(): Tables {
  const none = perKind(() => byId());
  return bundle({ ...none, english: none } as unknown as Pack) as Tables;
}

export function dropBundleFillers(built: Built, note: Note): void {
  const fillers = bundleFillers();
  for (const kind of KINDS) {
    for (const [id, filler] of Object.entries(fillers[kind])) {
      if (!isSameJson(built[kind][id], filler)) continue;
      delete built[kind][id];
      note(
        'These would replace better ones of the stock schema, and every bundle gets them anew',
        id,
      );
    }
  }
}

/** A copy would freeze the stock definition. Left out, it is borrowed again by each build. */
export function dropStockCopies(draft: Draft, trial: Pack, note: Note): void {
  const stock = stockSchema();
  const copies = perKind((kind) =>
    Object.keys(draft[kind]).filter(
      (id) =>
        isSameJson(trial[kind][id], stock[kind][id]) &&
        isSameJson(trial.english[kind][id], stock.english[kind][id]),
    ),
  );
  const { borrowed } = withBorrowed(
    tablesWithout(trial, copies),
    stock,
    perKind(() => []),
  );
  for (const kind of KINDS) {
    for (const id of copies[kind].filter((one) => borrowed[kind].includes(one))) {
      delete draft[kind][id];
      note('These are copies from the stock schema, so they need no file', `${kind} › ${id}`);
    }
  }
  for (const [code, strings] of Object.entries(draft.translations)) {
    const stocks = stockStrings(code);
    draft.translations[code] = unflatten(
      [...flatten(strings)].filter(([path, text]) => {
        const [kind, id = ''] = path;
        const isOwn = KINDS.some((one) => one === kind && id in draft[one]);
        return isOwn || !isDeepStrictEqual(text, textAt(stocks, path));
      }),
    );
  }
}
