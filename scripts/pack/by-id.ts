import type { ById } from './types.js';

/** A table in which `constructor` and `__proto__` are ids like any other. Later entries win. */
export function byId<T>(...lists: Iterable<readonly [string, T]>[]): ById<T> {
  const table: ById<T> = Object.create(null);
  for (const list of lists) for (const [id, value] of list) table[id] = value;
  return table;
}

/** `base` with the entries of `over` added or put in their place. */
export function overlay<T>(base: ById<T> | undefined, over: ById<T>): ById<T> {
  return Object.assign(byId<T>(), base, over);
}

export function mapById<T, U>(table: ById<T>, map: (value: T, id: string) => U): ById<U> {
  const mapped = byId<U>();
  for (const id of Object.keys(table)) mapped[id] = map(table[id] as T, id);
  return mapped;
}

/** Reads from parsed JSON without finding what every object inherits. */
export function own<T>(object: Record<string, T> | undefined, key: string): T | undefined {
  return object && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** A copy without `keys`, and without members that are undefined. Not for tables by id. */
export function without<T extends object, K extends keyof T = never>(
  object: T,
  ...keys: K[]
): Omit<T, K> {
  const kept: Partial<T> = {};
  for (const key in object) {
    if (object[key] !== undefined && !keys.includes(key as keyof T as K)) kept[key] = object[key];
  }
  return kept as T;
}

const lists = new WeakMap<object, readonly unknown[]>();

/** The values of a table that no longer changes. Listing a large one is slow, so it is done once. */
export function valuesOf<Table extends ById<unknown>>(table: Table): readonly Table[string][] {
  const values = lists.get(table) ?? Object.values(table);
  lists.set(table, values);
  return values as readonly Table[string][];
}
