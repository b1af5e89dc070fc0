import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { UserError } from '../../scripts/support/errors.js';
import { httpClient, parseHttpUrl } from '../../scripts/support/http.js';
import { localServer } from '../helpers/http-server.js';

const quick = { backOffSeconds: 0.01 };

beforeEach(() => {
  for (const name of ['http_proxy', 'https_proxy', 'all_proxy', 'no_proxy']) {
    vi.stubEnv(name, '').stubEnv(name.toUpperCase(), '');
  }
});
afterEach(() => void vi.unstubAllEnvs());

describe('a request', () => {
  test('says who is asking', async () => {
    const { url, requests } = await localServer((_, response) => response.end('\uFEFFgrüß'));
    expect(await httpClient({ contact: 'me@host.test\r\nX: (y)' }).text(url)).toBe('grüß');
    expect(requests[0].headers['user-agent']).toMatch(
      /^id-surveillance-presets\/\d\S+ \(me@host\.testX: y\)$/,
    );
  });

  test('posts a form, again on a retry', async () => {
    const bodies = [];
    const { url } = await localServer(async (request, response) => {
      bodies.push(new URLSearchParams(await text(request)).get('data'));
      response.writeHead(bodies.length === 1 ? 504 : 200).end(request.method);
    });
    const reply = await httpClient(quick).stream(url, { form: { data: 'a="b&c";' } });
    expect(await text(reply)).toBe('POST');
    expect(bodies).toEqual(['a="b&c";', 'a="b&c";']);
  });

  test('follows a redirect, but not a loop', async () => {
    const { url } = await localServer(({ url: path }, response) =>
      path === '/new'
        ? response.end('here')
        : response.writeHead(302, { location: path === '/old' ? '/new' : path }).end(),
    );
    expect(await httpClient().text(`${url}/old`)).toBe('here');
    await expect(httpClient().text(`${url}/loop`)).rejects.toThrow(/redirect/);
  });

  test.each(['host.test', 'ftp://host.test/', 'data:,x', 'https://me:secret@host.test/'])(
    'refuses the address %s',
    (address) => {
      expect(() => parseHttpUrl(address)).toThrow(UserError);
      expect(() => parseHttpUrl(address)).not.toThrow(/secret/);
    },
  );
});

describe('a failure', () => {
  test('that may pass is tried again after pauses that double', async () => {
    const pauses = [];
    const { url, requests } = await localServer((_, response) => response.writeHead(500).end());
    const client = httpClient({ ...quick, onRetry: (_, pause) => pauses.push(pause) });
    await expect(client.text(url)).rejects.toThrow(
      `Cannot get ${url}: the server answered 500 Internal Server Error (tried 4 times).`,
    );
    expect(pauses).toEqual([0.01, 0.02, 0.04]);
    expect(requests).toHaveLength(4);
  });

  test('that will not pass is not tried again, and keeps its page', async () => {
    const { url, requests } = await localServer((_, response) => response.writeHead(412).end('no'));
    await expect(httpClient().text(url)).rejects.toMatchObject({
      details: { status: 412, body: 'no' },
    });
    expect(requests).toHaveLength(1);
  });

  test.each([
    ['seconds', () => '1'],
    ['a date', () => new Date(Date.now() + 2500).toUTCString()],
  ])('with Retry-After in %s holds back every request', async (_, retryAfter) => {
    const times = [];
    const { url } = await localServer((_, response) => {
      if (times.push(performance.now()) > 1) return response.end('ok');
      response.writeHead(429, { 'retry-after': retryAfter() }).end();
    });
    let second;
    const client = httpClient({ ...quick, onRetry: () => (second = client.text(url)) });
    expect([await client.text(url), await second]).toEqual(['ok', 'ok']);
    expect(times[1] - times[0]).toBeGreaterThan(990);
  });

  test('with a very long Retry-After ends at once', async () => {
    const { url, requests } = await localServer((_, response) =>
      response.writeHead(429, { 'retry-after': '3600' }).end(),
    );
    await expect(httpClient().text(url)).rejects.toThrow(/asks for a pause of 3600 s/);
    expect(requests).toHaveLength(1);
  });

  test('names a refused connection', async () => {
    const { url, close } = await localServer(() => {});
    await close();
    await expect(httpClient().text(url)).rejects.toThrow(/the connection was refused/);
  });

  test.each([[{ 'content-length': 100 }], [{}], [{ 'content-encoding': 'gzip' }]])(
    'half-way through a reply with %j never gives the half',
    async (headers) => {
      const half = 'content-encoding' in headers ? gzipSync('half').subarray(0, 14) : 'half';
      const { url } = await localServer((_, response) =>
        response.writeHead(200, headers).write(half, () => response.destroy()),
      );
      await expect(httpClient({ retries: 0 }).text(url)).rejects.toThrow(/broke off/);
    },
  );
});

