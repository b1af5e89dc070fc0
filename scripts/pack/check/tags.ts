import { LONGEST_TEXT } from '../../tagging/tags.js';
import { own } from '../by-id.js';
import { tagText } from '../field-tags.js';
import { mergeDiscarded } from '../merge.js';
import type { Finding, Rule } from '../rule.js';
import { formatTags, matches } from '../tag-sets.js';
import type { Check, Context } from './check.js';
import { deprecationsByFirstTag } from './deprecations.js';
import { writtenTags, type WrittenTag } from './written-tags.js';

/** A check that looks at one key or tag at a time, and gives a message if it is wrong. */
function tagCheck(
  rule: Rule,
  prepare: (context: Context) => (tag: WrittenTag) => string | undefined,
): Check {
  return {
    ...rule,
    check(context) {
      const judge = prepare(context);
      const findings: Finding[] = [];
      writtenTags(context).forEach((tag) => {
        const message = judge(tag);
        if (message) findings.push({ ...tag.placeOf(tag), message });
      });
      return findings;
    },
  };
}

const deprecatedTag = tagCheck(
  {
    id: 'deprecated-tag',
    severity: 'warning',
    summary: 'A preset or field offers a tag that iD would at once ask to upgrade.',
  },
  (context) => {
    const startingWith = deprecationsByFirstTag(context);
    return ({ key, value = '*', offered, among, isOption }) => {
      if (!offered) return undefined;
      // Each is reported once: at its first key, and a field's key not again with each option.
      for (const { old, replace } of startingWith(key, value)) {
        const tags = among ?? { [key]: value };
        if (
          (isOption && old[key] === '*') ||
          !matches(old, tags) ||
          (replace && matches(replace, tags))
        )
          continue;
        return `${formatTags(old)} is deprecated. ${replace ? `Use ${formatTags(replace)}.` : 'Remove it.'}`;
      }
      return undefined;
    };
  },
);

const discardedTag = tagCheck(
  {
    id: 'discarded-tag',
    severity: 'warning',
    summary: 'A preset or field offers a tag that iD deletes on upload.',
  },
  ({ stock, compiled }) => {
    const discarded = mergeDiscarded(stock?.discarded ?? {}, compiled.discarded);
    return (tag) => {
      const values = discarded[tag.key];
      const isDiscarded =
        values === true ? !tag.isOption : tag.value !== undefined && own(values, tag.value);
      return tag.offered && isDiscarded
        ? `iD deletes ${tagText(tag)} on upload. Remove it.`
        : undefined;
    };
  },
);

function tooLong(what: string, text: string): string | undefined {
  const length = text.length > LONGEST_TEXT ? [...text].length : 0;
  if (length <= LONGEST_TEXT) return undefined;
  return `This ${what} has ${length} characters, and OpenStreetMap accepts ${LONGEST_TEXT}. Shorten it.`;
}

const tagTooLong = tagCheck(
  {
    id: 'tag-too-long',
    severity: 'error',
    summary: `A key or value is longer than the ${LONGEST_TEXT} characters that OpenStreetMap accepts.`,
  },
  () =>
    ({ key, value = '', isOption }) =>
      (isOption ? undefined : tooLong('key', key)) ?? tooLong('value', value),
);

/** The joiners are not among them: Persian and emoji need those. */
const INVISIBLE = /[\p{Cc}\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/gu;

function padded(what: 'key' | 'value', text: string): string | undefined {
  const trimmed = text.replace(INVISIBLE, '').trim();
  const cleaned = what === 'key' ? trimmed.replace(/\s+:\s*|:\s+/g, ':') : trimmed;
  if (cleaned === text) return undefined;
  return `The ${what} ${JSON.stringify(text)} is padded with spaces or holds an invisible character. Write "${cleaned}".`;
}

const paddedTag = tagCheck(
  {
    id: 'padded-tag',
    severity: 'error',
    summary:
      'A key or value starts or ends with a space, holds an invisible character, or a key is empty.',
  },
  () =>
    ({ key, value = '', isOption }) => {
      if (key === '') return 'This key is empty. Fill it in or remove it.';
      return (isOption ? undefined : padded('key', key)) ?? padded('value', value);
    },
);

const invalidWikidata = tagCheck(
  {
    id: 'invalid-wikidata',
    severity: 'error',
    summary: 'The value of a `wikidata` or `*:wikidata` key is not a Wikidata id.',
  },
  () =>
    ({ key, value }) => {
      const needsId = value !== undefined && (key === 'wikidata' || key.endsWith(':wikidata'));
      if (!needsId || /^Q[1-9]\d*(;Q[1-9]\d*)*$/.test(value)) return undefined;
      const digits = /(?:^|\/)q?\s*0*([1-9]\d*)\s*$/i.exec(value)?.[1];
      return `"${value}" is not a Wikidata id. ${digits ? `Did you mean Q${digits}?` : 'Write a Q followed by digits.'}`;
    },
);

export const TAG_CHECKS = [deprecatedTag, discardedTag, tagTooLong, paddedTag, invalidWikidata];
