import type { Install } from '../page/editor.js';
import { installPresetChoice } from './choose-preset.js';
import { installCopying } from './copying.js';
import { installDeviceFields } from './fields.js';
import './hosts.css';
import { installMoving } from './moving.js';
import { installOperations } from './operations.js';
import { installSaveList } from './save-list.js';
import { installSides } from './sides.js';

export { hostPanel } from './panel.js';

/** An edit to a device leaves alone the lamp, shop, way or relation that it is in. */
export const installHosts: Install = (editor) => {
  installSides(editor);
  installDeviceFields(editor);
  installPresetChoice(editor);
  installOperations(editor);
  editor.onInit(() => installMoving(editor));
  installCopying(editor);
  installSaveList(editor);
};
