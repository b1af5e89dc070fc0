import type { AnyKind } from '../pack/kinds.js';
import type { ById } from '../pack/types.js';

/** A preset, field or category that nothing has checked yet. */
export type Definition = Record<string, unknown>;

export type Tables = Record<AnyKind, ById<Definition>>;

/** A built pack of any age, as it was found. */
export interface Built extends Tables {
  defaults?: unknown;
  deprecated?: unknown;
  discarded?: unknown;
  /** What each translation file has under `presets`, by language code. */
  languages: ById<unknown>;
}

/** Takes down something that the author should know: a sentence, and what it applies to. */
export type Note = (sentence: string, item: string) => void;
