import fs from 'node:fs';
import { expect, test } from 'vitest';
import { DEVICE_FILTER, readElements } from '../../scripts/osm/index.js';
import { applySafeFixes } from '../../scripts/tagging/index.js';
import { sharedPath } from '../helpers/shared.js';
import { rejectedFixes, undoneFixes, vocabulary } from './helpers.js';

const files = fs.readdirSync(sharedPath('osm')).filter((name) => !name.endsWith('.md'));
const elements = await readElements(
  [...files.map((name) => sharedPath('osm', name)), sharedPath('world', 'devices-2025-11.json.gz')],
  { filter: DEVICE_FILTER },
);
const all = elements.map(({ tags }) => tags);

test('one pass of safe fixes is enough', () => {
  const fixed = all
    .map((tags) => applySafeFixes(tags, vocabulary))
    .filter((tags, index) => tags !== all[index]);
  expect(fixed.length).toBeGreaterThan(5000);
  expect(fixed.filter((tags) => applySafeFixes(tags, vocabulary) !== tags).slice(0, 5)).toEqual([]);
});

test('no fix leads to a finding that would undo it', () => {
  expect(all.length).toBeGreaterThan(100_000);
  expect(all.flatMap((tags) => undoneFixes(tags)).slice(0, 5)).toEqual([]);
});

test('no fix writes a value that the rules reject', () => {
  expect(all.flatMap((tags) => rejectedFixes(tags)).slice(0, 5)).toEqual([]);
});
