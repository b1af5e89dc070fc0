// Keeps a reply for a few minutes, so that several commands about one area ask once.
import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { causeOf } from '../../support/errors.js';
import type { Bytes } from '../bytes.js';

const KEPT_MS = 5 * 60 * 1000;
/** An unfinished download that has not grown for this long belongs to no running command. */
const ABANDONED_MS = 24 * 60 * 60 * 1000;
const OWN_FILE = /^[0-9a-f]{64}\.json\.gz(\.[0-9a-f-]{36}\.part)?$/;

function ageOf(file: string): number {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return stats ? Date.now() - Math.floor(stats.mtimeMs) : Infinity;
}

/** A kept reply, its age, and the time at which it was saved. */
export type Found = { bytes: Bytes; seconds: number; savedAt: number };

/** The place of one request's reply. It is gzipped, whose checksum shows any later damage. */
export class KeptReply {
  readonly #file: string;
  readonly #part: string;
  #written: Promise<void> | undefined;
  readonly #abort = new AbortController();

  constructor(
    private readonly dir: string,
    request: string,
    private readonly onNotice?: (message: string) => void,
  ) {
    this.#file = path.join(dir, `${createHash('sha256').update(request).digest('hex')}.json.gz`);
    this.#part = `${this.#file}.${randomUUID()}.part`;
  }

  /** The reply, still gzipped, if there is one that is young enough and undamaged. */
  async find(): Promise<Found | undefined> {
    try {
      const savedAt = fs.statSync(this.#file).mtimeMs;
      const age = Date.now() - Math.floor(savedAt);
      // A file system's clock may run a little ahead.
      if (age < -1000 || age > KEPT_MS) return undefined;
      const packed = await fs.promises.readFile(this.#file);
      await finished(createGunzip().end(packed).resume());
      return { bytes: Readable.from(packed), seconds: Math.max(0, age / 1000), savedAt };
    } catch {
      // The next reply takes its place.
      return undefined;
    }
  }

  /** Passes `bytes` on and writes them aside. Nothing is kept until `keep` is called. */
  async *recording(bytes: Bytes): Bytes {
    const packer = createGzip({ level: 1 });
    this.#written = this.#write(packer);
    // `keep` reports a failure; until then the reply is still of use.
    this.#written.catch(() => packer.destroy());
    for await (const piece of bytes) {
      if (!packer.destroyed) packer.write(piece);
      yield piece;
    }
    packer.end();
  }

  /** For when the whole reply has been read and found complete. */
  async keep(): Promise<void> {
    if (!this.#written) return;
    try {
      await this.#written;
      fs.renameSync(this.#part, this.#file);
    } catch (error) {
      this.onNotice?.(`The reply cannot be kept in ${this.dir}: ${causeOf(error)}.`);
      await this.discard();
    }
  }

  /** For when the download has failed. */
  async discard(): Promise<void> {
    this.#abort.abort();
    await this.#written?.catch(() => {});
    if (fs.existsSync(this.#part)) fs.rmSync(this.#part);
  }

  async #write(packed: NodeJS.ReadableStream): Promise<void> {
    // Which places someone looks at is their own business.
    fs.mkdirSync(this.dir, { recursive: true, mode: 0o700 });
    for (const name of fs.readdirSync(this.dir).filter((entry) => OWN_FILE.test(entry))) {
      const file = path.join(this.dir, name);
      const limit = name.endsWith('.part') ? ABANDONED_MS : KEPT_MS;
      if (ageOf(file) > limit) fs.rmSync(file, { force: true });
    }
    const target = fs.createWriteStream('', { fd: fs.openSync(this.#part, 'wx') });
    await pipeline(packed, target, { signal: this.#abort.signal });
  }
}
