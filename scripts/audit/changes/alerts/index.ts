import { fillIn } from '../../../tagging/index.js';
import type { Alert, Change } from '../change.js';
import { type AlertRule, editsAmong, type Reason, type Scene } from './alert-rule.js';
import { bearingWiped } from './bearing-wiped.js';
import { duplicateStack } from './duplicate-stack.js';
import { grid } from './grid.js';
import { hostLostTags } from './host-lost-tags.js';
import { kindChanged } from './kind-changed.js';
import { kindLost } from './kind-lost.js';
import { longMove } from './long-move.js';
import { makerChanged } from './maker-changed.js';
import { makerOutsideRegions } from './maker-outside-regions.js';
import { massAddition } from './mass-addition.js';
import { massRemoval } from './mass-removal.js';
import { sameChange } from './same-change.js';

/** In the order of the reports. The last three are general, and leave out what another has told. */
export const ALERT_RULES: readonly AlertRule[] = [
  massRemoval,
  makerOutsideRegions,
  duplicateStack,
  grid,
  hostLostTags,
  longMove,
  kindChanged,
  makerChanged,
  bearingWiped,
  kindLost,
  massAddition,
  sameChange,
];

function alertFor({ id: rule, title }: AlertRule, reason: Reason): Alert {
  const { changes, template, values = {} } = reason;
  // A device that was deleted and added again is two changes, and one story.
  const standsFor = [...changes, ...(reason.standsFor ?? [])]
    .flatMap(({ replaces, replacedBy }) => replaces ?? replacedBy ?? [])
    .concat(reason.standsFor?.map(({ id }) => id) ?? []);
  return {
    rule,
    title,
    message: fillIn(template, values),
    wording: { template, values },
    ids: changes.map(({ id }) => id),
    ...(standsFor.length > 0 && { standsFor }),
    changesets: [...new Set(changes.flatMap(({ changeset }) => changeset ?? []))].sort(
      (a, b) => a - b,
    ),
    position: changes[0]?.position,
  };
}

export function findAlerts(scene: Omit<Scene, 'edits' | 'told'>): Alert[] {
  const edits = editsAmong(scene.changes, scene.vocabulary);
  const told = new Set<Change>();
  return ALERT_RULES.flatMap((rule) => {
    const reasons = rule
      .find({ ...scene, edits, told })
      .filter(({ changes }) => changes.length > 0);
    for (const { changes, standsFor = [], partly } of reasons) {
      const untold = new Set(partly);
      for (const change of changes.concat(standsFor)) if (!untold.has(change)) told.add(change);
    }
    return reasons
      .sort((a, b) => b.changes.length - a.changes.length)
      .map((reason) => alertFor(rule, reason));
  });
}
