import type { Install } from './editor.js';

/** Connects iD to the one server that the page was made for. */
export const installConnection: Install = ({ context, hooks, settings }) => {
  const { server } = settings;
  const connection =
    server.kind === 'practice'
      ? { url: location.origin, client_id: 'practice', access_token: 'practice' }
      : { url: server.url, apiUrl: server.apiUrl, client_id: server.clientId };
  // iD's own redirect address is wrong for a page that was opened as index.html.
  context.preauth({ ...connection, redirect_uri: new URL('land.html', location.href).href });
  // With a single connection, iD's footer has no switch to the live server.
  context.connection().apiConnections([connection]);
  hooks.createdBy = (idVersion) => `${settings.editorName} (iD ${idVersion})`;
};
