// Sends a query once, to one server, and says what came of it.
import { httpClient, HttpError } from '../../support/http.js';
import { type Bytes, peek } from '../bytes.js';
import { extentOf } from '../formats/json-extent.js';
import { failureOf, type OverpassFailure, TAIL_LENGTH } from './failures.js';
import { DEFAULT_OVERPASS_SECONDS, overpassQl, type OverpassQuery } from './query.js';

/** Overpass may queue a query for a while before its own clock starts. */
const GRACE_SECONDS = 30;
const REPLY_LIMIT_BYTES = 2e9;
/** Every error page fits in this, as does the reply of a server that lacks metadata. */
const LOOKAHEAD_BYTES = 2 * 2 ** 20;
/** Until this much has come, another server can take over from one that fails. */
const HELD_BYTES = 32 * 2 ** 20;
/** Overpass states the date of its data before the first element. */
const PREAMBLE_BYTES = 2048;

export interface Reply {
  bytes: Bytes;
  /** Whether the reply has ended, and is not a whole list of elements. */
  isFlawed(): boolean;
  /** When the server's data was taken from the map. */
  date?: string;
  /** For a reply that is not going to be read. */
  close(): Promise<unknown>;
}

export interface Setback {
  failure: OverpassFailure;
  /** What happened, to follow "Cannot get URL: ". */
  cause: string;
  retryAfterSeconds?: number;
}

export const refusal = (cause: string): Setback => ({
  failure: { kind: 'refused', reason: '' },
  cause,
});

function causeInReply({ kind, reason }: OverpassFailure): string {
  if (kind === 'gave-up') return 'the server gave up, so the data is incomplete';
  return reason ? 'the server refused the query' : 'the reply is a web page, not map data';
}

function hasElements(text: string): boolean {
  try {
    return Array.isArray(JSON.parse(text).elements);
  } catch {
    return false;
  }
}

/** For a reply that would take too much memory to parse at once. */
function seemsWhole(reply: Buffer): boolean {
  const text = reply.toString('latin1').trimStart();
  try {
    const isList = text.startsWith('{') && text.includes('"elements"');
    return isList && extentOf(text, 0, (why) => new Error(why)) !== undefined;
  } catch {
    return false;
  }
}

/** The part of a reply that has ended in which a failure would be stated. */
function tellingPart(reply: Buffer): string {
  if (reply.length < LOOKAHEAD_BYTES) return reply.toString();
  return reply.toString('utf8', 0, PREAMBLE_BYTES) + reply.subarray(-TAIL_LENGTH).toString();
}

/** A failure further on than `size` is the JSON reader's to find. */
async function lookInto(reply: Bytes, size: number): Promise<Reply | Setback> {
  const { head, bytes } = await peek(reply, size);
  const hasEnded = head.length < size;
  const failure = hasEnded ? failureOf(200, tellingPart(head)) : undefined;
  if (failure) return { failure, cause: causeInReply(failure) };
  const preamble = head.toString('utf8', 0, PREAMBLE_BYTES);
  const date = /"timestamp_osm_base"\s*:\s*"(\d{4}-[\dTZ:-]+)"/.exec(preamble)?.[1];
  const isFlawed = (): boolean =>
    hasEnded && !(head.length < LOOKAHEAD_BYTES ? hasElements(head.toString()) : seemsWhole(head));
  return { bytes, isFlawed, date, close: async () => reply[Symbol.asyncIterator]().return?.() };
}

export async function attempt(
  url: string,
  query: OverpassQuery,
  hasSpare: boolean,
): Promise<Reply | Setback> {
  const client = httpClient({
    timeoutSeconds: (query.timeoutSeconds ?? DEFAULT_OVERPASS_SECONDS) + GRACE_SECONDS,
    maxBytes: REPLY_LIMIT_BYTES,
    retries: 0,
    longestPauseSeconds: Infinity,
  });
  let reply: Bytes | undefined;
  try {
    reply = await client.stream(url, { form: { data: overpassQl(query) } });
    return await lookInto(reply, hasSpare ? HELD_BYTES : LOOKAHEAD_BYTES);
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    // A server that began to answer has done the work, and is not asked to do it again.
    if (reply) return refusal(error.reason);
    const { status, body = '', passing, retryAfterSeconds } = error.details;
    const failure = status === undefined ? undefined : failureOf(status, body);
    return {
      failure: failure ?? { kind: passing ? 'busy' : 'refused', reason: '' },
      cause: error.reason,
      retryAfterSeconds,
    };
  }
}
