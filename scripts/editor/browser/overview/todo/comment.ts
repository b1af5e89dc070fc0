import type { Tags } from '../../../../tagging/index.js';
import { symbolOf } from '../../../symbols.js';
import { unsavedFates } from '../../edits/fates.js';
import type { Mode } from '../../id/types/index.js';
import type { Editor } from '../../page/editor.js';
import { symbolName } from '../../page/symbols.js';
import { setCommenter } from '../../upload/index.js';
import { commentFor, type Background } from './comment-text.js';
import { TODO_MESSAGES } from './messages.js';

/** iD keeps the last comment under `comment`, whoever wrote it. This tells whose it is. */
const SUGGESTED = 'comment-suggested';

/** Fills in the changeset's comment from the edits, unless the mapper or the address has given one. */
export function suggestComments(editor: Editor): void {
  const { context, iD } = editor;
  if (context.defaultChangesetComment()) return;
  const t = editor.translator(TODO_MESSAGES);
  const kindOf = (tags: Tags): string =>
    symbolName(editor, symbolOf(tags, editor.vocabulary), 'plural');

  const background = (): Background => ({
    saved: context.history().base(),
    fates: unsavedFates(editor),
    vocabulary: editor.vocabulary,
    t,
    kindOf,
  });
  /** Of the last save screen. A comment may be corrected when iD has forgotten that history. */
  let shown: Background | undefined;
  context.on('enter.comment', ({ id }: Mode) => {
    if (id === 'save') shown = background();
  });

  // Every tab writes to the same preferences.
  const suggestedHere = new Set<string>();
  const isOurs = (comment: string): boolean =>
    suggestedHere.has(comment) || comment === iD.prefs(SUGGESTED);
  iD.prefs.onChange('comment', (comment) => {
    if (comment && suggestedHere.has(comment)) iD.prefs(SUGGESTED, comment);
  });

  // iD draws its save form as it enters that mode, so the last chance is the end of the one before.
  context.on('exit.comment', () => {
    if (context.inIntro() || context.mode()?.id === 'save') return;
    const present =
      (context.changeset ? context.changeset.tags.comment : iD.prefs('comment')) ?? '';
    if (present && !isOurs(present)) return;

    const changes = Object.values(context.history().difference().changes());
    const comment = context.cleanTagValue(commentFor(changes, background()));
    suggestedHere.add(comment);
    if (comment === present) return;
    iD.prefs('comment', comment);
    iD.prefs('commentDate', String(Date.now()));
    context.changeset &&= context.changeset.update({
      tags: { ...context.changeset.tags, comment },
    });
  });
  setCommenter(editor, {
    hasSuggested: isOurs,
    describe(edits) {
      const changes = edits.map(({ before, after }) => ({ base: before, head: after }));
      const others = t('todo.comment.others', { count: edits.length });
      return context.cleanTagValue(commentFor(changes, shown ?? background()) || others);
    },
  });
}
