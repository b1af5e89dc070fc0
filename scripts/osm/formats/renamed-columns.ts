// Gives back their keys to columns that a GIS has renamed. On one object `surveillance_type` may
// be a mapper's mistake, so the file as a whole decides.
import { LONGEST_TEXT, type Tags } from '../../tagging/tags.js';
import type { About, RawElement, Sink } from '../reader.js';
import { setTag } from '../values.js';
import { isIntact, keyOfColumn, keysBehind } from './column-keys.js';

/** How many rows are held back to decide on. */
const SAMPLE_ROWS = 50_000;
/** Fewer if they are long: about this many bytes. */
const SAMPLE_BYTES = 2 ** 25;
/** No table has this many columns. */
const MOST_NAMES = 50_000;

class RenamedColumns {
  readonly #seen = new Set<string>();
  /** The columns that may be renamed, and once that is decided their keys. `null` is left out. */
  readonly #keys = new Map<string, string | null | undefined>();
  #held: RawElement[] = [];
  #heldBytes = 0;
  #verdict?: 'intact' | 'renamed';

  constructor(private readonly sink: Sink) {}

  row(element: RawElement, names: readonly string[]): void {
    if (this.#verdict === 'intact') return this.sink.element(element);
    for (const name of names) {
      if (this.#seen.has(name)) continue;
      if (this.#seen.size < MOST_NAMES && name.length <= LONGEST_TEXT) this.#seen.add(name);
      if (isIntact(name)) this.#verdict ??= 'intact';
      else if (keysBehind(name).length > 0) this.#keys.set(name, undefined);
    }
    this.#held.push(element);
    if (this.#verdict || this.#keys.size === 0) return this.#release();
    for (const [key, value] of Object.entries(element.tags)) {
      this.#heldBytes += 32 + key.length + value.length;
    }
    if (this.#held.length >= SAMPLE_ROWS || this.#heldBytes > SAMPLE_BYTES) this.#release();
  }

  finish(): void {
    this.#release();
    if (this.#verdict !== 'renamed') return;
    const columns = [...this.#keys];
    const read = columns.flatMap(([name, key]) => (key ? `${name} as ${key}` : []));
    const unclear = columns.flatMap(([name, key]) => (key === null ? name : []));
    const parts = [
      read.length > 0 && `read ${read.join(', ')}`,
      unclear.length > 0 && `left out ${unclear.join(', ')}, for which the key cannot be told`,
    ].filter(Boolean);
    if (parts.length > 0) this.sink.notice(`its columns were renamed: ${parts.join('; ')}.`);
  }

  /** The keys that the columns `names` stand for, once every row has been seen. */
  keysOf(names: readonly string[]): readonly string[] {
    this.#release();
    if (this.#verdict !== 'renamed') return names;
    return names.flatMap((name) => {
      if (!this.#keys.has(name)) return name;
      const known = this.#keys.get(name);
      // An empty column has only its name to go by.
      return (known === undefined ? keyOfColumn(name, []) : known) ?? [];
    });
  }

  #release(): void {
    const held = this.#held;
    this.#held = [];
    if (this.#keys.size > 0) this.#verdict ??= 'renamed';
    if (this.#verdict === 'renamed') {
      this.#decideKeys(held);
      for (const element of held) element.tags = this.#restored(element.tags);
    }
    for (const element of held) this.sink.element(element);
  }

  #decideKeys(rows: RawElement[]): void {
    const found = [...this.#keys].flatMap(([name, known]) => {
      const values = known === undefined ? rows.flatMap(({ tags }) => tags[name] ?? []) : [];
      return values.length > 0 ? { name, key: keyOfColumn(name, values) } : [];
    });
    // A key that two columns lay claim to is neither's.
    const claims = [...this.#seen, ...this.#keys.values(), ...found.map(({ key }) => key)];
    for (const { name, key } of found) {
      const isAlone = claims.indexOf(key) === claims.lastIndexOf(key);
      this.#keys.set(name, key && isAlone ? key : null);
    }
  }

  #restored(tags: Tags): Tags {
    const restored = {};
    for (const [name, value] of Object.entries(tags)) {
      const key = this.#keys.get(name);
      if (key !== null) setTag(restored, key ?? name, value);
    }
    return restored;
  }
}

/** Runs a reader of rows, whose `row` calls reach `sink` as elements with their true keys. */
export async function withTrueKeys(sink: Sink, read: (sink: Sink) => Promise<void>): Promise<void> {
  const columns = new RenamedColumns(sink);
  const about = ({ table, ...facts }: About): void => {
    const renamed = table && {
      columns: table.columns && columns.keysOf(table.columns),
      rewrittenKeys: columns.keysOf(table.rewrittenKeys),
    };
    sink.about?.({ ...facts, ...(renamed && { table: renamed }) });
  };
  await read({ ...sink, about, row: (element, names) => columns.row(element, names) });
  columns.finish();
}
