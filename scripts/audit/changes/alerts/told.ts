// What alerts have said so far. One that tells of a lost bearing has not told of a spam name beside it.
import type { Change } from '../change.js';

export const POSITION = Symbol('position');
/** That a device came or went, and all that a new one came with. */
export const EXISTENCE = Symbol('existence');
/** One thing about a device that can change: the value of a key, or one of the two above. */
export type Part = string | typeof POSITION | typeof EXISTENCE;

export interface Telling {
  changes: Change[];
  /** Further changes that it accounts for, without listing them. */
  standsFor?: Change[];
  /** Whether it accounts for this part of its changes. Without this, it accounts for all. */
  tells?: (part: Part) => boolean;
}

export class Told {
  readonly #byId = new Map<string, Telling[]>();

  add(telling: Telling): void {
    for (const { id, replaces, replacedBy } of telling.changes.concat(telling.standsFor ?? [])) {
      // A device that was deleted and added again is two changes, and one story.
      for (const name of [id, replaces, replacedBy]) {
        if (name && !this.#byId.get(name)?.push(telling)) this.#byId.set(name, [telling]);
      }
    }
  }

  mentions(id: string): boolean {
    return this.#byId.has(id);
  }

  has(id: string, part: Part): boolean {
    return this.#byId.get(id)?.some(({ tells }) => tells?.(part) ?? true) ?? false;
  }
}
