// A browser profile that is wiped between stories. A new one would compile iD all over again.
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { BLANK } from './proxy.js';

export type Profile = Awaited<ReturnType<typeof openProfile>>;

/** The smallest window that does not get the layout for phones. */
const VIEWPORT = { width: 720, height: 510 };

export async function openProfile(browser: Browser, url: string) {
  const context = await browser.newContext({ viewport: VIEWPORT, locale: 'en-US' });
  context.setDefaultTimeout(60_000);
  for (const name of ['page-clock.js', 'page-login.js', 'page-hands.js']) {
    await context.addInitScript({ path: fileURLToPath(new URL(name, import.meta.url)) });
  }
  const spare: Page[] = [];

  /** To the editor this is the closing of its tab. */
  async function closePage(page: Page) {
    await page.goto(new URL(BLANK, url).href);
    await page.evaluate("sessionStorage.clear(); name = ''");
    page.removeAllListeners('pageerror');
    spare.push(page);
  }

  return {
    closePage,
    async openPage() {
      if (spare.length > 0) return spare.pop();
      const page = await context.newPage();
      // iD asks before it lets go of unsaved edits.
      return page.on('dialog', (dialog) => void dialog.accept().catch(() => {}));
    },
    clearCookies: () => context.clearCookies(),
    async wipe() {
      for (const page of context.pages()) if (!spare.includes(page)) await page.close();
      if (spare.length === 0) await closePage(await this.openPage());
      const session = await context.newCDPSession(spare[0]);
      await session.send('Storage.clearDataForOrigin', {
        origin: new URL(url).origin,
        storageTypes: 'cookies,local_storage,indexeddb,cache_storage,file_systems',
      });
      await session.detach();
    },
  };
}
