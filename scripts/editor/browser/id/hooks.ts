import type { Hooks } from './types/index.js';

/** The hooks that the patches call. Setting one twice throws, since the second would silently undo the first. */
export function hooksSetOnce(): Hooks {
  return new Proxy(window.iDHooks, {
    set(target, name, value) {
      if (name in target) throw new Error(`The hook ${String(name)} is set twice.`);
      return Reflect.set(target, name, value);
    },
  });
}