describe('limits', () => {
  const impatient = { timeoutSeconds: 0.2, retries: 0 };

  test('a server that never answers', async () => {
    const { url } = await localServer(() => {});
    await expect(httpClient(impatient).text(url)).rejects.toThrow(/did not answer within 0.2 s/);
  });

  test('a reply that trickles for ever', async () => {
    const { url } = await localServer((_, response) => {
      const drip = setInterval(() => response.write(' '), 20);
      response.on('close', () => clearInterval(drip));
    });
    await expect(httpClient(impatient).text(url)).rejects.toThrow(/within 0.2 s/);
  });

  test('a stream that falls silent', async () => {
    const { url } = await localServer((_, response) => response.write('start'));
    const reading = httpClient(impatient).stream(url).then(text);
    await expect(reading).rejects.toThrow(/within 0.2 s/);
  });

  test("a slow reader does not use up the server's time", async () => {
    const { url } = await localServer((_, response) => response.end('all'));
    const pieces = [];
    for await (const piece of await httpClient({ timeoutSeconds: 2, retries: 0 }).stream(url)) {
      if (pieces.push(piece) === 1) await sleep(2200);
    }
    expect(Buffer.concat(pieces).toString()).toBe('all');
  });

  test('the size cap holds after decompression', async () => {
    const { url } = await localServer((_, response) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(2e6))),
    );
    await expect(httpClient({ maxBytes: 1e6 }).text(url)).rejects.toThrow(/limit of 1 MB/);
    expect(await httpClient({ maxBytes: 2e6 }).text(url)).toHaveLength(2e6);
  });

  test('a signal ends a pause', async () => {
    const { url, requests } = await localServer((_, response) =>
      response.writeHead(503, { 'retry-after': '100' }).end(),
    );
    const stop = new AbortController();
    const client = httpClient({ signal: stop.signal, onRetry: () => stop.abort() });
    await expect(client.text(url)).rejects.toThrow(/abort/i);
    expect(requests).toHaveLength(1);
  });
});

describe('proxy settings', () => {
  test('HTTP_PROXY is used, with its password, unless NO_PROXY names the host', async () => {
    const target = await localServer((_, response) => response.end('direct'));
    const proxy = await localServer((request, response) => response.end(`via ${request.url}`));
    vi.stubEnv('HTTP_PROXY', proxy.url.replace('//', '//me:secret@'));
    expect(await httpClient().text(`${target.url}/a`)).toBe(`via ${target.url}/a`);
    expect(proxy.requests[0].headers['proxy-authorization']).toBe(`Basic ${btoa('me:secret')}`);
    vi.stubEnv('NO_PROXY', '127.0.0.1');
    expect(await httpClient().text(`${target.url}/a`)).toBe('direct');
  });

  test('HTTPS_PROXY is asked for a tunnel, and its refusal is reported', async () => {
    const target = await localServer(() => {});
    const proxy = await localServer(() => {});
    const tunnels = [];
    proxy.server.on('connect', (request, socket) => {
      tunnels.push(request.url);
      socket.end('HTTP/1.1 407 Proxy Authentication Required\r\ncontent-length: 0\r\n\r\n');
    });
    vi.stubEnv('https_proxy', proxy.url);
    const request = httpClient().text(target.url.replace('http', 'https'));
    await expect(request).rejects.toThrow(/407 Proxy Authentication Required/);
    expect(tunnels).toEqual([new URL(target.url).host]);
  });

  test('a kind of proxy that is not supported is refused without showing its password', async () => {
    const target = await localServer((_, response) => response.end());
    vi.stubEnv('ALL_PROXY', target.url.replace('http://', 'socks5://me:secret@'));
    const error = await httpClient()
      .text(target.url)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(/^The proxy in .* must be an http/);
    expect(error.message).not.toContain('secret');
    expect(target.requests).toEqual([]);
  });
});
