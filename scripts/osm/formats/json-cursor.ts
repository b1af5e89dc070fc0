// Cuts a stream of JSON into pieces for JSON.parse, which is many times quicker than any
// streaming parser written in JavaScript.
import { heapBytes } from '../../support/heap.js';
import { grouped } from '../../support/words.js';
import { ELEMENT_LIMIT_IN_WORDS, LIMITS } from '../limits.js';
import { cutShort, DataError, quoted } from '../reader.js';
import { countLines, EncodingError, type Text } from '../text.js';
import { type Extent, extentOf } from './json-extent.js';

/** White space, the record separator of JSON sequences, and the marks that joined files keep. */
// eslint-disable-next-line no-control-regex -- U+001E separates the records of a JSON sequence
const NOT_BLANK = /[^ \t\r\n\x1e\uFEFF]/g;
const RECORD_LENGTH = 2 ** 16;
/** Items are parsed together, unmeasured, only where they are too short to exceed the limits. */
const BATCH_LENGTH = 2 ** 20;

export interface Size {
  length: number;
  marks: number;
}

/** A country's outline has millions, and fits in any heap but a small one. */
const mostMarks = (): number =>
  LIMITS.jsonMarks * Math.max(1, Math.floor(heapBytes() / LIMITS.heapPerJsonMarks));

export class JsonCursor {
  readonly #chunks: AsyncIterator<string>;
  #text = '';
  #at = 0;
  #linesBefore = 0;
  #reads = 0;

  constructor(text: Text) {
    this.#chunks = text[Symbol.asyncIterator]();
  }

  /** The next character that is not blank, left unread; empty at the end of the input. */
  async peek(): Promise<string> {
    do {
      NOT_BLANK.lastIndex = this.#at;
      this.#at = NOT_BLANK.exec(this.#text)?.index ?? this.#text.length;
    } while (this.#at === this.#text.length && (await this.#readMore()));
    return this.#text.charAt(this.#at);
  }

  /** Reads one of the characters in `allowed`. */
  async expect(allowed: string): Promise<string> {
    const next = await this.peek();
    if (next === '' || !allowed.includes(next)) throw this.#unexpected([...allowed].join(' or '));
    this.#at++;
    return next;
  }

  /** Whether the next value is short and on one line, as the records of a sequence are. */
  isAtRecord(): boolean {
    const start = this.#text.slice(this.#at, this.#at + RECORD_LENGTH);
    return /^.*\}\s*$/.test(start.slice(0, start.indexOf('\n') + 1));
  }

