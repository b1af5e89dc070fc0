import { SELECTORS } from '../id/selectors.js';

/** iD puts the focus in these by itself. */
const SELF_FOCUSING = `${SELECTORS.searchBox}, ${SELECTORS.commentBox}`;

/**
 * Keeps the on-screen keyboard away until the mapper taps a text. It would otherwise cover the list
 * of presets, the options behind a field's arrow, and the Upload button.
 */
export function installQuietFocus(container: HTMLElement): void {
  const silenced = new WeakMap<HTMLElement, string>();
  let pressed: Element | undefined;

  const press = ({ target, pointerType }: PointerEvent): void => {
    pressed = pointerType === 'touch' ? (target as Element) : undefined;
    if (!(target instanceof HTMLElement) || !silenced.has(target)) return;
    target.inputMode = silenced.get(target)!;
    silenced.delete(target);
    // The tap then focuses it anew, which is what raises the keyboard.
    target.blur();
  };
  const focus = ({ target }: FocusEvent): void => {
    if (!(target instanceof HTMLElement) || !pressed || pressed === target) return;
    if (!target.matches(SELF_FOCUSING) && !pressed.matches(SELECTORS.comboArrow)) return;
    if (!silenced.has(target)) silenced.set(target, target.inputMode);
    target.inputMode = 'none';
  };
  container.addEventListener('pointerdown', press, true);
  container.addEventListener('focus', focus, true);
}
