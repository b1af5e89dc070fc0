import type { Editor } from '../page/editor.js';
import { installCones } from './cones.js';
import './direction.css';
import { DirectionEdit } from './edit.js';
import { installCompassField } from './field.js';
import { installMapAim } from './map-aim.js';
import { COMPASS_MESSAGES } from './messages.js';
import { installReverse } from './reverse.js';

/** The compass field, aiming on the map, cones for ranges, and Reverse. */
export function installDirection(editor: Editor): void {
  const t = editor.translator(COMPASS_MESSAGES);
  const edit = new DirectionEdit(editor, t);
  installCones(editor);
  installReverse(editor);
  installCompassField(editor, t, edit);
  void editor.started.then(() => installMapAim(editor, t, edit));
}
