import { expect, test } from 'vitest';
import { loadPack } from '../../scripts/pack/index.js';
import { applySafeFixes, buildVocabulary, checkTags } from '../../scripts/tagging/index.js';
import { tagCases } from '../helpers/tag-cases.js';

const vocabulary = buildVocabulary(await loadPack());

test.each(tagCases())('$verdict: $why', ({ tags, verdict, key, after }) => {
  const flagged = checkTags(tags, vocabulary).filter(({ severity }) => severity !== 'info');
  const fixed = applySafeFixes(tags, vocabulary);
  expect(flagged.length > 0).toBe(verdict !== 'clean');
  if (key) expect(flagged.map((finding) => finding.key)).toContain(key);
  if (verdict === 'unclear') expect(fixed).toMatchObject(tags);
  if (verdict === 'safe') {
    const expected = Object.entries({ ...tags, ...after }).filter(([, value]) => value !== null);
    expect(fixed).toEqual(Object.fromEntries(expected));
  }
});
