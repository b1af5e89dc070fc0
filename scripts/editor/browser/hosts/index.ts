import type { Install } from '../page/editor.js';
import { installPresetChoice } from './choose-preset.js';
import { installDeviceFields } from './fields.js';
import './hosts.css';
import { installMoving } from './moving.js';
import { installOperations } from './operations.js';
import { installSaveList } from './save-list.js';
import { installSides } from './sides.js';

export { hostPanel } from './panel.js';

/** No way to change a node loses the lamp, pole or shop that a device is on. */
export const installHosts: Install = (editor) => {
  installSides(editor);
  installDeviceFields(editor);
  installPresetChoice(editor);
  installOperations(editor);
  installMoving(editor);
  installSaveList(editor);
};
