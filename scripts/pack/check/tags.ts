import { own } from '../by-id.js';
import { tagText } from '../field-tags.js';
import { mergeDiscarded } from '../merge.js';
import { formatTags, matches } from '../tag-sets.js';
import type { Check } from './check.js';
import { deprecationFinder } from './deprecations.js';
import { writtenTags } from './written-tags.js';

/** OpenStreetMap's API counts Unicode characters. */
const LONGEST_TEXT = 255;

const deprecatedTag: Check = {
  id: 'deprecated-tag',
  severity: 'warning',
  summary: 'A preset or field offers a tag that iD would at once ask to upgrade.',
  *check(context) {
    const applying = deprecationFinder(context);
    for (const { key, place, offeredWith, isOption } of writtenTags(context)) {
      if (!offeredWith) continue;
      // Each is reported once: at its first key, and a field's key not again with each option.
      const deprecation = applying(offeredWith).find(
        ({ old, replace }) =>
          Object.keys(old)[0] === key &&
          !(isOption && old[key] === '*') &&
          !(replace && matches(replace, offeredWith)),
      );
      if (!deprecation) continue;
      const advice = deprecation.replace ? `Use ${formatTags(deprecation.replace)}.` : 'Remove it.';
      yield { ...place, message: `${formatTags(deprecation.old)} is deprecated. ${advice}` };
    }
  },
};

const discardedTag: Check = {
  id: 'discarded-tag',
  severity: 'warning',
  summary: 'A preset or field offers a tag that iD deletes on upload.',
  *check(context) {
    const discarded = mergeDiscarded(context.stock?.discarded ?? {}, context.compiled.discarded);
    for (const tag of writtenTags(context)) {
      const values = discarded[tag.key];
      const isDiscarded =
        values === true ? !tag.isOption : tag.value !== undefined && own(values, tag.value);
      if (tag.offeredWith && isDiscarded)
        yield { ...tag.place, message: `iD deletes ${tagText(tag)} on upload. Remove it.` };
    }
  },
};

const tagTooLong: Check = {
  id: 'tag-too-long',
  severity: 'error',
  summary: `A key or value is longer than the ${LONGEST_TEXT} characters that OpenStreetMap accepts.`,
  *check(context) {
    for (const { key, value = '', place } of writtenTags(context)) {
      const tooLong = [key, value].find(
        (text) => text.length > LONGEST_TEXT && [...text].length > LONGEST_TEXT,
      );
      if (tooLong === undefined) continue;
      const message = `This ${tooLong === key ? 'key' : 'value'} has ${[...tooLong].length} characters, and OpenStreetMap accepts ${LONGEST_TEXT}. Shorten it.`;
      yield { ...place, message };
    }
  },
};

const paddedTag: Check = {
  id: 'padded-tag',
  severity: 'error',
  summary:
    'A key or value starts or ends with a space, holds an invisible character, or a key is empty.',
  *check(context) {
    const cleaned = (text: string): string => text.replace(/[\p{Cc}\u200B\uFEFF]/gu, '').trim();
    for (const { key, value = '', place, isOption } of writtenTags(context)) {
      if (key === '') yield { ...place, message: 'This key is empty. Fill it in or remove it.' };
      const padded = (isOption ? [value] : [key, value]).find((text) => text !== cleaned(text));
      if (padded === undefined) continue;
      const message = `${JSON.stringify(padded)} is padded with spaces or holds an invisible character. Write "${cleaned(padded)}".`;
      yield { ...place, atKey: isOption || padded === key, message };
    }
  },
};

const invalidWikidata: Check = {
  id: 'invalid-wikidata',
  severity: 'error',
  summary: 'The value of a `wikidata` or `*:wikidata` key is not a Wikidata id.',
  *check(context) {
    for (const { key, value, place } of writtenTags(context)) {
      if (
        value === undefined ||
        !/(^|:)wikidata$/.test(key) ||
        /^Q[1-9]\d*(;Q[1-9]\d*)*$/.test(value)
      )
        continue;
      const digits = /(?:^|\/)q?\s*0*([1-9]\d*)\s*$/i.exec(value)?.[1];
      const advice = digits ? `Did you mean Q${digits}?` : 'Write a Q followed by digits.';
      yield { ...place, message: `"${value}" is not a Wikidata id. ${advice}` };
    }
  },
};

export const TAG_CHECKS = [deprecatedTag, discardedTag, tagTooLong, paddedTag, invalidWikidata];
