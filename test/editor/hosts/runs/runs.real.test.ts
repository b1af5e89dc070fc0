import { expect, test } from 'vitest';
import { pathInRelease, SECOND_RELEASE } from '../../../helpers/released.js';
import { Random } from '../../upload/stories/random.js';
import { ACTIONS } from './hands.js';
import { play } from './play.js';
import { aachenSites, worldSites } from './sites.js';

const [inAachen, inWorld] = await Promise.all([aachenSites(), worldSites()]);
const LONG = { timeout: 1_200_000 };

test('a mapper who declines every question changes nothing but devices', LONG, async () => {
  const random = new Random('1');
  const sites = [...inAachen(random), ...inWorld(random, 16)];
  const { reports, counts } = await play(sites, { random, length: 5 });
  expect(reports.join('\n')).toBe('');
  expect(sites.length).toBeGreaterThan(40);
  expect(Object.keys(ACTIONS).filter((name) => !(counts[name] >= 5))).toEqual([]);
});

test('the question, the save screen and the comment name all else that changes', LONG, async () => {
  const random = new Random('2');
  const { reports, counts } = await play(inWorld(random, 14), {
    random,
    length: 5,
    mayAgree: true,
  });
  expect(reports.join('\n')).toBe('');
  expect(counts['answer yes']).toBeGreaterThanOrEqual(5);
});

test('the same runs find the second release’s faults', LONG, async () => {
  const random = new Random('1');
  const sites = [...inAachen(random).slice(-6), ...inWorld(random, 8)];
  const cli = pathInRelease(SECOND_RELEASE, 'build/cli/main.js');
  const found = (await play(sites, { random, length: 5, cli })).reports.join('\n');
  for (const fault of [
    'unasked reshaped',
    'unasked moved',
    'unasked members',
    'a device vanished',
  ]) {
    expect(found).toContain(fault);
  }
});
