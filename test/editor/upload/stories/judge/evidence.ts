// A story's record, arranged for the questions that the rules ask. Times are places in the log.
import type { Entry, MapObject, StoryRecord, Write } from '../record.js';
import { factsOf, type Fact } from './facts.js';

export interface Breach {
  rule: 1 | 2 | 3 | 4 | 5;
  kind: string;
  text: string;
}

type Timed<Type> = Extract<Entry, { type: Type }> & { at: number };
export type Written = Fact & { write: Write & { at: number } };

export const has = (facts: Fact[], { text }: Fact) => facts.some((fact) => fact.text === text);

export class Evidence {
  /** Every fact that either mapper wrote, oldest first. */
  readonly written: Written[] = [];
  /** Every fact that one of the first mapper's edits added to the unsaved changes. */
  readonly meant: (Fact & { at: number })[] = [];
  readonly #versions = new Map<string, MapObject[]>();

  constructor(readonly record: StoryRecord) {
    for (const object of record.start) this.#versions.set(object.id, [object]);
    for (const write of this.all('write')) {
      const created = write.versions.filter(({ id }) => !this.#versions.has(id));
      for (const version of write.versions) {
        const history = this.history(version.id);
        const facts = factsOf(history.at(-1), version, created);
        this.written.push(...facts.map((fact) => ({ ...fact, write })));
        // A deleted object keeps its content here, to be compared with if it is brought back.
        const kept = version.deleted ? { ...history.at(-1), deleted: true } : version;
        this.#versions.set(version.id, [...history, { ...kept, version: version.version }]);
      }
    }
    for (const { before, after, isUndo, at } of this.all('edit')) {
      if (!isUndo) this.meant.push(...this.added(before, after).map((fact) => ({ ...fact, at })));
    }
  }

  all<Type extends Entry['type']>(type: Type) {
    const timed = this.record.log.map((entry, at) => ({ ...entry, at }));
    return timed.filter((entry) => entry.type === type) as Timed<Type>[];
  }

  by(who: Write['by']) {
    return this.written.filter(({ write }) => write.by === who);
  }

  history(id: string) {
    return this.#versions.get(id) ?? [];
  }

  /** The facts in a list of unsaved changes. */
  facts(changes: MapObject[]) {
    const created = changes.filter(({ id }) => id.includes('-'));
    return changes.flatMap((change) => {
      const base = this.history(change.id).find(({ version }) => version === change.version);
      return factsOf(base, change, created);
    });
  }

  added(before: MapObject[], after: MapObject[]) {
    const old = this.facts(before);
    return this.facts(after).filter((fact) => !has(old, fact));
  }

  pressBefore(time: number) {
    return this.all('press').findLast(({ at }) => at < time);
  }

  /** The choices on the conflict screen that were about this object or one that hangs on it. */
  choicesAbout(id: string) {
    return this.all('choice').filter((choice) => {
      const listed = this.pressBefore(choice.at).listed;
      const involved = [choice.id, ...[...listed, ...this.by('rival')].map((one) => one.id)];
      const parents = [...listed, ...involved.flatMap((one) => this.history(one))];
      const group = new Set([choice.id]);
      for (const member of group) {
        for (const parent of parents) {
          const family = [parent.id, ...parent.children];
          if (family.includes(member)) family.forEach((one) => group.add(one));
        }
      }
      return group.has(id);
    });
  }

  /** The creations of one and the same object. Tagged ones carry a `ref` of their own. */
  twinsOf(id: string) {
    const mark = (one: string) => this.history(one)[0].tags.ref ?? this.history(one)[0].loc;
    const created = this.by('mapper').filter(({ part }) => part === 'new');
    if (!created.some((fact) => fact.id === id)) return [];
    return created.filter((fact) => mark(fact.id) === mark(id));
  }

  /** Whether the mapper had agreed by then to remove copies, of which this object is one. */
  isCopyToRemove(id: string, time: number) {
    const twins = this.twinsOf(id);
    const agreed = this.all('copies').filter(({ removes, at }) => removes && at < time);
    return (
      twins.length > 1 && agreed.some(({ changeset }) => changeset === twins[0].write.changeset)
    );
  }

  /** Whether the server came to be as the fact says, whoever made it so. */
  hasArrived(fact: Fact, time = Infinity) {
    return has(
      this.written.filter(({ write }) => write.at < time),
      fact,
    );
  }

  /** Whether the server could have skipped this deletion, because a way or relation needs it. */
  wasInUse(id: string) {
    return [...this.#versions.values()].some((history) =>
      history.some(({ children }) => children.includes(id)),
    );
  }
}
