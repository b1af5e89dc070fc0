// A kind of device that no code knows of.
import { tempFolder } from '../helpers/files.js';

export const TRACKER = { man_made: 'surveillance', 'surveillance:type': 'wifi_tracker' };
export const TRACKER_ID = 'man_made/surveillance/wifi_tracker';

/** A pack that extends ours with the tracker's preset, `changed` as given, and with `files`. */
export const trackerPack = (files = {}, changed = {}) =>
  tempFolder({
    'pack.yaml': 'extends: [id-surveillance-presets]',
    [`presets/presets/${TRACKER_ID}.json`]: {
      name: 'Footfall Tracker',
      icon: 'fas-wifi',
      geometry: ['point', 'vertex'],
      fields: ['operator'],
      tags: TRACKER,
      ...changed,
    },
    ...files,
  });
