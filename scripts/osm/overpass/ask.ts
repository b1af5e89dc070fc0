// Sends a query to one server after another, keeping to the rules of each, until a reply begins
// that holds data.
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../../support/errors.js';
import { HttpError, parseHttpUrl } from '../../support/http.js';
import type { Bytes } from '../bytes.js';
import { attempt, refusal, type Reply, type Setback } from './attempt.js';
import { isQuerysFault, type OverpassFailure, pauseAfter, pauseAskedFor } from './failures.js';
import { LONGEST_PAUSE_SECONDS, notePause, secondsLeft } from './pauses.js';
import { DEFAULT_OVERPASS_SECONDS, type OverpassQuery } from './query.js';

export interface AskSettings {
  /** Where a complete reply, and a server's wish for a pause, are kept. Without it, none is. */
  cacheDir?: string;
  onNotice?: (message: string) => void;
  /** Stands in for the clock. */
  wait?: (seconds: number) => Promise<unknown>;
}

/** A server that may still be asked. */
interface Server {
  url: string;
  query: OverpassQuery;
  attempts: number;
  /** The seconds to wait before it is. */
  pause: number;
}

type Answer = { url: string; date?: string };

/** By list of servers. A command's second query goes with its first, so needs data as new. */
const lastAnswers = new Map<string, Answer>();

function adviceFor({ kind }: OverpassFailure, seconds: number): string | undefined {
  const advice: Partial<Record<OverpassFailure['kind'], string>> = {
    'rate-limited': 'Wait a few minutes before you ask again',
    busy: 'Try again later, or name another server with --overpass-url',
    duplicate: `It takes the same query only three times in ${seconds} s, so wait that long`,
    'gave-up': 'Ask for a smaller area, or allow more time with --overpass-timeout',
  };
  return advice[kind];
}

const sentences = (...parts: (string | undefined)[]): string =>
  parts.flatMap((part) => (part ? part.replace(/\.$/, '') : [])).join('. ');

/** Why another server's reply would be better than this one, if it would. */
function flawOf({ isFlawed, date = '' }: Reply, url: string, earlier?: Answer): string | undefined {
  if (isFlawed()) return 'the reply is cut short, or is not map data';
  const lags = url !== earlier?.url && Date.parse(date) < Date.parse(earlier?.date ?? '');
  return lags
    ? `its data is of ${date}, and that of the last reply of ${earlier?.date}`
    : undefined;
}

const wordsOf = ({ failure }: Setback): string => failure.reason && `It said: ${failure.reason}`;

/** Why a server is not asked again. */
function lastWords({ url, attempts, query }: Server, setback: Setback, pause?: number): HttpError {
  const { cause, failure } = setback;
  if (pause !== undefined) {
    const asked = `${cause}, and asks for a pause of ${pause} s`;
    return new HttpError(url, sentences(asked, wordsOf(setback)));
  }
  const tried = attempts > 1 ? ` (tried ${attempts} times)` : '';
  const advice = adviceFor(failure, query.timeoutSeconds ?? DEFAULT_OVERPASS_SECONDS);
  return new HttpError(url, sentences(cause + tried, wordsOf(setback), advice));
}

const isPausedForLong = ({ pause }: Server): boolean => pause > LONGEST_PAUSE_SECONDS;

function stillPaused({ url, pause }: Server): HttpError {
  const minute = Math.ceil((Date.now() / 1000 + pause) / 60);
  const end = new Date(minute * 60_000).toISOString().slice(0, 16).replace('T', ' ');
  return new HttpError(url, `it has asked for a pause, and may be asked again at ${end} UTC`);
}

/** The first of those that may be asked soonest. */
const nextOf = (servers: Server[]): Server | undefined =>
  servers.toSorted((a, b) => a.pause - b.pause)[0];

function plan(next: Server, last: Server): string {
  const when = next.pause > 0 ? ` in ${Math.ceil(next.pause)} s` : '';
  return next === last ? `Trying again${when}` : `Asking ${next.url}${when}`;
}

/**
 * The reply in pieces, and whose it is. Throws, with each server's own reason, once none may be
 * asked again, or at once if the fault is the query's.
 */
export async function askOverpass(
  urls: readonly string[],
  query: OverpassQuery,
  settings: AskSettings = {},
): Promise<{ url: string; bytes: Bytes }> {
  const { cacheDir, onNotice, wait = (seconds: number) => sleep(seconds * 1000) } = settings;
  // A slip in a spare address must not wait for the day on which it is needed.
  for (const url of urls) parseHttpUrl(url);
  const earlier = lastAnswers.get(urls.join(' '));
  let servers = urls
    .toSorted((a, b) => Number(b === earlier?.url) - Number(a === earlier?.url))
    .map((url): Server => ({ url, query, attempts: 0, pause: secondsLeft(url, cacheDir) }));
  const errors = servers.filter(isPausedForLong).map(stillPaused);
  servers = servers.filter((one) => !isPausedForLong(one));
  if (servers.length > 0)
    for (const { url, reason } of errors) onNotice?.(`Skipping ${url}: ${reason}.`);

  let server = nextOf(servers);
  if (server?.pause) {
    onNotice?.(`${server.url} has asked for a pause. Waiting another ${server.pause} s.`);
  }
  while (server) {
    const { url, pause: waited } = server;
    if (waited > 0) await wait(waited);
    for (const one of servers) one.pause = Math.max(0, one.pause - waited);
    notePause(url, 0, cacheDir);

    let outcome = await attempt(url, server.query, servers.length > 1);
    server.attempts++;
    if ('bytes' in outcome) {
      const flaw = urls.length > 1 ? flawOf(outcome, url, earlier) : undefined;
      if (flaw === undefined) {
        lastAnswers.set(urls.join(' '), { url, date: outcome.date });
        return { url, bytes: outcome.bytes };
      }
      await outcome.close();
      outcome = refusal(flaw);
    }
    const { failure, cause, retryAfterSeconds } = outcome;
    if (failure.kind === 'no-metadata' && !server.query.withoutMetadata) {
      onNotice?.('This server keeps no versions, dates or changesets. Asking without them.');
      Object.assign(server, { query: { ...query, withoutMetadata: true }, attempts: 0 });
      continue;
    }
    if (isQuerysFault(failure)) throw lastWords(server, outcome);

    const pause = pauseAfter(failure, server.attempts, retryAfterSeconds);
    const asked = pauseAskedFor(failure, server.attempts, retryAfterSeconds);
    if (asked) notePause(url, asked, cacheDir);
    if (pause !== undefined && pause <= LONGEST_PAUSE_SECONDS) server.pause = pause;
    else {
      errors.push(lastWords(server, outcome, pause));
      servers = servers.filter((one) => one.url !== url);
    }
    const next = nextOf(servers);
    if (next) {
      onNotice?.(
        `${sentences(`Cannot get ${url}: ${cause}`, wordsOf(outcome), plan(next, server))}.`,
      );
    }
    server = next;
  }
  const [only, ...more] = errors;
  if (only && more.length === 0) throw only;
  const reasons = errors.map(({ url, reason }) => `${url}: ${reason}.`);
  throw new UserError(['No Overpass server gave the data.', ...reasons].join('\n  '));
}
