import { STATUS_CODES } from 'node:http';
import { causeOf, codeOf, UserError } from './errors.js';

interface Details {
  status?: number;
  body?: string;
  /** Whether the same request may succeed a little later. */
  passing?: boolean;
  retryAfterSeconds?: number;
}

/** A request that gave no usable reply. The message names the address and the cause. */
export class HttpError extends UserError {
  override name = 'HttpError';

  constructor(
    readonly url: string,
    readonly reason: string,
    readonly details: Details = {},
  ) {
    super(`Cannot get ${url}: ${reason}.`);
  }
}

const PASSING_STATUSES = new Set([408, 429, 500, 502, 503, 504]);

const NETWORK_CAUSES: Record<string, { reason: string; passing: boolean }> = {
  ENOTFOUND: { reason: 'the host name is unknown', passing: false },
  EAI_AGAIN: { reason: 'the host name could not be looked up', passing: true },
  ECONNREFUSED: { reason: 'the connection was refused', passing: false },
  ENETUNREACH: { reason: 'the network cannot be reached', passing: false },
  EHOSTUNREACH: { reason: 'the host cannot be reached', passing: false },
  ETIMEDOUT: { reason: 'the connection timed out', passing: true },
  ECONNRESET: { reason: 'the connection broke off', passing: true },
  EPIPE: { reason: 'the connection broke off', passing: true },
  ERR_STREAM_PREMATURE_CLOSE: { reason: 'the connection broke off', passing: true },
};

/** Retry-After holds either a number of seconds or a date. */
function parseRetryAfter(header: string | null): number | undefined {
  if (header === null) return undefined;
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header);
  const date = /^[a-z]{3}/i.test(header) ? Date.parse(header) : NaN;
  return Number.isNaN(date) ? undefined : Math.max(0, (date - Date.now()) / 1000);
}

/** The error for a reply whose status is not a success. */
export function statusError(
  url: string,
  status: number,
  retryAfter: string | null,
  body: string,
): HttpError {
  return new HttpError(url, `the server answered ${status} ${STATUS_CODES[status] ?? ''}`.trim(), {
    status,
    body,
    passing: PASSING_STATUSES.has(status),
    retryAfterSeconds: parseRetryAfter(retryAfter),
  });
}

/** The error for whatever a connection threw. */
export function networkError(url: string, error: unknown, proxied: boolean): HttpError {
  if (error instanceof HttpError) return error;
  const { reason, passing } = NETWORK_CAUSES[codeOf(error) ?? ''] ?? {
    reason: causeOf(error).replace(/^request to \S+ failed, reason: /, ''),
    passing: false,
  };
  return new HttpError(url, proxied ? `${reason} (through the proxy)` : reason, { passing });
}
