import { BUNDLED_FACTS } from '../../generated/bundled-facts.js';
import type { Facts } from '../../generated/Facts.js';
import { valueOf } from '../tags.js';
import type { Vocabulary } from './vocabulary.js';

/** What is known about real use. schema/facts.schema.json describes each member. */
export type KnownFacts = typeof BUNDLED_FACTS;

export type Format = keyof KnownFacts['formats'];

/** Each member of `upper` replaces that of `lower`, except that `kinds` is added to. */
export function factsOver<Lower extends Facts>(lower: Lower, upper: Facts = {}): Lower {
  const kinds = Object.entries(upper.kinds ?? {}).map(([value, facts]) => [
    value,
    { ...valueOf(lower.kinds ?? {}, value), ...facts },
  ]);
  const added = upper.kinds && { kinds: { ...lower.kinds, ...Object.fromEntries(kinds) } };
  return { ...lower, ...upper, ...added };
}

export const factsOf = ({ facts }: Pick<Vocabulary, 'facts'>): KnownFacts =>
  factsOver(BUNDLED_FACTS, facts);

/** Each item of a table's lists, with the name of its list. */
export function byItem<Name extends string>(
  table: Partial<Record<Name, readonly string[]>>,
): Map<string, Name> {
  const lists = Object.entries(table) as [Name, readonly string[]][];
  return new Map(lists.flatMap(([name, items]) => items.map((item) => [item, name] as const)));
}
