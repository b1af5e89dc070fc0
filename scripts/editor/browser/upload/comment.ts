import type { Editor } from '../page/editor.js';
import type { Edit } from './objects.js';

/** The feature that suggests comments. One that the mapper wrote is never changed. */
interface Commenter {
  /** It can tell only of a comment that has just been on the save screen. */
  hasSuggested(comment: string): boolean;
  describe(edits: Edit[]): string;
}

const commenters = new WeakMap<Editor, Commenter>();

export function setCommenter(editor: Editor, commenter: Commenter): void {
  commenters.set(editor, commenter);
}

export const commenterOf = (editor: Editor): Commenter | undefined => commenters.get(editor);
