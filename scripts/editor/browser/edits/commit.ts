import type { Action } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { showNotice, type NoticeChoice } from '../page/notice.js';
import { ask } from './question.js';
import { sideEffects, type SideEffect } from './side-effects.js';

export interface Commit {
  action: Action;
  /** What Undo calls the step. Without it, the step is part of the next one. */
  annotation?: string;
  /** Makes it part of the last undo step, as for each move of a drag. */
  joinsLastStep?: boolean;
  /** More of the same gesture follows, so it is too early to validate. */
  isUnfinished?: boolean;
  /** The ids to select afterwards, or a function that does so. Without it the selection stays. */
  select?: string[] | (() => void);
  /** What the edit did beyond the obvious. Nothing is shown for an empty text. */
  notice?: string;
  choice?: NoticeChoice;
  /** The mapper has asked for just this change to other things, as in a host's own form. */
  isMeant?: boolean;
  /** If the mapper must be asked, the button that makes this edit. */
  label?: string;
  /** Another answer to offer then, which spares the other things. */
  sparing?: Commit & { label: string };
}

const committed = new WeakSet<Action>();

/** Whether a step comes from `commit`, and so has had its side effects looked at. */
export const isCommitted = (action: Action): boolean => committed.has(action);

function perform(editor: Editor, edit: Commit): void {
  const { context, iD } = editor;
  const { action, annotation, select, notice } = edit;
  committed.add(action);
  context[edit.joinsLastStep ? 'replace' : 'perform'](action, ...(annotation ? [annotation] : []));

  if (typeof select === 'function') select();
  else if (select?.length) context.enter(iD.modeSelect(context, select));
  else if (select) context.enter(iD.modeBrowse(context));

  if (!edit.isUnfinished) void context.validator().validate();
  if (notice) showNotice(editor, notice, edit.choice);
}

function effectsOf({ context, iD, vocabulary }: Editor, action: Action): SideEffect[] {
  const before = context.graph();
  const changes = iD.coreDifference(before, action(before)).changes();
  return sideEffects(before, Object.values(changes), vocabulary);
}

/**
 * The one way in which a feature edits the map: it performs, selects, validates and tells. If the
 * edit would change anything but devices, it waits for the mapper's yes.
 */
export function commit(editor: Editor, edit: Commit): void {
  const effects = edit.isMeant ? [] : effectsOf(editor, edit.action);
  if (effects.length === 0) return perform(editor, edit);
  const { sparing } = edit;
  const anyway = sparing ? effectsOf(editor, sparing.action) : effects;
  const spares = sparing && anyway.length < effects.length;
  const isAtStake = ({ thing, what }: SideEffect): boolean =>
    !anyway.some((other) => other.thing.id === thing.id && other.what === what);
  // What both answers do is what the mapper asked for, and no part of the question.
  const atStake = spares && sparing.isMeant ? effects.filter(isAtStake) : effects;
  ask(editor, atStake, {
    yes: { label: edit.label, choose: () => perform(editor, edit) },
    // Whatever it does not spare is asked about again, by itself.
    instead: spares ? { label: sparing.label, choose: () => commit(editor, sparing) } : undefined,
  });
}
