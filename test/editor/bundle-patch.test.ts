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

test('a variable gets the number that the bundler gave it, and nothing else does', () => {
  const find = 'dispatch.call("choose", name.name)';
  const replace = 'dispatch.call("name", { name: name }, x.dispatch, other)';
  expect(
    applyPatches('a; dispatch12.call("choose", name3.name)', new Map([['one', { find, replace }]])),
  ).toBe('a; dispatch12.call("name", { name: name3 }, x.dispatch, other)');
});
