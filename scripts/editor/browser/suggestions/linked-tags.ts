import { fold, valueOf, wikidataKey, type Tags } from '../../../tagging/index.js';
import type { EditKind } from '../id/types/index.js';
import type { KnownName } from './names.js';

export interface TagEdit {
  kind: EditKind;
  before: Tags;
  after: Tags;
  /** Earlier states of the object's tags, the saved one first. */
  past: readonly Tags[];
  known(key: string): readonly KnownName[];
}

const linkedKeys = (key: string): string[] => [
  wikidataKey(key),
  `${key}:wikipedia`,
  `${key}:short`,
];

/** The tags whose `linkedKeys` hold for the new value of `key`. */
function linksFor(key: string, { kind, before, after, past, known }: TagEdit): Tags {
  const [oldName, name] = [valueOf(before, key), valueOf(after, key)];
  const idKey = wikidataKey(key);
  const oldId = before[idKey];
  if (kind === 'revert') return past[0] ?? {};
  if (!name) {
    // Renaming the key among the raw tags: its id is about to follow.
    const hasMoved = Object.keys(after).some((k) => after[k] === oldName && before[k] !== oldName);
    return hasMoved && kind === 'text' ? before : {};
  }

  const names = known(key);
  const current = names.find(({ wikidata }) => wikidata && wikidata === oldId);
  const aliases = current ? [current.name, ...current.terms] : [];
  if (aliases.some((alias) => fold(alias) === fold(name))) return before;
  const earlier = past.findLast((tags) => valueOf(tags, key) === name && tags[idKey]);
  const id = names.find((each) => each.name === name)?.wikidata;
  if (id && (kind === 'field' || oldId)) return earlier?.[idKey] === id ? earlier : { [idKey]: id };
  // The name was only respelt, or is the first that an unknown id gets.
  if (oldName ? fold(oldName) === fold(name) : !current) return before;
  return earlier ?? {};
}

/**
 * The tags after an edit, with the Wikidata id of each changed name put right: the new name's if
 * we know it, else none. What the edit itself set stays.
 */
export function withLinksUpdated(edit: TagEdit): Tags {
  const { before, after } = edit;
  const tags: Record<string, string> = { ...after };
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    if (valueOf(before, key) === valueOf(after, key)) continue;
    const idKey = wikidataKey(key);
    const isLinked = [before, ...edit.past].some((state) => state[idKey]);
    if (!isLinked && edit.known(key).length === 0) continue;
    const links = linksFor(key, edit);
    for (const linked of linkedKeys(key)) {
      if (after[linked] !== before[linked]) continue;
      if (links[linked] === undefined) delete tags[linked];
      else tags[linked] = links[linked];
    }
  }
  return tags;
}
