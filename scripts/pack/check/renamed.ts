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
  const alike = [
    own.filter((one) => lastPart(one) === lastPart(id)),
    slip === undefined ? [] : [slip],
    own.filter((one) => wordsOf(one).some((word) => wordsOf(id).includes(word))),
    all.filter((one) => lastPart(one) === lastPart(id)),
    [closest(id, all) ?? []].flat(),
  ].find((ids) => ids.length > 0);
  if (alike?.length === 1) return `Did you mean ${alike[0]}?`;

  // These have nothing in common with the id, so it may as well have been deleted.
  const possible = [
    alike ?? [],
    inFiles.filter((one) => folderOf(one) === folderOf(id)),
    own.filter((one) => folderOf(one) === folderOf(id)),
    inFiles,
  ].find((ids) => ids.length > 0);
  if (!possible) return undefined;
  const candidates =
    possible.length === 1
      ? `${possible[0]} has no translation here.`
      : `These have no translation here: ${someOf(possible)}.`;
  return `If it was renamed, write its new id. If not, remove it. ${candidates}`;
}
