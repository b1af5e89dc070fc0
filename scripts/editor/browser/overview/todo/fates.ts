// Where a device went that is no longer on its object. The map before and after cannot tell a merge
// from a removal beside a like device, but the undo steps can.
import type { ThingChange } from '../../edits/map-view.js';
import { hasDevice } from '../../page/has-device.js';

/** The id of the object that it is on now, unless it was merged into another device. */
export type Fate = { isMerged: true } | { isMerged?: false; id: string };

function fatesIn(step: ThingChange[]): Map<string, Fate> {
  const having = (before: boolean, after: boolean): string[] =>
    step
      .filter(({ base, head }) => hasDevice(base) === before && hasDevice(head) === after)
      .map(({ base, head }) => (base ?? head)!.id);
  const [left, made, kept] = [having(true, false), having(false, true), having(true, true)];
  const fates = left.flatMap((id, place): [string, Fate][] => {
    if (made[place]) return [[id, { id: made[place] }]];
    return made.length + kept.length > 0 ? [[id, { isMerged: true }]] : [];
  });
  return new Map(fates);
}

/** By the id of the object that each device was on at first. One that was removed has no fate. */
export function fatesOf(steps: ThingChange[][]): Map<string, Fate> {
  const fates = new Map<string, Fate>();
  for (const step of steps) {
    const own = fatesIn(step);
    const hasLeft = (id: string): boolean =>
      step.some(({ base, head }) => base?.id === id && hasDevice(base) && !hasDevice(head));
    for (const [first, fate] of fates) {
      if (fate.isMerged || !hasLeft(fate.id)) continue;
      const next = own.get(fate.id);
      own.delete(fate.id);
      if (next) fates.set(first, next);
      else fates.delete(first);
    }
    for (const [id, fate] of own) fates.set(id, fate);
  }
  return fates;
}
