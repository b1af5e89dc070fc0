import type { Action } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { showNotice, type NoticeChoice } from '../page/notice.js';

export interface Commit {
  action: Action;
  /** What Undo calls the step. */
  annotation: string;
  /** Makes it part of the last undo step, as for each move of a drag. */
  joinsLastStep?: boolean;
  /** More of the same gesture follows, so it is too early to validate. */
  isUnfinished?: boolean;
  /** The ids to select afterwards, or a function that does so. Without it the selection stays. */
  select?: string[] | (() => void);
  /** What the edit did beyond the obvious. Nothing is shown for an empty text. */
  notice?: string;
  choice?: NoticeChoice;
}

/** The one way in which a feature edits the map: it performs, selects, validates and tells. */
export function commit(editor: Editor, edit: Commit): void {
  const { context, iD } = editor;
  const { action, annotation, select, notice } = edit;
  context[edit.joinsLastStep ? 'replace' : 'perform'](action, annotation);

  if (typeof select === 'function') select();
  else if (select?.length) context.enter(iD.modeSelect(context, select));
  else if (select) context.enter(iD.modeBrowse(context));

  if (!edit.isUnfinished) void context.validator().validate();
  if (notice) showNotice(editor, notice, edit.choice);
}
