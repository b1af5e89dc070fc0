// The one address that the browser knows: the editor's files from `serve`, the API from a link.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { send, type Reply } from '../../../../scripts/editor/server/http.js';
import type { Link, Outcome } from './link.js';

/** A page of the editor's origin with nothing in it. */
export const BLANK = '/blank';

/** Icons and the list of imagery take a fifth of every start, and play no part in saving. */
const STAND_INS: [RegExp, Reply][] = [
  [/^\/blank$/, { type: 'text/html' }],
  [/-sprite\.svg$/, { type: 'image/svg+xml', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' }],
  [/\/imagery\.min\.json$/, { type: 'application/json', body: '[]' }],
];
const CACHED = { 'Cache-Control': 'max-age=86400' };

function deliver(response: ServerResponse, outcome: Outcome) {
  // After a bare reset Chromium may or may not repeat the request, so it gets bytes that are not
  // HTTP. Repeats are the link's to draw.
  if (outcome === 'lost') response.socket?.end('the connection broke\r\n\r\n');
  else if (outcome === 'cut') response.socket?.end('HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n');
  else if (outcome !== 'hang') send(response, outcome);
}

export async function startProxy(editorUrl: string) {
  const files = new Map<string, Reply>();
  let link: Link | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function file(path: string) {
    const standIn = STAND_INS.find(([pattern]) => pattern.test(path));
    if (standIn) return { ...standIn[1], headers: CACHED };
    if (!files.has(path)) {
      const reply = await fetch(new URL(path, editorUrl));
      files.set(path, {
        status: reply.status,
        type: reply.headers.get('content-type').replace(/;.*/, ''),
        headers: CACHED,
        body: Buffer.from(await reply.arrayBuffer()),
      });
    }
    return files.get(path);
  }

  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const url = new URL(request.url, `http://${headers.host}`);
    if (url.pathname === '/pack-status') {
      return response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
    }
    if (!/^\/(api|oauth2)\//.test(url.pathname)) return send(response, await file(url.pathname));
    const own = link;
    const body = await buffer(request).catch(() => undefined);
    if (!body || !own) return response.destroy();
    queue = queue.then(async () =>
      deliver(response, await own.carry({ method, url, headers, body })),
    );
  });
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    connect: (next?: Link) => void (link = next),
    stop: () => server.close().closeAllConnections(),
  };
}
