import type { Ids } from '../kinds.js';
import type { Planned } from '../makers/plan.js';
import type { Sources } from '../read/sources.js';
import type { Link, Scope } from '../references.js';
import type { Finding, Rule } from '../rule.js';
import type { Field, Preset, Schema, Translation } from '../types.js';

/** What a check sees: the pack as written, as compiled, and what it extends. */
export interface Context extends Scope {
  compiled: Schema;
  links: Link[];
  /** What the pack's amendments go on to change, as they leave it. */
  amended?: Schema;
  /** What they go on to drop. */
  dropped?: Ids;
  /** The sources without what the makers add to them, and the presets that the makers add. */
  written?: Sources;
  planned?: Planned[];
  /** Where the sources are what a pack's amendments have changed: that pack's translations. */
  amenderTranslations?: Translation[];
}

export interface Check extends Rule {
  check(context: Context): Iterable<Finding> | Promise<Iterable<Finding>>;
}

export const fieldById = ({ compiled, stock }: Context, id: string): Field | undefined =>
  compiled.fields[id] ?? stock?.fields[id];

export const presetById = ({ compiled, stock }: Context, id: string): Preset | undefined =>
  compiled.presets[id] ?? stock?.presets[id];

/** The ids of one kind, the pack's own first so that they win a tie among suggestions. */
export function idsOf(
  { compiled, stock }: Context,
  kind: 'presets' | 'fields' | 'categories',
): string[] {
  return [...Object.keys(compiled[kind]), ...Object.keys(stock?.[kind] ?? {})];
}

/** The stock presets that the pack does not override, and then the pack's own. */
export function allPresets({ compiled, stock }: Context): [string, Preset][] {
  const kept = Object.entries(stock?.presets ?? {}).filter(([id]) => !(id in compiled.presets));
  return [...kept, ...Object.entries(compiled.presets)];
}
