// Rule 2: nobody else's edit is overwritten, unless the mapper chose that on the conflict screen.
import { has, type Breach, type Evidence, type Written } from './evidence.js';
import { isDeletion } from './facts.js';

/** The second mapper's edits that a fact replaces, and that the first had not seen. */
export function overwrittenBy(evidence: Evidence, fact: Written) {
  const meant = evidence.meant.filter(({ text, at }) => text === fact.text && at < fact.write.at);
  const seen = Math.max(0, ...meant.map(({ base }) => base));
  const earlier = evidence.written.filter(
    ({ id, write }) => id === fact.id && write.at < fact.write.at,
  );
  const standing = earlier.filter(
    (one) => one === earlier.findLast(({ part }) => part === one.part),
  );
  return standing.filter(
    ({ part, base, write }) =>
      write.by === 'rival' && base >= seen && (isDeletion(fact) || part === fact.part),
  );
}

/** Whether "Keep mine" under these words extends to a fact. */
function covers(words: string, { part }: Written, isMeant: boolean) {
  // A list of nodes or members clashes as a whole.
  if (part.startsWith('child ') && /(Nodes|members) were changed by both/.test(words)) return true;
  return isMeant && words.includes(/^tag (.*)/.exec(part)?.[1] ?? '');
}

export function* nothingOverwritten(evidence: Evidence): Generator<Breach> {
  for (const fact of evidence.by('mapper')) {
    for (const lost of overwrittenBy(evidence, fact)) {
      const choices = evidence
        .choicesAbout(fact.id)
        .filter(({ at }) => at > lost.write.at && at < fact.write.sentAt);
      const isMeant = has(evidence.meant, fact) || fact.part === 'existence';
      const isChosen = ({ keepsMine, text }) => keepsMine && covers(text, fact, isMeant);
      if (choices.some(isChosen)) continue;
      const how = choices.length > 0 ? 'beyond the choice made' : 'with no conflict';
      yield {
        rule: 2,
        kind: `${isMeant ? 'overwritten' : 'reverted'} ${how}`,
        text: `In changeset ${fact.write.changeset}, ${fact.text}, after the rival's "${lost.text}".`,
      };
    }
  }
}
