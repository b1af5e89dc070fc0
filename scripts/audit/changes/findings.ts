// The findings that each change brought in or settled, by an audit of what changed and no more.
import type { OsmElement } from '../../osm/element.js';
import type { TableFacts } from '../../osm/reader.js';
import { hasPosition } from '../../osm/values.js';
import { DUPLICATE_METRES, type Finding, type Vocabulary } from '../../tagging/index.js';
import { auditElements } from '../audit.js';
import type { Change } from './change.js';
import { nearTest } from './places.js';
import { givesKey } from './tables.js';

/** `changed`, and whatever in `all` may be near enough to be their duplicate. */
function withNeighbours(changed: OsmElement[], all: readonly OsmElement[]): Set<OsmElement> {
  const isNear = nearTest(changed.filter(hasPosition), DUPLICATE_METRES);
  const wanted = new Set(changed);
  // A new object whose negative id was taken is in `changed` as a copy under another.
  const copied = new Set(changed.filter(({ id }) => id < 0).map(({ tags }) => tags));
  for (const element of all) {
    if (element.id < 0 && copied.has(element.tags)) continue;
    if (hasPosition(element) && isNear(element)) wanted.add(element);
  }
  return wanted;
}

/** A tag that goes from one unreadable value to another has neither settled nor brought in anything. */
const without = (findings: readonly Finding[], others: readonly Finding[]): Finding[] =>
  findings.filter(({ rule, key }) => !others.some((one) => one.rule === rule && one.key === key));

export function addFindings(
  changes: Change[],
  sets: Record<'before' | 'after', readonly OsmElement[]>,
  vocabulary: Vocabulary,
  table?: TableFacts,
): void {
  function findingsOn(side: 'before' | 'after'): (change: Change) => readonly Finding[] {
    const changed = changes.flatMap((change) => change[side] ?? []);
    const { objects } = auditElements(withNeighbours(changed, sets[side]), vocabulary);
    const byElement = new Map<OsmElement | undefined, readonly Finding[]>(
      objects.map(({ element, findings }) => [element, findings]),
    );
    return (change) => byElement.get(change[side]) ?? [];
  }
  const [before, after] = [findingsOn('before'), findingsOn('after')];
  for (const change of changes) {
    change.findings = without(after(change), before(change)).filter(({ key }) =>
      givesKey(table, key),
    );
    // A device that is gone takes its faults along, and nobody has mended them.
    change.settled = change.how.includes('removed') ? [] : without(before(change), after(change));
  }
}
