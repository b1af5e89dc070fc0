import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

// The headless shell comes first, because it opens a page with half the work.
const NAMES = [
  'chromium-headless-shell',
  'chrome-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function findChromium() {
  const named = process.env.CHROME_PATH;
  if (named && !fs.existsSync(named))
    throw new Error(`CHROME_PATH names ${named}, which is missing.`);
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found =
    named || [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(fs.existsSync);
  if (found) return found;
  throw new Error(
    'The browser tests need Chromium or Chrome. Name one in CHROME_PATH, or install one with\n' +
      '  npx playwright-core install chromium     (or, on Debian: apt-get install chromium)',
  );
}

/** A headless browser that can reach nothing but this machine. */
export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}
