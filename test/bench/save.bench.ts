// An ordinary save, from the press of Upload until the map can be edited again.
import type { Browser } from 'playwright-core';
import { CAMERA } from '../editor/actions.js';
import { launchChromium } from '../helpers/chromium.js';
import { openPage } from '../helpers/editor.js';
import { pathInRelease, SECOND_RELEASE } from '../helpers/released.js';
import { serve } from '../helpers/server.js';
import { median, reportTarget } from './measure.js';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9);

async function secondsToSave(browser: Browser, url: string) {
  const editor = await openPage(browser, url, { realWaits: true });
  await editor.loaded('n100001');
  await editor.addNode(CAMERA);
  await editor.page.locator('button.save').click();
  const seconds = await editor.page.locator('button.save-button:not(.disabled)').evaluate(
    (button: HTMLElement) =>
      new Promise<number>((resolve) => {
        const start = performance.now();
        window.context
          .history()
          .on('reset.bench', () => resolve((performance.now() - start) / 1000));
        button.click();
      }),
  );
  await editor.close();
  return seconds;
}

export default async function () {
  const released = await serve([], pathInRelease(SECOND_RELEASE, 'build/cli/main.js'));
  const [ours, browser] = [await serve(), await launchChromium()];
  const [before, now] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    before.push(await secondsToSave(browser, released.url));
    now.push(await secondsToSave(browser, ours.url));
  }
  await Promise.all([browser.close(), released.stop(), ours.stop()]);
  console.log(
    `  ${SECOND_RELEASE} ${median(before).toFixed(3)} s, ours ${median(now).toFixed(3)} s`,
  );
  reportTarget(`time over commit ${SECOND_RELEASE}`, median(now) / median(before), 1);
}
