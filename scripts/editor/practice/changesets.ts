import type { Tags } from '../../tagging/tags.js';
import { HttpError } from '../server/http.js';
import { actionOf, type PracticeMap, type Version } from './map.js';
import { LIMITS, type Change } from './request-xml.js';
import { upload } from './upload.js';

/** Everyone who opens the practice editor is logged in as this user. */
export const PRACTICE_USER = { id: 1, display_name: 'practice' };

/** With the members that API 0.6 gives it in JSON. */
export interface Changeset {
  id: number;
  open: boolean;
  created_at: string;
  closed_at?: string;
  changes_count: number;
  created_count: number;
  modified_count: number;
  deleted_count: number;
  uid: number;
  user: string;
  tags: Tags;
}

export const now = (): string => new Date().toISOString().replace(/\.\d+/, '');

/** A deletion that was skipped wrote no version, and so does not count. */
function countsOf(
  written: Version[],
): Pick<Changeset, Extract<keyof Changeset, `${string}_count`>> {
  const count = (action: Change['action']): number =>
    written.filter((version) => actionOf(version) === action).length;
  return {
    changes_count: written.length,
    created_count: count('create'),
    modified_count: count('modify'),
    deleted_count: count('delete'),
  };
}

export class Changesets {
  readonly all: Changeset[] = [];
  readonly #map: PracticeMap;
  readonly #written = new Map<Changeset, Version[]>();

  constructor(map: PracticeMap) {
    this.#map = map;
  }

  create(tags: Tags): Changeset {
    const { id: uid, display_name: user } = PRACTICE_USER;
    const id = this.all.length + 1;
    this.all.push({ id, open: true, created_at: now(), ...countsOf([]), uid, user, tags });
    return this.get(id);
  }

  get(id: number): Changeset {
    const changeset = this.all[id - 1];
    if (!changeset) throw new HttpError(404, `The changeset with the id ${id} was not found`);
    return changeset;
  }

  retag(id: number, tags: Tags): Changeset {
    return Object.assign(this.#open(id), { tags });
  }

  close(id: number): void {
    Object.assign(this.#open(id), { open: false, closed_at: now() });
  }

  /** Returns the diffResult. */
  upload(id: number, changes: Change[]): string {
    const changeset = this.#open(id);
    const { changes_count: count, uid, user } = changeset;
    if (count + changes.length > LIMITS.changesetElements) {
      throw new HttpError(413, `A changeset may hold at most ${LIMITS.changesetElements} changes.`);
    }
    const authorship = { changeset: id, timestamp: now(), uid, user };
    const { diffResult, written } = upload(this.#map, changes, authorship);
    this.#written.set(changeset, this.written(id).concat(written));
    Object.assign(changeset, countsOf(this.written(id)));
    return diffResult;
  }

  /** Every version that a changeset has made, oldest first. */
  written(id: number): Version[] {
    return this.#written.get(this.get(id)) ?? [];
  }

  #open(id: number): Changeset {
    const changeset = this.get(id);
    if (changeset.open) return changeset;
    const time = changeset.closed_at?.replace('T', ' ').replace('Z', ' UTC');
    throw new HttpError(409, `The changeset ${id} was closed at ${time}`);
  }
}
