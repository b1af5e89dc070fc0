// Rule 5: the counts in a suggested comment are those of the changeset.
import type { Breach, Evidence } from './evidence.js';
import { has } from './evidence.js';
import { isDeletion } from './facts.js';

const KINDS = {
  ALPR: 'Plate readers',
  camera: 'Cameras',
  gunshot_detector: 'Gunshot detectors',
  guard: 'Guards',
};
const OTHERS = 'Other objects edited';

/** One line for each thing counted, such as `Cameras added`. Empty for a mapper's own words. */
function claimedIn(comment: string) {
  return comment.split('. ').flatMap((sentence) => {
    const [, kind, rest = ''] = /^([\w ]+): (\d.*)/.exec(sentence) ?? [];
    if (kind === OTHERS) return Array(Number(rest)).fill(OTHERS);
    return [...rest.matchAll(/(\d+) (added|removed|moved|retagged)/g)].flatMap(
      ([, count, action]) => Array(Number(count)).fill(`${kind} ${action}`),
    );
  });
}

function countedFor(evidence: Evidence, id: string, version: number) {
  const history = evidence.history(id);
  const after = history.find((one) => one.version === version);
  const before = history[history.indexOf(after) - 1];
  if (after.tags.man_made !== 'surveillance') return [OTHERS];
  const sorted = ({ tags }) => String(Object.entries(tags).sort());
  const actions = !before
    ? ['added']
    : after.deleted
      ? ['removed']
      : [before.loc !== after.loc && 'moved', sorted(before) !== sorted(after) && 'retagged'];
  const kind = KINDS[after.tags['surveillance:type']] ?? 'Other devices';
  const lines = actions.filter(Boolean).map((action) => `${kind} ${action}`);
  return lines.length > 0 ? lines : [OTHERS];
}

export function* commentIsTrue(evidence: Evidence): Generator<Breach> {
  for (const [id, comment] of Object.entries(evidence.record.comments)) {
    const claimed = claimedIn(comment);
    // The editor cannot foresee the browser's repeat.
    const writes = evidence
      .all('write')
      .filter(({ changeset, isRepeat }) => changeset === Number(id) && !isRepeat);
    const facts = evidence.written.filter(({ write }) => write.changeset === Number(id));
    // An object that is brought back may fairly be called added or changed.
    const bringsBack = facts.some(({ text }) => text.endsWith('is brought back'));
    if (claimed.length === 0 || writes.length === 0 || bringsBack) continue;

    const held = writes
      .flatMap(({ versions }) => versions)
      .flatMap((one) => countedFor(evidence, one.id, one.version));
    if (String(claimed.sort()) === String(held.sort())) continue;
    const listed = evidence.facts(evidence.pressBefore(writes[0].sentAt)?.listed ?? []);
    const lacksDeletion = listed.some((fact) => isDeletion(fact) && !has(facts, fact));
    yield {
      rule: 5,
      kind: lacksDeletion ? 'comment counts a deletion that was not made' : 'untrue comment',
      text: `Changeset ${id} says "${comment}", and holds: ${held.join(', ')}.`,
    };
  }
}
