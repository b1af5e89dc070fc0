// `serve --api` and `site`, against a local server that stands for OpenStreetMap.
import fs from 'node:fs';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { prepareMap } from '../../scripts/editor/practice/prepare.js';
import { launchChromium } from '../helpers/chromium.js';
import { runCli } from '../helpers/cli.js';
import { newPage, type EditorPage } from '../helpers/editor.js';
import { folderAt, replyServer } from '../helpers/file-server.js';
import { tempFolder } from '../helpers/files.js';
import { serve } from '../helpers/server.js';
import { CAMERA, fillIn, mapWith, PLACE, READER, upload } from './actions.js';
import { CLIENT_ID, oauthServer } from './oauth-server.js';
import { practiceClient } from './practice/client.js';
import { backedUp } from './upload/browser-storage.js';

const VIEW = `#background=none&map=19/${PLACE.lat}/${PLACE.lon}`;
const BANK = { amenity: 'bank', name: 'Chase', brand: 'Chase', 'brand:wikidata': 'Q524629' };
const { map } = prepareMap(mapWith(READER, READER, { ...BANK, ...CAMERA }).elements);

let browser: Browser;
let osm: Awaited<ReturnType<typeof oauthServer>>;
let flags: string[];
beforeAll(async () => {
  [browser, osm] = await Promise.all([launchChromium(), oauthServer(map)]);
  flags = ['--api', osm.url, '--client-id', CLIENT_ID];
});
afterAll(async () => {
  await browser.close();
  osm.stop();
});

/** Outside practice mode iD calls taginfo and others, which these tests do without. */
async function blankPage() {
  const editor = await newPage(browser);
  await editor.page.context().route(/^https:/, (route) => route.abort());
  return editor;
}

async function visit(editor: EditorPage, url: string) {
  await editor.page.goto('about:blank');
  await editor.page.goto(url + VIEW);
  await editor.ready();
}

async function logInAndSave(editor: EditorPage, id: number) {
  const banner = await editor.page.locator('.banner').innerText();
  expect(banner).toMatch(/^Custom server/);
  expect(banner).toContain(new URL(osm.url).host);

  await editor.select(`n${id}`);
  await fillIn(editor, 'Operator', 'Acme');
  const authorized = editor.page.waitForEvent('popup').then(async (popup) => {
    const link = popup.getByRole('link', { name: 'Authorize' });
    const hasOpener = await link.evaluate(() => window.opener !== null);
    await link.click({ noWaitAfter: true });
    return { hasOpener };
  });
  await upload(editor);
  expect(await authorized).toEqual({ hasOpener: false });
  expect(await editor.page.locator('.save-summary').innerText()).not.toMatch(/OpenStreetMap|OSM/);

  const stored = map.get({ type: 'node', id });
  expect(stored).toMatchObject({ version: 2, tags: { ...READER, operator: 'Acme' } });
  const { changeset } = await practiceClient(osm.url).json(`changeset/${stored.changeset}.json`);
  expect(changeset.tags.created_by).toMatch(/^id-surveillance-presets \d/);
  expect(
    editor.outsideRequests.filter((url) =>
      /(api|www)\.openstreetmap|jsdelivr.*(schema|name-)/.test(url),
    ),
  ).toEqual([]);
  expect(editor.errors.filter((error) => !/ERR_FAILED|Failed to fetch/.test(error))).toEqual([]);
}

async function saveWithRevokedLogin(editor: EditorPage) {
  const { page } = editor;
  await page.locator('.shaded').waitFor({ state: 'detached' });
  await editor.select('n1');
  await fillIn(editor, 'Operator', 'Later');
  osm.revokeLogin();
  await upload(editor);
  const popup = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Log in again' }).click();
  await (await popup).getByRole('link', { name: 'Authorize' }).click({ noWaitAfter: true });
  await page.locator('.save-success').waitFor();
  expect(map.get({ type: 'node', id: 1 })).toMatchObject({
    version: 3,
    tags: { operator: 'Later' },
  });
}

test('serve logs in and uploads, and keeps practice edits away from that server', async () => {
  const editor = await blankPage();
  const file = `${tempFolder({ 'map.json': mapWith(READER) })}/map.json`;
  const practice = await serve(['--data', file]);
  const { port } = new URL(practice.url);
  try {
    await visit(editor, practice.url);
    await editor.addNode({ ...READER, note: 'Only practice' }, [0, 100]);
    await backedUp(editor, 'Only practice');
    await visit(editor, practice.url);
    await editor.page.locator('.modal button.restore').click();
    await editor.page.waitForFunction(() => context.history().hasChanges());
  } finally {
    await editor.page.goto('about:blank');
    await practice.stop();
  }

  const remote = await serve([...flags, '--port', port]);
  try {
    expect(remote.stderr()).toContain(`redirect URI is ${remote.url}land.html`);
    expect((await practiceClient(remote.url).call('GET', 'node/1.json')).status).toBe(404);
    osm.redirectUris.add(`${remote.url}land.html`);
    // OpenStreetMap would refuse to send the login back to localhost.
    await visit(editor, remote.url.replace('127.0.0.1', 'localhost'));
    expect(editor.page.url()).toMatch(remote.url);
    expect(await editor.page.evaluate(() => context.history().hasRestorableChanges())).toBe(false);
    await logInAndSave(editor, 1);
    await saveWithRevokedLogin(editor);
  } finally {
    await remote.stop();
  }
  await editor.page.getByRole('alert').filter({ hasText: 'server has stopped' }).waitFor();
  await editor.close();
});

async function expectOnlySameOriginFrames({ page }: EditorPage, url: string, out: string) {
  const body = `<iframe width="900" height="700" src="${url}${VIEW}"></iframe>`;
  const frame = page.frameLocator('iframe');
  await page.locator('.shaded').waitFor({ state: 'detached' });
  fs.writeFileSync(`${out}/framed.html`, body);
  await page.goto(`${url}framed.html`);
  await frame.locator('button.add-point').waitFor();

  const other = await replyServer(() => ({ type: 'text/html', body }));
  try {
    await page.goto(other.url);
    expect(await frame.locator('.failed').innerText()).toContain('must have the same origin');
  } finally {
    other.stop();
  }
}

test('the site does the same under a sub-path of a plain file server, without twins', async () => {
  const out = tempFolder({ 'robots.txt': 'Mine' });
  expect((await runCli(['site', '--out', out, '--no-precompress', ...flags])).status).toBe(0);
  expect(fs.readFileSync(`${out}/robots.txt`, 'utf8')).toBe('Mine');

  const prefix = '/tools/my%20editor/';
  const missing: string[] = [];
  const host = await replyServer(folderAt(prefix, out), (url) => void missing.push(url.pathname));
  try {
    osm.redirectUris.add(`${host.url}${prefix}land.html`);
    const editor = await blankPage();
    await visit(editor, `${host.url}${prefix}index.html`);
    await editor.loaded('n3');
    await expect.poll(() => editor.presetId('n3'), { timeout: 30_000 }).toMatch(/chase/);
    await logInAndSave(editor, 2);
    expect(missing).toEqual([]);
    await expectOnlySameOriginFrames(editor, `${host.url}${prefix}`, out);
    await editor.close();
  } finally {
    host.stop();
  }
});
