import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { Pack } from '../../pack/types.js';
import type { OutputFiles } from '../../support/output-files.js';
import type { PackStatus } from '../page-data.js';
import { ServedFiles } from './served-files.js';
import type { Compiled } from './watch-pack.js';

/** The last good pack's files, and the open pages that want to hear of changes to it. */
export class LivePack {
  files: ServedFiles;
  #status: PackStatus = { revision: randomUUID(), errors: [] };
  readonly #pages = new Set<ServerResponse>();
  readonly #filesOf: (pack: Pack, revision: string) => OutputFiles;

  constructor(pack: Pack, filesOf: (pack: Pack, revision: string) => OutputFiles) {
    this.#filesOf = filesOf;
    this.files = new ServedFiles(filesOf(pack, this.#status.revision));
  }

  update({ pack, errors }: Compiled): void {
    const revision = pack ? randomUUID() : this.#status.revision;
    if (pack) this.files = new ServedFiles(this.#filesOf(pack, revision));
    this.#status = { revision, errors };
    for (const page of this.#pages) this.#announce(page);
  }

  /** Keeps `response` open as a stream of server-sent events. */
  subscribe(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    response.on('close', () => this.#pages.delete(response));
    this.#pages.add(response);
    this.#announce(response);
  }

  #announce(page: ServerResponse): void {
    page.write(`data: ${JSON.stringify(this.#status)}\n\n`);
  }
}
