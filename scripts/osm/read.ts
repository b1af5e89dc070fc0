import type { OsmElement } from './element.js';
import { ElementStore, isNewer } from './element-store.js';
import { doubtIfCountingUp, numberUnnamed, separateLocalIds } from './local-ids.js';
import { addCentres } from './positions.js';
import {
  DataError,
  type IdSets,
  noIds,
  type RawElement,
  type Sink,
  type TagFilter,
} from './reader.js';
import { fileSource, readSource, type Source } from './source.js';

export interface Progress {
  /** What is going on, such as "Reading city.osm.pbf". */
  activity: string;
  bytes: number;
  total?: number;
}

export interface ReadOptions {
  /** Keeps only the objects that pass. Without it, every object is kept. */
  filter?: TagFilter;
  /** Refuses a source as soon as it has given more objects to keep than this. */
  maxObjects?: number;
  onProgress?: (progress: Progress) => void;
  /** Receives what the user should know about a source that could nevertheless be read. */
  onNotice?: (message: string) => void;
}

/**
 * Reads files (`-` is standard input) and other sources in any supported format, and gives each
 * object once, in its newest version. Any fault rejects with a UserError: no result is partial.
 */
export async function readElements(
  inputs: readonly (string | Source)[],
  options: ReadOptions = {},
): Promise<OsmElement[]> {
  const readings = [...new Set(inputs)].map(
    (input) => new Reading(typeof input === 'string' ? fileSource(input) : input, options),
  );
  let all: ElementStore | undefined;
  for (const reading of readings) {
    const own = await reading.readAll();
    if (all) {
      separateLocalIds(own.elements, all);
      for (const element of own.elements) all.add(element);
    }
    all ??= own;
  }
  if (!all) return [];
  if (readings.length > 1) for (const reading of readings) await reading.updateSuperseded(all);

  return all.elements.filter((element) => {
    if (element.state === 'modified-locally') delete element.state;
    return element.state === undefined;
  });
}

/** The passes over one source. */
class Reading {
  readonly #blockRanges: Sink['blockRanges'] = new Map();
  #passedOverAny = false;

  constructor(
    private readonly source: Source,
    private readonly options: ReadOptions,
  ) {}

  /** The objects that pass the filter, and deletions, which may cancel another file's object. */
  async readAll(): Promise<ElementStore> {
    const { filter, maxObjects = Infinity, onNotice } = this.options;
    const store = new ElementStore();
    const unnamed: RawElement[] = [];
    const notice = (message: string): void => onNotice?.(`${this.source.name}: ${message}`);
    await this.#pass('Reading', {
      filter,
      notice,
      count: (total) => {
        const message = this.source.onCount?.(total);
        if (message) onNotice?.(message);
      },
      element: (element) => {
        if (filter && !filter.test(element.tags)) {
          this.#passedOverAny = true;
          supersede(store, element);
        } else if (element.id === 0) unnamed.push(element);
        else store.add(element);
        if (store.elements.length + unnamed.length > maxObjects) {
          throw new DataError(
            `it has more than ${maxObjects.toLocaleString('en')} objects, the most ` +
              'that can be held. Cut out a smaller area, with "osmium extract" for instance.',
          );
        }
      },
    });
    doubtIfCountingUp(store.elements);
    if (store.elements.some(({ doubtfulId }) => doubtfulId)) {
      notice('its ids look like row numbers. If they are, links lead to the wrong objects.');
    }
    if (unnamed.length > 0) {
      notice(`it gives no OpenStreetMap id for ${unnamed.length} of its objects.`);
      numberUnnamed(unnamed, store.elements);
      for (const element of unnamed) store.add(element);
    }
    await this.#addCentres(store);
    return store;
  }

  /** Looks for newer versions of `store`'s objects that the filter kept out of the first pass. */
  async updateSuperseded(store: ElementStore): Promise<void> {
    if (!this.#canHoldMore()) return;
    const ids = noIds();
    const comparable = store.elements.filter(({ id, version }) => id > 0 && version);
    for (const { type, id } of comparable) ids[type].add(id);
    if (comparable.length === 0) return;
    await this.#lookUp('Comparing versions with', ids, (element) => supersede(store, element));
  }

  async #addCentres(store: ElementStore): Promise<void> {
    if (!this.#canHoldMore()) return addCentres(store.elements, store);
    const parts = new ElementStore();
    await addCentres(store.elements, parts, (ids) =>
      this.#lookUp('Locating ways in', ids, (part) => parts.add({ ...part, tags: {} })),
    );
  }

  #canHoldMore(): boolean {
    return this.#passedOverAny && this.source.size !== undefined;
  }

  #lookUp(activity: string, ids: IdSets, use: (element: RawElement) => void): Promise<void> {
    return this.#pass(activity, {
      ids,
      notice: () => {},
      element: (element) => {
        if (ids[element.type].has(element.id)) use(element);
      },
    });
  }

  #pass(activity: string, sink: Omit<Sink, 'blockRanges' | 'skipped'>): Promise<void> {
    const { source, options } = this;
    const skipped = (): void => void (this.#passedOverAny = true);
    let bytes = 0;
    return readSource(source, { ...sink, skipped, blockRanges: this.#blockRanges }, (count) => {
      bytes += count;
      options.onProgress?.({ activity: `${activity} ${source.name}`, bytes, total: source.size });
    });
  }
}

/** An object whose newer version no longer passes the filter is as good as deleted. */
function supersede(store: ElementStore, unwanted: RawElement): void {
  const known = store.get(unwanted.type, unwanted.id);
  if (known && isNewer(unwanted, known)) store.add({ ...unwanted, state: 'deleted' });
}
