import { SELECTORS } from '../id/selectors.js';
import type { Mode } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import type { Sheet, Stop } from './sheet.js';

const SHOWS_FORM = /^select/;
const NEEDS_MAP = /^(browse|add-|draw-)/;
const TEXT_BOXES = 'textarea, input:not([type="checkbox"], [type="radio"], [type="range"])';

/** Raises the sheet when there is something to read or type, and lowers it for work on the map. */
export function followWork({ context }: Editor, sheet: Sheet, isPhone: () => boolean): void {
  const container = context.container().node();
  const has = (selector: string): boolean => container.querySelector(selector) !== null;

  // A pane lies over the form. It stays for its own work, but an issue's fixes are in the form.
  // A link may open one and select an object with no press at all.
  let isPaneInUse = true;
  const notePress = ({ target }: Event): void => {
    isPaneInUse = !!(target as Element).closest(
      `${SELECTORS.pane}:not(${SELECTORS.issuesPane}), ${SELECTORS.paneButton}`,
    );
  };
  container.addEventListener('pointerdown', notePress, true);

  let previous = '';
  context.on('enter.sheet', ({ id }: Mode) => {
    const [isAgain, wasDragging] = [previous === id, previous === 'drag-node'];
    previous = id;
    if (!isPhone()) return;
    if (has(SELECTORS.openPane)) {
      if (isPaneInUse && id !== 'save') return sheet.open();
      context.ui().togglePanes();
    }
    if (id === 'save') sheet.moveTo('full');
    // After a save, iD shows its thanks while the map is browsed.
    else if (has(SELECTORS.successScreen)) sheet.moveTo('half');
    else if (NEEDS_MAP.test(id)) sheet.moveTo('low');
    else if (!SHOWS_FORM.test(id)) return;
    else if (isAgain) sheet.open();
    // A mapper who has lowered the sheet to move a point may want to move it again.
    else if (!wasDragging) sheet.moveTo('half');
  });

  container.addEventListener('click', ({ target }) => {
    if ((target as Element).closest(`${SELECTORS.paneButton}, ${SELECTORS.issueCount}`))
      sheet.open();
  });
  makeRoomForTyping(container, sheet, isPhone);

  // iD keeps the form scrolled, which here would hide what has been selected.
  let shown = '';
  context.on('enter.form-top', () => {
    const selection = context.selectedIDs().join();
    if (isPhone() && selection !== shown) container.querySelector(SELECTORS.form)?.scrollTo(0, 0);
    shown = selection;
  });
}

/** The keyboard, or a field's list of options, needs the lower part of the screen. */
function makeRoomForTyping(container: HTMLElement, sheet: Sheet, isPhone: () => boolean): void {
  let before: Stop | undefined;
  const update = (): void => {
    const box = document.activeElement;
    const isTyping =
      box instanceof HTMLElement &&
      box.matches(`:is(${SELECTORS.sidebar}, ${SELECTORS.pane}) :is(${TEXT_BOXES})`) &&
      (box.inputMode !== 'none' || box.matches(SELECTORS.comboBox));
    if (isTyping && isPhone()) {
      if (sheet.stop !== 'full') before = sheet.stop;
      sheet.moveTo('full');
      (box.closest(SELECTORS.field) ?? box).scrollIntoView({ block: 'start' });
    } else if (before) {
      if (sheet.stop === 'full' && !container.matches(SELECTORS.inSaveMode)) sheet.moveTo(before);
      before = undefined;
    }
  };
  // Not at once: the rest of the tap that moved the focus must land where it began.
  for (const type of ['focusin', 'focusout']) {
    container.addEventListener(type, () => setTimeout(update));
  }
}
