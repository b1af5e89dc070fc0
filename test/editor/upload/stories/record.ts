// All that the judge is told of a story.

/** A version of a map object. Ids are iD's: `n1`, or `n-1` until the server gives one. */
export interface MapObject {
  id: string;
  /** In a list of changes, the version that the change was made to. */
  version?: number;
  deleted?: boolean;
  tags: Record<string, string>;
  /** `lon,lat` to seven places. */
  loc?: string;
  /** A way's nodes or a relation's members. */
  children: string[];
}

export type Entry =
  /** The list of unsaved changes on either side of one of the mapper's edits. */
  | { type: 'edit'; before: MapObject[]; after: MapObject[]; isUndo?: boolean }
  /** Upload, or a button that goes on with it, and what the save screen listed then. */
  | { type: 'press'; tab: number; listed: MapObject[] }
  | { type: 'end'; outcome: 'success' | 'conflict' | 'dialog' | 'nothing left' | 'none' }
  | { type: 'said'; text: string; unsaved: MapObject[] }
  | { type: 'success'; changeset: number }
  /** One conflict's words and the mapper's choice, once Save has been pressed on that screen. */
  | { type: 'choice'; id: string; text: string; keepsMine: boolean }
  | { type: 'copies'; changeset: number; removes: boolean }
  /** Edits that the editor handed over as a file. */
  | { type: 'file'; changes: MapObject[] }
  | { type: 'opened'; changeset: number; isRepeat?: boolean }
  | Write;

/** An upload that the server applied. */
export interface Write {
  type: 'write';
  by: 'mapper' | 'rival';
  changeset: number;
  versions: MapObject[];
  /** The length of the log when the request was sent. */
  sentAt: number;
  /** Whether the browser sent it again by itself. */
  isRepeat?: boolean;
}

export interface StoryRecord {
  /** The map before the story. */
  start: MapObject[];
  log: Entry[];
  comments: Record<number, string>;
  /** `stuck` if a sound link did not let the mapper finish, `cut short` after an endless upload. */
  ending: 'finished' | 'stuck' | 'cut short';
}
