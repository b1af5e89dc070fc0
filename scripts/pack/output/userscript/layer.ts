// What a userscript carries: only what the pack changes, so that it fits over any 7.x schema.
import type { StringPath, Text } from '../../flat-strings.js';
import type { AnyKind } from '../../kinds.js';
import type { Deprecations } from '../../types.js';

/** A preset, field or category. */
export type Entry = Record<string, unknown>;

/** What an amendment did to a stock entry. A member that is set to null is removed. */
export interface Patch {
  set: Entry;
  /** By the name of a list. An item is added before `next`, or else at the end. */
  lists: Record<string, { add: [item: string, next?: string][]; remove: string[] }>;
}

export type Change = { kind: AnyKind; ids: string[] } & (
  { entry: Entry } | { patch: Patch } | { drop: true }
);

export interface LayerText {
  path: StringPath;
  /** By language. English is absent where the pack only translates a stock text. */
  own: Record<string, Text>;
  /** Stock texts that say the same in English, and so have a translation to lend. */
  stock?: StringPath[];
  /** The stock schema's own text at `path` still holds. */
  keeps?: true;
  /** What an amendment did to this list of English search words. */
  words?: Patch['lists'][string];
}

export interface Layer {
  name: string;
  changes: Change[];
  /** By geometry, what the list of presets offers before stock's own. */
  defaults: [geometry: string, ids: string[]][];
  deprecated: Deprecations;
  discarded: [key: string, values: true | Record<string, true>][];
  texts: LayerText[];
}
