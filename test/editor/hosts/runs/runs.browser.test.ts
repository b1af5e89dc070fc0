import { expect, test } from 'vitest';
import { Random } from '../../upload/stories/random.js';
import { play } from './play.js';
import { madeUpSites } from './sites.js';

test('random actions change nothing but devices, unless the mapper says yes', async () => {
  const options = { random: new Random('1'), length: 5, mayAgree: true };
  const { reports, counts } = await play(madeUpSites(), options);
  expect(reports.join('\n')).toBe('');
  expect(Object.keys(counts)).toEqual(expect.arrayContaining(['drag', 'merge', 'answer yes']));
});
