import type { Editor } from './editor.js';

/** False on a phone or a tablet, where no text names a key. */
export const hasKeyboard = !matchMedia('(pointer: coarse)').matches;

let isByKeyboard = false;

export function watchKeyboard(): void {
  window.addEventListener('keydown', () => (isByKeyboard = true), true);
  window.addEventListener('pointerdown', () => (isByKeyboard = false), true);
}

/** Takes a mapper who works by keyboard on to aiming. For a finger it would raise the keyboard. */
export function focusCompass({ context }: Editor): void {
  const input = context.container().node().querySelector<HTMLElement>('.compass input');
  if (isByKeyboard) input?.focus({ preventScroll: true });
}
