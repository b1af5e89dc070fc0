import { createHash } from 'node:crypto';
import { lookup } from 'mrmime';
import { bytesOf, type OutputFiles } from '../../support/output-files.js';
import type { Reply } from './http.js';

/** Answers requests from a list of files, reading or making each only once. */
export class ServedFiles {
  readonly #files: OutputFiles;
  readonly #made = new Map<string, { body: Uint8Array; etag: string }>();

  constructor(files: OutputFiles) {
    this.#files = files;
  }

  /** Undefined if there is no such file. `held` is the ETag of the browser's copy. */
  reply(name: string, held?: string): Reply | undefined {
    const content = this.#files.get(name);
    if (content === undefined) return undefined;
    let made = this.#made.get(name);
    if (!made) {
      const body = bytesOf(content);
      made = { body, etag: `"${createHash('sha1').update(body).digest('base64url')}"` };
      this.#made.set(name, made);
    }
    const reply = {
      type: lookup(name) ?? 'application/octet-stream',
      headers: { ETag: made.etag },
    };
    return held === made.etag ? { ...reply, status: 304 } : { ...reply, body: made.body };
  }
}
