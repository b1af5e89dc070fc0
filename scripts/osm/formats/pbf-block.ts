// What the objects of one PBF block share: its string table and its coordinate grid.
import { PbfReader } from 'pbf';
import { grouped } from '../../support/words.js';
import { MOST_ENTRIES } from '../../tagging/memoize.js';
import type { Tags } from '../../tagging/tags.js';
import { firstAtLeast } from '../element-store.js';
import { LIMITS } from '../limits.js';
import { DataError, type IdSets, type RawElement } from '../reader.js';
import { type Position, setTag, toPosition } from '../values.js';
import { bytesField } from './pbf-blobs.js';

const BLOCK = { strings: 1, group: 2, granularity: 17, latOffset: 19, lonOffset: 20 };
export const INFO = { version: 1, changeset: 3 };

/** Which objects to build: all of them, those that use a flagged string, and those listed. */
export interface Sieve {
  all: boolean;
  strings?: Uint8Array;
  ids?: IdSets;
}

/** Gives an object the version and changeset that its file has for it. */
export function setInfo(element: RawElement, version: number, changeset: number): void {
  if (version > 0) element.version = version;
  if (changeset > 0) element.changeset = changeset;
}

/** Reads the Info of an object that is not one of dense nodes. */
export function readInfo(element: RawElement, info: Buffer | undefined): void {
  const pbf = new PbfReader(info ?? Buffer.alloc(0));
  let [version, changeset] = [0, 0];
  for (let field; (field = pbf.nextField());) {
    if (field === INFO.version) version = pbf.readVarint(true);
    else if (field === INFO.changeset) changeset = pbf.readVarint(true);
  }
  setInfo(element, version, changeset);
}

export class Block {
  #table: Buffer = Buffer.alloc(0);
  #granularity = 100;
  #latOffset = 0;
  #lonOffset = 0;
  #bounds?: Uint32Array;
  readonly #decoded = new Map<number, string>();

  constructor(private readonly content: Buffer) {
    const pbf = new PbfReader(content);
    for (let field; (field = pbf.nextField());) {
      if (field === BLOCK.strings) this.#table = bytesField(pbf);
      else if (field === BLOCK.granularity) this.#granularity = pbf.readVarint();
      else if (field === BLOCK.latOffset) this.#latOffset = pbf.readVarint(true);
      else if (field === BLOCK.lonOffset) this.#lonOffset = pbf.readVarint(true);
    }
  }

  *groups(): Generator<Buffer> {
    const pbf = new PbfReader(this.content);
    for (let field; (field = pbf.nextField());) if (field === BLOCK.group) yield bytesField(pbf);
  }

  /** A flag for each string that holds one of `needles`; nothing when none does. */
  stringsHolding(needles: readonly Buffer[]): Uint8Array | undefined {
    const table = this.#table;
    let flags: Uint8Array | undefined;
    for (const needle of needles) {
      for (let at = table.indexOf(needle); at !== -1; at = table.indexOf(needle, at + 1)) {
        const bounds = this.#stringBounds();
        flags ??= new Uint8Array(bounds.length / 2);
        const index = firstAtLeast(bounds, at + 1) >> 1;
        flags[index] = 1;
        at = Math.max(at, (bounds[2 * index + 1] ?? table.length) - 1);
      }
    }
    return flags;
  }

  string(index: number | undefined = -1): string {
    let text = this.#decoded.get(index);
    if (text === undefined) {
      const bounds = this.#stringBounds();
      if (bounds[2 * index] === undefined) throw new Error('it uses a string that it lacks');
      text = this.#table.toString('utf8', bounds[2 * index], bounds[2 * index + 1]);
      if (this.#decoded.size === MOST_ENTRIES) this.#decoded.clear();
      this.#decoded.set(index, text);
    }
    return text;
  }

  tags(keys: number[], values: number[]): Tags {
    const tags = {};
    keys.forEach((key, index) => setTag(tags, this.string(key), this.string(values[index])));
    return tags;
  }

  position(lat: number, lon: number): Position {
    return toPosition(
      (this.#latOffset + this.#granularity * lat) / 1e9,
      (this.#lonOffset + this.#granularity * lon) / 1e9,
    );
  }

  /** The start and end of each string in turn. */
  #stringBounds(): Uint32Array {
    if (this.#bounds) return this.#bounds;
    // A string takes at least two bytes.
    const bounds = new Uint32Array(Math.min(this.#table.length, 2 * LIMITS.pbfStrings));
    const pbf = new PbfReader(this.#table);
    let count = 0;
    while (pbf.nextField()) {
      if (count === 2 * LIMITS.pbfStrings) {
        throw new DataError(
          `one PBF block has more than the limit of ${grouped(LIMITS.pbfStrings)} strings.`,
        );
      }
      const length = pbf.readVarint();
      bounds[count++] = pbf.pos;
      bounds[count++] = pbf.pos += length;
    }
    return (this.#bounds = bounds.subarray(0, count));
  }
}
