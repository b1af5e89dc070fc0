import { isNew } from '../id/new-objects.js';
import type { Changeset } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { childIds, objectsIn, type Changes, type MapObject } from './objects.js';
import { osmChangeXml } from './osm-change.js';
import {
  parseChangeset,
  parseChangesetId,
  parseDiffResult,
  parseDownload,
  parseElements,
  type ChangesetState,
  type Written,
} from './replies.js';

/** An answer with an error's status. The message is the server's reason, if it gave one. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** There is no telling, for now, what became of a request. */
export class NoAnswer extends Error {}

export const hasStatus = (error: unknown, ...statuses: number[]): error is Refusal =>
  error instanceof Refusal && statuses.includes(error.status);

/** In milliseconds. With a weak signal a request may neither fail nor end. */
const PATIENCE = 30_000;
const PATIENCE_PER_OBJECT = 60;
/** As many as iD asks for at once, which keeps the address short enough. */
const IDS_PER_REQUEST = 150;
const TYPES = ['node', 'way', 'relation'];

/** Waits as long as iD does for the server's read-only copies to catch up with a write. */
export const replication = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 2500));

interface Call extends RequestInit {
  /** How many objects travel, to allow time for them. */
  objects?: number;
  isLoggedIn?: boolean;
}

/** The calls of API 0.6 that saving needs. Reads go without the login, which may have expired. */
export class OsmApi {
  readonly #editor: Editor;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Returns the new changeset's id. */
  create(changeset: Changeset): Promise<string> {
    const call = { method: 'PUT', body: this.#xmlOf(changeset) };
    return this.#call('changeset/create', parseChangesetId, call);
  }

  async retag(id: string, changeset: Changeset): Promise<void> {
    await this.#call(`changeset/${id}`, String, { method: 'PUT', body: this.#xmlOf(changeset) });
  }

  async upload(id: string, changes: Changes): Promise<void> {
    const xml = osmChangeXml(this.#editor, changes, id);
    const packed = await this.#editor.hooks.uploadParts().utilGzip(xml);
    await this.#call(`changeset/${id}/upload`, parseDiffResult, {
      method: 'POST',
      objects: objectsIn(changes).length,
      ...(packed ? { body: packed, headers: { 'Content-Encoding': 'gzip' } } : { body: xml }),
    });
  }

  /** Only `read` tells whether this worked. */
  async close(id: string): Promise<void> {
    await this.#call(`changeset/${id}/close`, String, { method: 'PUT' }).catch((error) => {
      if (!hasStatus(error, 404, 409)) throw error;
    });
  }

  /** This comes from the primary database, so it is never out of date. */
  async read(id: string, sentAt = Infinity): Promise<ChangesetState> {
    const reading = this.#call(`changeset/${id}.json`, parseChangeset);
    if (this.#editor.settings.server.kind !== 'practice') return reading;

    // A practice server that was started again has forgotten the changeset, and gives its number
    // to another. It runs on this machine, so the clocks agree.
    const state = await reading.catch((error) => {
      if (!hasStatus(error, 404)) throw error;
    });
    const isForgotten = !state || Date.parse(state.created_at ?? '') > sentAt;
    return isForgotten ? { open: false, changes_count: 0 } : state;
  }

  /** What a changeset of `count` changes holds. Undefined while a read-only copy has only a part. */
  async download(id: string, count: number): Promise<Written | undefined> {
    const found = await this.#call(`changeset/${id}/download`, parseDownload, { objects: count });
    return found.count === count ? found : undefined;
  }

  /** The latest known version of each object, and of each node of the ways among them. */
  async latest(ids: string[]): Promise<Map<string, MapObject>> {
    const asked = new Set(ids.filter((id) => !isNew(id)));
    const objects = await this.#several([...asked]);
    const nodeIds = new Set(objects.filter(({ type }) => type === 'way').flatMap(childIds));
    const nodes = await this.#several([...nodeIds].filter((id) => !asked.has(id)));
    return new Map([...objects, ...nodes].map((object) => [object.id, object]));
  }

  async version({ type, id, version }: MapObject): Promise<MapObject | undefined> {
    return (await this.#call(`${type}/${id.slice(1)}/${version}.json`, parseElements))[0];
  }

  async #several(ids: string[]): Promise<MapObject[]> {
    const objects: MapObject[] = [];
    for (const type of TYPES) {
      const numbers = ids.filter((id) => id[0] === type[0]).map((id) => id.slice(1));
      while (numbers.length > 0) {
        const path = `${type}s.json?${type}s=${numbers.splice(0, IDS_PER_REQUEST)}`;
        objects.push(...(await this.#call(path, parseElements)));
      }
    }
    return objects;
  }

  #xmlOf(changeset: Changeset): string {
    return this.#editor.hooks.uploadParts().JXON.stringify(changeset.asJXON());
  }

  async #call<Reply>(
    path: string,
    parse: (text: string) => Reply,
    call: Call = {},
  ): Promise<Reply> {
    const { oauth } = this.#editor.hooks.uploadParts();
    const { objects = 0, isLoggedIn = Boolean(call.method), ...request } = call;
    if (isLoggedIn && !oauth.authenticated()) throw new Refusal(401, '');
    try {
      const send = isLoggedIn ? oauth.fetch : fetch;
      const response = await send(`${oauth.options().apiUrl}/api/0.6/${path}`, {
        ...request,
        cache: 'no-store',
        headers: { ...(request.body && { 'Content-Type': 'text/xml' }), ...request.headers },
        signal: AbortSignal.timeout(PATIENCE + objects * PATIENCE_PER_OBJECT),
      });
      const text = await response.text();
      if (response.ok) return parse(text);
      // A gateway answers with a whole web page.
      throw new Refusal(response.status, /^\s*</.test(text) ? '' : text.trim());
    } catch (cause) {
      // A private server may want the login for reads too.
      if (!isLoggedIn && hasStatus(cause, 401))
        return this.#call(path, parse, { ...call, isLoggedIn: true });
      throw cause instanceof Refusal ? cause : new NoAnswer(`No answer to ${path}.`, { cause });
    }
  }
}
