// Where a device went that is no longer on its object. The map before and after cannot tell a merge
// from a removal beside a like device, but the undo steps can.
import { metresBetween } from '../../../tagging/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { positionOf } from '../page/position.js';
import type { Thing, ThingChange } from './map-view.js';
import { stepsOf } from './steps.js';

/** The id of the object that it is on now, unless it was merged into another device. */
export type Fate = { isMerged: true } | { isMerged?: false; id: string };

/** Lower for the likelier pair: by how much of the new node the old one had, and then by distance. */
function unlikeness(from: Thing, to: Thing): [number, number] {
  const had = Object.values(from.tags);
  const strange = Object.values(to.tags).filter((value) => !had.includes(value)).length;
  return [
    strange,
    from.loc && to.loc ? metresBetween(positionOf(from.loc), positionOf(to.loc)) : 0,
  ];
}

function fatesIn(step: ThingChange[]): Map<string, Fate> {
  const left = step.flatMap(({ base, head }) => (hasDevice(base) && !hasDevice(head) ? base : []));
  const made = step.flatMap(({ base, head }) => (hasDevice(head) && !hasDevice(base) ? head : []));
  const pairs = left
    .flatMap((from) => made.map((to) => ({ from, to, rank: unlikeness(from, to) })))
    .sort(({ rank: a }, { rank: b }) => a[0] - b[0] || a[1] - b[1]);
  const fates = new Map<string, Fate>();
  const taken = new Set<Thing>();
  for (const { from, to } of pairs) {
    if (fates.has(from.id) || taken.has(to)) continue;
    fates.set(from.id, { id: to.id });
    taken.add(to);
  }
  if (step.some(({ head }) => hasDevice(head))) {
    for (const { id } of left) if (!fates.has(id)) fates.set(id, { isMerged: true });
  }
  return fates;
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

/** The fates in the unsaved edits. */
export function unsavedFates({ context }: Editor): Map<string, Fate> {
  const history = context.history();
  const changes = Object.values(history.difference().changes());
  // Writing out the history takes time, and is needed only if a saved device has left its object.
  const saved =
    changes.some(({ base, head }) => hasDevice(base) && !hasDevice(head)) && history.toJSON();
  return fatesOf(saved ? stepsOf(saved, (id) => history.base().hasEntity(id)) : []);
}
