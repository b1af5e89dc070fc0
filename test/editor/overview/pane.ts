// What a mapper sees of the overview and the Devices pane, and does with them.
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { pauseBetweenClicks } from '../gestures.js';

export const standing = (page: Page) => page.locator('.todo-standing').innerText();
export const keyLines = (page: Page) =>
  page
    .locator('.overview-key li')
    .evaluateAll((items) => items.map((li) => li.lastChild.textContent));
export const rowIds = (page: Page) =>
  page.locator('.todo-row').evaluateAll((rows) => rows.map((row) => row.dataset.id));
export const selectedId = (page: Page) => page.evaluate(() => window.context.selectedIDs()[0]);
export const zoomOf = (page: Page) => page.evaluate(() => window.context.map().zoom());
export const filterField = (page: Page, name: string) =>
  page.locator(`.todo-filters [name=${name}]`);

export const choose = (page: Page, name: string, value?: string) =>
  filterField(page, name).selectOption(value === undefined ? '' : `=${value}`);

export async function openPane(page: Page) {
  if (await page.locator('.devices-pane.hide').count())
    await page.locator('.devices-control button').click();
  await page.locator('.devices-pane .device-origin', { hasNotText: 'Loading' }).waitFor();
  await page.waitForFunction(() => !document.querySelector('.devices-pane').__transition);
}

export async function lookAt(page: Page, lon: number, lat: number, zoom: number) {
  await page.evaluate(
    ([lon, lat, zoom]) => {
      window.context.enter(window.iD.modeBrowse(window.context));
      window.context.map().centerZoom([lon, lat], zoom).pan([0, 0]);
    },
    [lon, lat, zoom],
  );
}

/** Where a place is in the window. */
export const pointAt = (page: Page, lon: number, lat: number) =>
  page.evaluate(
    (loc) => {
      const [x, y] = window.context.projection(loc);
      const { left, top } = document.querySelector('.main-map').getBoundingClientRect();
      return { x: left + x, y: top + y };
    },
    [lon, lat],
  );

/** The colours on the screen within `reach` pixels of a place, each as `#rrggbb`. */
export async function coloursAt(page: Page, lon: number, lat: number, reach = 24) {
  const { x, y } = await pointAt(page, lon, lat);
  const clip = { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
  const { data } = PNG.sync.read(await page.screenshot({ clip }));
  return new Set(
    data
      .toString('hex')
      .match(/.{8}/g)
      .map((pixel) => `#${pixel.slice(0, 6)}`),
  );
}

/** A point on the marker that is nearest to a place, found as a mapper would: by pointing. */
export async function markerNear(page: Page, lon: number, lat: number) {
  const start = await pointAt(page, lon, lat);
  return page.evaluate((start) => {
    const map = document.querySelector('.main-map');
    for (let radius = 0; radius < 120; radius += 6) {
      for (let angle = 0; angle < 6.28; angle += 0.4) {
        const [x, y] = [start.x + radius * Math.cos(angle), start.y + radius * Math.sin(angle)].map(
          Math.round,
        );
        map.dispatchEvent(new PointerEvent('pointermove', { clientX: x, clientY: y }));
        if (map.title) return { x, y };
      }
    }
    throw new Error('There is no marker near this place.');
  }, start);
}

/** Clicks, but not so soon after the last time that it would be a double click. */
export async function clickMarker(page: Page, lon: number, lat: number) {
  await pauseBetweenClicks(page);
  const { x, y } = await markerNear(page, lon, lat);
  await page.mouse.click(x, y);
}
