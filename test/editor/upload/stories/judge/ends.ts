// Rule 4: a press of Upload opens at most two changesets, and ends in something to act on.
import type { Breach, Evidence } from './evidence.js';
import { isDeletion } from './facts.js';

export function* itEnds(evidence: Evidence): Generator<Breach> {
  const opened = evidence.all('opened').filter(({ isRepeat }) => !isRepeat);
  for (const press of evidence.all('press')) {
    const count = opened.filter(({ at }) => evidence.pressBefore(at)?.at === press.at).length;
    if (count <= 2) continue;
    const isStale = ({ id, base }) =>
      evidence.by('rival').some((fact) => fact.id === id && fact.base >= base);
    const stale = evidence.facts(press.listed).filter(isDeletion).find(isStale);
    yield {
      rule: 4,
      kind: `too many changesets${stale ? ' for a stale deletion' : ''}`,
      text: `One press opened ${count} changesets.`,
    };
  }
  if (evidence.all('end').some(({ outcome }) => outcome === 'none')) {
    yield { rule: 4, kind: 'no end', text: 'There came no success, conflict or error.' };
  }
  if (evidence.record.ending === 'stuck') {
    yield { rule: 4, kind: 'stuck', text: 'On a sound link the mapper still could not finish.' };
  }
}
