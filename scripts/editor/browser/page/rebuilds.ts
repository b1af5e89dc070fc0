import type { Editor } from './editor.js';

let watchers = 0;

/** Calls `mount` now, and again when iD has built its interface anew for another language. */
export function whenInterfaceIsBuilt({ context }: Editor, mount: () => void): void {
  let surface: Element | undefined;
  const check = (): void => {
    if (surface !== (surface = context.surface().node())) mount();
  };
  context.on(`enter.rebuild-${++watchers}`, check);
  check();
}