  /**
   * Reads one whole value and hands it to `use`, whose complaints get the value's line. Values
   * that are kept together are added up in one `size`, and the limits hold for their sum.
   */
  async value<T>(use: (value: unknown) => T, size: Size = { length: 0, marks: 0 }): Promise<T> {
    if (!/["[{\dtfn-]/.test(await this.peek())) throw this.#unexpected('a value');
    let extent: Extent | undefined;
    while ((extent = this.#extentOfValue()) === undefined) {
      const length = this.#text.length - this.#at;
      const room = LIMITS.elementLength - size.length - length;
      if (room < 0) break;
      // Doubling keeps the repeated scans of a long value linear.
      if (!(await this.#readMore(Math.min(length, room + 1)))) throw this.#cutShort();
    }
    if (extent === undefined || (size.length += extent.end - this.#at) > LIMITS.elementLength) {
      throw this.#error(`one value is longer than ${ELEMENT_LIMIT_IN_WORDS}.`);
    }
    if ((size.marks += extent.marks) > LIMITS.jsonMarks && size.marks > mostMarks()) {
      throw this.#error(
        `one value has more than the limit of ${grouped(mostMarks())} brackets, commas and colons.`,
      );
    }
    const { end } = extent;
    const value = this.#parse(end);
    try {
      return use(value);
    } catch (error) {
      if (error instanceof DataError) error.line ??= this.#line();
      throw error;
    } finally {
      this.#at = end;
    }
  }

  /** Reads an array, handing over its items one by one. */
  async items(use: (item: unknown) => void): Promise<void> {
    await this.expect('[');
    if ((await this.peek()) === ']') return void this.#at++;
    let triedAt = -1;
    do {
      if (triedAt !== this.#reads) {
        triedAt = this.#reads;
        this.#itemsAtHand(use);
      }
      await this.value(use);
    } while ((await this.expect(',]')) === ',');
  }

  /**
   * Parses in one go all items up to the last place that looks like the start of another. The
   * guess is safe: a cut inside an item cannot parse, and then they are read one at a time.
   */
  #itemsAtHand(use: (item: unknown) => void): void {
    const text = this.#text;
    const opening = /^\s*(\{\s*"[^"]*")/.exec(text.slice(this.#at, this.#at + 200))?.[1];
    if (opening === undefined) return;
    for (let tries = 0, next = this.#at + BATCH_LENGTH; tries < 8; tries++) {
      next = text.lastIndexOf(opening, next - 1);
      const comma = text.lastIndexOf(',', next);
      if (comma <= this.#at) return;
      if (text.slice(comma + 1, next).trim() !== '') continue;
      let items: unknown[];
      try {
        items = JSON.parse(`[${text.slice(this.#at, comma)}]`);
      } catch {
        return;
      }
      let done = 0;
      try {
        for (; done < items.length; done++) use(items[done]);
      } catch (error) {
        if (error instanceof DataError) error.line ??= this.#lineOfItem(done);
        throw error;
      }
      this.#at = comma + 1;
      return;
    }
  }

  #lineOfItem(index: number): number {
    for (let item = 0; ; item++) {
      this.#at += this.#text.slice(this.#at).search(/[^\s,]/);
      if (item === index) return this.#line();
      this.#at = this.#extentOfValue()?.end ?? this.#at;
    }
  }

  #extentOfValue(): Extent | undefined {
    return extentOf(this.#text, this.#at, (message, at) => this.#error(message, at));
  }

  #parse(end: number): unknown {
    const source = this.#text.slice(this.#at, end);
    try {
      return JSON.parse(source);
    } catch (error) {
      const { message } = error as SyntaxError;
      const offset = Number(/position (\d+)/.exec(message)?.[1] ?? 0);
      const cause = message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '');
      const hint = hintFor(source.slice(offset)) ?? cause;
      throw this.#error(`this is not valid JSON: ${hint}.`, this.#at + offset);
    }
  }

  /** Drops what has been used, and reads on. False at the end of the input. */
  async #readMore(atLeast = 1): Promise<boolean> {
    this.#linesBefore += countLines(this.#text, this.#at);
    const parts = [this.#text.slice(this.#at)];
    let added = 0;
    try {
      while (added < atLeast) {
        const next = await this.#chunks.next();
        if (next.done) break;
        parts.push(next.value);
        added += next.value.length;
      }
    } catch (error) {
      if (error instanceof EncodingError) {
        error.line = this.#linesBefore + countLines(parts.join('') + error.before) + 1;
      }
      throw error;
    }
    this.#text = parts.join('');
    this.#at = 0;
    this.#reads++;
    return added > 0;
  }

  #line(at = this.#at): number {
    return this.#linesBefore + countLines(this.#text, at) + 1;
  }

  #error(message: string, at?: number): DataError {
    return new DataError(message, this.#line(at));
  }

  #cutShort(): DataError {
    return cutShort('in the middle of its JSON', this.#line(this.#text.length));
  }

  #unexpected(wanted: string): DataError {
    const rest = this.#text.slice(this.#at, this.#at + 20);
    if (rest === '') return this.#cutShort();
    const hint = wanted.includes(',') && /^[\]}]/.test(rest) ? undefined : hintFor(rest);
    const cause = hint ?? `expected ${wanted} but found ${quoted(rest.split(/[\r\n]/)[0])}`;
    return this.#error(`this is not valid JSON: ${cause}.`);
  }
}

/** Names the two slips of people who edit JSON by hand. */
function hintFor(rest: string): string | undefined {
  if (/^\/[/*]/.test(rest)) return 'comments are not allowed';
  if (/^[\]}]/.test(rest)) return `a value is missing before ${rest[0]}, or a comma is left over`;
  return undefined;
}
