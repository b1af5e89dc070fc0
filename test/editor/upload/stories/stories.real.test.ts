import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pathInRelease, SECOND_RELEASE } from '../../../helpers/released.js';
import { aachen, openStage, report, type Stage } from './stage.js';

/** These once found a fault. */
const KEPT = [140, 196, 206];
const SEEDS = [...Array.from({ length: 22 }, (_, index) => index + 1), ...KEPT];

let elements: Awaited<ReturnType<typeof aachen>>;
let stage: Stage;
beforeAll(async () => void (elements = await aachen()));

describe('on Aachen', () => {
  beforeAll(async () => void (stage = await openStage(elements)));
  afterAll(() => stage.close());

  test.each(SEEDS)('story %i keeps the five rules of saving', async (seed) => {
    expect(report(await stage.play(seed))).toBe('');
  });
});

// Any change to the draws makes other stories of these seeds. run.ts then finds new ones.
describe("the stories find the second release's faults", () => {
  beforeAll(async () => {
    stage = await openStage(elements, pathInRelease(SECOND_RELEASE, 'build/cli/main.js'));
  });
  afterAll(() => stage.close());

  test.each([
    ['it deletes what it has not loaded', 11, 1, 'deletion that nobody made', /undo/],
    ["a second try erases another's tag", 45, 2, 'reverted with no conflict', /rival retags/],
    ['a stale deletion loops', 7, 4, 'too many changesets for a stale deletion', /rival retags/],
    ['an empty download makes copies', 32, 3, 'sent twice by one tab', /replica at download/],
  ])('%s', async (_, seed, rule, kind, cause) => {
    const { breaches, journal } = await stage.play(seed);
    expect(breaches).toContainEqual(expect.objectContaining({ rule, kind }));
    expect(journal.steps.join('\n')).toMatch(cause);
  });
});
