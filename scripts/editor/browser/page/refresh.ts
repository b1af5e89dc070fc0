import { forgetPresetMatches, redrawForm } from '../id/insides.js';
import { SELECTORS } from '../id/selectors.js';
import type { Editor } from './editor.js';

/** Makes iD forget which preset each object has, and draw the map again. */
export function rematch({ context }: Editor): void {
  forgetPresetMatches();
  context.map().pan([0, 0]);
}

/**
 * Leaves the field that has the focus, which commits its text, and gives the way back into it once
 * it is drawn anew. Outside a field, the mapper's next keys would be taken for shortcuts.
 */
function pauseTyping(container: HTMLElement): (() => void) | undefined {
  const focused = document.activeElement;
  const field = focused?.closest(SELECTORS.fieldWrapper);
  if (!field || !(focused instanceof HTMLElement)) return undefined;
  const boxesIn = (parent?: Element): HTMLInputElement[] => [
    ...(parent?.querySelectorAll<HTMLInputElement>('input[type=text], textarea') ?? []),
  ];
  const index = boxesIn(field).findIndex((box) => box === focused);
  const { value = '', selectionStart = 0, selectionEnd = 0 } = boxesIn(field)[index] ?? {};
  focused.blur();
  return () => {
    const box = boxesIn(container.getElementsByClassName(field.className)[0])[index];
    if (!box) return;
    box.focus();
    // Committing trims a space that was typed between two words.
    if (box.value === value.trim()) box.value = value;
    box.setSelectionRange(selectionStart, selectionEnd);
  };
}

/** Draws the sidebar's form and preset list afresh. iD labels their parts only when it adds them. */
export function redrawSidebar(editor: Editor): void {
  const { context } = editor;
  if (context.selectedIDs().length === 0) return;
  const container = context.container().node();

  const resumeTyping = pauseTyping(container);
  container.querySelectorAll(SELECTORS.formLabelledParts).forEach((element) => element.remove());
  redrawForm(context);
  resumeTyping?.();

  const searchBox = (): HTMLInputElement | null =>
    container.querySelector(SELECTORS.openPresetSearch);
  const words = searchBox()?.value;
  if (words === undefined) return;
  context.ui().sidebar.showPresetList();
  if (words) Object.assign(searchBox()!, { value: words }).dispatchEvent(new Event('input'));
}
