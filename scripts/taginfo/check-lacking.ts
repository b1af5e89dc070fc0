// Checks of what mappers use and the pack lacks.
import { tagId, tagText, type KeyOrTag } from '../pack/field-tags.js';
import { asOptions, keyUsage, type Evidence } from './evidence.js';
import { percent, type UsageFinding } from './report.js';
import { popularFrom } from './settings.js';
import { likeness } from './spelling.js';
import type { Feature } from './subjects.js';
import { addCount, sum, type Counts } from './usage.js';

/** Popular values of the keys for which the pack has a list of its own. */
export function lackingValues(evidence: Evidence): UsageFinding[] {
  const { lists, valuesByKey } = evidence.subjects;
  const keys = new Set(
    lists.filter((list) => list.own && list.holds !== 'keys').map((list) => list.key),
  );
  return [...keys].flatMap((key) => {
    const offered = valuesByKey.get(key) ?? new Set<string>();
    const { total, values } = usesOnFeatures(evidence, key);
    const popular = popularFrom(evidence.thresholds, total);
    return [...asOptions(evidence, key, values)]
      .filter(([value, count]) => count >= popular && !offered.has(value))
      .map(([value, count]) => {
        const twin = [...offered].find((option) => likeness(option, value));
        const hint = twin === undefined ? '' : ` It may be a spelling of ${twin}.`;
        const lack = `${percent(count / Math.max(count, total))} of the key's uses, and on no list.`;
        return lacking(evidence, { key, value }, count, lack + hint);
      });
  });
}

/** For a general key, only what is known to go with the pack's features says anything. */
function usesOnFeatures(evidence: Evidence, key: string): { total: number; values: Counts } {
  const { count, general, values } = keyUsage(evidence, key);
  if (!general) return { total: count, values };
  const companions = evidence.usage.features.flatMap((feature) => feature.companions ?? []);
  const together: Counts = new Map();
  for (const known of companions) {
    for (const [value, uses] of known.values.get(key) ?? []) addCount(together, value, uses);
  }
  return { total: sum(companions.map(({ keys }) => keys.get(key) ?? 0)), values: together };
}

/** Popular keys on the pack's features for which their presets have no field. */
export function lackingKeys(evidence: Evidence): UsageFinding[] {
  const presets = new Map(evidence.subjects.features.map((one) => [tagId(one.tag), one]));
  const shows = (feature: Feature | undefined, key: string): boolean =>
    feature !== undefined &&
    (feature.keys.has(key) || feature.keyPrefixes.some((prefix) => key.startsWith(prefix)));
  return evidence.usage.features.flatMap(({ tag, count: total, companions }) =>
    [...(companions?.keys ?? [])]
      .filter(([, count]) => count >= popularFrom(evidence.thresholds, total))
      .filter(([key]) => !shows(presets.get(tagId(tag)), key))
      .map(([key, count]) => {
        const share = percent(count / Math.max(count, total));
        return lacking(
          evidence,
          { key },
          count,
          `On ${share} of ${tagText(tag)}, and in no field.`,
        );
      }),
  );
}

function lacking(
  { mistakeIn }: Evidence,
  tag: KeyOrTag,
  count: number,
  lack: string,
): UsageFinding {
  const found = { ...tag, count, general: false };
  const mistake = mistakeIn(tag);
  if (mistake) {
    const message = `Known as a mistake: ${mistake.remedy}.`;
    return { rule: 'known-mistake', severity: 'info', ...found, message };
  }
  const rule = tag.value === undefined ? 'missing-key' : 'missing-value';
  return { rule, severity: 'warning', ...found, message: lack };
}
