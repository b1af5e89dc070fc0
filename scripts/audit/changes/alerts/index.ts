import { fillIn } from '../../../tagging/index.js';
import type { Alert } from '../change.js';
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
import { Told } from './told.js';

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
  return {
    rule,
    title,
    message: fillIn(template, values),
    wording: { template, values },
    ids: changes.map(({ id }) => id),
    changesets: [...new Set(changes.flatMap(({ changeset }) => changeset ?? []))].sort(
      (a, b) => a - b,
    ),
    position: changes[0]?.position,
  };
}

export interface Raised {
  alert: Alert;
  reason: Reason;
}

const sizeOf = ({ changes, standsFor = changes }: Reason): number => standsFor.length;

export function findAlerts(scene: Omit<Scene, 'edits' | 'told'>): Raised[] {
  const edits = editsAmong(scene.changes, scene.vocabulary);
  const told = new Told();
  return ALERT_RULES.flatMap((rule) => {
    const reasons = rule.find({ ...scene, edits, told }).filter((reason) => sizeOf(reason) > 0);
    for (const reason of reasons) told.add(reason);
    return reasons
      .sort((a, b) => sizeOf(b) - sizeOf(a))
      .map((reason) => ({ alert: alertFor(rule, reason), reason }));
  });
}
