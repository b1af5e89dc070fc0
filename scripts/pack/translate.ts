import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../support/group-by.js';
import { byId } from './by-id.js';
import { cleanTerms } from './compile/english.js';
import {
  flatten,
  isSearchList,
  namePath,
  textAt,
  unflatten,
  valueAt,
  type StringPath,
  type Text,
} from './flat-strings.js';
import { KINDS } from './kinds.js';
import { LIMITS } from './limits.js';
import { stockSchema, stockStrings } from './stock.js';
import type { Pack, Schema, Strings } from './types.js';

/** Where the translation of one string is looked for, best place first. */
export interface Lookup {
  path: StringPath;
  inPack: StringPath[];
  inStock: StringPath[];
}

/**
 * Equal for strings that can share a translation. One word may mean several things ("Bank"), so
 * it must also be about the same key, or tag; a phrase is the same wherever it stands.
 */
function meaning(schema: Schema, [kind, id = '', member, option]: StringPath, text: Text): string {
  const isPhrase = typeof text === 'string' && text.includes(' ');
  const subject = kind === 'fields' ? [schema.fields[id]?.key ?? id, member, option] : [kind, id];
  return JSON.stringify(isPhrase ? text : [text, subject]);
}

/** A string's own path, then those of the strings that it refers to. */
function originChain(pack: Pack): (path: StringPath) => StringPath[] {
  // An override that names itself may stand before the lower pack's own reference.
  const elsewhere = pack.stringOrigins.filter(({ at, from }) => !isDeepStrictEqual(at, from));
  const origins = groupBy(elsewhere, ({ at }) => at.slice(0, 2).join('/'));
  return (path) => {
    const chain = [path];
    for (const link of chain) {
      const origin = origins
        .get(link.slice(0, 2).join('/'))
        ?.find(({ at }) => at.every((name, index) => link[index] === name));
      const next = origin && [...origin.from, ...link.slice(origin.at.length)];
      if (next && chain.length <= LIMITS.referenceChain) chain.push(next);
    }
    return chain;
  };
}

/**
 * The stock presets that the pack replaces, and whose search words it hands to a new preset, as the
 * camera's "alpr" goes to the plate reader. Stock's translations still have those words, and nobody
 * can tell which they are, so they would lead to the wrong tags.
 */
function splitPresets(pack: Pack, stock: Schema): Set<string> {
  const wordsOf = ({ english }: Schema, id: string): string[] =>
    ['aliases', 'terms']
      .flatMap((list) => textAt(english, ['presets', id, list]) ?? [])
      .map((word) => word.toLowerCase());
  const ids = Object.keys(pack.presets).filter((id) => !pack.amended.presets.includes(id));
  const ofNew = new Set(
    ids.filter((id) => !(id in stock.presets)).flatMap((id) => wordsOf(pack, id)),
  );
  return new Set(
    ids.filter((id) =>
      wordsOf(stock, id).some((word) => ofNew.has(word) && !wordsOf(pack, id).includes(word)),
    ),
  );
}

function planLookups(pack: Pack): Lookup[] {
  const chainOf = originChain(pack);
  const stock = pack.standalone ? undefined : stockSchema();
  const byMeaning =
    stock && groupBy(flatten(stock.english), ([path, text]) => meaning(stock, path, text));
  const amended = new Set(KINDS.flatMap((kind) => pack.amended[kind].map((id) => `${kind}/${id}`)));
  const split = stock && splitPresets(pack, stock);
  const misleads = ([kind, id = '', member]: StringPath): boolean =>
    kind === 'presets' && member === 'terms' && Boolean(split?.has(id));
  const saysTheSame = (
    path: StringPath,
    other: StringPath,
    schema: Schema | undefined,
  ): boolean => {
    // An amendment leaves the search words alone, even where it changes the name.
    if (isSearchList(path) && path === other && amended.has(path.slice(0, 2).join('/')))
      return true;
    // Search words are not translated one for one; they go with the name that they find.
    const [a, b] = isSearchList(path) ? [namePath(path), namePath(other)] : [path, other];
    return textAt(pack.english, a) === textAt(schema?.english, b);
  };

  // A language may have search words where English has none.
  const searchLists = (['presets', 'fields'] as const).flatMap((kind) =>
    Object.keys(pack[kind]).flatMap((id) => [
      [kind, id, 'terms'],
      ...(kind === 'presets' ? [[kind, id, 'aliases']] : []),
    ]),
  );
  const texts = [...flatten(pack.english)]
    .map(([path]) => path)
    .filter((path) => !isSearchList(path));

  return [...texts, ...searchLists].map((path) => {
    const chain = chainOf(path);
    const text = isSearchList(path) ? undefined : textAt(pack.english, path);
    const alike = text === undefined ? [] : (byMeaning?.get(meaning(pack, path, text)) ?? []);
    return {
      path,
      inPack: chain.filter((other) => saysTheSame(path, other, pack)),
      inStock: [
        ...chain.filter((other) => saysTheSame(path, other, stock) && !misleads(other)),
        ...alike.map(([other]) => other),
      ],
    };
  });
}

const plans = new WeakMap<Pack, Lookup[]>();

/** Where each of the pack's strings may find a translation. */
export function lookupsOf(pack: Pack): Lookup[] {
  if (!plans.has(pack)) plans.set(pack, planLookups(pack));
  return plans.get(pack)!;
}

function firstText(root: unknown, paths: StringPath[]): Text | undefined {
  return paths.map((path) => textAt(root, path)).find((text) => text !== undefined);
}

/**
 * The pack's strings in a language: its own translation, else the stock translation of the same
 * English string. What neither has is left out, and iD shows it in English.
 */
export function stringsIn(
  pack: Pack,
  code: string,
  stock = pack.standalone ? undefined : stockStrings(code),
): Strings {
  if (code === 'en') return pack.english;
  const lookups = lookupsOf(pack);
  const exact = pack.translations[code];
  // `pt-BR` falls back on the pack's `pt`.
  const general = pack.translations[code.split('-')[0] ?? ''];

  const strings = unflatten(
    lookups.flatMap(({ path, inPack, inStock }): [StringPath, Text][] => {
      const text =
        firstText(exact, inPack) ?? firstText(stock, inStock) ?? firstText(general, inPack);
      const cleaned = path[2] === 'terms' && Array.isArray(text) ? cleanTerms(text) : text;
      return cleaned === undefined ? [] : [[path, cleaned]];
    }),
  );
  return withBorrowedUnchanged(pack, strings, stock, exact);
}

/** What is only borrowed keeps its stock translation as it is, unless the pack translates it. */
function withBorrowedUnchanged(
  pack: Pack,
  strings: Strings,
  stock: Strings | undefined,
  written: unknown,
): Strings {
  const restore = <Kind extends keyof Strings>(kind: Kind): Strings[Kind] => {
    const untouched = new Set(pack.borrowed[kind].filter((id) => !valueAt(written, [kind, id])));
    const kept = Object.entries(strings[kind]).filter(([id]) => !untouched.has(id));
    const restored = Object.entries(stock?.[kind] ?? {}).filter(([id]) => untouched.has(id));
    return byId(kept, restored) as Strings[Kind];
  };
  return {
    categories: restore('categories'),
    fields: restore('fields'),
    presets: restore('presets'),
  };
}
