import { groupBy } from '../../support/group-by.js';
import type { Tags } from '../../tagging/tags.js';
import { byId } from '../by-id.js';
import { mergeDeprecations } from '../merge.js';
import { formatTags, matches, tagsKey } from '../tag-sets.js';
import type { Deprecation } from '../types.js';
import type { Check, Context } from './check.js';

const wildcardKeys = ({ old }: Deprecation): string[] =>
  Object.keys(old).filter((key) => old[key] === '*');

/** Finds the deprecations, stock ones included, whose first old tag matches a tag. */
export function deprecationsByFirstTag({
  stock,
  compiled,
}: Context): (key: string, value: string) => Deprecation[] {
  const all = mergeDeprecations(stock?.deprecated ?? [], compiled.deprecated);
  const byTag = groupBy(all, ({ old }) => Object.entries(old)[0]?.join('=') ?? '');
  const keys = new Set(all.map(({ old }) => Object.keys(old)[0]));
  const withValue = (key: string, value: string): Deprecation[] =>
    byTag.get(`${key}=${value}`) ?? [];
  return (key, value) => {
    if (!keys.has(key)) return [];
    return value === '*' ? withValue(key, '*') : withValue(key, value).concat(withValue(key, '*'));
  };
}

/** The tags after iD's "upgrade tags". */
function upgrade(tags: Tags, deprecation: Deprecation): Tags {
  const carried = wildcardKeys(deprecation).map((key) => tags[key]);
  const kept = Object.entries(tags).filter(([key]) => !Object.hasOwn(deprecation.old, key));
  const added = Object.entries(deprecation.replace ?? {}).map(
    ([key, value]) =>
      [key, value.startsWith('$') ? (carried[Number(value.slice(1)) - 1] ?? '*') : value] as const,
  );
  return byId(kept, added);
}

/** An upgrade that keeps its old tags and only adds others comes to rest once it has added them. */
const isAtRest = (tags: Tags, deprecation: Deprecation): boolean =>
  tagsKey(upgrade(tags, deprecation)) === tagsKey(tags) &&
  tagsKey(tags) !== tagsKey(deprecation.old);

const LONGEST_UPGRADE_PATH = 64;

const deprecationCycle: Check = {
  id: 'deprecation-cycle',
  severity: 'error',
  summary: 'Upgrading a tag leads back to it, so iD asks for ever.',
  *check(context) {
    const { deprecated } = context.sources;
    if (!deprecated) return;
    const startingWith = deprecationsByFirstTag(context);
    const applying = (tags: Tags): Deprecation[] =>
      Object.entries(tags)
        .flatMap(([key, value]) => startingWith(key, value))
        .filter(({ old }) => matches(old, tags));

    for (const [index, start] of deprecated.data.entries()) {
      // Nearly every upgrade ends at once, in tags that no deprecation starts with.
      const { replace = {} } = start;
      const mayGoOn = (key: string): boolean =>
        replace[key]?.startsWith('$') || startingWith(key, replace[key] ?? '').length > 0;
      if (!Object.keys(replace).some(mayGoOn)) continue;
      const seen = new Set([start]);
      const paths = [{ tags: upgrade(start.old, start), via: [start] }];
      for (const { tags, via } of paths) {
        const next = applying(tags);
        if (next.includes(start) && !isAtRest(tags, start)) {
          const circle = [...via, start].map(({ old }) => formatTags(old)).join(' → ');
          yield {
            file: deprecated.file,
            path: [index],
            message: `These upgrades go in a circle: ${circle}. Remove or correct one.`,
          };
          break;
        }
        for (const step of next.filter(
          (candidate) => !seen.has(candidate) && via.length < LONGEST_UPGRADE_PATH,
        )) {
          seen.add(step);
          paths.push({ tags: upgrade(tags, step), via: [...via, step] });
        }
      }
    }
  },
};

const missingWildcard: Check = {
  id: 'missing-wildcard',
  severity: 'error',
  summary:
    'A replacement has `$1`, `$2`, … without that many `*` values in `old`, or inside other text.',
  *check({ sources: { deprecated } }) {
    if (!deprecated) return;
    for (const [index, deprecation] of deprecated.data.entries()) {
      const wildcards = wildcardKeys(deprecation);
      for (const [key, value] of Object.entries(deprecation.replace ?? {})) {
        if (/\$\d/.test(key) || /.\$\d/.test(value)) {
          const message =
            'iD fills in $1 only as a whole value, and would write this as it stands. List each case instead.';
          yield { file: deprecated.file, path: [index, 'replace', key], message };
        }
        if (!value.startsWith('$') || wildcards[Number(value.slice(1)) - 1] !== undefined) continue;
        const message = `"${value}" stands for the value of a "*" in "old", which has ${wildcards.length || 'none'}. Add the "*", or write the value out.`;
        yield { file: deprecated.file, path: [index, 'replace', key], message };
      }
    }
  },
};

const emptyDeprecation: Check = {
  id: 'empty-deprecation',
  severity: 'error',
  summary: 'A deprecation has no `old` tags, so it applies to every object.',
  *check({ sources: { deprecated } }) {
    if (!deprecated || deprecated.damaged) return;
    for (const [index, { old }] of deprecated.data.entries()) {
      if (Object.keys(old).length > 0) continue;
      yield {
        file: deprecated.file,
        path: [index, 'old'],
        message: 'With no old tags this applies to every object. Name the tags to upgrade.',
      };
    }
  },
};

const duplicateDeprecation: Check = {
  id: 'duplicate-deprecation',
  severity: 'warning',
  summary: 'The same tags are deprecated twice.',
  *check({ sources: { deprecated } }) {
    if (!deprecated) return;
    const seen = new Set<string>();
    for (const [index, { old }] of deprecated.data.entries()) {
      if (seen.has(tagsKey(old)) && Object.keys(old).length > 0) {
        yield {
          file: deprecated.file,
          path: [index],
          message: `${formatTags(old)} is already deprecated above. Keep one of the two.`,
        };
      }
      seen.add(tagsKey(old));
    }
  },
};

export const DEPRECATION_CHECKS = [
  deprecationCycle,
  missingWildcard,
  emptyDeprecation,
  duplicateDeprecation,
];
