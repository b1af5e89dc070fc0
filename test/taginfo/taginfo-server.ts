// A taginfo over a list of tag sets. It follows the API's documented behaviour, quirks included.
import { localServer, type Handler } from '../helpers/http-server.js';

type Tags = Record<string, string>;

export interface Database {
  objects: Tags[];
  /** Wiki pages by `key` or `key=value`. */
  wiki?: Record<string, { lang: string; status?: string; tags_linked?: string[] }[]>;
  /** Pairs that are rarer than this are not kept. */
  fewestTogether?: number;
}

export const DATA_UNTIL = '2026-01-02T00:59:00Z';

export const times = (count: number, tags: Tags): Tags[] => Array(count).fill(tags);

function tally(names: string[]) {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts];
}

function endpoints({ objects, wiki = {}, fewestTogether = 1 }: Database) {
  const having = (key: string, value?: string) =>
    objects.filter((tags) => Object.hasOwn(tags, key) && (value ?? tags[key]) === tags[key]);
  const stats = (key: string, value?: string) => {
    const count = having(key, value).length;
    return Object.entries({ all: count, nodes: count, ways: 0, relations: 0 }).map(
      ([type, count]) => ({ type, count }),
    );
  };
  const pages = (name: string) =>
    (Object.hasOwn(wiki, name) ? wiki[name] : []).map((page) => ({
      status: null,
      tags_linked: [],
      ...page,
    }));
  const combinations = (key: string, value?: string) =>
    tally(
      having(key, value)
        .flatMap((tags) => Object.entries(tags).filter(([other]) => other !== key))
        .flatMap(([other, its]) =>
          value
            ? [
                [other, ''],
                [other, its],
              ]
            : [[other]],
        )
        .map((pair) => JSON.stringify(pair)),
    )
      .filter(([, count]) => count >= fewestTogether)
      .map(([pair, together_count]) => {
        const [other_key, other_value] = JSON.parse(pair);
        return { other_key, other_value, together_count };
      });
  return {
    'key/stats': (key) => stats(key),
    'tag/stats': stats,
    'key/wiki_pages': (key) => pages(key),
    'tag/wiki_pages': (key, value) => pages(`${key}=${value}`),
    'key/combinations': (key) => combinations(key),
    'tag/combinations': combinations,
    'key/values': (key) =>
      tally(having(key).map((tags) => tags[key])).map(([value, count]) => ({
        value,
        count,
        in_wiki: pages(`${key}=${value}`).length > 0,
      })),
  };
}

const SORTED_BY = { count_all: 'count', together_count: 'together_count' };

/** `intercept` sees each request first, and takes it over by returning true. */
export async function startTaginfo(database: Database, intercept?: Handler, base = '') {
  const answers = endpoints(database);
  return localServer(async (request, response) => {
    if ((await intercept?.(request, response)) === true) return;
    const send = (status: number, body: object) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    const url = new URL(request.url, 'http://127.0.0.1');
    const endpoint = url.pathname.replace(`${base}/api/4/`, '');
    const { key, value, page, rp, sortname, sortorder } = Object.fromEntries(url.searchParams);
    if (!Object.hasOwn(answers, endpoint)) {
      return response.writeHead(404, { 'content-type': 'text/html' }).end('<h1>Not found</h1>');
    }
    if (key === undefined || (endpoint.startsWith('tag/') && value === undefined)) {
      return send(400, { error: 'missing required parameter' });
    }
    const paged = Number(page) > 0 && Number(rp) > 0;
    if (paged && Number(rp) > 999) return send(412, { error: 'too many results per page' });
    const rows = answers[endpoint](key, value);
    if (endpoint === 'key/values' && !paged && rows.length > 1000) {
      return send(412, { error: 'number of results too large, use paging' });
    }
    if (sortname) {
      const column = SORTED_BY[sortname];
      if (!column) return send(500, { error: 'order by this attribute not allowed' });
      rows.sort((a, b) => (a[column] - b[column]) * (sortorder === 'desc' ? -1 : 1));
    }
    send(200, {
      url: url.href,
      data_until: DATA_UNTIL,
      ...(paged && { page: Number(page), rp: Number(rp) }),
      total: rows.length,
      data: paged ? rows.slice((+page - 1) * +rp, +page * +rp) : rows,
    });
  });
}
