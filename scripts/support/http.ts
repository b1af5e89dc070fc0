import type { Agent } from 'node:http';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import fetch from 'node-fetch';
import { getProxyForUrl } from 'proxy-from-env';
import { UserError } from './errors.js';
import { HttpError, networkError, statusError } from './http-errors.js';
import { packageInfo } from './paths.js';

export { HttpError };

export interface HttpSettings {
  /** Where a server's operator can reach us; it goes in the User-Agent. */
  contact?: string;
  /** The limit on a whole `text` request, and on each silence of a `stream`. */
  timeoutSeconds?: number;
  /** The limit on a reply's size once decompressed. */
  maxBytes?: number;
  /** How often a passing failure is tried again. */
  retries?: number;
  /** The first pause before trying again; it doubles each time. */
  backOffSeconds?: number;
  /** A server that asks for a longer pause than this is given up on. */
  longestPauseSeconds?: number;
  onRetry?: (error: HttpError, pauseSeconds: number) => void;
  /** Ends all requests and pauses; they then reject. */
  signal?: AbortSignal;
}

export interface HttpRequest {
  /** Sent as a POST. Without it the request is a GET. */
  form?: Record<string, string>;
  accept?: string;
}

export interface HttpClient {
  /** The whole reply as UTF-8. */
  text(url: string, request?: HttpRequest): Promise<string>;
  /** The reply in pieces. A failure after the reply has begun is thrown, not tried again. */
  stream(url: string, request?: HttpRequest): Promise<AsyncIterable<Buffer>>;
}

const DEFAULTS = {
  timeoutSeconds: 30,
  maxBytes: 16e6,
  retries: 3,
  backOffSeconds: 1,
  longestPauseSeconds: 120,
};
const ERROR_BODY_BYTES = 8192;

/** A client for one service: when the server asks one request to pause, all of them wait. */
export function httpClient(settings: HttpSettings = {}): HttpClient {
  const {
    retries = DEFAULTS.retries,
    backOffSeconds = DEFAULTS.backOffSeconds,
    longestPauseSeconds = DEFAULTS.longestPauseSeconds,
    signal,
  } = settings;
  let pausedUntil = 0;

  async function withRetries<T>(attempt: () => Promise<T>): Promise<T> {
    for (let failures = 0; ; failures++) {
      while (performance.now() < pausedUntil) {
        await sleep(pausedUntil - performance.now(), undefined, { signal });
      }
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof HttpError && error.details.passing) || signal?.aborted) throw error;
        const giveUp = (why: string): HttpError =>
          new HttpError(error.url, `${error.reason} ${why}`, error.details);
        const asked = error.details.retryAfterSeconds;
        if (asked !== undefined && asked > longestPauseSeconds) {
          throw giveUp(`and asks for a pause of ${Math.ceil(asked)} s; try again after that`);
        }
        if (failures === retries) throw retries ? giveUp(`(tried ${retries + 1} times)`) : error;
        const pause = asked ?? backOffSeconds * 2 ** failures;
        pausedUntil = Math.max(pausedUntil, performance.now() + pause * 1000);
        settings.onRetry?.(error, pause);
      }
    }
  }

  return {
    text: (url, request = {}) =>
      withRetries(async () => {
        const pieces: Buffer[] = [];
        for await (const piece of await send(url, request, settings, 'whole')) pieces.push(piece);
        return new TextDecoder().decode(Buffer.concat(pieces));
      }),
    stream: (url, request = {}) => withRetries(() => send(url, request, settings, 'each silence')),
  };
}

/** `text` as an address that can be requested, or a UserError. */
export function parseHttpUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.username || url?.password) {
    throw new UserError(`The address of ${url.host} must not hold a user name or password.`);
  }
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new UserError(`"${text}" is not an address that starts with http:// or https://.`);
}

