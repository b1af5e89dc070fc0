import type { Editor } from '../page/editor.js';
import type { Edit } from './objects.js';

/** Gives the comment for edits that differ from those that `comment` was written for. */
type Reviser = (comment: string, edits: Edit[]) => string;

const revisers = new WeakMap<Editor, Reviser>();

/** For the feature that suggests comments, which alone knows whether one is the mapper's own. */
export function reviseCommentsWith(editor: Editor, reviser: Reviser): void {
  revisers.set(editor, reviser);
}

export const revisedComment = (editor: Editor, comment: string, edits: Edit[]): string =>
  revisers.get(editor)?.(comment, edits) ?? comment;
