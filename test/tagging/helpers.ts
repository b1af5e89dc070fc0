import { loadPack } from '../../scripts/pack/index.js';
import { applySafeFixes, buildVocabulary, checkTags } from '../../scripts/tagging/index.js';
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

/** What the safe fixes change; `null` for a tag that they remove. */
export function safeChanges(tags: Record<string, string>, words = vocabulary) {
  const after = applySafeFixes(tags, words);
  const keys = Object.keys({ ...tags, ...after }).filter((key) => tags[key] !== after[key]);
  return Object.fromEntries(keys.map((key) => [key, after[key] ?? null]));
}
