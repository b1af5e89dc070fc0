// Rule 3: nothing is lost, and nothing arrives twice.
import { has, type Breach, type Evidence } from './evidence.js';
import { isDeletion, type Fact } from './facts.js';

/** Whether the mapper gave the fact up between two times, or was told that it was not made. */
export function isGivenUp(evidence: Evidence, fact: Fact, from: number, to = Infinity) {
  const within = ({ at }: { at: number }) => at > from && at < to;
  const isTakenBack = evidence
    .all('edit')
    .filter(within)
    .some(({ before, after }) => has(evidence.added(after, before), fact));
  const isLeftToTheirs = evidence
    .all('choice')
    .filter((choice) => within(choice) && !choice.keepsMine)
    .some(({ at }) => {
      // A new object may have another id by now.
      const listed = evidence.facts(evidence.pressBefore(at).listed);
      const own = listed.find(({ text }) => text === fact.text);
      return own && evidence.choicesAbout(own.id).some((choice) => choice.at === at);
    });
  const isInFile = evidence.all('file').some(({ changes }) => has(evidence.facts(changes), fact));
  const isSkipped =
    isDeletion(fact) &&
    evidence.wasInUse(fact.id) &&
    evidence.all('said').some(({ at, text }) => at > from && /Some deletions/.test(text));
  return isTakenBack || isLeftToTheirs || isInFile || isSkipped;
}

/** What the mapper made and kept, and the server never got. */
export function lostFacts(evidence: Evidence) {
  if (evidence.record.ending !== 'finished') return [];
  return evidence.all('edit').flatMap(({ before, after, at }) =>
    evidence
      .added(before, after)
      .filter((fact) => has(evidence.meant, fact))
      .filter((fact) => !evidence.hasArrived(fact) && !isGivenUp(evidence, fact, at)),
  );
}

export function* nothingLost(evidence: Evidence): Generator<Breach> {
  for (const fact of lostFacts(evidence)) {
    const mayBeSkipped = isDeletion(fact) && evidence.wasInUse(fact.id);
    const kind = mayBeSkipped ? 'deletion lost or skipped in silence' : 'lost';
    yield { rule: 3, kind, text: `The server never got: ${fact.text}.` };
  }
}

export function* nothingTwice(evidence: Evidence): Generator<Breach> {
  const mine = evidence.by('mapper');
  for (const fact of mine.filter(({ part }) => part === 'new')) {
    const twins = evidence.twinsOf(fact.id);
    if (twins.length < 2 || twins[0] !== fact) continue;
    const ids = twins.map(({ id }) => id);
    const text = `${ids.join(' and ')} are both ${fact.text}.`;
    const sent = twins.filter(({ write }) => !write.isRepeat);
    if (sent.length > 1) {
      const tabs = new Set(sent.map(({ write }) => evidence.pressBefore(write.sentAt)?.tab));
      yield { rule: 3, kind: `sent twice by ${tabs.size > 1 ? 'two tabs' : 'one tab'}`, text };
    } else if (evidence.record.ending === 'finished') {
      const kind = troubleWithCopies(evidence, ids, fact.write.changeset);
      if (kind) yield { rule: 3, kind, text };
    }
  }
}

/** Whether anyone went on to edit or use an object that the changeset made. */
function isBuiltOn(evidence: Evidence, changeset: number) {
  const writes = evidence.all('write');
  const made = writes.filter((write) => write.changeset === changeset);
  const ids = made.flatMap(({ versions }) => versions).map(({ id }) => id);
  return [
    ...writes.filter((write) => !made.includes(write)).flatMap(({ versions }) => versions),
    ...evidence.all('edit').flatMap(({ after }) => after),
  ].some(({ id, children }) => [id, ...children].some((one) => ids.includes(one)));
}

function troubleWithCopies(evidence: Evidence, ids: string[], changeset: number) {
  const left = ids.filter((id) => !evidence.history(id).at(-1).deleted);
  const offer = evidence.all('copies').findLast((entry) => entry.changeset === changeset);
  if (!offer) return left.length > 1 && 'copies not announced';
  if (!offer.removes) return undefined;

  const isTouched = [...evidence.by('rival'), ...evidence.meant].some(({ id }) => ids.includes(id));
  if (left.length === 0) return !isTouched && 'original removed with its copies';
  const isSpared = evidence
    .all('said')
    .some(({ at, text }) => at > offer.at && /copies were left alone/.test(text));
  if (isSpared && isBuiltOn(evidence, changeset)) return undefined;
  const isExcused = (id: string) =>
    isGivenUp(evidence, { id, part: 'existence', text: `${id} is deleted`, base: 1 }, offer.at);
  return left.length > 1 && !left.some(isExcused) && 'copies not removed';
}
