// The first mapper: does what a story asks, answers the editor, and records what it showed.
import { drawEdit } from './edits.js';
import { drawTrouble, type Occasion } from './faults.js';
import type { Journal } from './journal.js';
import type { Halt, Link } from './link.js';
import { boxAround, type Place } from './places.js';
import type { Profile } from './profile.js';
import type { Random } from './random.js';
import type { Entry, MapObject } from './record.js';
import { Tab, type View } from './tab.js';

/** The story cannot go on, because the editor never comes to rest. */
export class Endless extends Error {}

export interface Setting {
  profile: Profile;
  url: string;
  places: Place[];
  link: Link;
  random: Random;
  journal: Journal;
  log: Entry[];
}

const MOST_ANSWERS = 25;

const summary = (changes: MapObject[]) =>
  changes.map(({ id, deleted }) => (deleted ? `delete ${id}` : id)).join(', ');

export class Mapper {
  readonly tabs: Tab[] = [];
  tab: Tab;
  view: View;
  /** Whether the last upload ended in anything but success. */
  hasFailed = false;
  /** At a story's end nothing more goes wrong, and the mapper leaves nothing undone. */
  isDiligent = false;
  #isPressing = false;
  #listed: MapObject[] = [];
  #opened = 0;
  #edits = 0;
  #strip = '';
  readonly #touched = new Set<string>();

  constructor(readonly setting: Setting) {}

