// When changes of one sort are too many to be a day's ordinary mapping.
import { groupBy } from '../../../support/group-by.js';
import type { Change } from '../change.js';
import { placesOf } from '../places.js';
import { PLACE_METRES, type Scene } from './alert-rule.js';

export interface Limit {
  /** This many in one place or in one changeset. */
  near: number;
  /** This many anywhere, and for each day this share of the devices on top. */
  anywhere: number;
  dailyShare: number;
}

export interface Crowd {
  changes: Change[];
  where: 'in one place' | 'in one changeset' | 'across the area';
}

export const limitAnywhere = (
  { anywhere, dailyShare }: Omit<Limit, 'near'>,
  { devices, days, leniency }: Scene,
): number => anywhere * leniency + dailyShare * days * devices.length;

/**
 * The groups of `changes` that reach the limit, counting only those that `counts`. A group may
 * overlap a larger one, but has changes of its own.
 */
export function crowdsOf(
  changes: Change[],
  limit: Limit,
  scene: Scene,
  counts: (change: Change) => boolean,
): Crowd[] {
  const reaches = (own: Change[], least: number): boolean => own.filter(counts).length >= least;
  const near = limit.near * scene.leniency;
  const anywhere = limitAnywhere(limit, scene);
  if (!reaches(changes, Math.min(near, anywhere))) return [];

  const groups = [
    ...placesOf(changes, PLACE_METRES).map((own): Crowd => ({
      changes: own,
      where: 'in one place',
    })),
    ...[...groupBy(changes, ({ changeset }) => changeset).values()].map((own): Crowd => ({
      changes: own,
      where: 'in one changeset',
    })),
  ].filter((group) => reaches(group.changes, near));

  // One changeset that empties one town is one crowd.
  const rest = new Set(changes);
  const crowds = groups
    .sort((a, b) => b.changes.length - a.changes.length)
    .filter((group) => group.changes.filter((change) => rest.delete(change)).length > 0);
  return reaches([...rest], anywhere)
    ? [...crowds, { changes: [...rest], where: 'across the area' }]
    : crowds;
}
