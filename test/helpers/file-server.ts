import { once } from 'node:events';
import fs from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { lookup } from 'mrmime';
import { HttpError, send, type Reply } from '../../scripts/editor/server/http.js';

type Answer = (
  url: URL,
  request: IncomingMessage,
) => Promise<Reply | undefined> | Reply | undefined;

/** A server on a free local port. The first of `answers` to give a reply is sent. */
export async function replyServer(...answers: Answer[]) {
  async function respond(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url, `http://${request.headers.host}`);
    let reply: Reply | undefined;
    try {
      for (const answer of answers) reply ??= await answer(url, request);
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      reply = { status: error.status, body: error.message };
    }
    response.setHeader('Access-Control-Allow-Origin', '*');
    send(response, reply ?? { status: 404 });
  }
  const server = createServer(respond);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

/** A plain file server's answer: the files of `folder`, under the path `prefix`. */
export function folderAt(prefix: string, folder: string): Answer {
  return ({ pathname }) => {
    if (!pathname.startsWith(prefix)) return undefined;
    const name = decodeURIComponent(pathname.slice(prefix.length));
    const file = path.join(folder, pathname.endsWith('/') ? `${name}index.html` : name);
    if (!fs.existsSync(file)) return undefined;
    return { type: lookup(file), body: fs.readFileSync(file), headers: { 'X-Frame-Options': '' } };
  };
}
