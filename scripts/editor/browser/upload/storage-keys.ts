// Entries are kept apart for each map, or practice edits could be restored on to the live one.
// The quotes matter, since one map's id can begin with another's.

export const backupPrefix = (mapId: string): string => `unsaved-edits ${JSON.stringify(mapId)} `;

export const newBackupKey = (mapId: string): string =>
  backupPrefix(mapId) + crypto.getRandomValues(new Uint32Array(3)).join('-');

export const followUpPrefix = (mapId: string): string => `after-upload ${JSON.stringify(mapId)} `;
