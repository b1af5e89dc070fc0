// The code of presets.user.js. It wraps iD's loader of data files, and not `fetch`, which also
// carries the mapper's login.
import type { Layer } from '../layer.js';
import { withPack, type Get } from './files.js';

interface Editor {
  fileFetcher: { get: Get; fileMap(): Record<string, string> };
}

function showNotice(text: string): void {
  const notice = document.createElement('div');
  const close = document.createElement('button');
  notice.role = 'alert';
  notice.style.cssText =
    'position: fixed; inset: auto 12px 44px auto; z-index: 9999; max-width: 26em; padding: 12px; border-radius: 6px; background: #fff3c4; color: #000; font: 14px sans-serif';
  close.textContent = 'OK';
  close.style.marginInlineStart = '12px';
  close.onclick = () => notice.remove();
  notice.append(text, close);
  (document.body ?? document.documentElement).append(notice);
}

/** Calls `use` as soon as iD's script has run, which is before the page starts the editor. */
function whenEditorExists(use: (iD: Editor) => void): void {
  const earlier = Object.getOwnPropertyDescriptor(window, 'iD');
  if (earlier?.value) return use(earlier.value);
  Object.defineProperty(window, 'iD', {
    configurable: true,
    set(iD: Editor) {
      Object.defineProperty(window, 'iD', { value: iD, writable: true, enumerable: true });
      // Another pack's script may be waiting too.
      earlier?.set?.call(window, iD);
      use(iD);
    },
  });
}

export function install(layer: Layer): void {
  let state: 'waiting' | 'installed' | 'told' = 'waiting';
  function stepAside(error: unknown, part = 'presets'): void {
    if (state === 'told') return;
    state = 'told';
    const reason = error instanceof Error ? error.message : String(error);
    showNotice(
      `The userscript “${layer.name}” could not add its ${part}. iD works without them. ${reason}`,
    );
  }

  whenEditorExists((iD) => {
    try {
      const { fileFetcher } = iD;
      if (fileFetcher.fileMap().locales_index_tagging)
        throw new Error('It was started too late: reload the page.');
      fileFetcher.get = withPack(fileFetcher.get.bind(fileFetcher), layer, stepAside);
      state = 'installed';
    } catch (error) {
      stepAside(error);
    }
  });

  const checkReach = (): void => {
    if (state === 'waiting')
      stepAside('It cannot reach iD. Your script manager must run it in the page itself.');
  };
  if (document.readyState === 'complete') checkReach();
  else window.addEventListener('load', checkReach);
}
