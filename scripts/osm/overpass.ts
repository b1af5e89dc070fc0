import { counted } from '../support/words.js';
import { checkMatches, parseArea } from './overpass/area.js';
import type { AskSettings } from './overpass/ask.js';
import type { Found, KeptReply } from './overpass/kept-reply.js';
import { DEFAULT_OVERPASS_URL, overpassQl, type OverpassQuery } from './overpass/query.js';
import type { RawElement, Sink } from './reader.js';
import type { Source } from './source.js';

export type { OverpassQuery };

export interface OverpassSettings extends AskSettings {
  /** Of several, the next is asked when one is busy or down. */
  url?: string | readonly string[];
  /** Asks the server even if a reply is kept. */
  refresh?: boolean;
}

/** Reads a reply that begins with the boundaries which matched `area`, and their count. */
async function readWithArea(
  area: string,
  sink: Sink,
  read: (sink: Sink) => Promise<void>,
  onNotice: OverpassSettings['onNotice'],
): Promise<void> {
  let beforeCount: RawElement[] | undefined = [];
  await read({
    ...sink,
    filter: undefined,
    element: (element) => (beforeCount ? beforeCount.push(element) : sink.element(element)),
    count(total) {
      const message = checkMatches(area, total, beforeCount ?? []);
      if (message) onNotice?.(message);
      beforeCount = undefined;
    },
  });
  // A server that sent no count sent no boundaries either.
  for (const element of beforeCount ?? []) sink.element(element);
}

const HOUR_MS = 60 * 60 * 1000;

const hostOf = (url: string): string => (URL.canParse(url) ? new URL(url).host : url);

/** Each server once, however its address is spelt, since its rules count every query. */
function serversIn(given: OverpassSettings['url'] = []): [string, ...string[]] {
  const urls = [given].flat().map((url) => (URL.canParse(url) ? new URL(url).href : url));
  const [first = DEFAULT_OVERPASS_URL, ...others] = new Set(urls);
  return [first, ...others];
}

/** A server that is up to date lags a few minutes behind the map, and a mirror may lag weeks. */
function lagOf(date: string): string | undefined {
  const hours = Math.floor((Date.now() - Date.parse(date)) / HOUR_MS);
  if (!(hours >= 1)) return undefined;
  return hours < 48 ? counted(hours, 'hour') : counted(Math.floor(hours / 24), 'day');
}

/** A source that asks an Overpass server. A failed or incomplete reply is an error. */
export function overpassSource(query: OverpassQuery, settings: OverpassSettings = {}): Source {
  const { cacheDir, refresh, onNotice } = settings;
  const { area } = query;
  if (area !== undefined) parseArea(area);
  const urls = serversIn(settings.url);
  let [answering] = urls;
  let kept: KeptReply | undefined;

  /** A reply is kept as that of the server which gave it, whatever others were named. */
  async function placeFor(url: string): Promise<KeptReply | undefined> {
    if (cacheDir === undefined) return undefined;
    const { KeptReply } = await import('./overpass/kept-reply.js');
    const request = `${url}\n${overpassQl({ ...query, timeoutSeconds: undefined })}`;
    return new KeptReply(cacheDir, request, onNotice);
  }

  /** After --refresh, an older reply of a server further up the list must not come back. */
  async function youngestKept(): Promise<(Found & { url: string }) | undefined> {
    let youngest: (Found & { url: string }) | undefined;
    for (const url of urls) {
      const found = await (await placeFor(url))?.find();
      if (found && found.savedAt > (youngest?.savedAt ?? 0)) youngest = { ...found, url };
    }
    return youngest;
  }

  function noteLag(date: string): void {
    const lag = urls.length > 1 && lagOf(date);
    if (lag) onNotice?.(`The data of ${hostOf(answering)} is ${lag} behind the map.`);
  }

  return {
    get name() {
      return `the reply of ${hostOf(answering)}`;
    },
    async open() {
      const earlier = refresh ? undefined : await youngestKept();
      if (earlier) {
        answering = earlier.url;
        const giver = urls.length > 1 ? hostOf(answering) : 'Overpass';
        onNotice?.(
          `Using the reply that ${giver} gave ${Math.round(earlier.seconds)} s ago. --refresh asks again.`,
        );
        return earlier.bytes;
      }
      const { askOverpass } = await import('./overpass/ask.js');
      const { url, bytes } = await askOverpass(urls, query, settings);
      answering = url;
      kept = await placeFor(url);
      return kept?.recording(bytes) ?? bytes;
    },
    async around(sink, read) {
      const date = (stated: string): void => {
        noteLag(stated);
        sink.date?.(stated);
      };
      const dated = { ...sink, date };
      try {
        await (area === undefined ? read(dated) : readWithArea(area, dated, read, onNotice));
      } catch (error) {
        await kept?.discard();
        throw error;
      }
      await kept?.keep();
    },
  };
}
