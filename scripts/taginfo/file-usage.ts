import type { OsmElement, TagFilter } from '../osm/index.js';
import { tagId, tagText } from '../pack/field-tags.js';
import { UserError } from '../support/errors.js';
import { valueOf, type Tags } from '../tagging/tags.js';
import { isFeatureKey, type Subjects } from './subjects.js';
import { addCount, countsFor, sum } from './usage.js';
import type { Counts, FeatureUsage, KeyUsage, Usage } from './usage.js';

/**
 * The keys that are counted on every object and not only on the pack's features: primary keys, so
 * that a misspelt primary tag meets its rival, and the keys of fields for other packs' presets.
 */
function keysCountedEverywhere(subjects: Subjects): Set<string> {
  return new Set([
    ...subjects.features.map(({ tag }) => tag.key),
    ...[...subjects.keys].filter((key) => !isFeatureKey(subjects, key)),
  ]);
}

/** Keeps the objects that `usageInFiles` needs. */
export function usageFilter(subjects: Subjects): TagFilter {
  const keys = keysCountedEverywhere(subjects);
  return { test: (tags) => Object.keys(tags).some((key) => keys.has(key)), strings: [...keys] };
}

/** Counts in `elements`, which were read from `files`. */
export function usageInFiles(
  subjects: Subjects,
  elements: readonly OsmElement[],
  files: string[],
): Usage {
  if (elements.length === 0) {
    const wanted = subjects.features.slice(0, 3).map(({ tag }) => tagText(tag));
    const example = wanted.length > 0 ? `, such as ${wanted.join(' or ')}` : '';
    throw new UserError(`${files.join(', ')}: no object has a tag of the pack's${example}.`);
  }
  const everywhere = keysCountedEverywhere(subjects);
  const features = new Map<string, Required<FeatureUsage>>(
    subjects.features.map(({ tag }) => [
      tagId(tag),
      { tag, count: 0, companions: { keys: new Map(), values: new Map() } },
    ]),
  );
  const primaryKeys = new Set(subjects.features.map(({ tag }) => tag.key));
  const featuresOf = (tags: Tags): Required<FeatureUsage>[] =>
    [...primaryKeys].flatMap((key) => {
      const value = valueOf(tags, key);
      if (value === undefined) return [];
      return [{ key }, { key, value }].flatMap((tag) => features.get(tagId(tag)) ?? []);
    });

  const values = new Map<string, Counts>();
  const elsewhere: Counts = new Map();
  for (const { tags } of elements) {
    const matched = featuresOf(tags);
    for (const feature of matched) feature.count++;
    for (const [key, value] of Object.entries(tags)) {
      if (subjects.keys.has(key) && (matched.length > 0 || everywhere.has(key))) {
        addCount(countsFor(values, key), value);
        if (matched.length === 0) addCount(elsewhere, key);
      }
      for (const { companions } of matched) {
        addCount(companions.keys, key);
        addCount(countsFor(companions.values, key), value);
      }
    }
  }

  const keyUsage = (key: string): [string, KeyUsage] => {
    const counts = countsFor(values, key);
    const count = sum(counts.values());
    const general = primaryKeys.has(key) && (elsewhere.get(key) ?? 0) > count / 2;
    return [key, { count, general, values: counts }];
  };
  return {
    source: { type: 'files', files },
    keys: new Map([...subjects.keys].map(keyUsage)),
    features: [...features.values()],
    wiki: new Map(),
    gaps: [
      {
        question: 'wiki',
        message: 'What the wiki documents or calls deprecated is known only to a taginfo server.',
      },
    ],
  };
}
