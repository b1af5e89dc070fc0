// Rule 5: the editor says only what is true, about what is kept and what arrived.
import { isGivenUp, lostFacts } from './arrived.js';
import { has, type Breach, type Evidence } from './evidence.js';
import { isDeletion } from './facts.js';

type Said = ReturnType<typeof Evidence.prototype.all<'said'>>[number];
type Check = (evidence: Evidence, said: Said, changeset: number) => boolean;

/** Counts an upload that was on its way, and passes over what two tabs both did. */
const noneArrived: Check = (evidence, { unsaved, at }) =>
  !evidence
    .by('mapper')
    .filter(({ write }) => write.sentAt <= at)
    .filter(({ text }) => evidence.meant.filter((fact) => fact.text === text).length <= 1)
    .some((fact) => has(evidence.facts(unsaved), fact));

const CLAIMS: [kind: string, words: RegExp, isTrue: Check][] = [
  [
    'kept in this browser',
    /kept in this browser/,
    (evidence, { unsaved }) =>
      !lostFacts(evidence).some(
        (fact) =>
          has(evidence.facts(unsaved), fact) && !(isDeletion(fact) && evidence.wasInUse(fact.id)),
      ),
  ],
  [
    'did reach the server',
    /did reach the server, as changeset (\d+)/,
    (evidence, { at }, changeset) =>
      evidence.all('write').some((write) => write.changeset === changeset && write.at < at),
  ],
  ['have not been uploaded', /have not been uploaded/, noneArrived],
  ['did not reach the server', /did not reach the server/, noneArrived],
  [
    'not uploaded yet',
    /since then are not uploaded yet/,
    (evidence, said) => said.unsaved.length > 0 && noneArrived(evidence, said, 0),
  ],
  [
    'holds copies',
    /changeset (\d+) holds copies/,
    (evidence, _, changeset) =>
      evidence
        .by('mapper')
        .some(({ id, write }) => write.changeset === changeset && evidence.twinsOf(id).length > 1),
  ],
  [
    'deletions were not made',
    /Some deletions in changeset (\d+) were not made/,
    (evidence, { at }, changeset) => {
      const made = evidence.written.filter(({ write }) => write.changeset === changeset);
      const press = evidence.pressBefore(made[0]?.write.sentAt ?? at);
      const earlier = made.length > 0 ? [press] : evidence.all('press');
      const listed = earlier.flatMap((one) => evidence.facts(one.listed));
      return listed.some((fact) => isDeletion(fact) && !has(made, fact));
    },
  ],
];

export function* saysWhatIsTrue(evidence: Evidence): Generator<Breach> {
  for (const said of evidence.all('said')) {
    for (const [kind, words, isTrue] of CLAIMS) {
      const match = words.exec(said.text);
      if (!match || isTrue(evidence, said, Number(match[1]))) continue;
      yield { rule: 5, kind: `untrue "${kind}"`, text: `It said: ${said.text}` };
    }
  }
}

/** The success screen says that what was listed has arrived, and names the changeset. */
export function* successIsTrue(evidence: Evidence): Generator<Breach> {
  for (const { changeset, at } of evidence.all('success')) {
    const listed = evidence.facts(evidence.pressBefore(at).listed);
    // Whether the mapper is told of a skipped deletion is for rule 3.
    const due = listed.filter((fact) => !(isDeletion(fact) && evidence.wasInUse(fact.id)));
    const missing = due.find(
      (fact) => !evidence.hasArrived(fact, at) && !isGivenUp(evidence, fact, -1, at),
    );
    if (missing) yield { rule: 5, kind: 'untrue success', text: `Not there: ${missing.text}.` };

    const own = evidence.by('mapper').filter(({ write }) => write.at < at);
    const isEmpty = !evidence.all('write').some((write) => write.changeset === changeset);
    if (isEmpty && own.some((fact) => !isDeletion(fact) && has(listed, fact))) {
      yield { rule: 5, kind: 'wrong changeset', text: `Changeset ${changeset} is empty.` };
    }
  }
}
