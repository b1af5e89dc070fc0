// What is made from a preset or field that an amendment changes: it follows, or it is named.
import { isDeepStrictEqual } from 'node:util';
import { someOf } from '../suggest.js';
import { NOUNS } from '../kinds.js';
import { followed } from '../makers/follow.js';
import type { Aspect } from '../references.js';
import type { Report } from '../rule.js';
import type { Field, SourcePreset } from '../types.js';
import type { Draft } from './draft.js';
import type { Workbench } from './drops.js';
import type { Content } from './edit.js';
import { leftBehind } from './rules.js';

const asPreset = (content: Content): SourcePreset => content as unknown as SourcePreset;

/** Passes on what the entry at `index` did to `parent`, to the makers' presets that it `reaches`. */
export function passOnToMakers(
  { base, derived, dropped, draftOf }: Workbench,
  { parent, before, index }: { parent: Draft; before: Content; index: number },
  reaches: (id: string) => boolean,
): void {
  const fieldOf = (id: string): Field | undefined => base.fields[id];
  for (const planned of derived) {
    const { id } = planned;
    if (planned.parent !== parent.id || dropped.presets.has(id) || !reaches(id)) continue;
    const draft = draftOf('presets', id);
    const preset = followed(
      asPreset(draft.content),
      [planned, asPreset(before)],
      [planned, asPreset(parent.content)],
      fieldOf,
    );
    draft.follow(parent, { ...preset }, index);
  }
}

/** The properties that a reference takes. */
const takenBy = (aspect: Aspect): string[] => (aspect === 'name' ? ['name', 'label'] : [aspect]);

const changes = (draft: Draft | undefined, name: string): boolean =>
  !isDeepStrictEqual(draft?.original[name], draft?.content[name]);

/** Names the pack's own files that took from something before it was amended, and orphaned makers. */
export function reportLeftBehind(
  { links, drafts, dropped, derived }: Workbench,
  report: Report,
): void {
  for (const { source, from, to } of links) {
    if (source.file.pathOf || to.aspect === 'replacement' || to.path[0] === 'strings') continue;
    const [target, taker] = [drafts[to.kind].get(to.id), drafts[from.kind].get(from.id)];
    const name = takenBy(to.aspect).find((one) => changes(target, one) && !changes(taker, one));
    // A dropped field leaves every list that has it.
    if (!name || !target?.mentions(name) || dropped[from.kind].has(from.id)) continue;
    const message = `This takes "${name}" from the ${NOUNS[to.kind]} "${to.id}" as it is before amendments.json changes that. To have the change here too, select "${from.id}" in that amendment.`;
    report(leftBehind, { file: source.file, path: to.path, message });
  }
  for (const [kind, place] of dropped.presets) {
    const orphans = derived.filter(({ id, parent }) => parent === kind && !dropped.presets.has(id));
    if (orphans.length === 0) continue;
    const message = `"${kind}" is dropped, but the makers' presets that are made from it stay: ${someOf(orphans.map(({ id }) => id))}. To drop them too, add "${kind}/*".`;
    report(leftBehind, { ...place, message });
  }
}
