import { printable } from '../support/printable.js';
import type { Tags } from '../tagging/tags.js';
import type { ElementType, OsmElement } from './element.js';
import { isErrorRemark } from './overpass/failures.js';

/** Says which objects to keep. */
export interface TagFilter {
  test: (tags: Tags) => boolean;
  /** Whatever passes `test` has one of these inside a key or value. PBF is searched for them. */
  strings: readonly string[];
}

/** An object as its file gives it. The id is 0 where the file gives none. */
export interface RawElement extends OsmElement {
  /** `deleted`: gone from the map. The other two are JOSM's changes that are not uploaded yet. */
  state?: 'deleted' | 'deleted-locally' | 'modified-locally';
}

export type IdSets = Record<ElementType, Set<number>>;
export type IdRange = { min: number; max: number };
export type IdRanges = Partial<Record<ElementType, IdRange>>;

export const noIds = (): IdSets => ({ node: new Set(), way: new Set(), relation: new Set() });

export function idsOf(elements: readonly OsmElement[]): IdSets {
  const ids = noIds();
  for (const { type, id } of elements) ids[type].add(id);
  return ids;
}

export interface TableFacts {
  /** The keys that it has columns for, unless one column holds all the other tags. */
  columns?: readonly string[];
  /** The keys whose values a spreadsheet seems to have rewritten. */
  rewrittenKeys: readonly string[];
}

/** What a source says of itself. */
export interface About {
  /** When its data was taken from the map, in ISO 8601. */
  date?: string;
  /** Its format marks its end, so a cut copy would have been refused. */
  hasEndMark?: boolean;
  /** It is an osmChange file: its objects are edits, in order. */
  isChangeFile?: boolean;
  table?: TableFacts;
  /** The member `STATE_MEMBER` of a JSON file, not yet checked. */
  state?: unknown;
}

/** Where a state file of `changes` keeps what is not Overpass JSON. */
export const STATE_MEMBER = 'id-surveillance';

/** What one pass over a source is after. A reader may hand over more than that, never less. */
export interface Sink {
  filter?: TagFilter;
  ids?: IdSets;
  /** Without this, an osmChange file is refused. */
  takesChangeFiles?: boolean;
  /** By offset, the ids in each PBF block: noted in the first pass, so that later ones can skip. */
  blockRanges: Map<number, IdRanges>;
  element(element: RawElement): void;
  /** Takes the place of `element` where the tags are the columns `names`, which may be renamed. */
  row?(element: RawElement, names: readonly string[]): void;
  notice(message: string): void;
  about?(facts: About): void;
  /** Receives the date that the source gives for its data. */
  date?(date: string): void;
  /** The result of an Overpass `out count` statement. */
  count?(total: number): void;
  /** Called by a reader that leaves out objects on the strength of `filter` or `ids`. */
  skipped(): void;
}

/** A fault in the data. The message is to follow the source's name and a colon. */
export class DataError extends Error {
  override name = 'DataError';

  constructor(
    message: string,
    public line?: number,
  ) {
    super(message);
  }
}

export const cutShort = (where: string, line?: number): DataError =>
  new DataError(`it ends ${where}, so it is cut short. Download or copy it again.`, line);

/** A value from the data, short and on one line, to quote in a message. */
export function quoted(value: unknown): string {
  if (value instanceof Object) return Array.isArray(value) ? 'a list' : 'an object';
  const start = typeof value === 'string' ? value.slice(0, 100) : value;
  const text = printable(JSON.stringify(start)?.slice(0, 61) ?? 'nothing');
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Overpass answers a failed query with the objects found so far and a remark after them. */
export function checkRemark(remark: string, sink: Sink): void {
  const text = printable(
    remark
      .trim()
      .slice(0, 2 ** 16)
      .replace(/\s+/g, ' ')
      .slice(0, 500),
  );
  if (isErrorRemark(remark)) {
    throw new DataError(`the server gave up, so the data is incomplete. It said: ${text}`);
  }
  if (text) sink.notice(`the server remarked: ${text}`);
}
