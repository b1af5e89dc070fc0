// A translation whose preset, field or category is gone has most often been left by a renaming.
import type { AnyKind } from '../kinds.js';
import { closest, someOf } from '../suggest.js';
import { idsOf, type Context } from './check.js';

const lastPart = (id: string): string => id.slice(id.lastIndexOf('/') + 1);
const folderOf = (id: string): string => id.slice(0, id.lastIndexOf('/') + 1);
const wordsOf = (id: string): string[] =>
  lastPart(id)
    .replace(/^category-/, '')
    .split(/[_-]/);

/** What to do with the translation of `id` into the language `code`, if its new id can be told. */
export function adviceOnRenamed(
  context: Context,
  code: string,
  kind: AnyKind,
  id: string,
): string | undefined {
  const { sources, written = sources } = context;
  const translated = written.translations[code]?.data[kind] ?? {};
  const lacking = (ids: string[]): string[] => ids.filter((one) => !Object.hasOwn(translated, one));
  const [own, all] = [lacking(Object.keys(sources[kind])), lacking(idsOf(context, kind))];
  const inFiles = own.filter((one) => one in written[kind]);
  const slip = closest(id, own);
  const guesses = [
    own.filter((one) => lastPart(one) === lastPart(id)),
    slip === undefined ? [] : [slip],
    own.filter((one) => wordsOf(one).some((word) => wordsOf(id).includes(word))),
    all.filter((one) => lastPart(one) === lastPart(id)),
    [closest(id, all) ?? []].flat(),
    inFiles.filter((one) => folderOf(one) === folderOf(id)),
    own.filter((one) => folderOf(one) === folderOf(id)),
    inFiles,
  ];
  const likely = guesses.find((ids) => ids.length > 0);
  if (!likely) return undefined;
  return likely.length === 1
    ? `Did you mean ${likely[0]}?`
    : `If it was renamed, write its new id. These have no translation here: ${someOf(likely)}.`;
}
