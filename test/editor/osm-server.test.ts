import { expect, test } from 'vitest';
import { chooseServer } from '../../scripts/editor/osm-server.js';
import { UserError } from '../../scripts/support/errors.js';

const LIVE = { url: 'https://www.openstreetmap.org', apiUrl: 'https://api.openstreetmap.org' };
const at = (url: string) => ({ url, apiUrl: url });

test.each([
  ['live', { kind: 'live', ...LIVE }],
  ['https://API.openstreetmap.org/api/0.6/', { kind: 'live', ...LIVE }],
  ['https://osm.org', { kind: 'live', ...LIVE }],
  ['dev', { kind: 'dev', ...at('https://api06.dev.openstreetmap.org') }],
  [
    'https://maps.example.org/osm/api/0.6',
    { kind: 'custom', ...at('https://maps.example.org/osm') },
  ],
  ['http://127.0.0.1:3000/', { kind: 'custom', ...at('http://127.0.0.1:3000') }],
])('--api %s', (api, server) => {
  expect(chooseServer(api, ' abc ')).toEqual({ ...server, clientId: 'abc' });
});

test.each([
  ['live', undefined, 'needs --client-id'],
  ['dev', ' ', 'needs --client-id'],
  ['https://example.org', undefined, 'needs --client-id'],
  ['practice', 'abc', '--client-id needs --api'],
  ['', 'abc', '--api takes'],
  ['Live', 'abc', '--api takes'],
  ['example.org:3000', 'abc', '--api takes'],
  ['http://example.org', 'abc', 'unencrypted'],
  ['https://me:secret@example.org', 'abc', 'no user name'],
])('--api "%s" with the client id %s is an error', (api, clientId, message) => {
  expect(() => chooseServer(api, clientId)).toThrow(UserError);
  expect(() => chooseServer(api, clientId)).toThrow(message);
});
