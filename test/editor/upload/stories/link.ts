// What becomes of an API request between the browser and the server.
import { osmChange } from '../../../../scripts/editor/practice/reply-xml.js';
import { parseChanges } from '../../../../scripts/editor/practice/request-xml.js';
import { readBody, type Reply } from '../../../../scripts/editor/server/http.js';
import { changesetOf, requestOf, type Call, type StoryApi } from './api.js';
import type { Fault, Target, Trouble } from './faults.js';
import type { Journal } from './journal.js';
import type { Rival } from './rival.js';

export type Outcome = Reply | 'lost' | 'cut' | 'hang';
export type Halt = 'hang' | 'endless';

const TARGETS: [Target, RegExp][] = [
  ['create', /^PUT .*changeset\/create/],
  ['upload', /^POST .*\/upload/],
  ['close', /^PUT .*\/close/],
  ['download', /^GET .*\/download/],
  ['read', /^GET .*changeset\/\d/],
  ['objects', /^GET .*\/(node|way|relation)/],
  ['map', /^GET .*\/map/],
];
const FROM_REPLICA: Target[] = ['download', 'objects', 'map'];

/** More uploads than this, for one action of the mapper's, will never stop. */
const ENDLESS = 12;

const refusal = (status: number, call: Call): Reply => ({
  status,
  body:
    {
      401: "Couldn't authenticate you",
      409: `Changeset ${changesetOf(call)} is currently locked by another process.`,
      429: 'Too many requests. Please try again later.',
    }[status] ?? 'The server has a problem.',
});

export class Link {
  isDown = false;
  /** Resolves when the page would wait for ever. */
  halted: Promise<Halt>;
  #halt: (why: Halt) => void;
  #isLoggedOut = false;
  #faults: Fault[] = [];
  #hasFired = false;
  #uploads = 0;
  #lag?: { count: number; reads: number };
  #late: { call: Call; lands: Fault['lands'] }[] = [];
  /** Changesets as they were between their close and the landing of a late upload. */
  readonly #justClosed = new Map<number, Reply>();

  constructor(
    readonly api: StoryApi,
    readonly rival: Rival,
    readonly journal: Journal,
  ) {
    this.expect({ faults: [] });
  }

  /** Sets the trouble for the mapper's next action, in place of what is left of the last. */
  expect({ faults, lag }: Trouble) {
    this.#faults = faults.map((fault) => ({ ...fault }));
    this.#lag = lag && { count: Math.max(0, this.api.uploads.length - lag.behind), ...lag };
    this.#hasFired = false;
    this.#uploads = 0;
    this.#justClosed.clear();
    this.halted = new Promise((resolve) => (this.#halt = resolve));
  }

  mend() {
    if (this.isDown) this.journal.note('link: is back');
    this.isDown = false;
  }

  async landLateUploads(isDue: (late: { call: Call; lands: Fault['lands'] }) => boolean = Boolean) {
    for (const late of this.#late.filter(isDue)) {
      this.#late.splice(this.#late.indexOf(late), 1);
      const { status = 200 } = await this.api.answer(late.call);
      this.journal.note(`link: the late upload lands (${status})`);
    }
  }

  /** A page that starts logs in to the practice server by itself. */
  logIn() {
    this.#isLoggedOut = false;
  }

  async carry(call: Call): Promise<Outcome> {
    const request = `${call.method} ${call.url.pathname}`;
    const target = TARGETS.find(([, pattern]) => pattern.test(request))?.[0];
    const outcome = await this.#carry({ ...call, sentAt: this.api.log.length }, target);
    const status = typeof outcome === 'string' ? outcome : (outcome.status ?? 200);
    this.journal.trace(`${request}${call.url.search} ${status}`);
    if (target === 'upload' && status !== 200) this.journal.count(`upload answered: ${status}`);
    return outcome;
  }

  async #carry(call: Call, target?: Target): Promise<Outcome> {
    // The login's window has no way to report a dead link to the mapper who drives this test.
    if (call.url.pathname.startsWith('/oauth2/')) {
      this.logIn();
      return this.api.answer(call);
    }
    if (this.isDown) return 'lost';
    if (target === 'upload' && ++this.#uploads > ENDLESS) {
      this.#halt('endless');
      return 'hang';
    }
    const checksLogin = call.method !== 'GET' || (call.headers.authorization && target !== 'read');
    if (this.#isLoggedOut && checksLogin) return refusal(401, call);
    const fault = target && this.#takeFault(target);
    return fault ? this.#suffer(call, target, fault) : this.#deliver(call, target);
  }

  #takeFault(target: Target) {
    const fault = this.#faults.find(({ at }) =>
      at === 'next' ? this.#hasFired && target !== 'map' : at === target,
    );
    if (!fault || fault.skip-- > 0) return undefined;
    this.#faults.splice(this.#faults.indexOf(fault), 1);
    return fault;
  }

