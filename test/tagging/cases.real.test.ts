import { expect, test } from 'vitest';
import { loadPack } from '../../scripts/pack/index.js';
import {
  applySafeFixes,
  buildVocabulary,
  checkTags,
  inspectObjects,
} from '../../scripts/tagging/index.js';
import { slipCases, tagCases, worldCases } from '../helpers/tag-cases.js';

const vocabulary = buildVocabulary(await loadPack());

const { cases, pairs } = worldCases();
const TEXAS = [31, -99];

test.each([...tagCases(), ...cases, ...slipCases()])('$verdict: $why', (each) => {
  const { tags, verdict, key, after, offers, at: [lat, lon] = TEXAS } = each;
  const flagged = checkTags(tags, vocabulary, { position: { lat, lon } }).filter(
    ({ severity }) => severity !== 'info',
  );
  const fixed = applySafeFixes(tags, vocabulary);
  expect(flagged.length > 0).toBe(verdict !== 'clean');
  if (key) expect(flagged.map((finding) => finding.key)).toContain(key);
  if (offers) {
    const written = flagged.flatMap(({ fixes }) => fixes.map(({ set }) => set));
    expect(written).toContainEqual(expect.objectContaining(offers));
  }
  if (verdict === 'unclear') expect(fixed).toMatchObject(tags);
  if (verdict === 'safe') {
    const expected = Object.entries({ ...tags, ...after }).filter(([, value]) => value !== null);
    expect(fixed).toEqual(Object.fromEntries(expected));
  }
});

test.each(pairs)('duplicate, $duplicate: $why', ({ a, b, metres, duplicate }) => {
  const [lat, lon] = TEXAS;
  const nodes = [
    { type: 'node', id: 2e9, lat, lon, tags: a },
    { type: 'node', id: 9e9, lat: lat + metres / 111_195, lon, tags: b },
  ];
  const rules = inspectObjects(nodes, vocabulary).flatMap(({ findings }) =>
    findings.map(({ rule }) => rule),
  );
  expect(rules.includes('duplicate-device')).toBe(duplicate);
});
