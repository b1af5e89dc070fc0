import { expect, test } from 'vitest';
import { applyPatches } from '../../scripts/editor/bundle-patch.js';

test('replaces literally', () => {
  expect(applyPatches('a(b)', new Map([['one', { find: '(b)', replace: '$&' }]]))).toBe('a$&');
});

test('names every patch that matches never, or more than once', () => {
  const patches = new Map([
    ['gone.ts', { find: 'z', replace: '' }],
    ['fine.ts', { find: 'b', replace: 'c' }],
    ['vague.ts', { find: 'a', replace: '' }],
  ]);
  expect(() => applyPatches('a a b', patches)).toThrow(
    /no longer apply.*\n {2}gone.ts: found 0 times.*\n {2}vague.ts: found 2 times[^\n]*$/,
  );
});
