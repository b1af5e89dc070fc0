import type { Install } from './editor.js';

const HISTORY_KEYS = new Set(['saved_history', 'has_saved_history']);

/**
 * Keeps the browser's backup of unsaved edits apart for each map. Otherwise iD would offer to
 * restore practice edits in a later run against the live server, where they could be uploaded.
 */
export const installUnsavedEdits: Install = ({ hooks, settings }) => {
  hooks.storageKey = (key) => (HISTORY_KEYS.has(key) ? `${key} ${settings.mapId}` : key);
};
