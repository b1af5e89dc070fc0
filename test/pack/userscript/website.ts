// openstreetmap.org as far as a userscript can tell: the untouched iD, in a frame, under the site's policy.
import fs from 'node:fs';
import type { Browser } from 'playwright-core';
import { practiceApi } from '../../../scripts/editor/practice/api.js';
import { prepareMap } from '../../../scripts/editor/practice/prepare.js';
import { jsonReply } from '../../../scripts/editor/server/http.js';
import { dependencyPath } from '../../../scripts/support/paths.js';
import { PLACE } from '../../editor/actions.js';
import { newPage } from '../../helpers/editor.js';
import { folderAt, replyServer } from '../../helpers/file-server.js';
import { ID_DIST, STOCK_SCHEMA } from '../../helpers/stock-editor.js';

/** The site's own, but that it also lets iD connect to any host and show images from it. */
const POLICY =
  `default-src 'self'; connect-src 'self'; img-src 'self' data: blob:; object-src 'none';
  script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; worker-src blob:; frame-ancestors 'self'`.replace(
    /\s+/g,
    ' ',
  );

const EDIT_PAGE = (
  query: string,
) => `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">
<iframe src="/id${query}#background=none&map=19/${PLACE.lat}/${PLACE.lon}" style="border: 0; width: 100vw; height: 99vh"></iframe>`;

const ID_PAGE = (locale: string) => `<!doctype html><meta charset="utf-8">
<link rel="stylesheet" href="/assets/iD.css"><script src="/id.js"></script>
<body style="margin: 0; height: 100vh"><div id="id-container" data-locale="${locale}"></div>`;

/** As on the site, one script holds the bundle and starts it. The test gets the context as well. */
const START = `
document.addEventListener('DOMContentLoaded', () => {
  const container = document.getElementById('id-container');
  const context = (window.context = iD.coreContext());
  localStorage.sawPrivacyVersion = context.privacyVersion;
  context.preauth({ url: location.origin, apiUrl: location.origin, access_token: 'secret' });
  context.embed(true).assetPath('/assets/').locale(container.dataset.locale).containerNode(container).init();
});`;

const bundle = fs.readFileSync(`${ID_DIST}/iD.js`, 'utf8');

/** `files` changes the schema's files, by name, as a later version of it would. */
export async function serveWebsite(
  elements: object[],
  files: Record<string, (content) => unknown> = {},
) {
  const asked: string[] = [];
  const page = (body: string) => ({
    type: 'text/html',
    headers: { 'Content-Security-Policy': POLICY, 'X-Frame-Options': 'SAMEORIGIN' },
    body,
  });
  const server = await replyServer(
    // The CDN has each package under its name and version.
    (url) =>
      void (url.pathname = url.pathname.replace(/^\/(?:@openstreetmap\/)?([\w-]+)@[^/]*/, '/$1')),
    ({ pathname, search, searchParams, origin }) => {
      asked.push(pathname);
      if (pathname === '/edit') return page(EDIT_PAGE(search));
      if (pathname === '/id') return page(ID_PAGE(searchParams.get('locale') ?? 'en'));
      // This server stands in for the CDN.
      const script = () => bundle.replaceAll('https://cdn.jsdelivr.net/npm/', `${origin}/`) + START;
      if (pathname === '/id.js') return { type: 'text/javascript; charset=utf-8', body: script() };
      if (/\/(nsi|wikidata)\.min\.json$/.test(pathname))
        return jsonReply({ nsi: {}, wikidata: {} });
      if (pathname.startsWith('/osm-community-index/'))
        return jsonReply({ features: [], resources: {}, defaults: {} });
      const name = pathname.replace('/id-tagging-schema/', '');
      return (
        files[name] &&
        jsonReply(files[name](JSON.parse(fs.readFileSync(`${STOCK_SCHEMA}/${name}`, 'utf8'))))
      );
    },
    folderAt('/assets/', ID_DIST),
    folderAt('/id-tagging-schema/', STOCK_SCHEMA),
    folderAt('/name-suggestion-index/', dependencyPath('name-suggestion-index')),
    practiceApi(prepareMap(elements as never).map),
  );
  return { ...server, asked };
}

/** Opens /edit with these scripts installed. As a manager does, it runs each where its `@match` fits. */
export async function openEdit(browser: Browser, url: string, scripts: string[], locale = 'en') {
  const editor = await newPage(browser, { locale });
  for (const script of scripts) {
    const paths = [
      ...script.matchAll(/^\/\/ @match +https:\/\/www\.openstreetmap\.org(\S+)$/gm),
    ].map(([, path]) => path);
    await editor.page.addInitScript(
      `if (${JSON.stringify(paths)}.includes(location.pathname)) {\n${script}\n}`,
    );
  }
  await editor.page.goto(`${url}/edit?locale=${locale}`);
  const frame = await (await editor.page.locator('iframe').elementHandle()).contentFrame();
  await frame.locator('button.add-point:not(.disabled)').waitFor();
  // The policy stops what iD asks of other hosts.
  const errors = () =>
    editor.errors.filter(
      (error) => !/Content Security Policy|Failed to fetch|Failed to load resource/.test(error),
    );
  return { page: editor.page, frame, errors, close: () => editor.close() };
}
