// Reads the two sides of a comparison: a snapshot, and then another or some osmChange files.
import { type Bbox, isInBbox } from '../../osm/bbox.js';
import { DEVICE_OR_FORMER_FILTER } from '../../osm/devices.js';
import type { OsmElement } from '../../osm/element.js';
import { ElementStore, isOutdated } from '../../osm/element-store.js';
import type { Keeper } from '../../osm/keeper.js';
import { separateLocalIds } from '../../osm/local-ids.js';
import { type About, idsOf, type RawElement, type TableFacts } from '../../osm/reader.js';
import { Reading, type ReadOptions } from '../../osm/reading.js';
import { fileSource, type Source } from '../../osm/source.js';
import { hasPosition } from '../../osm/values.js';
import { UserError } from '../../support/errors.js';
import { counted } from '../../support/words.js';
import { isDevice, isDeviceCandidate, isHostTag, isSharedNode } from '../../tagging/index.js';
import { reconcileTables } from './tables.js';
import type { Dates } from './wording.js';

export type SideOptions = Pick<ReadOptions, 'onProgress' | 'onNotice'>;

/** What `compareElements` takes. */
export interface Sides {
  before: OsmElement[];
  after: OsmElement[];
  deleted: OsmElement[];
  /** Given if the later input is a table. */
  table?: TableFacts;
}

export interface Snapshot {
  reading: Reading;
  store: ElementStore;
}

export const isOnMap = ({ state }: RawElement): boolean =>
  state === undefined || state === 'modified-locally';

async function read(
  input: string | Source,
  options: SideOptions,
  earlier?: ElementStore,
  keeper?: Keeper,
): Promise<Snapshot> {
  const reading = new Reading(
    typeof input === 'string' ? fileSource(input) : input,
    {
      ...options,
      filter: DEVICE_OR_FORMER_FILTER,
      takesChangeFiles: true,
      earlier: earlier && (({ type, id }) => (id > 0 ? earlier.get(type, id) : undefined)),
    },
    keeper,
  );
  return { reading, store: await reading.readAll() };
}

export async function readSnapshot(
  input: string | Source,
  options: SideOptions,
): Promise<Snapshot> {
  const snapshot = await read(input, options);
  const { about, source } = snapshot.reading;
  if (!about.isChangeFile) return snapshot;
  throw new UserError(
    `${source.name} is an osmChange file, which does not say what an object was before. Begin with a snapshot.`,
  );
}

/** The devices of `one` that `other` lacks. */
function devicesOnlyIn(one: ElementStore, other: ElementStore): RawElement[] {
  return one.elements.filter(
    (element) =>
      element.id > 0 &&
      !other.get(element.type, element.id) &&
      isDevice(element.tags) &&
      isOnMap(element),
  );
}

/** An extract with other lamps and shops would have these hosts too, if they still existed. */
async function deletedHosts(missing: RawElement[], { reading }: Snapshot): Promise<OsmElement[]> {
  const hosts = missing.filter(({ tags }) => isSharedNode(tags));
  const hostTags = hosts
    .flatMap(({ tags }) => Object.entries(tags))
    .filter((tag) => isHostTag(...tag));
  const strings = [...new Set(hostTags.map(([key]) => key))];
  const test = (tags: OsmElement['tags']): boolean =>
    isSharedNode(tags) && !isDeviceCandidate(tags);
  const isWholeMap = hosts.length > 0 && (await reading.holdsAny({ test, strings }));
  return isWholeMap ? hosts.map(({ type, id }) => ({ type, id, tags: {} })) : [];
}

function applyEdits(
  all: ElementStore,
  { reading, store }: Snapshot,
  { onNotice }: SideOptions,
): void {
  separateLocalIds(store.elements, all);
  let [outdated, strangers] = [0, 0];
  for (const edit of store.elements) {
    const known = all.get(edit.type, edit.id);
    if (known && isOutdated(edit, known)) outdated++;
    if (!known && (edit.version ?? 0) > 1 && isOnMap(edit) && isDevice(edit.tags)) strangers++;
    // A way's edit lists its nodes, and seldom has them all.
    const isUnplaced = known && (edit.type !== 'node' || !hasPosition(edit)) && hasPosition(known);
    all.apply(isUnplaced ? { ...edit, lat: known.lat, lon: known.lon } : edit);
  }
  const notice = (message: string): void => onNotice?.(`${reading.source.name}: ${message}`);
  if (outdated > 0)
    notice(`left out ${counted(outdated, 'edit')} older than what was read before.`);
  if (strangers > 0) {
    notice(
      `${counted(strangers, 'edited device')} that the snapshot lacks count as added. ` +
        'If the file covers more of the map than the snapshot, give --bbox.',
    );
  }
}

/** Reads what followed `first`: one snapshot, or osmChange files in their order. */
export async function readSequel(
  first: Snapshot,
  inputs: readonly (string | Source)[],
  options: SideOptions,
): Promise<Sides & { about: About }> {
  let later = first.store;
  let about: About = {};
  const deleted: OsmElement[] = [];
  for (const input of inputs) {
    // Both sides stay in memory, so they share one bound.
    const next = await read(input, options, later, first.reading.keeper);
    about = next.reading.about;
    if (about.isChangeFile) {
      if (later === first.store) later = ElementStore.of(later.elements);
      applyEdits(later, next, options);
    } else if (inputs.length > 1) {
      throw new UserError(
        `${next.reading.source.name} is a snapshot. Give one later snapshot, or else only osmChange files.`,
      );
    } else {
      later = next.store;
      const missing = devicesOnlyIn(first.store, later);
      for (const element of await next.reading.find(idsOf(missing))) later.add(element);
      deleted.push(
        ...(await deletedHosts(
          missing.filter(({ type, id }) => !later.get(type, id)),
          next,
        )),
      );
    }
  }
  // What a new device's object was before shows whether its host lost anything.
  const hosts = first.reading.holdsMore
    ? await first.reading.find(idsOf(devicesOnlyIn(later, first.store)))
    : [];
  return {
    before: first.store.elements.concat(hosts).filter(isOnMap),
    after: later.elements.filter(isOnMap),
    deleted: deleted.concat(later.elements.filter((element) => !isOnMap(element))),
    about,
  };
}

/** Keeps the objects that are in the box at either date, so that a move across its edge is a move. */
export function sidesInBox({ before, after, ...rest }: Sides, bbox: Bbox): Sides {
  const inside = ElementStore.of(before.concat(after).filter((element) => isInBbox(element, bbox)));
  const isKept = (element: OsmElement): boolean =>
    element.id > 0 ? inside.get(element.type, element.id) !== undefined : isInBbox(element, bbox);
  return { ...rest, before: before.filter(isKept), after: after.filter(isKept) };
}

/** Reads a snapshot and what followed it, with their dates where they state them. */
export async function readDatedSides(
  before: string | Source,
  after: readonly (string | Source)[],
  options: SideOptions,
): Promise<{ sides: Sides; dates: Dates }> {
  const first = await readSnapshot(before, options);
  const { about, ...sides } = await readSequel(first, after, options);
  const tables = { before: first.reading.about.table, after: about.table };
  return {
    sides: reconcileTables(sides, tables, options),
    dates: { before: first.reading.about.date, after: about.date },
  };
}

/**
 * Reads a snapshot, and a later one or osmChange files, in any supported format. It keeps the
 * devices, and what the files say of their objects while those were no devices.
 */
export async function readSides(
  before: string | Source,
  after: readonly (string | Source)[],
  options: SideOptions = {},
): Promise<Sides> {
  return (await readDatedSides(before, after, options)).sides;
}
