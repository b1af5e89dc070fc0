import { createHash, randomUUID } from 'node:crypto';
import { practiceApi } from '../../scripts/editor/practice/api.js';
import type { PracticeMap } from '../../scripts/editor/practice/map.js';
import { HttpError, jsonReply } from '../../scripts/editor/server/http.js';
import { replyServer } from '../helpers/file-server.js';

export const CLIENT_ID = 'registered-client';

/** An OSM server that insists on OAuth 2 with PKCE, for one client and its `redirectUris`. */
export async function oauthServer(map: PracticeMap) {
  const redirectUris = new Set<string>();
  let token = randomUUID();
  const grants = new Map<string, Record<string, string>>();
  function demand(condition: unknown, what: string) {
    if (!condition) throw new HttpError(401, `Wrong ${what}`);
  }

  const server = await replyServer((url, { method, headers }) => {
    const query = Object.fromEntries(url.searchParams);
    if (method === 'OPTIONS') {
      const allowed = 'Authorization, Content-Type, Content-Encoding';
      return {
        headers: { 'Access-Control-Allow-Methods': '*', 'Access-Control-Allow-Headers': allowed },
      };
    }
    if (url.pathname.startsWith('/oauth2/')) {
      demand(query.client_id === CLIENT_ID, 'client');
      demand(redirectUris.has(query.redirect_uri), `redirect URI ${query.redirect_uri}`);
    }
    if (url.pathname === '/oauth2/authorize') {
      demand(query.response_type === 'code' && query.code_challenge_method === 'S256', 'flow');
      demand(query.scope.split(' ').includes('write_api'), 'scope');
      const code = randomUUID();
      grants.set(code, query);
      const back = `${query.redirect_uri}?${new URLSearchParams({ code, state: query.state })}`;
      // As on openstreetmap.org, this cuts the popup off from the editor that opened it.
      const headers = { 'Cross-Origin-Opener-Policy': 'same-origin' };
      return { type: 'text/html', headers, body: `<a href="${back}">Authorize</a>` };
    }
    if (url.pathname === '/oauth2/token') {
      const challenge = createHash('sha256').update(query.code_verifier).digest('base64url');
      demand(grants.get(query.code)?.code_challenge === challenge, 'code or verifier');
      grants.delete(query.code);
      return jsonReply({ access_token: token, token_type: 'Bearer' });
    }
    if (method !== 'GET' || url.pathname.includes('/user/details')) {
      demand(headers.authorization === `Bearer ${token}`, 'token');
    }
  }, practiceApi(map));
  return { ...server, redirectUris, revokeLogin: () => void (token = randomUUID()) };
}
