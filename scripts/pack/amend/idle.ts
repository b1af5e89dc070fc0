// The parts of an amendment that would change nothing.
import { NOUNS } from '../kinds.js';
import type { Path } from '../source-file.js';
import { didYouMean } from '../suggest.js';
import type { Amendment } from '../types.js';
import type { Draft } from './draft.js';
import { holds, valueOf } from './edit.js';

/** The items of `remove` that none of the drafts has. */
function* idleRemovals(amendment: Amendment, drafts: Draft[]): Iterable<[Path, string]> {
  const [first] = drafts;
  if (!first) return;
  const subject =
    drafts.length > 1 ? `No matching ${NOUNS[first.kind]} has` : `"${first.id}" has no`;
  for (const [name, items] of Object.entries(amendment.remove ?? {})) {
    const wholes = drafts.map(({ content }) => valueOf(content, name));
    for (const [index, item] of items.entries()) {
      if (wholes.some((whole) => holds(whole, item))) continue;
      const elsewhere = Object.entries(first.content).find(([, whole]) => holds(whole, item));
      const advice = elsewhere
        ? `It is in "${elsewhere[0]}".`
        : didYouMean(item, wholes.filter(Array.isArray).flat(), 'Remove this.');
      yield [['remove', name, index], `${subject} "${item}" in "${name}". ${advice}`];
    }
  }
}

/** Each with its path in the entry, and what to say. `drafts` are all that the entry selects. */
export function* idleParts(amendment: Amendment, drafts: Draft[]): Iterable<[Path, string]> {
  if (drafts.length === 0) return;
  yield* idleRemovals(amendment, drafts);
  const { set = {}, add = {}, remove = {} } = amendment;
  const names = drafts.flatMap(({ content }) => Object.keys(content));
  for (const [name, value] of Object.entries(set)) {
    if (value !== null || names.includes(name)) continue;
    yield [
      ['set', name],
      `There is no "${name}" to remove. ${didYouMean(name, names, 'Remove this.')}`,
    ];
  }
  const added = 'fields' in set ? [] : [add.moreFields ?? []].flat().map(String);
  const staysInForm = (id: string): boolean =>
    !holds(remove.fields, id) && drafts.every(({ content }) => holds(content.fields, id));
  if (added.length > 0 && added.every(staysInForm)) {
    const message = `"${added[0]}" is in "fields", and stays there. To move it, also remove it from "fields".`;
    yield [['add', 'moreFields', 0], message];
  }
}
