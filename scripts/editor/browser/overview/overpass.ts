import type { Bbox } from '../../../osm/bbox.js';
import { DEVICE_QUERY_TAGS } from '../../../osm/devices.js';
import type { OsmElement } from '../../../osm/element.js';
import { readOverpassElement } from '../../../osm/formats/overpass-json.js';
import {
  failureOf,
  isQuerysFault,
  MOST_ATTEMPTS,
  pauseAfter,
  pauseAskedFor,
  RATE_LIMIT_PAUSE_SECONDS,
} from '../../../osm/overpass/failures.js';
import { DEFAULT_OVERPASS_SECONDS, overpassQl } from '../../../osm/overpass/query.js';
import type { Sink } from '../../../osm/reader.js';
import { isObject, type JsonObject } from '../../../osm/values.js';
import { mapObjectsOf } from '../../overview/map-objects.js';
import type { Editor } from '../page/editor.js';
import type { Area } from './inventory.js';
import { Stored, type Format } from './stored.js';

type Problem =
  | { problem: 'address' | 'unreachable' | 'unreadable' | 'repeated' }
  | { problem: 'busy' | 'gave-up' | 'refused'; reason: string };

/** The devices, or else the problem of each server that was asked. */
export type OverpassResult = { area: Area } | { failures: (Problem & { url: string })[] };

/** `isFinal`: no other server would do better. */
type Outcome = { area: Area } | (Problem & { isFinal?: boolean });

/** It is stored, because the server's rules outlast a reload. Times are in milliseconds. */
interface Conduct {
  /** The mapper's own choice of server. */
  url?: string;
  /** By server. */
  notBefore: Record<string, number>;
  sent: { request: string; time: number }[];
}

const FORMAT: Format<Conduct> = {
  name: 'overpass',
  version: 1,
  empty: () => ({ notBefore: {}, sent: [] }),
  isValid: (content): content is Conduct =>
    isObject(content) &&
    ['string', 'undefined'].includes(typeof content.url) &&
    isObject(content.notBefore) &&
    Object.values(content.notBefore).every(Number.isFinite) &&
    Array.isArray(content.sent) &&
    content.sent.every(isObject),
};

const QUERY_MS = DEFAULT_OVERPASS_SECONDS * 1000;
/** Overpass may queue a query for a while before its own clock starts. */
const GRACE_MS = 30_000;

interface Reply {
  osm3s?: { timestamp_osm_base?: string };
  elements: JsonObject[];
}

/** Throws if the reply is not what Overpass writes. */
function areaOf(box: Bbox, { osm3s, elements }: Reply): Area {
  const placed: OsmElement[] = [];
  const sink: Sink = {
    element: (one) => placed.push(one),
    blockRanges: new Map(),
    notice() {},
    skipped() {},
  };
  for (const item of elements) readOverpassElement(item, sink);
  const time = Date.parse(osm3s?.timestamp_osm_base ?? '') || Date.now();
  return { box, time, objects: mapObjectsOf(placed) };
}

/** Retry-After holds seconds or a date. A page sees it only if the server exposes it. */
function secondsIn(retryAfter: string): number | undefined {
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? seconds : undefined;
}

/** Asks only when it is told to, and never the same server again by itself. */
export class Overpass {
  readonly #conduct: Stored<Conduct>;
  readonly #usualUrl: string;
  readonly #spareUrls: readonly string[];

  constructor(editor: Editor, usualUrl: string, spareUrls: readonly string[] = []) {
    this.#conduct = new Stored(editor, FORMAT);
    this.#usualUrl = usualUrl;
    this.#spareUrls = spareUrls;
  }

  /** The only server that is asked, or empty if the page's own several are. */
  get url(): string {
    const [url = '', ...spares] = this.urls;
    return spares.length > 0 ? '' : url;
  }

  /** An empty address brings back the page's own. */
  set url(text: string) {
    const isUsual = text.trim() === this.#usualUrl && this.#spareUrls.length === 0;
    const url = isUsual ? undefined : text.trim() || undefined;
    this.#conduct.update((conduct) => ({ ...conduct, url }));
  }

  /** Who may be shown the view. A mapper who has named a server shows it to no other. */
  get urls(): readonly string[] {
    const { url } = this.#conduct.read();
    return url === undefined ? [this.#usualUrl, ...this.#spareUrls] : [url];
  }

  /** How long every server must still be left alone. */
  secondsToWait(): number {
    return Math.min(...this.urls.map((url) => this.#pauseOf(url)));
  }

  /** Goes on to the next server while the fault is the server's. */
  async ask(box: Bbox): Promise<OverpassResult> {
    const failures: (Problem & { url: string })[] = [];
    for (const url of this.urls) {
      if (this.#pauseOf(url) > 0) continue;
      const outcome = await this.#askOne(url, box);
      if ('area' in outcome) return outcome;
      failures.push({ ...outcome, url });
      if (outcome.isFinal) break;
    }
    return { failures };
  }

  #pauseOf(url: string): number {
    const notBefore = Number(this.#conduct.read().notBefore[url]) || 0;
    return Math.max(0, Math.ceil((notBefore - Date.now()) / 1000));
  }

  async #askOne(url: string, box: Bbox): Promise<Outcome> {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) return { problem: 'address' };
    const query = overpassQl({ tags: DEVICE_QUERY_TAGS, bbox: box, withoutMetadata: true });
    if (!this.#admit(`${url} ${query}`)) return { problem: 'repeated' };

    let status: number, body: string, retryAfter: string;
    try {
      const response = await fetch(url, {
        method: 'POST',
        body: new URLSearchParams({ data: query }),
        // The public server refuses a browser that sends no Referer, as a host's policy may have it.
        referrerPolicy: 'origin',
        signal: AbortSignal.timeout(QUERY_MS + GRACE_MS),
      });
      [status, body] = [response.status, await response.text()];
      retryAfter = response.headers.get('retry-after') ?? '';
    } catch {
      // A 429 that lacks the headers for CORS looks just the same.
      this.#pause(url, RATE_LIMIT_PAUSE_SECONDS);
      return { problem: 'unreachable' };
    }

    const failure = failureOf(status, body);
    if (failure) {
      const pause = pauseAskedFor(failure, 1, secondsIn(retryAfter)) ?? pauseAfter(failure, 1);
      if (pause) this.#pause(url, pause);
      if (failure.kind === 'duplicate') return { problem: 'repeated' };
      const problem = pause ? 'busy' : failure.kind === 'gave-up' ? 'gave-up' : 'refused';
      return {
        problem,
        reason: failure.reason || `HTTP ${status}`,
        isFinal: isQuerysFault(failure),
      };
    }
    try {
      return { area: areaOf(box, JSON.parse(body)) };
    } catch {
      return { problem: 'unreadable' };
    }
  }

  #admit(request: string): boolean {
    const recent = this.#conduct.read().sent.filter(({ time }) => Date.now() - time < QUERY_MS);
    if (recent.filter((one) => one.request === request).length >= MOST_ATTEMPTS) return false;
    const sent = [...recent, { request, time: Date.now() }];
    this.#conduct.update((conduct) => ({ ...conduct, sent }));
    return true;
  }

  #pause(url: string, seconds: number): void {
    this.#conduct.update((conduct) => ({
      ...conduct,
      notBefore: { ...conduct.notBefore, [url]: Date.now() + seconds * 1000 },
    }));
  }
}
