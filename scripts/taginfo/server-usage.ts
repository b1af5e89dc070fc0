import { tagId, tagText, type KeyOrTag } from '../pack/field-tags.js';
import { UserError } from '../support/errors.js';
import { grouped } from '../support/words.js';
import { taginfoApi, type ApiOptions, type TaginfoApi } from './api.js';
import { compareText } from './pack-tags.js';
import type { WikiPage } from './replies.js';
import { popularFrom, type Thresholds } from './settings.js';
import { isFeatureKey, type Subjects } from './subjects.js';
import { addCount, countsFor, sum } from './usage.js';
import type { Counts, FeatureUsage, Gap, KeyUsage, Usage, WikiEntry } from './usage.js';

interface Survey {
  api: TaginfoApi;
  subjects: Subjects;
  thresholds: Thresholds;
  gaps: Gap[];
}

/** Asks a taginfo server. It answers everything that it can, or throws a UserError. */
export async function usageOnServer(
  subjects: Subjects,
  thresholds: Thresholds,
  options: ApiOptions,
): Promise<Usage> {
  const api = taginfoApi(options);
  const survey: Survey = { api, subjects, thresholds, gaps: [] };
  const features = await Promise.all(subjects.features.map(({ tag }) => featureUsage(survey, tag)));

  // How rare is too rare is the server's setting, which its replies do not tell.
  if (features.some(({ count, companions }) => count > 0 && companions)) {
    const message =
      'The server leaves rare keys and pairs out of its combinations, so more companions may be missing.';
    survey.gaps.push({ question: 'companions', message });
  }

  const keys = new Map<string, KeyUsage>();
  const wiki = new Map<string, WikiEntry>();
  await Promise.all(
    [...subjects.keys].map(async (key) => {
      const count = await countOf(api, { key });
      const general =
        subjects.generalKeys.has(key) ||
        (isFeatureKey(subjects, key) && isMostlyElsewhere(key, count, features));
      const { values, pageless } = await valuesOf(survey, key, count, general);
      keys.set(key, { count, general, values });
      for (const [id, entry] of await wikiEntries(survey, key, pageless)) {
        wiki.set(id, entry);
      }
    }),
  );
  return {
    source: { type: 'taginfo', url: api.url, dataUntil: api.dataUntil() },
    keys,
    features,
    wiki,
    gaps: survey.gaps.sort((a, b) => compareText(a.message, b.message)),
  };
}

async function countOf(api: TaginfoApi, { key, value }: KeyOrTag): Promise<number> {
  const rows = await (value === undefined
    ? api.rows('key/stats', { key })
    : api.rows('tag/stats', { key, value }));
  return sum(rows.filter(({ type }) => type === 'all').map(({ count }) => count));
}

async function featureUsage(survey: Survey, tag: KeyOrTag): Promise<FeatureUsage> {
  const { api, thresholds, gaps } = survey;
  const count = await countOf(api, tag);
  const companions = { keys: new Map<string, number>(), values: new Map<string, Counts>() };
  if (count === 0) return { tag, count, companions };

  const { key, value } = tag;
  const sortname = 'together_count';
  const wantsMore = (last: { together_count: number }): boolean =>
    last.together_count >= popularFrom(thresholds, count);
  const { rows } = await (value === undefined
    ? api.pages('key/combinations', { key, sortname }, wantsMore)
    : api.pages('tag/combinations', { key, value, sortname }, wantsMore));
  if (rows.length === 0) {
    const message = `The server keeps no combinations for ${tagText(tag)}, so the keys and the values of general keys that go with it are unknown.`;
    gaps.push({ question: 'companions', message });
    return { tag, count };
  }
  for (const { other_key, other_value, together_count } of rows) {
    if (other_value) countsFor(companions.values, other_key).set(other_value, together_count);
    else companions.keys.set(other_key, together_count);
  }
  return { tag, count, companions };
}

/** Where the pair is unknown, the key may still have too many uses for the features to hold. */
function isMostlyElsewhere(key: string, count: number, features: FeatureUsage[]): boolean {
  const together = features.flatMap(({ tag, count, companions }) =>
    tag.key === key ? count : (companions?.keys.get(key) ?? []),
  );
  const atMost = sum(together.length > 0 ? together : features.map((feature) => feature.count));
  return atMost < count / 2;
}

async function valuesOf(
  { api, subjects, thresholds, gaps }: Survey,
  key: string,
  count: number,
  general: boolean,
): Promise<{ values: Counts; pageless: Set<string> }> {
  const wanted = subjects.valuesByKey.get(key);
  if (!wanted || count === 0) return { values: new Map(), pageless: new Set() };
  // A general key can have millions of values, and their tail says nothing about the pack.
  const { rows, total, ended } = await api.pages(
    'key/values',
    { key, sortname: 'count_all' },
    (last) => !general && last.count >= popularFrom(thresholds, count),
  );
  if (rows.length === 0) {
    throw new UserError(
      `${api.url} reports ${grouped(count)} uses of ${key} and no value for it. Try again with --refresh.`,
    );
  }
  if (ended === 'limit') {
    const message = `Only the ${grouped(rows.length)} most used values of ${key} were read.`;
    gaps.push({ question: 'values', message });
  }
  const values: Counts = new Map(rows.map((row) => [row.value, row.count]));
  // Only a whole list shows that an absent value has no use.
  const unseen = values.size < total ? [...wanted].filter((value) => !values.has(value)) : [];
  await Promise.all(
    unseen.map(async (value) => addCount(values, value, await countOf(api, { key, value }))),
  );
  return { values, pageless: new Set(rows.filter((row) => !row.in_wiki).map((row) => row.value)) };
}

async function wikiEntries(
  { api, subjects }: Survey,
  key: string,
  pageless: Set<string>,
): Promise<[string, WikiEntry][]> {
  const chosen = subjects.chosen.filter((tag) => tag.key === key);
  if (chosen.length === 0) return [];
  const keyPages = await api.rows('key/wiki_pages', { key });
  const linked = new Set(keyPages.flatMap((page) => page.tags_linked ?? []));
  const pagesOf = async ({ value }: KeyOrTag): Promise<WikiPage[]> => {
    if (value === undefined) return keyPages;
    return pageless.has(value) ? [] : api.rows('tag/wiki_pages', { key, value });
  };
  return Promise.all(
    chosen
      .filter(({ value }) => value === undefined || !subjects.nameKeys.has(key))
      .map(async (tag): Promise<[string, WikiEntry]> => {
        const pages = await pagesOf(tag);
        const documented = pages.length > 0 ? 'page' : linked.has(tagText(tag)) ? 'linked' : 'none';
        return [tagId(tag), { documented, status: statusOf(pages) }];
      }),
  );
}

/** Translations lag behind, so the English page decides where it gives a status. */
function statusOf(pages: WikiPage[]): string | null {
  const stated = pages.filter((page) => page.status);
  return (stated.find((page) => page.lang === 'en') ?? stated[0])?.status ?? null;
}
