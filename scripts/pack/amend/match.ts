import { Minimatch } from 'minimatch';
import { NOUNS, type AnyKind } from '../kinds.js';
import { didYouMean } from '../suggest.js';

/** The ids that `patterns` select, taken in order. `unmatched` hears of each that finds nothing. */
export function matchingIds(
  kind: AnyKind,
  patterns: string[],
  ids: string[],
  unmatched: (index: number, message: string) => void,
): string[] {
  const selected = new Set(patterns[0]?.startsWith('!') ? ids : []);
  for (const [index, pattern] of patterns.entries()) {
    const excludes = pattern.startsWith('!');
    const text = excludes ? pattern.slice(1) : pattern;
    const glob = new Minimatch(text, { noext: true, nocomment: true, platform: 'linux' });
    const matches = ids.filter((id) => id === text || glob.match(id));
    for (const id of matches) selected[excludes ? 'delete' : 'add'](id);
    if (matches.length > 0) continue;
    const [, stem = text, wildcard = ''] = /^(.*?)(\/\*+)$/.exec(text) ?? [];
    const advice = ids.includes(stem)
      ? `Did you mean ${stem}?`
      : didYouMean(
          text,
          ids.map((id) => id + wildcard),
          'Correct or remove the pattern.',
        );
    unmatched(index, `No ${NOUNS[kind]} matches "${text}". ${advice}`);
  }
  return [...selected];
}

/** Whether a pattern with a leading `!` names this id. */
export const isExcluded = (patterns: string[], id: string): boolean =>
  patterns.some(
    (pattern) =>
      pattern.startsWith('!') && matchingIds('presets', [pattern.slice(1)], [id], () => {}).length,
  );
