import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { UserError } from '../../scripts/support/errors.js';
import { tempFolder } from '../helpers/files.js';
import { brief, checkOnServer, HEALTHY, kioskFolder, kiosks } from './packs.js';
import { startTaginfo, times } from './taginfo-server.js';

const dir = kioskFolder();
const pagesOf = (requests, endpoint) =>
  requests
    .filter(({ url }) => url.includes(endpoint))
    .map(({ url }) => new URLSearchParams(url).get('page'));
const manyValues = (count: number, uses: number, tags = kiosks(1)[0]) =>
  Array.from({ length: count }, (_, index) => times(uses, { ...tags, kind: `v${index}` })).flat();

afterEach(() => void vi.useRealTimers());

describe('paging', () => {
  test('reads on for as long as values are popular', async () => {
    const settings = {
      taginfo: { thresholds: { popularUses: 2, popularShare: 0, minCoverage: 0 } },
    };
    const rare = Array.from({ length: 2000 }, (_, index) => kiosks(1, { kind: `rare${index}` }));
    const objects = [...rare.flat(), ...manyValues(1200, 2), ...HEALTHY.objects];
    const { url, requests } = await startTaginfo({ ...HEALTHY, objects });
    const report = await checkOnServer(kioskFolder({ settings }), url);
    expect(report.findings.filter(({ rule }) => rule === 'missing-value')).toHaveLength(1200);
    expect(pagesOf(requests, 'key/values?key=kind')).toEqual(['1', '2']);
    expect(pagesOf(requests, 'tag/combinations')).toEqual(['1', '2']);
  });

  test('a value beyond the pages read is asked for, comma and all, and not taken for zero', async () => {
    const options = ['Neology, Inc. & Co+', 'never'];
    const fields = { kind: { key: 'kind', type: 'combo', snake_case: false, options } };
    const objects = [
      ...manyValues(1500, 2, { amenity: 'bench' }),
      ...kiosks(1, { kind: options[0] }),
    ];
    const { url, requests } = await startTaginfo({ ...HEALTHY, objects });
    const report = await checkOnServer(kioskFolder({ fields }), url);
    expect(report.tags.find(({ value }) => value === options[0]).count).toBe(1);
    expect(brief(report)).toEqual(['error unused kind=never 0']);
    expect(pagesOf(requests, 'key/values?key=kind')).toEqual(['1']);
  });

  test('a list that never ends is cut off, and the report says so', async () => {
    const { url } = await startTaginfo(HEALTHY, (request, response) => {
      if (!request.url.includes('key/values?key=kind')) return false;
      const data = [{ value: 'news', count: 60, in_wiki: true }];
      return !!response.end(JSON.stringify({ total: 1e9, data }));
    });
    const report = await checkOnServer(dir, url);
    expect(report.unchecked.map(({ question }) => question)).toContain('values');
    expect(report.findings).toEqual([]);
  });
});

test.each(['', '/', '/api/4', '/api/4/'])('a regional site may be given with "%s"', async (end) => {
  const { url } = await startTaginfo(HEALTHY, undefined, '/europe:germany');
  const { source } = await checkOnServer(dir, `${url}/europe:germany${end}`);
  expect(source.url).toBe(`${url}/europe:germany/`);
});

test('asks two things at a time and nothing twice, and tells its progress', async () => {
  let [open, most] = [0, 0];
  const { url, requests } = await startTaginfo(HEALTHY, async () => {
    most = Math.max(most, ++open);
    await sleep(40);
    open--;
  });
  const onProgress = vi.fn();
  await checkOnServer(dir, url, { onProgress });
  expect(most).toBe(2);
  expect(new Set(requests.map((request) => request.url)).size).toBe(requests.length);
  expect(onProgress).toHaveBeenLastCalledWith(requests.length, requests.length);
});

test('gets over a 429, a 500 and a broken connection', async () => {
  const troubles = [
    (response) => response.writeHead(429, { 'retry-after': '0' }).end(),
    (response) => response.writeHead(500).end('<h1>Oops</h1>'),
    (response) => response.destroy(),
  ];
  const { url } = await startTaginfo(HEALTHY, (_, response) => !!troubles.shift()?.(response));
  expect((await checkOnServer(dir, url)).findings).toEqual([]);
  expect(troubles).toEqual([]);
});

