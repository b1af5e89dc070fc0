// Maps match a kind letter for letter, so this goes by the tags as they are, and not by what they mean.
import { groupBy } from '../../../support/group-by.js';
import { counted } from '../../../support/words.js';
import { DEVICE_KEY, KIND_KEY, kindsOf, type Tags } from '../../../tagging/index.js';
import type { Change } from '../change.js';
import type { AlertRule } from './alert-rule.js';

/** The findings of a device that also says that it is out of use, or is none. */
const DENIALS = ['lifecycle-conflict', 'surveillance-denied'];

/** The key by which a device that is still on the map stopped counting as `kind`, if it did. */
function keyOfLoss({ after, findings }: Change, kind: string): string | undefined {
  if (after?.tags[KIND_KEY] !== kind) return KIND_KEY;
  return findings.find(({ rule }) => DENIALS.includes(rule))?.key;
}

export const kindLost: AlertRule = {
  id: 'kind-lost',
  title: 'No longer counted as its kind',
  find(scene) {
    const known = new Set(kindsOf(scene.vocabulary).map(({ value }) => value));
    const kindIn = (tags?: Tags): string | undefined =>
      known.has(tags?.[KIND_KEY] ?? '') ? tags?.[KIND_KEY] : undefined;

    const retagged = scene.edits.map(({ change, was }) => {
      const kind = kindIn(was.tags);
      return { change, kind, key: kind && keyOfLoss(change, kind) };
    });
    // Whoever means to take a device off its host takes its kind too.
    const halfStripped = scene.changes
      .filter(
        ({ detail, replacedBy, after }) =>
          detail === 'stripped' && !replacedBy && kindIn(after?.tags),
      )
      .map((change) => ({ change, kind: kindIn(change.before?.tags), key: DEVICE_KEY }));

    const byKind = groupBy([...retagged, ...halfStripped], ({ change, kind, key }) =>
      key && !scene.told.has(change.id, key) ? kind : undefined,
    );
    return [...byKind].map(([kind, own]) => {
      const keys = [...new Set(own.map(({ key }) => key))].sort();
      return {
        changes: own.map(({ change }) => change),
        template: `${counted(own.length, 'device')} stopped counting as {kind}, by a change to {keys}. Maps choose what they show by kind.`,
        values: { kind, keys: keys.join(', ') },
        tells: (part) => keys.some((key) => key === part),
      };
    });
  },
};
