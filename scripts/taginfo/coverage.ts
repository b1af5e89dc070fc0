import { itemsOf, keyUsage, type Evidence } from './evidence.js';
import { percent, type Coverage, type UsageFinding } from './report.js';
import type { OptionList } from './subjects.js';
import { sum } from './usage.js';

type Figures = Pick<Coverage, 'uses' | 'covered' | 'general'>;

export function coverageOf(evidence: Evidence, list: OptionList): Coverage {
  const { field, label, key, holds } = list;
  const { uses, covered, general } = (holds === 'keys' ? ofKeys : ofValues)(evidence, list);
  // Replies of different days can add up to a little more than the whole.
  const share = uses && covered !== null ? Math.min(1, covered / uses) : null;
  return { field, label, key, uses, covered, share, general };
}

function ofValues(evidence: Evidence, { key, holds, options }: OptionList): Figures {
  const { count, general, values } = keyUsage(evidence, key);
  const isCovered = (value: string): boolean =>
    options.has(value) ||
    (holds === 'value lists' &&
      itemsOf(value).length > 0 &&
      itemsOf(value).every((item) => options.has(item)));
  const covered = sum([...values].map(([value, uses]) => (isCovered(value) ? uses : 0)));
  return { uses: count, covered, general };
}

/** A multiCombo's options are keys, so its uses are those of all companion keys with its prefix. */
function ofKeys({ usage }: Evidence, { key: prefix, options }: OptionList): Figures {
  const known = usage.features.flatMap(({ companions }) => companions ?? []);
  const uses = known.flatMap(({ keys }) => [...keys].filter(([key]) => key.startsWith(prefix)));
  if (uses.length === 0 && (known.length === 0 || usage.source.type === 'taginfo')) {
    return { uses: null, covered: null, general: false };
  }
  return {
    uses: sum(uses.map(([, count]) => count)),
    covered: sum(uses.map(([key, count]) => (options.has(key) ? count : 0))),
    general: false,
  };
}

/** No list is held to uses that are mostly not the pack's, or too few to judge by. */
export function lowCoverage({ thresholds }: Evidence, coverage: Coverage): UsageFinding[] {
  const { label, key, uses, share, general } = coverage;
  if (general || uses === null || uses < thresholds.popularUses) return [];
  if (share === null || share >= thresholds.minCoverage) return [];
  const message = `The list of "${label}" covers ${percent(share)} of its uses, under ${percent(thresholds.minCoverage)}.`;
  return [{ rule: 'low-coverage', severity: 'warning', key, count: uses, general, message }];
}
