import type { ErrorObject } from 'ajv';
import { isDeepStrictEqual } from 'node:util';
import type { AnyKind } from '../kinds.js';
import { isObject, reportSchemaErrors, schemaErrors } from '../read/validate.js';
import type { Report } from '../rule.js';
import { derivedFrom, type Path, type SourceFile } from '../source-file.js';
import type { Amendment } from '../types.js';
import { add, remove, set, type Content } from './edit.js';

const SCHEMAS = {
  presets: 'SourcePreset',
  fields: 'SourceField',
  categories: 'SourceCategory',
} as const;

const errorKey = ({ instancePath, keyword, params }: ErrorObject): string =>
  JSON.stringify([instancePath, keyword, params]);

/** A preset, field or category while it is being amended, and where each change to it is written. */
export class Draft {
  content: Content;
  readonly file: SourceFile;
  /** By property, and by property and item. */
  readonly #written = new Map<string, Path>();
  readonly #amendments: SourceFile;
  #lastEntry = 0;

  constructor(
    readonly kind: AnyKind,
    readonly id: string,
    readonly original: Content,
    amendments: SourceFile,
  ) {
    this.content = original;
    this.#amendments = amendments;
    this.file = derivedFrom(amendments, (path) => this.#pathOf(path));
  }

  get isChanged(): boolean {
    return !isDeepStrictEqual(this.content, this.original);
  }

  /** Whether an amendment put this value or item there. */
  isWritten(name: string, item: string): boolean {
    return this.#written.has(`${name}\0${item}`);
  }

  /** Whether an amendment names this property. Options and their strings are written as one. */
  mentions(name: string): boolean {
    return this.#written.has(name) || (name === 'strings' && this.#written.has('options'));
  }

  /** Takes content that follows from what the entry at `index` did to `other`. */
  follow(other: Draft, content: Content, index: number): void {
    this.content = content;
    this.#lastEntry = index;
    for (const [key, path] of other.#written) if (path[0] === index) this.#written.set(key, path);
  }

  /** Applies the entry at `index`, unless the outcome would break the format. */
  apply(amendment: Amendment, index: number, report: Report): void {
    const before = this.content;
    this.#lastEntry = index;
    for (const [name, value] of Object.entries(amendment.set ?? {})) {
      this.content = set(this.content, name, value);
      this.#note(name, value, [index, 'set', name]);
    }
    for (const [name, items] of Object.entries(amendment.remove ?? {})) {
      this.content = remove(this.content, name, items);
      this.#note(name, undefined, [index, 'remove', name]);
    }
    for (const [name, value] of Object.entries(amendment.add ?? {})) {
      this.content = add(this.content, name, value);
      this.#note(name, value, [index, 'add', name]);
    }

    const known = new Set(schemaErrors(SCHEMAS[this.kind], before).map(errorKey));
    const errors = schemaErrors(SCHEMAS[this.kind], this.content);
    const fresh = errors.filter((error) => !known.has(errorKey(error)));
    // These are placed at once, since what they point at is about to be taken back.
    const reportAtOnce: Report = (rule, finding) =>
      report(rule, { ...finding, file: this.#amendments, path: this.#pathOf(finding.path ?? []) });
    if (reportSchemaErrors(this.file, fresh, reportAtOnce).length > 0) this.content = before;
  }

  #note(name: string, value: unknown, path: Path): void {
    this.#written.set(name, path);
    const items = isObject(value) ? Object.keys(value) : [value ?? []].flat();
    for (const [at, item] of items.entries())
      this.#written.set(`${name}\0${item}`, [...path, isObject(value) ? String(item) : at]);
  }

  #pathOf(path: Path): Path {
    const isTitle = path[0] === 'strings' && this.isWritten('options', String(path[2]));
    const [name = '', step, ...rest] = isTitle ? path.slice(1) : path;
    const whole = this.content[name];
    const item = Array.isArray(whole) && !isTitle ? whole[Number(step)] : step;
    const ofItem = this.#written.get(`${name}\0${item}`);
    return ofItem ? [...ofItem, ...rest] : (this.#written.get(String(name)) ?? [this.#lastEntry]);
  }
}
