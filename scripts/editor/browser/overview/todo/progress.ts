// What the mapper has done and skipped, kept in the browser for each map and each task.
import { isObject } from '../../../../osm/values.js';
import { isUnsaved, type DeviceRow } from '../../../overview/device-rows.js';
import type { Editor } from '../../page/editor.js';
import type { DeviceList } from '../device-list.js';
import { contains, isSameSpot } from '../geometry.js';
import { Stored, type Format } from '../stored.js';
import type { Filter } from './filter.js';

/** A device as the mapper left it. */
export interface Mark {
  state: 'done' | 'skipped';
  lon: number;
  lat: number;
  rules: string[];
  checked: number;
}

interface Saved {
  filter: Filter;
  /** By task, and then by device. */
  marks: Record<string, Record<string, Mark>>;
}

const isOptional = (value: unknown, test: (value: unknown) => boolean): boolean =>
  value === undefined || test(value);
const isText = (value: unknown): boolean => typeof value === 'string';
const isBox = (box: unknown): boolean =>
  isObject(box) && [box.west, box.south, box.east, box.north].every(Number.isFinite);

const isFilter = (filter: unknown): boolean =>
  isObject(filter) &&
  isText(filter.task) &&
  [filter.kind, filter.maker, filter.operator].every((text) => isOptional(text, isText)) &&
  isOptional(filter.years, Number.isFinite) &&
  isOptional(filter.area, isBox);

const isMark = (mark: unknown): boolean =>
  isObject(mark) &&
  (mark.state === 'done' || mark.state === 'skipped') &&
  [mark.lon, mark.lat, mark.checked].every(Number.isFinite) &&
  Array.isArray(mark.rules);

const FORMAT: Format<Saved> = {
  name: 'device-progress',
  version: 1,
  empty: () => ({ filter: { task: 'attention' }, marks: {} }),
  isValid: (content): content is Saved =>
    isObject(content) &&
    isFilter(content.filter) &&
    isObject(content.marks) &&
    Object.values(content.marks).every((own) => isObject(own) && Object.values(own).every(isMark)),
};

/** Being done with a device's maker says nothing of its direction, or of when it was last seen. */
const taskOf = ({ task, years }: Filter): string =>
  `${task} ${years === undefined ? 'any' : 'unchecked'}`;

/** A device is done until it is worse than it was left, as when the edit is undone or discarded. */
function holds(mark: Mark, id: string, row: DeviceRow | undefined): boolean {
  // iD gives the ids of unsaved objects out again.
  if (isUnsaved({ id }) && !(row && isSameSpot(row, mark))) return false;
  if (!row || mark.state === 'skipped') return true;
  return (
    row.checked >= mark.checked && row.profile.rules.every((rule) => mark.rules.includes(rule))
  );
}

export interface Standing {
  done: number;
  skipped: number;
  /** The indexes of both. */
  settled: Set<number>;
}

export class Progress extends Stored<Saved> {
  constructor(editor: Pick<Editor, 'iD' | 'settings'>) {
    super(editor, FORMAT);
  }

  saveFilter(filter: Filter): void {
    this.update((saved) => ({ ...saved, filter }));
  }

  mark(filter: Filter, state: Mark['state'], { id, lon, lat, profile, checked }: DeviceRow): void {
    this.#change(filter, (marks) => [
      ...marks,
      [id, { state, lon, lat, rules: profile.rules, checked }],
    ]);
  }

  /** For a device that has been deleted. If it comes back, it is to do again. */
  markGone(filter: Filter, { id, lon, lat }: DeviceRow): void {
    const mark: Mark = { state: 'done', lon, lat, rules: [], checked: Number.MAX_SAFE_INTEGER };
    this.#change(filter, (marks) => [...marks, [id, mark]]);
  }

  /** Forgets the marks of one task that are in the filter's area. */
  forget(filter: Filter, states: Mark['state'][]): void {
    const isForgotten = ({ state, lon, lat }: Mark): boolean =>
      states.includes(state) && (!filter.area || contains(filter.area, lon, lat));
    this.#change(filter, (marks) => marks.filter(([, mark]) => !isForgotten(mark)));
  }

  standing(filter: Filter, list: DeviceList): Standing {
    const standing: Standing = { done: 0, skipped: 0, settled: new Set() };
    for (const [id, mark] of Object.entries(this.read().marks[taskOf(filter)] ?? {})) {
      if (filter.area && !contains(filter.area, mark.lon, mark.lat)) continue;
      if (!holds(mark, id, list.get(id))) continue;
      standing[mark.state]++;
      standing.settled.add(list.indexOf(id) ?? -1);
    }
    return standing;
  }

  #change(filter: Filter, change: (marks: [string, Mark][]) => [string, Mark][]): void {
    const task = taskOf(filter);
    this.update((saved) => {
      const own = Object.fromEntries(change(Object.entries(saved.marks[task] ?? {})));
      return { ...saved, marks: { ...saved.marks, [task]: own } };
    });
  }
}
