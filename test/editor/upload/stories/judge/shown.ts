// Rule 1: only what was shown is sent.
import { has, type Breach, type Evidence } from './evidence.js';
import { isDeletion } from './facts.js';
import { overwrittenBy } from './overwritten.js';

export function* onlyWhatWasShown(evidence: Evidence): Generator<Breach> {
  for (const fact of evidence.by('mapper')) {
    const { sentAt, changeset } = fact.write;
    const isListed = has(evidence.facts(evidence.pressBefore(sentAt)?.listed ?? []), fact);
    const isMeant =
      has(evidence.meant, fact) || (isDeletion(fact) && evidence.isCopyToRemove(fact.id, sentAt));
    if (isListed && isMeant) continue;
    // These two are for rule 2 to judge.
    if (fact.text.endsWith('is brought back')) continue;
    if (!isDeletion(fact) && !isMeant && overwrittenBy(evidence, fact).length > 0) continue;

    const what = !isDeletion(fact)
      ? 'change'
      : `deletion${evidence.twinsOf(fact.id).length > 1 ? ' of a copy' : ''}`;
    const listing = `the save screen ${isListed ? 'listed' : 'did not list'} it`;
    yield {
      rule: 1,
      kind: isMeant ? `unlisted ${what}` : `${what} that nobody made`,
      text: `In changeset ${changeset}, ${fact.text}; ${listing}.`,
    };
  }
}
