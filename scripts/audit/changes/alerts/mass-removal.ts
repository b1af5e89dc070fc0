import { groupBy } from '../../../support/group-by.js';
import { counted } from '../../../support/words.js';
import { type Change, DETAILS } from '../change.js';
import { placesOf } from '../places.js';
import { type AlertRule, PLACE_METRES } from './alert-rule.js';

export const MANY_REMOVALS = 5;

function breakdown(removals: Change[]): string {
  const ways = [...groupBy(removals, ({ detail }) => detail)];
  return ways
    .map(([way, own]) => `${ways.length > 1 ? own.length : 'all'} ${DETAILS[way]}`)
    .join(', ');
}

export const massRemoval: AlertRule = {
  id: 'mass-removal',
  title: 'Many devices removed',
  find({ changes }) {
    const removals = changes.filter(({ how }) => how.includes('removed'));
    const groups = [
      ...placesOf(removals, PLACE_METRES).map((own) => ({ own, where: 'place' })),
      ...[...groupBy(removals, ({ changeset }) => changeset).values()].map((own) => ({
        own,
        where: 'changeset',
      })),
    ].filter(({ own }) => own.filter(({ replacedBy }) => !replacedBy).length >= MANY_REMOVALS);

    // One changeset that empties one town is one alert.
    const told = new Set<Change>();
    return groups
      .sort((a, b) => b.own.length - a.own.length)
      .flatMap(({ own, where }) => {
        if (own.every((change) => told.has(change))) return [];
        for (const change of own) told.add(change);
        const template = `${counted(own.length, 'device')} went in one ${where} (${breakdown(own)}). Were they taken down?`;
        return { changes: own, template };
      });
  },
};
