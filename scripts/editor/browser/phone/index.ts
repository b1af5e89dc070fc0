import type { Install } from '../page/editor.js';
import { installQuietFocus } from './keyboard.js';
import { installLayout } from './layout.js';
import { PHONE_MESSAGES } from './messages.js';
import { installTouchDrag, keepListsInOrder } from './touch-drag.js';

export { installPosition } from './position.js';

/** The layout for small screens, and the rules for touch on any screen. */
export const installPhone: Install = (editor) => {
  installTouchDrag(editor);
  void editor.started.then(() => {
    installLayout(editor, editor.translator(PHONE_MESSAGES));
    const container = editor.context.container().node();
    installQuietFocus(container);
    keepListsInOrder(container);
  });
};
