import { UserError } from '../support/errors.js';
import type { OsmServer } from './page-data.js';

const DEV = 'https://api06.dev.openstreetmap.org';
const LIVE = { url: 'https://www.openstreetmap.org', apiUrl: 'https://api.openstreetmap.org' };
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/**
 * The server that `--api` and `--client-id` name. iD itself falls back on the live server when half
 * of a configuration is missing, so here that is an error.
 */
export function chooseServer(api: string, givenClientId: string | undefined): OsmServer {
  if (api === 'practice') {
    if (givenClientId === undefined) return { kind: 'practice' };
    throw new UserError(
      '--client-id needs --api dev, live or a URL, to say which server it belongs to.',
    );
  }
  const address = addressOf(api);
  const clientId = givenClientId?.trim();
  if (!clientId) {
    throw new UserError(
      `--api ${api} needs --client-id. Register the editor at ` +
        `${address.url}/oauth2/applications/new to get one.`,
    );
  }
  return { ...address, clientId };
}

function addressOf(api: string): { kind: 'dev' | 'live' | 'custom'; url: string; apiUrl: string } {
  if (api === 'live') return { kind: 'live', ...LIVE };
  if (api === 'dev') return { kind: 'dev', url: DEV, apiUrl: DEV };

  const parsed = URL.canParse(api) ? new URL(api) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol)) {
    throw new UserError(`--api takes practice, dev, live or an https:// address, not "${api}".`);
  }
  if (parsed.username || parsed.password || parsed.search || parsed.hash) {
    throw new UserError('The address in --api must have no user name, password, "?" or "#".');
  }
  if (parsed.protocol === 'http:' && !LOOPBACK.test(parsed.hostname)) {
    throw new UserError(`--api ${api} would send the login unencrypted. Use https://.`);
  }
  // The live server is named as such, and warned of, however it is spelt.
  if (/^((www|api)\.)?(openstreetmap|osm)\.org\.?$/.test(parsed.hostname)) return addressOf('live');
  const url = parsed.origin + parsed.pathname.replace(/(\/api(\/0\.6)?)?\/*$/, '');
  return { kind: url === DEV ? 'dev' : 'custom', url, apiUrl: url };
}
