// The practice API on one story's map, with a log of what it writes, and a replica that can lag.
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { practiceApi } from '../../../../scripts/editor/practice/api.js';
import { childrenOf, PracticeMap, type Version } from '../../../../scripts/editor/practice/map.js';
import { osmChange } from '../../../../scripts/editor/practice/reply-xml.js';
import { HttpError, type Reply } from '../../../../scripts/editor/server/http.js';
import type { Entry, MapObject, Write } from './record.js';

export interface Call {
  method: string;
  url: URL;
  headers?: IncomingHttpHeaders;
  body?: Buffer;
  sentAt?: number;
  isRepeat?: boolean;
}

export const idOf = ({ type, id }: Pick<Version, 'type' | 'id'>) => `${type[0]}${id}`;

export const objectOf = (version: Version): MapObject => ({
  id: idOf(version),
  version: version.version,
  deleted: version.visible === false,
  tags: version.tags,
  loc:
    version.lon === undefined ? undefined : `${version.lon.toFixed(7)},${version.lat.toFixed(7)}`,
  children: childrenOf(version).map(idOf),
});

export const changesetOf = ({ url }: Call) => Number(/changeset\/(\d+)/.exec(url.pathname)?.[1]);

export const requestOf = ({ method, headers = {}, body = Buffer.alloc(0) }: Call) =>
  Object.assign(Readable.from([body]), { method, headers }) as IncomingMessage;

async function ask(api: ReturnType<typeof practiceApi>, call: Call): Promise<Reply> {
  try {
    return (await api(call.url, requestOf(call))) ?? { status: 404 };
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    return { status: error.status, body: error.message };
  }
}

class WatchedMap extends PracticeMap {
  readonly unlogged: Version[] = [];

  override put(version: Version) {
    super.put(version);
    this.unlogged.push(version);
  }
}

export class StoryApi {
  readonly map: WatchedMap;
  /** What each upload wrote, oldest first. */
  readonly uploads: Version[][] = [];
  readonly #primary: ReturnType<typeof practiceApi>;

  constructor(
    readonly start: Version[],
    readonly log: Entry[],
  ) {
    this.map = new WatchedMap(start);
    this.#primary = practiceApi(this.map);
  }

  async answer(call: Call) {
    const reply = await ask(this.#primary, call);
    const { sentAt, isRepeat } = call;
    if (call.url.pathname.endsWith('/create') && !reply.status) {
      this.log.push({ type: 'opened', changeset: Number(reply.body), isRepeat });
    }
    this.logWrite({ by: 'mapper', sentAt, isRepeat });
    return reply;
  }

  /** A request of the test's own, under /api/0.6/. */
  call(method: string, path: string) {
    return this.answer({ method, url: new URL(`http://127.0.0.1/api/0.6/${path}`) });
  }

  logWrite(source: Pick<Write, 'by' | 'sentAt' | 'isRepeat'>) {
    const written = this.map.unlogged.splice(0);
    if (written.length === 0) return;
    this.uploads.push(written);
    const { changeset } = written[0];
    this.log.push({ type: 'write', changeset, versions: written.map(objectOf), ...source });
  }

  /** What a replica answers that has had only the first `count` uploads. */
  async answerFromReplica(call: Call, count: number): Promise<Reply> {
    if (call.url.pathname.endsWith('/download')) {
      return { type: 'application/xml', body: osmChange(this.written(changesetOf(call), count)) };
    }
    const replica = new PracticeMap(this.start);
    for (const version of this.uploads.slice(0, count).flat()) replica.put(version);
    return ask(practiceApi(replica), call);
  }

  written(changeset: number, count = Infinity) {
    const versions = this.uploads.slice(0, count).flat();
    return versions.filter((version) => version.changeset === changeset);
  }

  async comments(): Promise<Record<number, string>> {
    const { changesets } = JSON.parse(String((await this.call('GET', 'changesets.json')).body));
    return Object.fromEntries(changesets.map(({ id, tags }) => [id, tags.comment ?? '']));
  }
}
