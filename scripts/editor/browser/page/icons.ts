import { svg } from '../../../support/browser/elements.js';
import { CUT_SHEETS, cutSheetFile } from '../../icon-names.js';
import type { Editor } from './editor.js';

async function reloadSheet(sheet: string): Promise<void> {
  const text = await (await fetch(cutSheetFile(sheet))).text();
  const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  // As iD does, so that an icon takes the colour of its place.
  for (const path of root.querySelectorAll('path')) path.setAttribute('fill', 'currentColor');
  document.getElementById(`ideditor-${sheet}`)?.replaceChildren(...root.children);
}

/** Gives iD the icon sheets that are cut down to the pack, and follows changes to it. */
export function useCutIconSheets(editor: Editor): void {
  editor.context.assetMap(
    Object.fromEntries(CUT_SHEETS.map((sheet) => [`id/img/${sheet}.svg`, cutSheetFile(sheet)])),
  );
  editor.onPackChange(() => void Promise.all(CUT_SHEETS.map(reloadSheet)));
}

/** One of iD's own icons, such as `icon-close` or `operation-delete`. */
export function icon(name: string): SVGSVGElement {
  return svg('svg', { class: 'icon', 'aria-hidden': true }, svg('use', { href: `#iD-${name}` }));
}
