import { groupBy } from '../../../support/group-by.js';
import { counted, grouped } from '../../../support/words.js';
import { type Change, DETAILS } from '../change.js';
import type { AlertRule } from './alert-rule.js';
import { crowdsOf, type Limit } from './crowds.js';

export const MANY_REMOVALS = 5;
const LIMIT: Limit = { near: MANY_REMOVALS, anywhere: 7, dailyShare: 0.0004 };

function breakdown(removals: Change[]): string {
  const ways = [...groupBy(removals, ({ detail }) => detail)];
  return ways
    .map(([way, own]) => `${ways.length > 1 ? grouped(own.length) : 'all'} ${DETAILS[way]}`)
    .join(', ');
}

export const massRemoval: AlertRule = {
  id: 'mass-removal',
  title: 'Many devices removed',
  find(scene) {
    const removals = scene.changes.filter(({ how }) => how.includes('removed'));
    return crowdsOf(removals, LIMIT, scene, ({ replacedBy }) => !replacedBy).map(
      ({ changes, where }) => ({
        changes,
        template: `${counted(changes.length, 'device')} went ${where}${scene.isSum ? '' : ` (${breakdown(changes)})`}. Were they taken down?`,
      }),
    );
  },
};
