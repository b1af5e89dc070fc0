import { expect, test } from 'vitest';
import { auditLeanly } from '../../scripts/audit/audit.js';
import { maprouletteReport } from '../../scripts/audit/reports/maproulette.js';
import { loadVocabulary } from '../../scripts/pack/vocabulary.js';
import { reader } from './helpers.js';

const audit = auditLeanly([reader(1, { direction: '-30' })], await loadVocabulary());

test.each([
  [0, [expect.stringContaining('no tasks')]],
  [50_000, []],
  [50_001, [expect.stringMatching(/50,001 tasks.*at most 50,000/)]],
])('writes %i tasks, and says so if MapRoulette would refuse them', (count, expected) => {
  const notices = [];
  const [object] = audit.flagged();
  const flagged = () => Array(count).fill(object);
  const summary = { ...audit.summary, objectsWithFindings: count };
  const onNotice = (notice) => notices.push(notice);
  const pieces = maprouletteReport({ ...audit, summary, flagged }, { subject: 'test', onNotice });
  expect([...pieces].join('').split('\n')).toHaveLength(count + 1);
  expect(notices).toEqual(expected);
});
