// What a daily job remembers of its last runs: how to undo each change that raised no alert.
import { elementId, type OsmElement } from '../../../osm/element.js';
import { extentOf } from '../../../osm/formats/json-extent.js';
import { LIMITS } from '../../../osm/limits.js';
import { isObject } from '../../../osm/values.js';
import { type Tags, valueOf } from '../../../tagging/index.js';
import { POSITION, type Told } from '../alerts/told.js';
import type { Change } from '../change.js';
import { namerOf } from '../classify.js';
import { changedKeys } from '../wording.js';

/** The state file must stay within the limits of the JSON reader, with room for the rest of its head. */
const SHARE_OF_LIMITS = 0.5;

export interface Undo extends Pick<OsmElement, 'type' | 'id' | 'lat' | 'lon'> {
  how: 'added' | 'removed' | 'edited';
  /** The earlier tags: all of a removed device's, and of an edited one those that changed. */
  tags?: Record<string, string | null>;
}

export interface PastRun {
  /** When its changes began, which is the date of the run before it, in ISO 8601. */
  since: string;
  undos: Undo[];
}

function undoOf(change: Change): Undo {
  const { type, id } = namerOf(change);
  const { how, before, after } = change;
  if (how.includes('added') || !before) return { type, id, how: 'added' };
  const position = { lat: before.lat, lon: before.lon };
  if (how.includes('removed') || !after) {
    return { type, id, how: 'removed', ...position, tags: before.tags };
  }
  const tags = changedKeys(before.tags, after.tags).map((key) => [
    key,
    valueOf(before.tags, key) ?? null,
  ]);
  return {
    ...{ type, id, how: 'edited', ...(how.includes('moved') && position) },
    tags: Object.fromEntries(tags),
  };
}

/** A device with no id on the map cannot be found again on another day. */
export const pastRunOf = (changes: Change[], since: string): PastRun => ({
  since,
  undos: changes.filter(({ url }) => url).map(undoOf),
});

function untold(undo: Undo, told: Told): Undo[] {
  const id = elementId(undo);
  if (!told.mentions(id)) return [undo];
  if (undo.how !== 'edited') return [];
  const { lat, lon, tags = {}, ...rest } = undo;
  const kept = Object.entries(tags).filter(([key]) => !told.has(id, key));
  const position = lat !== undefined && !told.has(id, POSITION) && { lat, lon };
  return kept.length > 0 || position
    ? [{ ...rest, ...position, tags: Object.fromEntries(kept) }]
    : [];
}

/** `runs` without what the alerts have told. */
export const forgetting = (runs: PastRun[], told: Told): PastRun[] =>
  runs.map(({ since, undos }) => ({ since, undos: undos.flatMap((undo) => untold(undo, told)) }));

/** The newest of `runs` that fit into a state file. */
export function worthKeeping(runs: PastRun[]): PastRun[] {
  const kept: PastRun[] = [];
  let [length, marks] = [0, 0];
  for (const run of runs.filter(({ undos }) => undos.length > 0).reverse()) {
    const text = JSON.stringify(run);
    length += text.length;
    marks += extentOf(text, 0, (message) => new Error(message))?.marks ?? 0;
    if (Math.max(length / LIMITS.elementLength, marks / LIMITS.jsonMarks) > SHARE_OF_LIMITS) break;
    kept.unshift(run);
  }
  return kept;
}

function undone({ how, tags = {}, ...was }: Undo, now?: OsmElement): OsmElement | undefined {
  if (how === 'added' || (how === 'edited' && !now)) return undefined;
  const kept = how === 'edited' ? now : undefined;
  const earlier = Object.entries({ ...kept?.tags, ...tags }).filter(([, value]) => value !== null);
  // Without a changeset and version, today's count as those of the change.
  const { lat, lon } = { ...kept, ...was };
  return { type: was.type, id: was.id, lat, lon, tags: Object.fromEntries(earlier) as Tags };
}

/** `elements` as they would be without the changes of `runs`, which are in their order. */
export function rolledBack(elements: readonly OsmElement[], runs: PastRun[]): OsmElement[] {
  const undos = runs.flatMap((run) => run.undos).reverse();
  const numbers = new Set(undos.map(({ id }) => id));
  const touched = new Map<string, OsmElement | undefined>();
  const others: OsmElement[] = [];
  for (const element of elements) {
    if (numbers.has(element.id)) touched.set(elementId(element), element);
    else others.push(element);
  }
  for (const undo of undos)
    touched.set(elementId(undo), undone(undo, touched.get(elementId(undo))));
  return others.concat([...touched.values()].flatMap((element) => element ?? []));
}

const isUndo = (undo: unknown): boolean =>
  isObject(undo) &&
  ['node', 'way', 'relation'].includes(undo.type as string) &&
  Number.isInteger(undo.id) &&
  Object.values(undo.tags ?? {}).every((value) => value === null || typeof value === 'string');

export const isHistory = (runs: unknown): runs is PastRun[] =>
  Array.isArray(runs) &&
  runs.every(
    (run) =>
      isObject(run) &&
      !Number.isNaN(Date.parse(run.since as string)) &&
      Array.isArray(run.undos) &&
      run.undos.every(isUndo),
  );
