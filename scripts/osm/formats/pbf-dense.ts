// Dense nodes: one column each of ids, positions and tags. Nine objects in ten are stored so.
import { PbfReader } from 'pbf';
import { checkCount } from '../element-size.js';
import type { IdRange, RawElement } from '../reader.js';
import { bytesField } from './pbf-blobs.js';
import { type Block, INFO, setInfo, type Sieve } from './pbf-block.js';
import { DeltaColumn, NO_BYTES, placeAfter } from './pbf-columns.js';

const DENSE = { ids: 1, info: 5, lats: 8, lons: 9, tags: 10 };
/** Beyond any node's index, and still a small integer. */
const LAST = 2 ** 30 - 1;

/** By their field's number. */
function columnsOf(bytes: Buffer = NO_BYTES): (Buffer | undefined)[] {
  const pbf = new PbfReader(bytes);
  const columns: Buffer[] = [];
  for (let field; (field = pbf.nextField());) {
    const column = bytesField(pbf);
    if (field <= DENSE.tags) columns[field] = column;
  }
  return columns;
}

/** Reads a column of plain numbers at rising indexes, and only steps over the others. */
function cursorOver(bytes: Buffer = NO_BYTES): (index: number) => number {
  const pbf = new PbfReader(bytes);
  let next = 0;
  return (index) => {
    pbf.pos = placeAfter(bytes, pbf.pos, index - next);
    next = index + 1;
    return pbf.pos < bytes.length ? pbf.readVarint(true) : 0;
  };
}

/** Where the tags of a node begin, and that node's index. */
interface Place {
  start: number;
  index: number;
}

/** Moves `place` on to the next node that uses a flagged string, but not beyond `limit`. */
function seekFlagged(bytes: Buffer, flags: Uint8Array, limit: number, place: Place): boolean {
  let isValue = false;
  for (let at = place.start; at < bytes.length;) {
    let byte = bytes[at++] as number;
    if (byte === 0 && !isValue) {
      place.start = at;
      if (++place.index === limit) return false;
      continue;
    }
    let string = byte & 0x7f;
    for (let shift = 7; byte >= 0x80 && at < bytes.length; shift += 7) {
      byte = bytes[at++] as number;
      string |= (byte & 0x7f) << shift;
    }
    if (string < flags.length && flags[string] === 1) return true;
    isValue = !isValue;
  }
  return false;
}

/** The column of tags: for each node the strings of its keys and values in turn, and then a 0. */
class TagColumn {
  readonly #next: Place = { start: 0, index: 0 };
  readonly #pbf: PbfReader;

  constructor(private readonly bytes: Buffer = NO_BYTES) {
    this.#pbf = new PbfReader(bytes);
  }

  /** Goes on to the next node that uses a flagged string, or to `limit`, and gives its index. */
  seek(flags: Uint8Array, limit: number): number {
    const next = this.#next;
    // The column is left out where no node has a tag.
    if (next.index < limit && !seekFlagged(this.bytes, flags, limit, next)) next.index = limit;
    return next.index;
  }

  /** The strings of the node that `seek` stopped at. */
  read(id: number): [keys: number[], values: number[]] {
    const pbf = this.#pbf;
    const keys: number[] = [];
    const values: number[] = [];
    pbf.pos = this.#next.start;
    for (let key; pbf.pos < pbf.length && (key = pbf.readVarint());) {
      checkCount({ type: 'node', id }, 'tags', keys.push(key));
      values.push(pbf.readVarint());
    }
    this.#next.start = pbf.pos;
    this.#next.index++;
    return [keys, values];
  }
}

const NO_FLAGS = new Uint8Array(0);

/** Gives the index of the next node that is wanted for its id, or `LAST` when none is left. */
function listedIn(column: Buffer | undefined, { all, ids }: Sieve): () => number {
  const values = new DeltaColumn(column);
  let index = 0;
  return () => {
    for (let id; (all || ids) && (id = values.at(index++)) !== undefined;) {
      if (all || ids?.node.has(id)) return index - 1;
    }
    return LAST;
  };
}

function needed(value: number | undefined): number {
  if (value === undefined) throw new Error('a column of its nodes is too short');
  return value;
}

export function readDense(
  bytes: Buffer,
  block: Block,
  sieve: Sieve,
  range: IdRange,
  emit: (element: RawElement) => void,
): void {
  const columns = columnsOf(bytes);
  const ids = new DeltaColumn(columns[DENSE.ids]);
  if (sieve.all || sieve.strings || sieve.ids) {
    const tags = new TagColumn(columns[DENSE.tags]);
    const lats = new DeltaColumn(columns[DENSE.lats]);
    const lons = new DeltaColumn(columns[DENSE.lons]);
    const info = columnsOf(columns[DENSE.info]);
    const versionAt = cursorOver(info[INFO.version]);
    const changesets = new DeltaColumn(info[INFO.changeset]);
    const nextListed = listedIn(columns[DENSE.ids], sieve);
    const flags = sieve.strings ?? NO_FLAGS;
    for (let listed = nextListed(), index; (index = tags.seek(flags, listed)) !== LAST;) {
      if (index === listed) listed = nextListed();
      const id = ids.at(index);
      if (id === undefined) break;
      const { lat, lon } = block.position(needed(lats.at(index)), needed(lons.at(index)));
      const node: RawElement = { type: 'node', id, tags: block.tags(...tags.read(id)), lat, lon };
      setInfo(node, versionAt(index), changesets.at(index) ?? 0);
      emit(node);
    }
  }
  const { min, max } = ids.range();
  range.min = Math.min(range.min, min);
  range.max = Math.max(range.max, max);
}
