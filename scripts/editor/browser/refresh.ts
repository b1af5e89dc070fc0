import type { Editor } from './editor.js';

let generation = 0;

/** Makes iD forget which preset each object has, and draw the map again. */
export function rematch({ context, hooks }: Editor): void {
  hooks.presetMatchKey = `presetMatch ${++generation}`;
  context.map().pan([0, 0]);
}

/** Draws the sidebar's form and preset list afresh. iD labels their parts only when it adds them. */
export function redrawSidebar({ context }: Editor): void {
  if (context.selectedIDs().length === 0) return;
  const container = context.container().node();

  // Leaving a field commits what has been typed in it.
  const focused = document.activeElement;
  if (focused instanceof HTMLElement && focused.closest('.wrap-form-field')) focused.blur();
  const labelled = '.entity-editor :is(.wrap-form-field, .preset-reset .namepart)';
  container.querySelectorAll(labelled).forEach((element) => element.remove());
  context.history().on('change.entity-editor')?.();

  const searchBox = (): HTMLInputElement | null =>
    container.querySelector('.preset-list-pane:not(.hide) .preset-search-input');
  const words = searchBox()?.value;
  if (words === undefined) return;
  context.ui().sidebar.showPresetList();
  if (words) Object.assign(searchBox()!, { value: words }).dispatchEvent(new Event('input'));
}
