// The parts of iD that saving uses beyond those in ../id.ts.
import type { Tags } from '../../../tagging/tags.js';
import type { Action, Entity, Mode, Selection } from '../id.js';
import type { Changes, MapObject } from './objects.js';
import type { SentUpload } from './sent-upload.js';

export interface Changeset {
  tags: Tags;
  update(attributes: { id?: string; tags?: Tags }): Changeset;
  asJXON(): object;
  osmChangeJXON(changes: Record<keyof Changes, Entity[]>): object;
}

/** iD's backup of its history. */
export interface SavedHistory {
  timestamp: number;
  index: number;
  /** Each step names all that differs from the server's map: by id if deleted, else as `n1v2`. */
  stack: { annotation?: string; modified?: string[]; deleted?: string[] }[];
  /** `v` counts the edits of an object. */
  entities: (Entity & { v?: number })[];
  baseEntities: Entity[];
  /** Ours. It is in here so that it is restored and discarded with the edits that it is about. */
  unconfirmedUpload?: SentUpload;
}

export interface Difference {
  changes(): Record<string, { base?: Entity; head?: Entity }>;
}

interface Loading {
  (container: Selection): void;
  message(text: string): Loading;
  blocking(is: boolean): Loading;
  close(): void;
}

declare module '../id.js' {
  interface Hooks {
    uploadParts(): {
      oauth: {
        authenticated(): boolean;
        options(): { apiUrl: string };
        fetch(url: string, request: RequestInit): Promise<Response>;
      };
      JXON: { stringify(tree: object): string };
      utilGzip(text: string): Promise<Blob | undefined> | undefined;
    };
  }
  interface Connection {
    logout(): void;
    authenticate(done: (error: unknown) => void): void;
  }
  interface Context {
    changeset: Changeset | null;
    flush(): void;
    /** Makes a backup now, if this is a moment for one. */
    save(): void;
    undo(): unknown;
    debouncedSave: { cancel(): void };
  }
  interface Graph {
    remove(entity: Entity): Graph;
  }
  interface History {
    hasChanges(): boolean;
    merge(entities: Entity[]): void;
    /** Unlike the context's, these three make no backup. */
    perform(action: Action): void;
    replace(action: Action): void;
    pop(): void;
    toJSON(): SavedHistory | undefined;
    fromJSON(saved: SavedHistory, loadChildNodes?: boolean): History;
    /** Takes the cookie by which iD lets one tab keep a backup. False if another tab has it. */
    lock(): boolean;
    unlock(): void;
    save(): History;
    clearSaved(): History;
    hasRestorableChanges(): boolean;
    restore(): Promise<void>;
  }
  interface ID {
    createEntity(object: MapObject): Entity;
    osmChangeset: new () => Changeset;
    coreDifference(base: Graph, head: Graph): Difference;
    actionDiscardTags(difference: Difference, keys: object): Action;
    modeSave(context: Context): Mode;
    uiConfirm(container: Selection): Selection & { okButton(): void };
    uiLoading(context: Context): Loading;
    uiRestore(context: Context): (container: Selection) => void;
    utilDisplayName(entity: Entity): string;
  }
}