describe('what cannot be found out is an error, and is not cached', () => {
  const stats = (data) => JSON.stringify({ total: 4, data });
  test.each([
    [500, '<h1>Oops</h1>', /answered 500 .*tried 4 times/],
    [429, '', /answered 429/],
    [412, '{"error":"use paging"}', /answered 412/],
    [404, '<h1>Not found</h1>', /Is --url the address of a taginfo site/],
    [200, '<!DOCTYPE html><title>Sign in</title>', /a web page, not taginfo's JSON/],
    [200, '', /the reply is empty/],
    [200, '{"total":4,"data":[{"type":"all","cou', /not valid JSON/],
    [200, 'null', /not in taginfo's format/],
    [200, '{"error":"database is locked"}', /not in taginfo's format/],
    [200, stats([]), /not in taginfo's format/],
    [200, stats([{ type: 'nodes', count: 5 }]), /not in taginfo's format/],
    [200, stats([{ type: 'all', count: null }]), /not in taginfo's format/],
    [200, stats([{ type: 'all', count: -1 }]), /not in taginfo's format/],
  ])('%i %s', async (status, body, message) => {
    let broken = true;
    const { url } = await startTaginfo(
      HEALTHY,
      (request, response) =>
        broken &&
        request.url.endsWith('key/stats?key=kind') &&
        !!response.writeHead(status).end(body),
    );
    const cacheDir = tempFolder();
    const error = await checkOnServer(dir, url, { cacheDir }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(message);
    expect(error.message).toContain('key/stats?key=kind');
    broken = false;
    expect((await checkOnServer(dir, url, { cacheDir })).findings).toEqual([]);
  });

  test.each([
    [2, /announces 2 results and holds none/],
    [0, /100 uses of kind and no value/],
  ])('a key in use whose %i values are missing', async (total, message) => {
    const { url } = await startTaginfo(
      HEALTHY,
      (request, response) =>
        request.url.includes('key/values?key=kind') &&
        !!response.end(JSON.stringify({ total, data: [] })),
    );
    await expect(checkOnServer(dir, url)).rejects.toThrow(message);
  });

  test('a slow reply', async () => {
    const { url } = await startTaginfo(HEALTHY, () => true);
    const http = { timeoutSeconds: 0.1, retries: 0 };
    await expect(checkOnServer(dir, url, { http })).rejects.toThrow(/did not answer within/);
  });

  test('and the server is then left alone', async () => {
    const { url, requests } = await startTaginfo(
      HEALTHY,
      (request, response) => request.url.includes('/key/') && !!response.writeHead(403).end(),
    );
    const fields = Object.fromEntries([...'abcdef'].map((key) => [key, { key, type: 'text' }]));
    await expect(checkOnServer(kioskFolder({ fields }), url)).rejects.toThrow(/403/);
    await sleep(200);
    expect(pagesOf(requests, '/key/').length).toBeLessThanOrEqual(2);
  });
});

describe('the cache', () => {
  async function warm() {
    const { url, requests } = await startTaginfo(HEALTHY);
    const cacheDir = tempFolder();
    const report = await checkOnServer(dir, url, { cacheDir });
    const all = requests.length;
    const again = async (cache = undefined) => {
      requests.length = 0;
      expect(await checkOnServer(dir, url, { cacheDir, cache })).toEqual(report);
      return requests.length;
    };
    return { cacheDir, all, again };
  }
  const later = (hours: number) => vi.setSystemTime(Date.now() + hours * 3_600_000);

  test('spares every request for a day, and offline for ever', async () => {
    const { all, again } = await warm();
    later(23);
    expect(await again()).toBe(0);
    later(2);
    expect(await again('only')).toBe(0);
    expect(await again()).toBe(all);
    expect(await again('refresh')).toBe(all);
  });

  test("is no other server's, and offline a gap in it is an error", async () => {
    const { cacheDir } = await warm();
    const other = await startTaginfo(HEALTHY);
    await expect(checkOnServer(dir, other.url, { cacheDir, cache: 'only' })).rejects.toThrow(
      /no usable reply .* without --offline/,
    );
    expect(other.requests).toEqual([]);
  });

  test.each([
    ['cut short', (text) => text.slice(0, -20)],
    ['emptied', () => ''],
    ['null', () => 'null'],
    ['changed in one digit', (text) => text.replace(/(total\\":)\d/, '$19')],
  ])('is discarded when it is %s', async (_, damage) => {
    const { cacheDir, all, again } = await warm();
    for (const name of fs.readdirSync(cacheDir)) {
      const file = path.join(cacheDir, name);
      fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')));
    }
    await expect(again('only')).rejects.toThrow(/no usable reply/);
    expect(await again()).toBe(all);
    expect(await again()).toBe(0);
  });

  test('is done without if it cannot be written', async () => {
    const { url } = await startTaginfo(HEALTHY);
    const cacheDir = path.join(tempFolder({ taken: 'a file' }), 'taken');
    const onNotice = vi.fn();
    expect((await checkOnServer(dir, url, { cacheDir, onNotice })).findings).toEqual([]);
    expect(onNotice.mock.calls).toEqual([[expect.stringMatching(/not being cached/)]]);
  });
});