  async openTab(place = this.setting.places[0]) {
    const { profile, url, journal, link } = this.setting;
    this.tab = new Tab(await profile.openPage(), ++this.#opened, (error) => {
      journal.note(`page error: ${error.message}`);
      journal.trace(error.stack);
      journal.count(`page error: ${error.message.replace(/-?\d+/g, 'N')}`);
    });
    this.tabs.push(this.tab);
    this.#note('opens', this.#opened > 1 && 'new tab');
    link.logIn();
    this.#expect('loading');
    await this.tab.page.goto(`${url}#map=19/${place.lat}/${place.lon}`);
    await this.#respond();
  }

  async reload() {
    await this.#reload();
    await this.#respond();
  }

  /** Goes to the other tab, if there is one. */
  async closeTab() {
    this.#note('is closed', 'closed tab');
    await this.setting.profile.closePage(this.tab.page);
    this.tabs.splice(this.tabs.indexOf(this.tab), 1);
    if (this.tabs.length > 0) await this.switchTo(this.tabs[0]);
  }

  async sleep() {
    this.#note('sleeps', 'sleeping tab');
    await this.tab.sleep();
    // iD's lock is a cookie, which lapses 5 s later.
    await this.setting.profile.clearCookies();
  }

  async switchTo(tab: Tab) {
    this.tab = tab;
    this.#note(tab.isAsleep ? 'wakes' : 'is in front');
    this.#expect('loading');
    await tab.wake();
    await this.#respond();
  }

  async mendLink() {
    this.setting.link.mend();
    this.#expect('loading');
    await this.tab.retryTiles();
    await this.#respond();
  }

  async pan() {
    await this.#leaveSaveScreen();
    const { places } = this.setting;
    const here = await this.#place();
    this.#note(here === places[0] ? 'pans away' : 'pans back', 'pan');
    this.#expect('loading');
    await this.tab.do('panTo', places[here === places[0] ? 1 : 0]);
    await this.#respond();
  }

  async edit() {
    await this.#leaveSaveScreen();
    const place = await this.#place();
    const edit = drawEdit(this.setting.random, {
      place,
      objects: await this.tab.do('objectsIn', boxAround(place)),
      touched: this.#touched,
      number: ++this.#edits,
      prefersAdding: this.hasFailed,
    });
    this.#touched.add(edit.id);
    const { kind, id = '', from = '', tags = {} } = edit;
    const details = tags.ref ?? Object.entries(tags)[0]?.join('=');
    const text = [kind, id, from && `from ${from}`, details].filter(Boolean).join(' ');
    const name = `edit: ${kind}${id[0] === 'w' ? ' (way)' : ''}`;
    await this.#change(text, name, () => this.tab.do('edit', edit));
  }

  async undo() {
    await this.#leaveSaveScreen();
    await this.#change('undo', 'undo', () => this.tab.do('click', 'button.undo-button'));
  }

  async checkNow() {
    await this.#leaveSaveScreen();
    this.#note('presses Check now', 'Check now');
    this.#expect('after a failure');
    await this.tab.do('click', '.upload-doubt button');
    await this.#respond();
  }

  async upload(occasion: Occasion) {
    if (!this.view.saveScreen) await this.#click('button.save');
    if (!this.view.saveScreen || this.view.dialog) return this.#respond();
    if (!this.view.saveScreen.comment) {
      await this.tab.do('comment', 'A survey');
      await this.#look();
    }
    const { blocker } = this.view.saveScreen;
    if (blocker) throw new Error(`iD does not let these edits be uploaded: ${blocker}`);
    await this.#press('Upload', '.save-button', occasion);
    await this.#respond();
  }

  async #change(text: string, name: string, act: () => Promise<unknown>) {
    const before = this.view.unsaved;
    this.setting.link.expect({ faults: [] });
    await act();
    await this.#look();
    const after = this.view.unsaved;
    const took = JSON.stringify(before) !== JSON.stringify(after);
    this.setting.log.push({ type: 'edit', before, after, isUndo: name === 'undo' });
    this.#note(took ? text : `${text} (no effect)`, took ? name : 'edit or undo with no effect');
    if (this.view.dialog) await this.#respond();
  }

  async #press(label: string, selector: string, occasion: Occasion) {
    // The conflict screen covers the save screen, whose list still holds.
    if (!this.view.conflict) this.#listed = this.view.saveScreen?.listed ?? [];
    this.setting.log.push({ type: 'press', tab: this.tab.number, listed: this.#listed });
    this.#note(`presses ${label} [${summary(this.#listed)}]`, `press: ${label}`);
    this.#expect(occasion);
    this.#isPressing = true;
    await this.tab.do('click', selector, label);
  }

  /** Answers whatever the editor asks, until it asks no more. */
  async #respond() {
    for (let answers = 0; answers < MOST_ANSWERS; answers++) {
      if ((await this.#look()) === 'hang') {
        this.setting.journal.count('reload during a request');
        [this.#isPressing, this.hasFailed] = [false, true];
        await this.#reload();
        continue;
      }
      this.#recordEnd();
      if (this.view.dialog) await this.#answerDialog();
      else if (this.view.offersRestore) await this.#restore();
      else if (this.view.conflict) await this.#resolveConflicts();
      else return;
    }
    this.setting.log.push({ type: 'end', outcome: 'none' });
    throw new Endless();
  }

  #recordEnd() {
    if (!this.#isPressing) return;
    this.#isPressing = false;
    const { success, conflict, dialog, unsaved } = this.view;
    const outcome =
      (success && 'success') ||
      (conflict && 'conflict') ||
      (dialog?.buttons.length > 0 && 'dialog') ||
      (unsaved.length === 0 ? 'nothing left' : 'none');
    this.setting.log.push({ type: 'end', outcome });
    this.setting.journal.count(`end: ${outcome}`);
    this.hasFailed = outcome === 'dialog';
    if (!success) return;
    this.setting.log.push({ type: 'success', changeset: success });
    this.#note(`shows success, changeset ${success}`);
  }

  async #answerDialog() {
    const { random, log, link } = this.setting;
    const { text, buttons, file } = this.view.dialog;
    this.#hear(text);
    const has = (label: string) => buttons.includes(label);
    const click = (label: string) => {
      this.#note(`presses ${label}`, label !== 'OK' && `press: ${label}`);
      return this.tab.do('click', 'dialog button', label);
    };
    if (has('Remove the copies')) {
      const removes = this.isDiligent || random.chance(0.85);
      const changeset = Number(/changeset (\d+) holds copies/.exec(text)?.[1]);
      log.push({ type: 'copies', changeset, removes });
      if (random.chance(0.85)) link.mend();
      this.#expect('loading');
      const no = has('Not now') && random.chance(0.5) ? 'Not now' : 'Keep them';
      return click(removes ? 'Remove the copies' : no);
    }
    if (file && has('Discard them')) {
      log.push({ type: 'file', changes: file });
      return click('Discard them');
    }
    const again = ['Log in again', 'Try again'].find(has);
    if (again && (this.isDiligent ? again === 'Log in again' : random.chance(0.5))) {
      if (random.chance(0.85)) link.mend();
      return this.#press(again, 'dialog button', 'after a failure');
    }
    if (again && !this.isDiligent && random.chance(0.15)) return this.#reload();
    return click(has('OK') ? 'OK' : buttons[0]);
  }

  async #restore() {
    this.#note('restores', 'restore');
    this.#expect(this.setting.random.chance(0.6) ? 'after a failure' : 'loading');
    await this.tab.do('click', 'button.restore');
  }

  async #resolveConflicts() {
    const { random, log } = this.setting;
    const choices: Entry[] = [];
    for (;;) {
      const { id, text, choices: labels, isLast } = this.view.conflict;
      const choice = random.weighted({ mine: 4, theirs: 2, default: 2 });
      this.#note(`conflict on ${id}: "${text}" Takes ${choice}.`, `conflict: ${choice}`);
      this.setting.link.expect({ faults: [] });
      const label = labels[choice === 'mine' ? 0 : 1];
      if (choice !== 'default') await this.#click('.conflict label', label);
      choices.push({ type: 'choice', id, text, keepsMine: choice === 'mine' });
      if (isLast) break;
      await this.#click('.conflict-nav-button:last-child');
    }
    if (!this.isDiligent && random.chance(0.15)) {
      this.#note('cancels the conflict screen', 'conflict screen cancelled');
      return this.tab.do('click', '.conflicts-button', 'Cancel');
    }
    log.push(...choices);
    await this.#press('Save', '.conflicts-button', 'after a failure');
  }

  async #reload() {
    const { link, random } = this.setting;
    if (random.chance(0.6)) link.mend();
    this.#note('reloads', 'reload');
    link.logIn();
    this.#expect('loading');
    await this.tab.page.reload();
  }

  async #leaveSaveScreen() {
    if (!this.view.saveScreen) return;
    this.setting.link.expect({ faults: [] });
    await this.#click('.cancel-button');
  }

  async #click(selector: string, text?: string) {
    this.setting.link.expect({ faults: [] });
    await this.tab.do('click', selector, text);
    await this.#look();
  }

  async #look(): Promise<Halt | undefined> {
    const looking = this.tab.look();
    // A page that is left in the middle of a request never answers.
    looking.catch(() => {});
    const seen = await Promise.race([this.setting.link.halted, looking]);
    if (seen === 'hang') return seen;
    if (!seen || seen === 'endless') {
      this.#note(`never comes to rest [${(await this.tab.awaited()).join(', ')}]`);
      this.setting.log.push({ type: 'end', outcome: 'none' });
      throw new Endless();
    }
    this.view = seen;
    if (seen.strip && seen.strip !== this.#strip) this.#hear(seen.strip);
    this.#strip = seen.strip;
    return undefined;
  }

  #hear(text: string) {
    this.setting.log.push({ type: 'said', text, unsaved: this.view.unsaved });
    this.#note(`says "${text}"`);
    for (const [sentence] of text.matchAll(/(Your|It is|The browser|Some del|This tab)[^.,]*/g)) {
      this.setting.journal.count(`said: ${sentence.replace(/\d+/g, 'N').slice(0, 60)}`);
    }
  }

  async #place() {
    const [lon] = await this.tab.do('centre');
    return this.setting.places.toSorted((a, b) => Math.abs(a.lon - lon) - Math.abs(b.lon - lon))[0];
  }

  #expect(occasion: Occasion) {
    const { link, random } = this.setting;
    const trouble = drawTrouble(random, occasion, this.view?.unsaved ?? []);
    if (this.isDiligent || (this.#opened === 1 && this.#edits === 0)) link.expect({ faults: [] });
    else link.expect(trouble);
  }

  #note(text: string, counted?: string | false) {
    this.setting.journal.note(`tab ${this.tab.number} ${text}`);
    if (counted) this.setting.journal.count(counted);
  }
}
