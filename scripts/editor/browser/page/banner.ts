import { html } from '../../../support/browser/elements.js';
import { EDITOR_MESSAGES } from '../../messages.js';
import type { PageSettings } from '../../page-data.js';
import './banner.css';
import type { Editor, Install } from './editor.js';
import { whenInterfaceIsBuilt } from './rebuilds.js';

/** Adds a strip above the editor. It lies outside iD's container, which iD may empty. */
export function addStrip({ context, iD }: Editor, className: string): HTMLElement {
  const strip = html('div', { class: `strip ${className}`, dir: 'auto' });
  void iD.localizer.ensureLoaded().then(() => {
    // iD measures its map only when the window changes size.
    new ResizeObserver(() => context.mode() && context.ui().onResize()).observe(strip);
  });
  const container = context.container().node();
  // A `:has()` rule on the body could do this, but has the browser restyle it on every pointer move.
  const copyTheme = (): void => {
    for (const theme of ['theme-dark', 'theme-light']) {
      strip.classList.toggle(theme, container.classList.contains(theme));
    }
  };
  copyTheme();
  new MutationObserver(copyTheme).observe(container, { attributeFilter: ['class'] });
  container.before(strip);
  return strip;
}

export const serverAddress = (server: PageSettings['server']): string =>
  server.kind === 'practice' ? location.host : server.url.replace(/^\w+:\/\//, '');

/** Says, at all times, where edits go. */
export const installBanner: Install = (editor) => {
  const { settings, started } = editor;
  const { server } = settings;
  const t = editor.translator(EDITOR_MESSAGES);
  const address = serverAddress(server);

  void started.then(() => {
    const banner = addStrip(editor, `banner ${server.kind}`);
    banner.role = 'status';
    const draw = (): void => {
      const title = html('strong', {}, t(`banner.${server.kind}.title`));
      banner.replaceChildren(title, ' ', t(`banner.${server.kind}.text`, { server: address }));
    };
    whenInterfaceIsBuilt(editor, draw);
    editor.onPackChange(draw);
  });
};
