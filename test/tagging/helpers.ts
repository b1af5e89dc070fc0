import { loadPack } from '../../scripts/pack/index.js';
import {
  applyFix,
  applySafeFixes,
  buildVocabulary,
  checkTags,
} from '../../scripts/tagging/index.js';
import { packagePath } from '../../scripts/support/paths.js';

export const pack = await loadPack(packagePath('data'));
export const vocabulary = buildVocabulary(pack);

export const device = (tags: Record<string, string> = {}) => ({
  man_made: 'surveillance',
  'surveillance:type': 'camera',
  ...tags,
});

/** The rules that report more than a hint. */
export const flagged = (tags: Record<string, string>, words = vocabulary) =>
  checkTags(tags, words)
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule }) => rule);

/** A safe fix is marked with `!`. */
export const offered = (tags, options = { today: '2025-11-20' }) =>
  checkTags(device(tags), vocabulary, options)
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule, fixes }) => [rule, ...fixes.map(({ title, safe }) => (safe ? '!' : '') + title)]);

/** What the safe fixes change; `null` for a tag that they remove. */
export function safeChanges(tags: Record<string, string>, words = vocabulary) {
  const after = applySafeFixes(tags, words);
  const keys = Object.keys({ ...tags, ...after }).filter((key) => tags[key] !== after[key]);
  return Object.fromEntries(keys.map((key) => [key, after[key] ?? null]));
}

const WARSAW = { position: { lat: 52.23, lon: 21.01 } };

/**
 * Each fix that leads to a new finding with a fix that undoes it: one that puts back what was there,
 * or the first choice of a finding about a tag that it wrote, if that only deletes the tag.
 */
export function undoneFixes(tags: Record<string, string>, words = vocabulary) {
  const before = checkTags(tags, words, WARSAW);
  const isNew = ({ rule, key }) => !before.some((old) => old.rule === rule && old.key === key);
  return before.flatMap(({ rule, fixes }) =>
    fixes.flatMap((fix) => {
      const after = applyFix(tags, fix);
      const changed = [...Object.keys(fix.set), ...fix.remove];
      const restores = (next) => changed.every((key) => applyFix(after, next)[key] === tags[key]);
      const deletes = ({ key, fixes: [first] }) =>
        key in fix.set && first?.remove.includes(key) && Object.keys(first.set).length === 0;
      return checkTags(after, words, WARSAW)
        .filter((next) => isNew(next) && (next.fixes.some(restores) || deletes(next)))
        .map((next) => `${rule} (${fix.title}), then ${next.rule}, in ${JSON.stringify(tags)}`);
    }),
  );
}

/** The rules that find two tags at odds, or a tag at odds with the place. Neither value is wrong in itself. */
const DISAGREEMENTS = /-(?:conflict|mismatch|outside-region|without-camera)$/;

/** Each fix after which an error or a warning is about a value that the fix wrote. */
export function rejectedFixes(tags: Record<string, string>, words = vocabulary) {
  return checkTags(tags, words).flatMap(({ rule, fixes }) =>
    fixes.flatMap((fix) =>
      checkTags(applyFix(tags, fix), words)
        .filter(({ severity, key }) => severity !== 'info' && key in fix.set)
        .filter((next) => !DISAGREEMENTS.test(next.rule))
        .map((next) => `${rule} (${fix.title}), then ${next.rule}, in ${JSON.stringify(tags)}`),
    ),
  );
}
