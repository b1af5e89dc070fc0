import type { Editor } from './editor.js';

let generation = 0;

/** Makes iD forget which preset each object has, and draw the map again. */
export function rematch({ context, hooks }: Editor): void {
  hooks.presetMatchKey = `presetMatch ${++generation}`;
  context.map().pan([0, 0]);
}

/** Draws the sidebar's form and preset list afresh. iD labels their parts only when it adds them. */
export function redrawSidebar({ context }: Editor): void {
  const sidebar = context.container().node().querySelector('.sidebar');
  if (!sidebar) return;
  const focused = document.activeElement;
  const removeAll = (selector: string): void =>
    sidebar.querySelectorAll(selector).forEach((element) => element.remove());

  // Leaving a field commits what has been typed in it.
  if (focused instanceof HTMLElement && focused.closest('.wrap-form-field')) focused.blur();
  if (context.selectedIDs().length > 0) removeAll('.entity-editor .wrap-form-field');
  context.history().on('change.entity-editor')?.();

  const search = sidebar.querySelector('.preset-list-pane:not(.hide) .preset-search-input');
  if (search && context.selectedIDs().length > 0) {
    removeAll('.preset-list-pane .preset-list > *');
    search.dispatchEvent(new Event('input'));
  }
}
