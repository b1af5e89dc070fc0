// Decides what to send, given what other mappers have done since. The editor's own state is never
// changed for this, so after a failure there is no merge to take back or to remember.
import type { Vocabulary } from '../../../tagging/index.js';
import { isStructural, linkedGroups, linksOf } from './groups.js';
import { mergeEdit, type Merged } from './merge.js';
import { isDeleted, type Edit, type Lookup, type MapObject } from './objects.js';

export type Side = 'mine' | 'theirs';

export interface Part extends Merged {
  /** The edit as the mapper made it. */
  own: Edit;
  theirs?: MapObject;
}

/** Edits that stand or fall together, of which at least one clashes. */
export interface Conflict {
  /** It holds their versions, so a choice does not cover what they do later. */
  key: string;
  parts: Part[];
}

interface Local {
  loaded: Lookup;
  /** Says which tags are a device's. */
  vocabulary: Vocabulary;
}

export interface Others {
  latest: ReadonlyMap<string, MapObject>;
  choices: ReadonlyMap<string, Side>;
}

export interface Plan {
  edits: Edit[];
  /** Those still to be decided. Nothing may be sent while there are any. */
  conflicts: Conflict[];
  /** For the changeset's `merge_conflict_resolved`, in iD's words. */
  resolved?: 'automatically' | 'manually';
}

export function reconcile(
  edits: Edit[],
  { loaded, vocabulary }: Local,
  { latest, choices }: Others,
): Plan {
  const partOf = (own: Edit): Part => {
    const theirs = latest.get(own.id);
    return { own, theirs, ...mergeEdit(own, theirs, vocabulary) };
  };
  const parts = edits.map(partOf);

  // A way cannot be sent without its nodes, so one that they deleted is a clash too.
  const lostNodes = ({ edit }: Part): string[] =>
    (edit?.after?.nodes ?? []).filter((id) => isDeleted(latest.get(id)));
  const edited = new Set(edits.map(({ id }) => id));
  for (const id of new Set(parts.flatMap(lostNodes))) {
    const node = loaded(id);
    if (node && !edited.has(id)) parts.push(partOf({ id, before: node, after: node }));
  }

  const groups = linkedGroups(parts, (part) => {
    const links = [...linksOf(part.own), ...lostNodes(part)];
    const isBound = isStructural(part.own) || isDeleted(part.theirs) || links.length > 0;
    return isBound ? [part.own.id, ...links] : [];
  });

  const plan: Plan = { edits: [], conflicts: [] };
  if (parts.some(({ own, edit }) => edit !== own)) plan.resolved = 'automatically';
  for (const group of groups) {
    const clashing = group.filter(({ clashes }) => clashes.length > 0);
    const key = clashing.map(({ own, theirs }) => `${own.id}v${theirs?.version}`).join();
    const side = key ? choices.get(key) : 'mine';
    if (key) plan.resolved = 'manually';
    if (side === 'mine') plan.edits.push(...group.flatMap(({ edit }) => edit ?? []));
    if (!side) plan.conflicts.push({ key, parts: group });
  }
  // The server numbers new objects in the order in which it gets them.
  const places = new Map(parts.map(({ own }, place) => [own.id, place]));
  plan.edits.sort((a, b) => places.get(a.id)! - places.get(b.id)!);
  return plan;
}
