import { applySafeFixes, duplicateDevice, RULES } from '../../../../tagging/index.js';
import { type Position } from '../../../../tagging/index.js';
import { hasUnknownId, type DeviceRow } from '../../../overview/device-rows.js';
import { mayBeListed } from '../../../overview/map-objects.js';
import { commit } from '../../edits/commit.js';
import type { Entity } from '../../id/types/index.js';
import type { Editor } from '../../page/editor.js';
import { positionOf } from '../../page/position.js';
import type { DeviceList } from '../device-list.js';
import { contains, isSameSpot } from '../geometry.js';
import type { Edit, Inventory } from '../inventory.js';
import { mapObjectOf } from '../map-object.js';
import { textsOf } from '../texts.js';
import { boxInView, DEVICE_ZOOM, middleOfView, moveMap } from '../viewport.js';
import { currentObject } from './current-object.js';
import { GENERAL_TASKS, matchesOf, needsWork, type Filter } from './filter.js';
import { nearest } from './nearest.js';
import { Progress, type Mark } from './progress.js';

export type Notice = 'opening' | 'gone' | 'changed' | 'unreachable';

const TASKS: string[] = [...GENERAL_TASKS, ...RULES.map(({ id }) => id)];

/** A device that iD has loaded without its neighbours is nobody's duplicate. */
const gistOf = ({ profile, checked }: DeviceRow): string =>
  JSON.stringify([
    checked,
    { ...profile, rules: profile.rules.filter((id) => id !== duplicateDevice.id) },
  ]);

/** The devices that the mapper is working through, and the actions that move on through them. */
export class WorkList {
  filter: Filter;
  /** Indexes into `list`: the devices for the map, and those that are still to do. */
  shown: number[] = [];
  todo: number[] = [];
  done = 0;
  skipped = 0;
  notice?: Notice;
  readonly progress: Progress;

  readonly #editor: Editor;
  readonly #inventory: Inventory;
  readonly #loaded: Promise<void>;
  readonly #listeners: (() => void)[] = [];
  /** The device that is being opened, or could not be. */
  #wanted?: { id: string };

