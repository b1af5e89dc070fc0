// Gestures that take time by their nature. The pauses wait for nothing, so no load can cut them short.
import type { CDPSession, Page } from 'playwright-core';

type Point = { x: number; y: number };

/** Moves a finger through the points, with the browser's own touch handling. */
export async function swipeThrough(page: Page, browser: CDPSession, [first, ...rest]: Point[]) {
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) =>
    browser.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', first);
  for (const point of rest) await touch('touchMove', point);
  // A finger that lifts on the move starts a fling, and Chromium swallows the tap that ends one.
  await page.waitForTimeout(200);
  await touch('touchEnd');
}

/** iD takes two clicks within half a second for a double click, and zooms the map. */
export const pauseBetweenClicks = (page: Page) => page.waitForTimeout(550);
