import { expect, test } from 'vitest';
import { copiesAmong } from '../../../scripts/editor/browser/upload/copies.js';

const node = (number: number, lon = 1) => ({
  id: `n${number}`,
  type: 'node',
  tags: {},
  loc: [lon, 2],
});
const way = (number: number) => ({ id: `w${number}`, type: 'way', tags: {} });
const ids = (created, sent: number) => copiesAmong(created, sent).map(({ id }) => id);

test('two like devices on one spot are no copies of each other', () => {
  expect(ids([node(1), node(2)], 2)).toEqual([]);
  expect(ids([node(100), node(99), node(98), node(101)], 2)).toEqual(['n101', 'n100']);
});

test('every repeat is found, and a way comes before its nodes', () => {
  const created = [1, 2, 3].flatMap((time) => [node(time * 10), node(time * 10 + 1, 5), way(time)]);
  expect(ids(created, 3)).toEqual(['w3', 'w2', 'n31', 'n30', 'n21', 'n20']);
});

test('what another upload put in a changeset of the same number is left alone', () => {
  expect(ids([node(1), node(2, 9)], 1)).toEqual([]);
});
