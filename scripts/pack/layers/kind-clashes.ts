import { factsOf } from '../../tagging/vocabulary/facts.js';
import { KIND_CLASHES } from '../check/kinds.js';
import type { Layer } from './find-layers.js';
import type { Stack } from './stack.js';

/** Reports kinds that two extended packs, neither of which knows the other, do not keep apart. */
export function reportKindClashes(extended: Layer[], top: Layer, stack: Stack): void {
  const kinds = Object.entries(factsOf(stack).kinds).map(([value, kind]) => ({
    value,
    kind,
    author: [...extended, top].findLast(({ sources }) =>
      Object.hasOwn(sources.facts?.data.kinds ?? {}, value),
    ),
  }));
  for (const later of kinds) {
    for (const earlier of kinds) {
      const [first, second] = [earlier.author, later.author];
      // The top pack's own checks see whatever it describes.
      if (!first?.entry || !second?.entry || second.beneath.has(first)) continue;
      if (extended.indexOf(first) >= extended.indexOf(second)) continue;
      for (const [rule, shared] of KIND_CLASHES) {
        const both = shared(earlier.kind, later.kind);
        const message = `${first.name} gives ${earlier.value} ${both}, and ${second.name} gives ${later.value} the same. Change one under "kinds" in this pack's facts.json.`;
        if (both) top.report(rule, { ...second.entry, message });
      }
    }
  }
}
