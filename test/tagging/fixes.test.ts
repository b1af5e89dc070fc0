import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  applyFix,
  applySafeFixes,
  checkTags,
  isSharedNode,
  readDevice,
} from '../../scripts/tagging/index.js';
import { anyTags, strayTags } from './any-tags.js';
import { rejectedFixes, undoneFixes, vocabulary as ours } from './helpers.js';

const { deprecations } = ours;

const replaced = (key: string, from: string, to: string) => ({
  old: { [key]: from },
  replace: { [key]: to },
});

describe.each([
  ['the bundled pack', ours],
  ['a pack without vendors', { ...ours, vendors: [] }],
  [
    'a pack whose deprecations chain and circle',
    {
      ...ours,
      deprecations: [
        ...deprecations,
        replaced('camera:mount', 'pol', 'streetlight'),
        replaced('camera:mount', 'wal', 'roo'),
        replaced('camera:mount', 'roo', 'wal'),
        replaced('surveillance', 'publi', 'cctv'),
        replaced('manufacturer', 'Other Co', 'Flock'),
        { old: { direction: '90' }, replace: { 'camera:direction': '90' } },
      ],
    },
  ],
])('with %s', (_, vocabulary) => {
  const safeFixesOf = (tags) =>
    checkTags(tags, vocabulary).flatMap(({ fixes }) => fixes.filter((fix) => fix.safe));
  const always = (holds: (tags: Record<string, string>) => void) =>
    fc.assert(
      fc.property(anyTags, (tags) => void holds(tags)),
      { seed: 4, numRuns: 1000 },
    );

  test('safe fixes give the same tags in any order', () => {
    always((tags) => {
      expect(safeFixesOf(tags).reduceRight(applyFix, tags)).toEqual(
        applySafeFixes(tags, vocabulary),
      );
    });
  });

  test('safe fixes leave nothing for a second pass', () => {
    always((tags) => expect(safeFixesOf(applySafeFixes(tags, vocabulary))).toEqual([]));
  });

  test('safe fixes lose nothing', () => {
    const meaning = (tags) => {
      const { kind, maker, operator, sectors, shared } = readDevice(tags, vocabulary);
      return { kind, maker, operator, sectors, shared };
    };
    always((tags) => {
      const after = applySafeFixes(tags, vocabulary);
      expect(meaning(after)).toEqual(meaning(tags));
      // A tag may go only if another key now says the same.
      const { surveillance, brand, 'brand:wikidata': brandId } = tags;
      const successors = {
        surveillance: ['surveillance:type', meaning({ surveillance: surveillance ?? '' }).kind],
        brand: ['manufacturer', meaning({ brand: brand ?? '' }).maker],
        'brand:wikidata': ['manufacturer:wikidata', brandId?.trim().toUpperCase()],
      };
      for (const gone of Object.keys(tags).filter((key) => !(key in after))) {
        const [key, value] = successors[gone];
        expect(after).toHaveProperty([key], value);
      }
    });
  });

  test('safe fixes leave a host’s tags alone', () => {
    always((device) => {
      const tags = { ...device, amenity: 'bank' };
      const after = applySafeFixes(tags, vocabulary);
      expect(isSharedNode(after)).toBe(true);
      for (const key of ['direction', 'brand', 'brand:wikidata', 'operator', 'name'])
        expect(after[key]).toBe(tags[key]);
    });
  });

  test('messages are complete, and no fix writes an empty value', () => {
    always((tags) => {
      for (const { message, fixes } of checkTags(tags, vocabulary)) {
        expect(message).not.toMatch(/[{}]|undefined/);
        for (const { set } of fixes) expect(Object.values(set)).not.toContain('');
      }
    });
  });
});

test('no fix, safe or not, leads to a finding that would undo it', () => {
  const holds = (tags) => void expect(undoneFixes(tags)).toEqual([]);
  fc.assert(fc.property(anyTags, holds), { seed: 4, numRuns: 3000 });
});

test('no fix, safe or not, writes a value that the rules reject', () => {
  const holds = (tags) => void expect(rejectedFixes(tags)).toEqual([]);
  fc.assert(fc.property(fc.oneof(anyTags, strayTags), holds), { seed: 4, numRuns: 4000 });
});
