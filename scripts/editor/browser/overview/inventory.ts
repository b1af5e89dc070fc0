import type { Bbox } from '../../../osm/bbox.js';
import {
  describeDevices,
  hasUnknownId,
  type DeviceRow,
  type MapObject,
} from '../../overview/device-rows.js';
import { DEVICE_TABLE_FILE, type DeviceTable } from '../../overview/device-table.js';
import { mayBeListed } from '../../overview/map-objects.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { fetchJson } from '../page/fetch-json.js';
import type { Corrections } from './corrections.js';
import { DeviceList } from './device-list.js';
import { contains } from './geometry.js';
import { mapObjectOf } from './map-object.js';

/** All the devices in a box, as they were at `time`. */
export interface Area {
  box: Bbox;
  time: number;
  objects: MapObject[];
}

/** How an unsaved edit changed a device. `after` is absent if it is no longer one. */
export interface Edit {
  before: DeviceRow;
  after?: DeviceRow;
}

/** iD reports a change for every key press, and for every pixel of a drag. */
const SETTLE_MS = 100;

/**
 * Keeps `list` true. Each of these overrules those before it: the page's table, Overpass, the
 * stored corrections, what iD has loaded from the server, and the unsaved edits.
 */
export class Inventory {
  list = new DeviceList();
  table?: DeviceTable;
  /** Why the table could not be loaded. */
  failure?: string;
  loading = false;
  readonly areas: Area[] = [];

  readonly #editor: Editor;
  readonly #corrections: Corrections;
  readonly #listeners: ((edits: Edit[]) => void)[] = [];
  /** As the server had them. iD itself forgets them after each upload. */
  readonly #loaded = new Map<string, MapObject>();
  #tableTime = 0;
  #unsavedIds: string[] = [];
  #uploaded = false;
  #timer?: number;

  constructor(editor: Editor, corrections: Corrections) {
    this.#editor = editor;
    this.#corrections = corrections;
    const history = editor.context.history();
    history.on('merge.inventory', (entities: Entity[]) => this.#noteLoaded(entities));
    history.on('change.inventory', () => this.#refreshSoon());
    history.on('reset.inventory', () => (this.#uploaded = false));
    editor.context.uploader().on('arrived.inventory', () => {
      // iD shows the edits for a few seconds more, but from here on they are corrections.
      this.#uploaded = true;
      this.refresh();
    });
    corrections.onAdd = (ids) => ids.forEach((id) => this.#loaded.delete(id));
    editor.onPackChange(() => void this.load());
  }

  onChange(listener: (edits: Edit[]) => void): void {
    this.#listeners.push(listener);
  }

  /** Fetches the page's table, if it has one. */
  async load(): Promise<void> {
    if (this.#editor.settings.overview?.hasTable) {
      const asked = Date.now();
      [this.loading, this.failure] = [true, undefined];
      this.#announce([]);
      try {
        this.table = await fetchJson<DeviceTable>(DEVICE_TABLE_FILE);
        this.#tableTime = this.table.date ? Date.parse(this.table.date.time) : asked;
      } catch (error) {
        this.failure = (error as Error).message;
      }
      this.loading = false;
    }
    this.list = new DeviceList(this.table);
    for (const area of this.areas) this.#lay(area);
    const { context, iD } = this.#editor;
    this.#noteLoaded(context.history().intersects(iD.geoExtent([-180, -90], [180, 90])));
    this.refresh();
  }

  addArea(area: Area): void {
    this.areas.push(area);
    this.#lay(area);
    this.refresh();
  }

  /** Remembers, over a reload too, that the server's object is not as the list had it. */
  correct(object: MapObject): void {
    this.#corrections.add([object]);

    this.refresh();
  }

  /** Brings `list` up to date now. */
  refresh(): void {
    clearTimeout(this.#timer);
    const { context, vocabulary } = this.#editor;
    if (context.inIntro()) return;
    const known = new Map<string, MapObject>();
    for (const correction of this.#corrections.read()) {
      if (correction.time > this.#timeAt(correction)) known.set(correction.id, correction);
    }
    for (const [id, object] of this.#loaded) known.set(id, object);

    const changes = this.#uploaded ? {} : context.history().difference().changes();
    for (const [id, { base, head }] of Object.entries(changes)) {
      // For an undo to go back to, if the edit was made before the list was loaded.
      const before = base && mayBeListed(base.tags) && mapObjectOf(base, context.history().base());
      if (before) this.#loaded.set(id, before);
      const object = head && mayBeListed(head.tags) && mapObjectOf(head, context.graph());
      if (object) known.set(id, object);
      else known.delete(id);
    }
    const stale = [...known.keys(), ...this.#unsavedIds, ...Object.keys(changes)];
    this.#unsavedIds = Object.keys(changes);
    const edited = this.#unsavedIds.flatMap((id) => this.list.get(id) ?? []);

    for (const id of stale) this.list.remove(id);
    // Apart, or an upload would be the duplicate of itself as iD has loaded it since.
    const all = [...known.values()];
    for (const objects of [all.filter(hasUnknownId), all.filter((one) => !hasUnknownId(one))]) {
      for (const row of describeDevices(objects, vocabulary)) this.list.put(row);
    }
    this.#announce(edited.map((before) => ({ before, after: this.list.get(before.id) })));
  }

  #lay({ box, objects }: Area): void {
    this.list.removeWithin(box);
    for (const row of describeDevices(objects, this.#editor.vocabulary)) this.list.put(row);
  }

  /** When the table or Overpass last saw this place. */
  #timeAt({ lon, lat }: MapObject): number {
    return this.areas.findLast(({ box }) => contains(box, lon, lat))?.time ?? this.#tableTime;
  }

  #noteLoaded(entities: Entity[]): void {
    const { context } = this.#editor;
    // The walkthrough has a made-up town of its own, and just after an upload iD's map is old.
    if (context.inIntro() || this.#uploaded) return;
    const base = context.history().base();
    for (const { id, tags } of entities) {
      if (!mayBeListed(tags) && this.list.indexOf(id) === undefined) continue;
      const entity = base.hasEntity(id);
      const object = entity && mapObjectOf(entity, base);
      if (!object) continue;
      this.#loaded.set(id, object);
      this.#refreshSoon();
    }
  }

  #refreshSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.refresh(), SETTLE_MS);
  }

  #announce(edits: Edit[]): void {
    for (const listener of this.#listeners) listener(edits);
  }
}