async function send(
  url: string,
  { form, accept = '*/*' }: HttpRequest,
  settings: HttpSettings,
  timed: 'whole' | 'each silence',
): Promise<AsyncIterable<Buffer>> {
  const { timeoutSeconds = DEFAULTS.timeoutSeconds, maxBytes = DEFAULTS.maxBytes } = settings;
  const proxied = getProxyForUrl(parseHttpUrl(url).href) !== '';
  const connection = new AbortController();
  const cancel = (): void => connection.abort();
  let timedOut: HttpError | undefined;
  const startTimer = (): NodeJS.Timeout =>
    setTimeout(() => {
      const reason = `the server did not answer within ${timeoutSeconds} s`;
      timedOut = new HttpError(url, reason, { passing: true });
      cancel();
    }, timeoutSeconds * 1000);
  settings.signal?.throwIfAborted();
  settings.signal?.addEventListener('abort', cancel);
  let timer = startTimer();
  const close = (): void => {
    clearTimeout(timer);
    settings.signal?.removeEventListener('abort', cancel);
    cancel();
  };

  async function* piecesOf(body: Readable): AsyncGenerator<Buffer> {
    const stop = (): void => void body.destroy(new Error('the request was cancelled'));
    connection.signal.addEventListener('abort', stop);
    let bytes = 0;
    try {
      connection.signal.throwIfAborted();
      for await (const piece of body as AsyncIterable<Buffer>) {
        bytes += piece.length;
        if (bytes > maxBytes) {
          throw new HttpError(url, `the reply is larger than the limit of ${maxBytes / 1e6} MB`);
        }
        // The time that the reader takes over a piece is not the server's.
        if (timed === 'each silence') clearTimeout(timer);
        yield piece;
        if (timed === 'each silence') timer = startTimer();
      }
    } catch (error) {
      throw timedOut ?? networkError(url, error, proxied);
    } finally {
      close();
    }
  }

  try {
    const response = await fetch(url, {
      method: form ? 'POST' : 'GET',
      body: form && new URLSearchParams(form),
      headers: { accept, 'user-agent': userAgent(settings.contact) },
      agent: (target) => proxyAgent(target, connection.signal),
      signal: connection.signal,
      follow: 5,
    });
    const pieces = piecesOf(response.body as Readable);
    if (response.ok) return pieces;
    const retryAfter = response.headers.get('retry-after');
    throw statusError(url, response.status, retryAfter, await beginningOf(pieces));
  } catch (error) {
    close();
    throw error instanceof UserError ? error : (timedOut ?? networkError(url, error, proxied));
  }
}

async function beginningOf(pieces: AsyncIterable<Buffer>): Promise<string> {
  let head = Buffer.alloc(0);
  try {
    for await (const piece of pieces) {
      head = Buffer.concat([head, piece]);
      if (head.length >= ERROR_BODY_BYTES) break;
    }
  } catch {
    // The status already says that the request failed; its page is only an extra.
  }
  return head.toString('utf8', 0, ERROR_BODY_BYTES);
}

function userAgent(contact?: string): string {
  const { name, version } = packageInfo();
  const printable = contact?.replace(/[^ -~]|[()]/g, '').trim();
  return printable ? `${name}/${version} (${printable})` : `${name}/${version}`;
}

/** Follows HTTPS_PROXY, HTTP_PROXY, ALL_PROXY and NO_PROXY, in either case. */
function proxyAgent(target: URL, signal: AbortSignal): Agent | undefined {
  const proxy = getProxyForUrl(target.href);
  if (!proxy) return undefined;
  // The setting may hold a password, so it is never shown.
  if (!URL.canParse(proxy) || !/^https?:/i.test(proxy)) {
    throw new UserError(
      'The proxy in HTTPS_PROXY, HTTP_PROXY or ALL_PROXY must be an http:// or https:// address.',
    );
  }
  return target.protocol === 'https:'
    ? new HttpsProxyAgent(proxy, { signal })
    : new HttpProxyAgent(proxy, { signal });
}
