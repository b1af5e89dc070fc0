// Every object that stays in memory passes through here.
import { adviceOnHeap, heapBytes } from '../support/heap.js';
import { memoize } from '../tagging/memoize.js';
import { checkLength } from './element-size.js';
import { LIMITS } from './limits.js';
import { DataError, type RawElement } from './reader.js';

/** About how many bytes of the heap each of these takes, with its share of the indexes. */
const BYTES = { object: 170, tag: 10, text: 24, newKey: 120, node: 64, member: 128 };
/** An object's tags are seldom longer in all, and the rules and reports make copies of those that are. */
const USUAL_LENGTH = 1000;
const COPIES = 8;
/** Any heap has room for this much, so until then no time goes on sharing values or asking for its size. */
const SURELY_FITS = 16 * 2 ** 20;

/** Makes objects small, and refuses their source before Node.js would run out of memory and abort. */
export class Keeper {
  #bytes = 0;
  #heapBytes?: number;
  /** Readers make a new string for each use of a value, and those are most of a device's size. */
  readonly #shared = memoize((text) => {
    this.#bytes += BYTES.text + text.length;
    return text;
  });
  readonly #noteKey = memoize((key) => (this.#bytes += BYTES.newKey + key.length));

  /** Whoever reads without a filter has asked for everything, and so `isBounded` is false. */
  constructor(private readonly isBounded: boolean) {}

  keep(element: RawElement): RawElement {
    const { nodes = [], members = [] } = element;
    const tags = element.tags as Record<string, string>;
    let bytes = BYTES.object + BYTES.node * nodes.length;
    let length = 0;
    for (const key in tags) {
      const value = tags[key] as string;
      checkLength(element, 'key', key);
      checkLength(element, 'tag', value, key);
      if (this.#bytes <= SURELY_FITS || key === '__proto__') bytes += BYTES.text + value.length;
      else {
        this.#noteKey(key);
        tags[key] = this.#shared(value);
      }
      bytes += BYTES.tag;
      length += key.length + value.length;
    }
    for (const member of members) {
      checkLength(element, 'role', member.role);
      member.role = this.#shared(member.role);
      bytes += BYTES.member;
    }
    this.#bytes += bytes + COPIES * Math.max(0, length - USUAL_LENGTH);
    if (this.isBounded && this.#bytes > SURELY_FITS) this.#checkRoom();
    return element;
  }

  #checkRoom(): void {
    this.#heapBytes ??= heapBytes();
    if (this.#bytes <= LIMITS.heapShare * this.#heapBytes) return;
    throw new DataError(
      `its devices would take more than the limit of ${100 * LIMITS.heapShare}% of the memory that ` +
        `Node.js has. ${adviceOnHeap(Math.SQRT2 * this.#heapBytes)}`,
    );
  }
}
