import type { Entry, Patch } from './layer.js';

export const listIn = (entry: Entry, name: string): string[] => (entry[name] ?? []) as string[];

export function patched(entry: Entry, { set, lists }: Patch): Entry {
  const result = { ...entry, ...set };
  for (const name in set) if (set[name] === null) delete result[name];
  for (const [name, { add, remove }] of Object.entries(lists)) {
    const list = listIn(entry, name).filter((item) => !remove.includes(item));
    for (const [item, next = ''] of add) {
      const place = list.includes(next) ? list.indexOf(next) : list.length;
      if (!list.includes(item)) list.splice(place, 0, item);
    }
    result[name] = list;
  }
  return result;
}
