// Lays a pack's presets, fields and categories over those that iD has loaded.
import type { AnyKind } from '../../../kinds.js';
import type { Entry, Layer, Patch } from '../layer.js';
import { listIn, patched } from '../patch.js';

export type Tables = Record<AnyKind, Record<string, Entry>>;

/** Marks what a pack's script has put there, for the script of the next pack. */
export const FROM_PACK = Symbol.for('from a pack of presets');

/** The amendments that packs have made to an entry, for a later pack that replaces it. */
const PATCHES = Symbol.for('amendments by packs of presets');
const patchesOf = (entry: Entry | undefined): Patch[] => Reflect.get(entry ?? {}, PATCHES) ?? [];
const amended = (entry: Entry, patch: Patch): Entry => ({
  ...patched(entry, patch),
  [PATCHES]: [...patchesOf(entry), patch],
});

const LISTS = ['fields', 'moreFields', 'options', 'members'];

/** Two packs may extend the same one. Each then keeps what the other added to its lists. */
function inPlaceOf(earlier: Entry | undefined, entry: Entry): Entry {
  const result = { ...entry, [FROM_PACK]: true } as Entry;
  if (!earlier || !(FROM_PACK in earlier)) return result;
  for (const name of LISTS.filter((one) => one in earlier)) {
    result[name] = [...new Set([...listIn(entry, name), ...listIn(earlier, name)])];
  }
  return result;
}

/** A later schema may lack a field or a preset that the pack names, and iD would fail on that. */
function withoutLooseEnds(preset: Entry, { fields, presets }: Tables): Entry {
  const result = { ...preset };
  for (const name of ['fields', 'moreFields'].filter((one) => one in preset)) {
    result[name] = listIn(preset, name).filter((id) => id in fields);
  }
  if (!presets[String(preset.replacement)]) delete result.replacement;
  return result;
}

export function layEntries(stock: Tables, { changes }: Layer): Tables {
  const copyOf = (kind: AnyKind): Tables[AnyKind] =>
    Object.assign(Object.create(null), stock[kind]);
  const tables = {
    presets: copyOf('presets'),
    fields: copyOf('fields'),
    categories: copyOf('categories'),
  };
  for (const change of changes) {
    const table = tables[change.kind];
    for (const id of change.ids) {
      const earlier = table[id];
      if ('entry' in change)
        table[id] = patchesOf(earlier).reduce(amended, inPlaceOf(earlier, change.entry));
      else if ('drop' in change) delete table[id];
      else if (earlier) table[id] = amended(earlier, change.patch);
    }
  }
  for (const [id, preset] of Object.entries(tables.presets)) {
    tables.presets[id] = withoutLooseEnds(preset, tables);
  }
  return tables;
}
