// Says a compiled pack as a layer.
import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../../support/group-by.js';
import { fallbackId } from '../../compile/schema.js';
import {
  flatten,
  isSearchList,
  textAt,
  unflatten,
  valueAt,
  type StringPath,
  type Text,
} from '../../flat-strings.js';
import { KINDS, type AnyKind } from '../../kinds.js';
import { stockSchema } from '../../stock.js';
import { lookupsOf, stringsIn } from '../../translate.js';
import type { Geometry, Pack, Strings } from '../../types.js';
import type { Change, Entry, Layer, LayerText, Patch } from './layer.js';
import { patched } from './patch.js';

/** One phrase may stand in many stock fields, and the first few nearly always have it. */
const MOST_LENDERS = 3;

const isList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function listPatch(before: string[], after: string[]): Patch['lists'][string] {
  const add = after.flatMap((item, place): [string, string?][] => {
    if (before.includes(item)) return [];
    const next = after.slice(place).find((other) => before.includes(other));
    return [next === undefined ? [item] : [item, next]];
  });
  return { add, remove: before.filter((item) => !after.includes(item)) };
}

function patchBetween(before: Entry, after: Entry): Patch {
  const patch: Patch = { set: {}, lists: {} };
  for (const name of Object.keys({ ...before, ...after })) {
    const [old = [], now] = [before[name], after[name]];
    if (isDeepStrictEqual(before[name], now)) continue;
    const lists = isList(old) && isList(now) ? { [name]: listPatch(old, now) } : undefined;
    // A list that was put in another order is taken as it stands.
    if (lists && isDeepStrictEqual(patched(before, { set: {}, lists })[name], now)) {
      Object.assign(patch.lists, lists);
    } else patch.set[name] = now ?? null;
  }
  return patch;
}

const asJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

function changesOf(pack: Pack, kind: AnyKind): Change[] {
  const entryIn = (tables: Pick<Pack, AnyKind>, id: string): Entry =>
    asJson({ ...tables[kind][id] });
  const notOwn = new Set([...pack.borrowed[kind], ...pack.amended[kind]]);
  const own = Object.keys(pack[kind]).filter((id) => !notOwn.has(id));
  // One amendment may do the same to hundreds of presets.
  const patches = groupBy(
    pack.amended[kind].filter((id) => id in pack[kind]),
    (id) => JSON.stringify(patchBetween(entryIn(stockSchema(), id), entryIn(pack, id))),
  );
  const dropped = pack.dropped[kind];
  return [
    ...own.map((id) => ({ kind, ids: [id], entry: entryIn(pack, id) })),
    ...[...patches].map(([patch, ids]) => ({ kind, ids, patch: JSON.parse(patch) })),
    ...(dropped.length > 0 ? [{ kind, ids: dropped, drop: true as const }] : []),
  ];
}

function textsOf(pack: Pack): LayerText[] {
  const stock = stockSchema().english;
  const isIn = (ids: Pack['borrowed'], [kind, id = '']: StringPath): boolean =>
    ids[kind as AnyKind].includes(id);
  const differs = (path: StringPath): boolean =>
    !isDeepStrictEqual(textAt(pack.english, path), textAt(stock, path));
  const isStocks = (path: StringPath): boolean =>
    !valueAt(pack, path.slice(0, 2)) ||
    isIn(pack.borrowed, path) ||
    (isIn(pack.amended, path) && (isSearchList(path) || !differs(path)));
  const wordsAt = (path: StringPath): LayerText['words'] => {
    if (!isIn(pack.amended, path) || !differs(path)) return undefined;
    const listIn = (strings: Strings): string[] => [textAt(strings, path) ?? []].flat();
    return listPatch(listIn(stock), listIn(pack.english));
  };

  // With no stock strings to draw on, these are the pack's own words alone.
  const languages = Object.entries(pack.translations).map(
    ([code, written]) => [code, stringsIn(pack, code, unflatten([])), written] as const,
  );
  const lenders = new Map(
    lookupsOf(pack).map(({ path, inStock }) => [JSON.stringify(path), inStock]),
  );
  const others = languages
    .flatMap(([, , { presets, fields, categories }]) => [
      ...flatten({ presets, fields, categories }),
    ])
    .filter(([path]) => !valueAt(pack, path.slice(0, 2)))
    .map(([path]) => JSON.stringify(path));

  return [...new Set([...lenders.keys(), ...others])].flatMap((key): LayerText[] => {
    const path: StringPath = JSON.parse(key);
    const keeps = isStocks(path);
    const texts = languages.map(([code, strings, written]) => [
      code,
      textAt(keeps ? written : strings, path),
    ]);
    const own = Object.fromEntries(
      [...(keeps ? [] : [['en', textAt(pack.english, path)]]), ...texts].filter(
        ([, text]) => text !== undefined,
      ),
    ) as Record<string, Text>;
    if (keeps) {
      const words = valueAt(pack, path.slice(0, 2)) ? wordsAt(path) : undefined;
      return words || Object.keys(own).length > 0 ? [{ path, own, keeps, words }] : [];
    }
    const distinct = new Map(lenders.get(key)?.map((one) => [JSON.stringify(one), one]));
    const lending = [...distinct.values()].slice(0, MOST_LENDERS);
    const isNeeded = lending.length > 0 || Object.keys(own).length > 0 || isIn(pack.amended, path);
    return isNeeded ? [{ path, own, ...(lending.length > 0 && { stock: lending }) }] : [];
  });
}

export function layerOf(pack: Pack, name: string): Layer {
  const defaults = Object.entries(pack.defaults).map(([geometry, ids]): [string, string[]] => [
    geometry,
    ids.filter((id: string) => id !== fallbackId(geometry as Geometry)),
  ]);
  return {
    name,
    changes: KINDS.flatMap((kind) => changesOf(pack, kind)),
    defaults: defaults.filter(([, ids]) => ids.length > 0),
    deprecated: pack.deprecated,
    discarded: Object.entries(pack.discarded) as Layer['discarded'],
    texts: textsOf(pack),
  };
}
