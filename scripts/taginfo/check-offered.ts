// Checks of what the pack has.
import { tagId, tagText, type KeyOrTag } from '../pack/field-tags.js';
import { counted, grouped } from '../support/words.js';
import { optionUses, type Evidence } from './evidence.js';
import { compareText } from './pack-tags.js';
import { type Counted, type TagRow, type UsageFinding } from './report.js';
import { likeness } from './spelling.js';

const DEPRECATED_STATUSES = ['deprecated', 'obsolete', 'discardable'];

export function checkOffered(evidence: Evidence, { wiki, ...tag }: TagRow): UsageFinding[] {
  return [
    losingSpelling(evidence, tag),
    unused(evidence, tag),
    deprecated(tag, wiki),
    undocumented(evidence, tag, wiki),
  ].filter((finding) => finding !== undefined);
}

function unused({ thresholds, usage }: Evidence, tag: Counted): UsageFinding | undefined {
  if (tag.count >= thresholds.minUses) return undefined;
  const inFiles = usage.source.type === 'files';
  const none = inFiles ? 'Not used in this data.' : "Nobody uses it in the server's area.";
  return {
    rule: 'unused',
    // A file is a sample, so it cannot show that nobody uses a tag.
    severity: inFiles ? 'warning' : 'error',
    ...tag,
    message: tag.count === 0 ? none : `Used fewer than ${grouped(thresholds.minUses)} times.`,
  };
}

function deprecated(tag: Counted, wiki: TagRow['wiki']): UsageFinding | undefined {
  const status = wiki?.status?.trim().toLowerCase() ?? '';
  if (!DEPRECATED_STATUSES.includes(status)) return undefined;
  return { rule: 'deprecated', severity: 'error', ...tag, message: `The wiki calls it ${status}.` };
}

function undocumented(
  { usage }: Evidence,
  tag: Counted,
  wiki: TagRow['wiki'],
): UsageFinding | undefined {
  if (wiki?.documented !== 'none') return undefined;
  const rule = 'undocumented';
  if (tag.value === undefined) {
    return { rule, severity: 'warning', ...tag, message: 'The wiki has no page for this key.' };
  }
  // The finding about the key says it for all of its values.
  if (usage.wiki.get(tagId({ key: tag.key }))?.documented === 'none') return undefined;
  const message = "No wiki page of its own; see whether its key's page describes it.";
  return { rule, severity: 'info', ...tag, message };
}

function losingSpelling(evidence: Evidence, tag: Counted): UsageFinding | undefined {
  const { subjects, thresholds, mistakeIn } = evidence;
  const { key, value } = tag;
  const ours = value ?? key;
  const spelt = (text: string): KeyOrTag =>
    value === undefined ? { key: text } : { key, value: text };
  const inUse = value === undefined ? evidence.companionKeys : optionUses(evidence, key);
  const alsoOurs = value === undefined ? subjects.keys : subjects.valuesByKey.get(key);
  const ourMeaning = mistakeIn(spelt(ours))?.meant;

  const [winner] = [...inUse]
    .filter(([text, count]) => count > tag.count && text !== ours)
    .sort(([a, countA], [b, countB]) => countB - countA || compareText(a, b))
    .flatMap(([text, count]) => {
      const alike = text === ourMeaning ? 'near' : likeness(ours, text);
      // Similar words that the pack offers side by side are meant to differ.
      if (alike !== 'same' && alsoOurs?.has(text)) return [];
      const corrected = mistakeIn(spelt(text))?.meant === ours;
      return alike || corrected ? [{ text, count, alike, corrected }] : [];
    });
  if (!winner) return undefined;
  const { text, count, alike, corrected } = winner;
  const isSure = alike === 'same' && !tag.general && count >= thresholds.popularUses;
  const remark = corrected ? ', which the pack corrects to it' : '';
  return {
    rule: 'losing-spelling',
    severity: isSure ? 'error' : 'warning',
    ...tag,
    message: `Loses to ${tagText(spelt(text))} (${counted(count, 'use')})${remark}.`,
  };
}