  constructor(editor: Editor, inventory: Inventory, loaded: Promise<void>) {
    this.#editor = editor;
    this.#inventory = inventory;
    this.#loaded = loaded;
    this.progress = new Progress(editor);
    const { filter } = this.progress.read();
    this.filter = TASKS.includes(filter.task) ? filter : { ...filter, task: 'attention' };
    inventory.onChange((edits) => this.#countMended(edits));
    editor.context.on('enter.work-list', () => {
      if (editor.context.mode()?.id === 'browse') return;
      this.#wanted = this.notice = undefined;
    });
    this.#update();
  }

  get list(): DeviceList {
    return this.#inventory.list;
  }

  get isLoading(): boolean {
    return this.#inventory.loading;
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  setFilter(change: Partial<Filter>): void {
    this.filter = { ...this.filter, ...change };
    this.progress.saveFilter(this.filter);
    this.#update();
  }

  forget(states: Mark['state'][]): void {
    this.progress.forget(this.filter, states);
    this.#update();
  }

  /** The selected object, if it is just one and a device. */
  selected(): Entity | undefined {
    const { context } = this.#editor;
    const [id, ...others] = context.mode()?.id === 'select' ? context.selectedIDs() : [];
    const entity = id && others.length === 0 ? context.hasEntity(id) : undefined;
    return entity && mayBeListed(entity.tags) ? entity : undefined;
  }

  /** What "nearest" is measured from: the selected device if it is in view, or else the map's middle. */
  origin(): Position {
    const loc = this.selected()?.loc;
    const isInView = loc && contains(boxInView(this.#editor), ...loc);
    return isInView ? positionOf(loc) : middleOfView(this.#editor);
  }

  next(): Promise<void> {
    return this.#moveOn('done', this.selected());
  }

  skip(): Promise<void> {
    return this.#moveOn('skipped', this.selected() ?? this.#wanted);
  }

  /** Applies all the safe fixes of the selected device, as one step to undo. */
  fix(): void {
    const { iD, vocabulary } = this.#editor;
    const entity = this.selected();
    if (!entity || !this.#isFree()) return;
    const fixed = applySafeFixes(entity.tags, vocabulary);
    if (fixed === entity.tags) return;
    commit(this.#editor, {
      action: iD.actionChangeTags(entity.id, fixed),
      annotation: textsOf(this.#editor).t('todo.fix.annotation'),
    });
  }

  async followLink(id = '', rule = ''): Promise<void> {
    if (TASKS.includes(rule)) {
      this.filter = { task: rule };
      this.setFilter({});
      // Or a reload would undo the mapper's later choice of filters.
      this.#editor.iD.patchHash({ rule: null });
    }
    if (!/^[nwr][1-9]\d*$/.test(id) || this.selected()?.id === id) return;
    await this.open({ id });
  }

  /** Goes to a device, loads it from the server and selects it. */
  async open(wanted: DeviceRow | { id: string }): Promise<void> {
    if (!this.#isFree()) return;
    const { context, iD } = this.#editor;
    const listed = 'profile' in wanted ? wanted : undefined;
    const zoom =
      context.map().zoom() < context.minEditableZoom() ? DEVICE_ZOOM : context.map().zoom();
    if (listed && !context.hasEntity(wanted.id)) {
      // The last device's form must not stay open over another place.
      context.enter(iD.modeBrowse(context));
      moveMap(this.#editor, [listed.lon, listed.lat], zoom);
      this.#tell('opening');
    }
    this.#wanted = wanted;
    const found = await currentObject(this.#editor, wanted);
    if (this.#wanted !== wanted) return;
    if (found === 'unreachable') return this.#tell(found);
    this.#wanted = undefined;

    // What is now only a lamp is no more the listed device than nothing is.
    const isThere = found !== 'gone' && (!listed || mayBeListed(found.tags));
    const object = isThere ? mapObjectOf(found, context.graph()) : undefined;
    if (!object) {
      await this.#loaded;
      const row = this.list.get(wanted.id);
      if (row) this.#inventory.correct({ id: row.id, lon: row.lon, lat: row.lat, tags: {} });
      return this.#tell('gone');
    }
    moveMap(this.#editor, [object.lon, object.lat], zoom);
    if (String(context.selectedIDs()) !== object.id) {
      context.enter(iD.modeSelect(context, [object.id]));
    }
    this.#inventory.refresh();

    const now = this.list.get(object.id);
    const isUnedited = found === context.history().base().hasEntity(object.id);
    const isAsListed =
      !listed || (now && gistOf(now) === gistOf(listed) && isSameSpot(now, listed));
    if (isAsListed || !isUnedited) return this.#tell(undefined);
    if (!hasUnknownId(listed)) this.#inventory.correct(object);
    this.#tell('changed');
  }

  /** Not while drawing, dragging or saving. */
  #isFree(): boolean {
    const { context } = this.#editor;
    return !context.inIntro() && /^(browse|select)/.test(context.mode()?.id ?? '');
  }

  async #moveOn(state: Mark['state'], current?: { id: string }): Promise<void> {
    await this.#loaded;
    if (!this.#isFree()) return;
    this.#inventory.refresh();
    const index = current && this.list.indexOf(current.id);
    // One that is not on the list is no progress, or was counted when it was mended.
    if (index !== undefined && this.todo.includes(index)) {
      this.progress.mark(this.filter, state, this.list.at(index));
      this.#update();
    }
    const [following] = nearest(this.list, this.todo, this.origin(), 1);
    if (following) await this.open(this.list.at(following.index));
  }

  #countMended(edits: Edit[]): void {
    for (const { before, after } of edits) {
      if (!needsWork(this.filter, before)) continue;
      if (!after) this.progress.markGone(this.filter, before);
      else if (!needsWork(this.filter, after)) this.progress.mark(this.filter, 'done', after);
    }
    this.#update();
  }

  #update(): void {
    const { list, filter } = this;
    const { matching, shown } = matchesOf(list, filter, this.#editor.vocabulary);
    const { done, skipped, settled } = this.progress.standing(filter, list);
    const isInArea = (index: number): boolean =>
      !filter.area || contains(filter.area, list.lon[index]!, list.lat[index]!);
    const todo = matching.filter((index) => !settled.has(index) && isInArea(index));
    Object.assign(this, { shown, todo, done, skipped });
    this.#tell(this.notice);
  }

  #tell(notice: Notice | undefined): void {
    this.notice = notice;
    for (const listener of this.#listeners) listener();
  }
}
