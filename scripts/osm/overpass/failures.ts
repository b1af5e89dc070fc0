// How Overpass says that a query failed, and when it may be asked again. The editor's page uses
// this too, so it imports nothing of Node.js.
import { printable } from '../../support/printable.js';

export interface OverpassFailure {
  /**
   * - `rate-limited`: this address has used its share.
   * - `busy`: the server has no room now.
   * - `duplicate`: the same query came three times within its time-out, from anyone.
   * - `no-metadata`: ask again at once, `withoutMetadata`.
   * - `gave-up`: the query ran out of time or memory.
   * - `bad-query`: the server cannot understand the query.
   * - `refused`: anything else. Asking this server again will not help.
   */
  kind: 'rate-limited' | 'busy' | 'duplicate' | 'no-metadata' | 'gave-up' | 'bad-query' | 'refused';
  /** The server's own words as plain text, or empty. */
  reason: string;
}

/** Overpass refuses a fourth identical query, even if the first three failed. */
export const MOST_ATTEMPTS = 3;
/** The public server asks for this after a 429, and may block those who do not wait. */
export const RATE_LIMIT_PAUSE_SECONDS = 30;
const BUSY_PAUSE_SECONDS = 15;
/** A week. A slip in a proxy's settings must not shut a server out for ever. */
export const LONGEST_KEPT_PAUSE_SECONDS = 7 * 24 * 60 * 60;

const BUSY_STATUSES = [408, 500, 502, 503, 504];
const REASON_LENGTH = 500;
/** More than any remark takes. */
export const TAIL_LENGTH = 8192;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', amp: '&' };

/** The errors on the HTML page that Overpass sends if it fails before the data begins. */
function errorsOnPage(page: string): string {
  return [...page.matchAll(/Error<\/strong>:([^<]*)/g)]
    .map(([, text]) => text)
    .join(' ')
    .replace(/&(lt|gt|quot|amp);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}

/** What Overpass writes after the elements if it fails once the data has begun. */
function closingRemark(json: string): string {
  const tail = json.slice(-TAIL_LENGTH);
  const [, remark = ''] = /\]\s*,\s*"remark"\s*:\s*"((?:[^"\\]|\\.)*)"\s*\}\s*$/.exec(tail) ?? [];
  return remark.replace(/\\(.)/g, (_, escaped: string) =>
    'nrt'.includes(escaped) ? ' ' : escaped,
  );
}

/** Whether a reply's `remark` says that its data is incomplete. */
export const isErrorRemark = (remark: string): boolean =>
  /error|timed? out|out of memory|Dispatcher_Client|open64/i.test(remark);

/** Why a reply is of no use, if it says so. One that is merely cut short fails as JSON. */
export function failureOf(status: number, body: string): OverpassFailure | undefined {
  const isData = status >= 200 && status < 300 && !/^\s*</.test(body);
  const said = isData ? closingRemark(body) : errorsOnPage(body);
  if (isData && !isErrorRemark(said)) return undefined;

  const reason = printable(said.replace(/\s+/g, ' ').trim().slice(0, REASON_LENGTH));
  if (/no meta files/.test(said)) return { kind: 'no-metadata', reason };
  if (status === 429 || said.includes('::rate_limited')) return { kind: 'rate-limited', reason };
  if (said.includes('::duplicate_query')) return { kind: 'duplicate', reason };
  // A 400 that gives no such reason is a proxy's.
  if (/(parse|static|encoding) error/.test(said)) return { kind: 'bad-query', reason };
  if (BUSY_STATUSES.includes(status) || said.includes('::timeout')) return { kind: 'busy', reason };
  return { kind: /query timed out|out of memory/i.test(said) ? 'gave-up' : 'refused', reason };
}

/** Whether another server would only do the same work and fail in the same way. */
export const isQuerysFault = ({ kind }: OverpassFailure): boolean =>
  kind === 'bad-query' || kind === 'gave-up';

/** The seconds for which the server must be sent no query at all, if it has asked for that. */
export function pauseAskedFor(
  failure: OverpassFailure,
  attempts: number,
  retryAfterSeconds?: number,
): number | undefined {
  const asked =
    failure.kind === 'rate-limited'
      ? (pauseAfter(failure, attempts, retryAfterSeconds) ??
        pauseAfter(failure, 1, retryAfterSeconds))
      : retryAfterSeconds;
  return asked && Math.min(asked, LONGEST_KEPT_PAUSE_SECONDS);
}

/**
 * The seconds to wait before the same query is sent again, after `attempts` of it have failed, or
 * nothing if it must not be. Overpass sends no Retry-After, but a proxy in front of it may.
 */
export function pauseAfter(
  { kind }: OverpassFailure,
  attempts: number,
  retryAfterSeconds?: number,
): number | undefined {
  if (attempts >= MOST_ATTEMPTS) return undefined;
  if (kind === 'rate-limited') {
    return Math.max(RATE_LIMIT_PAUSE_SECONDS * attempts, retryAfterSeconds ?? 0);
  }
  return kind === 'busy' ? (retryAfterSeconds ?? BUSY_PAUSE_SECONDS * attempts) : undefined;
}
