import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/**
 * - `request`: the server never hears of it.
 * - `reply`: the server acts on it, and the reply is lost.
 * - `late`: the request is held until `deliverLate`.
 * - `hiccup`: like `reply`, but the link is back at once, so that the browser repeats the request.
 */
export type Loss = 'request' | 'reply' | 'late' | 'hiccup';

/** An answer that the link gives itself. With `isApplied`, the server has acted on the request too. */
export interface Answer {
  status: number;
  body?: string;
  isApplied?: boolean;
  times?: number;
}

/** Stands between the browser and the server at `target`, and breaks real connections. */
export async function weakLink(target: string) {
  let planned: { path: RegExp; loss: Loss } | undefined;
  let answers: (Answer & { path: RegExp; times: number })[] = [];
  let apiTarget = target;
  let isDown = false;
  const requests: string[] = [];
  let deliverLate: () => Promise<http.IncomingMessage>;

  const server = http.createServer(async (request, response) => {
    const { url, method, headers } = request;
    const isApi = url!.startsWith('/api/');
    const body = await buffer(request);
    const forward = async (): Promise<http.IncomingMessage> => {
      const onward = http.request(new URL(url!, isApi ? apiTarget : target), {
        method,
        headers,
        agent: false,
      });
      return (await once(onward.end(body), 'response'))[0];
    };
    requests.push(`${method} ${url}`);
    const answer = answers.find(({ path, times }) => times > 0 && path.test(url!));
    if (answer) {
      answer.times--;
      if (answer.isApplied) (await forward()).resume();
      return response.writeHead(answer.status).end(answer.body);
    }
    const loss = planned?.path.test(url!) ? planned.loss : undefined;
    if (loss) [planned, isDown] = [undefined, loss !== 'hiccup'];
    if (loss === 'late') deliverLate = forward;
    if (loss === 'reply' || loss === 'hiccup') (await forward()).resume();
    if (loss || (isDown && isApi)) return request.socket.destroy();
    const reply = await forward();
    reply.on('error', () => response.destroy());
    reply.pipe(
      response.writeHead(reply.statusCode!, { ...reply.headers, connection: 'keep-alive' }),
    );
  });
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    /** Breaks at the next request for `path`, and the API stays down until `mend`. */
    breakAt: (path: RegExp, loss: Loss) => void (planned = { path, loss }),
    answer: (path: RegExp, answer: Answer) => void answers.push({ path, times: 1, ...answer }),
    mend: () => void ([isDown, answers] = [false, []]),
    requests,
    /** Another server behind the same address, as when a site is updated. */
    leadTo: (site: string, api = site) => void ([target, apiTarget] = [site, api]),
    deliverLate: async () => (await deliverLate()).resume().statusCode,
    stop: () => server.close().closeAllConnections(),
  };
}
