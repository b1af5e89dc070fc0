import { byId, overlay } from './by-id.js';
import { defaultsFrom, fallbackId } from './compile/schema.js';
import { stockSchema } from './stock.js';
import { tagsKey } from './tag-sets.js';
import type { ById, Deprecations, Discarded, Schema, Strings } from './types.js';

/** `base` with the strings of whatever `pack` defines taken from `strings` instead. */
export function mergeStrings(base: Strings | undefined, pack: Schema, strings: Strings): Strings {
  // An override with no translation must not keep the stock one: it may now mean something else.
  const merge = <T>(defined: ById<unknown>, stock: ById<T> = {}, own: ById<T>): ById<T> =>
    byId(
      Object.entries(stock).filter(([id]) => !(id in defined) || id in own),
      Object.entries(own),
    );
  return {
    categories: merge(pack.categories, base?.categories, strings.categories),
    fields: merge(pack.fields, base?.fields, strings.fields),
    presets: merge(pack.presets, base?.presets, strings.presets),
  };
}

export function mergeDeprecations(stock: Deprecations, own: Deprecations): Deprecations {
  const overridden = new Set(own.map(({ old }) => tagsKey(old)));
  return [...stock.filter(({ old }) => !overridden.has(tagsKey(old))), ...own];
}

export function mergeDiscarded(stock: Discarded, own: Discarded): Discarded {
  const merged = overlay(stock, {});
  for (const [key, values] of Object.entries(own)) {
    const before = merged[key];
    merged[key] = before === true || values === true ? true : { ...before, ...values };
  }
  return merged;
}

/** The stock schema with the pack laid over it. The pack's defaults come before the stock ones. */
export function mergedSchema(pack: Schema & { standalone: boolean }): Schema {
  if (pack.standalone) return pack;
  const stock = stockSchema();
  return {
    presets: overlay(stock.presets, pack.presets),
    fields: overlay(stock.fields, pack.fields),
    categories: overlay(stock.categories, pack.categories),
    defaults: defaultsFrom((geometry) => [
      ...pack.defaults[geometry].filter((id) => id !== fallbackId(geometry)),
      ...stock.defaults[geometry],
    ]),
    deprecated: mergeDeprecations(stock.deprecated, pack.deprecated),
    discarded: mergeDiscarded(stock.discarded, pack.discarded),
    english: mergeStrings(stock.english, pack, pack.english),
  };
}