  async #suffer(call: Call, target: Target, fault: Fault): Promise<Outcome> {
    const { before, fate, lands, reply, down } = fault;
    const words = [before, fate, lands, reply && `reply ${reply}`, down && 'link stays down'];
    this.journal.note(`fault at ${target}: ${words.filter(Boolean).join(', ')}`);
    this.journal.count(`fault at ${target}`, `fault: ${before ?? fate}, reply ${reply ?? 'true'}`);
    if (this.#hasFired) this.journal.count('second fault in one action');
    this.#hasFired = true;

    if (before === 'rival edits') this.rival.edit();
    if (before === 'changeset closes') {
      await this.api.call('PUT', `changeset/${changesetOf(call)}/close`);
    }
    if (before === 'rival deletes a needed node') {
      this.rival.deleteNeededNode(parseChanges(await readBody(requestOf(call))));
    }
    let answer: Reply;
    if (fate === 'late') this.#late.push({ call, lands });
    else if (fate !== 'dropped') answer = await this.#deliver(call, target);
    if (fate === 'applied twice') answer = await this.#deliver({ ...call, isRepeat: true }, target);

    this.isDown = Boolean(down);
    if (reply === 401) this.#isLoggedOut = true;
    if (reply === 'hang') this.#halt('hang');
    if (typeof reply === 'number') return refusal(reply, call);
    if (reply === 'empty' || reply === 'short' || reply === 'error') {
      const xml = osmChange(
        reply === 'empty' ? [] : this.api.written(changesetOf(call)).slice(0, -1),
      );
      const error = reply === 'error' ? '<error>Mismatch in tags key and value size</error>' : '';
      return { type: 'application/xml', body: xml.replace('</osmChange>', `${error}$&`) };
    }
    return reply ?? answer;
  }

  async #deliver(call: Call, target?: Target): Promise<Reply> {
    if (FROM_REPLICA.includes(target) && this.#lag?.reads > 0) {
      const { count } = this.#lag;
      if (target !== 'map') this.#lag.reads--;
      if (count < this.api.uploads.length) {
        this.journal.note(`lagging replica at ${target}`);
        this.journal.count(`lagging replica at ${target}`);
      }
      return this.api.answerFromReplica(call, count);
    }
    const id = changesetOf(call);
    const late = this.#late.find((one) => changesetOf(one.call) === id);
    if (target === 'close' && late?.lands === 'just after the close') {
      // The practice API cannot write to a closed changeset, so the next read is made to miss it.
      const reply = await this.api.call('GET', `changeset/${id}.json`);
      const body = String(reply.body).replace('"open":true', '"open":false');
      this.#justClosed.set(id, { ...reply, body });
    }
    if (target === 'close' || target === 'upload' || late?.lands === 'before a read') {
      await this.landLateUploads((one) => one === late);
    }
    const early = target === 'read' && this.#justClosed.get(id);
    if (!early) return this.api.answer(call);
    this.#justClosed.delete(id);
    return early;
  }
}
