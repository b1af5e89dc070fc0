import type { Install } from '../page/editor.js';
import { watchKeyboard } from '../page/keyboard.js';
import './devices.css';
import { installGuide } from './guide.js';
import { installMarkers } from './markers.js';
import { hideOperatorPresets, offerDevicePresets } from './place.js';
import { installSearch } from './search.js';
import { installSection } from './section.js';
import { installTool } from './tool.js';
import { installVisibility } from './visibility.js';

export { placeDevice } from './place.js';
export { tagsBeingPlaced } from './tool.js';

/** Devices on the map, in the toolbar, in the search, in the form and in the help. */
export const installDevices: Install = (editor) => {
  installSearch(editor);
  installTool(editor);
  watchKeyboard();
  offerDevicePresets(editor);
  hideOperatorPresets(editor);
  installSection(editor);
  installGuide(editor);
  void editor.started.then(() => {
    installVisibility(editor);
    installMarkers(editor);
  });
};
