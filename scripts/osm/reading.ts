import { haveSameTags } from './element.js';
import { tagsToJudge } from './element-size.js';
import { ElementStore, isNewer } from './element-store.js';
import { Keeper } from './keeper.js';
import { doubtIfCountingUp, numberUnnamed } from './local-ids.js';
import { addCentres } from './positions.js';
import {
  type About,
  DataError,
  idsOf,
  type IdSets,
  type RawElement,
  type Sink,
  type TagFilter,
} from './reader.js';
import { readSource, type Source } from './source.js';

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
  /** Receives the date of a source's data, in ISO 8601, if the source states one. */
  onDate?: (date: string) => void;
}

/** For a source that is read as the sequel of another. */
export interface SequelOptions {
  /** The other source's copy of an object. Such an object is kept even if it fails the filter. */
  earlier?: (element: RawElement) => RawElement | undefined;
  takesChangeFiles?: boolean;
}

/** The passes over one source. */
export class Reading {
  readonly about: About = {};
  readonly #blockRanges: Sink['blockRanges'] = new Map();
  #passedOverAny = false;
  #skippedAny = false;

  constructor(
    readonly source: Source,
    private readonly options: ReadOptions & SequelOptions,
    /** Sources whose objects are held together share one. */
    readonly keeper = new Keeper(options.filter !== undefined),
  ) {}

  /** Whether the source has objects that fail the filter, as an extract of the whole map does. */
  get holdsMore(): boolean {
    return this.#passedOverAny;
  }

  /** The objects that pass the filter, and deletions, which may cancel another file's object. */
  async readAll(): Promise<ElementStore> {
    const { filter, maxObjects = Infinity, onNotice, onDate, earlier } = this.options;
    const { keeper } = this;
    const store = new ElementStore();
    const unnamed: RawElement[] = [];
    const notice = (message: string): void => onNotice?.(`${this.source.name}: ${message}`);
    await this.#pass('Reading', {
      filter,
      notice,
      about: (facts) => Object.assign(this.about, facts),
      date: (text) => {
        if (!/^\d{4}-\d\d-\d\dT/.test(text) || Number.isNaN(Date.parse(text))) return;
        this.about.date = text;
        onDate?.(text);
      },
      element: (element) => {
        const { isChangeFile } = this.about;
        const twin = earlier?.(element);
        const tags = tagsToJudge(element);
        const passes = !filter || filter.test(tags);
        // A deletion does not say what it deleted, which another file may.
        const mayConcern = isChangeFile && (element.state || store.get(element.type, element.id));
        if (!passes && !twin && !mayConcern) {
          this.#passedOverAny = true;
          this.#supersede(store, element);
        } else if (element.id === 0) unnamed.push(keeper.keep(element));
        else if (isChangeFile) store.apply(keeper.keep(element));
        // Most objects have not changed, and holding each only once halves the memory.
        else store.add(twin && isSameNode(element, twin) ? twin : keeper.keep(element));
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
    const guessed = store.elements.filter(({ guessedType }) => guessedType).length;
    if (guessed > 0) {
      notice(
        `it does not say whether ${guessed} of its objects are nodes, ways or relations, so they ` +
          'get no link and no one-click fix. Add a column or property @type.',
      );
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
    const comparable = store.elements.filter(({ id, version }) => id > 0 && version);
    if (comparable.length === 0) return;
    await this.#lookUp('Comparing versions with', idsOf(comparable), (element) =>
      this.#supersede(store, element),
    );
  }

  /** Those of `ids` that the first pass left out, if the source can be read again. */
  async find(ids: IdSets): Promise<RawElement[]> {
    const found = new ElementStore();
    const mayBeThere = this.#canHoldMore() && (this.#skippedAny || !this.options.earlier);
    if (mayBeThere && Object.values(ids).some(({ size }) => size > 0)) {
      await this.#lookUp('Looking up objects in', ids, (element) =>
        found.add(this.keeper.keep(element)),
      );
    }
    return found.elements;
  }

  /** Whether an object that the first pass left out passes `filter`, as far as can be told. */
  async holdsAny(filter: TagFilter): Promise<boolean> {
    let isFound = false;
    const element = ({ tags }: RawElement): void => void (isFound ||= filter.test(tags));
    if (this.#canHoldMore()) await this.#pass('Searching', { filter, notice: () => {}, element });
    return isFound;
  }

  async #addCentres(store: ElementStore): Promise<void> {
    if (!this.#canHoldMore()) return addCentres(store.elements, store);
    const parts = new ElementStore();
    await addCentres(store.elements, parts, (ids) =>
      this.#lookUp('Locating ways in', ids, (part) =>
        parts.add(this.keeper.keep({ ...part, tags: {} })),
      ),
    );
  }

  /** An object whose newer version no longer passes the filter is as good as deleted. */
  #supersede(store: ElementStore, unwanted: RawElement): void {
    const known = store.get(unwanted.type, unwanted.id);
    if (!known || !isNewer(unwanted, known)) return;
    store.add(this.keeper.keep({ ...unwanted, state: 'deleted' }));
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
    const skipped = (): void => void (this.#passedOverAny = this.#skippedAny = true);
    const { takesChangeFiles } = options;
    let bytes = 0;
    return readSource(
      source,
      { ...sink, skipped, takesChangeFiles, blockRanges: this.#blockRanges },
      (count) => {
        bytes += count;
        options.onProgress?.({ activity: `${activity} ${source.name}`, bytes, total: source.size });
      },
    );
  }
}

function isSameNode(a: RawElement, b: RawElement): boolean {
  const isSamePlace = a.type === 'node' && a.lat === b.lat && a.lon === b.lon;
  const isSameEdit = a.version === b.version && a.changeset === b.changeset && a.state === b.state;
  return isSamePlace && isSameEdit && a.guessedType === b.guessedType && haveSameTags(a, b);
}
