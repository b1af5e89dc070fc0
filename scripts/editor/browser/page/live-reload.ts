import { html } from '../../../support/browser/elements.js';
import { EDITOR_MESSAGES } from '../../messages.js';
import type { PackStatus } from '../../page-data.js';
import { wrap } from '../id/wrap.js';
import { addStrip } from './banner.js';
import type { Editor, Install } from './editor.js';
import { reloadPack } from './reload-pack.js';

/** Follows the pack's folder through the server, and shows the mistakes in it. */
export const installLiveReload: Install = (editor) => {
  if (editor.settings.revision === undefined) return;
  // iD's own look-up remembers presets, also those that have been replaced.
  const { presetManager } = editor.iD;
  wrap(
    editor,
    'presetManager.item',
    () => (id) =>
      Object.hasOwn(presetManager.getPresets(), id)
        ? presetManager.getPresets()[id]
        : presetManager.collection.find((category) => category.id === id),
  );
  void editor.started.then(() => follow(editor));
};

function follow(editor: Editor): void {
  const t = editor.translator(EDITOR_MESSAGES);
  const panel = addStrip(editor, 'pack-errors');
  panel.role = 'alert';
  const show = (heading: string, errors: string[] = []): void =>
    panel.replaceChildren(
      html('strong', {}, heading),
      ...errors.map((text) => html('pre', {}, text)),
    );

  let { revision } = editor.settings;
  async function apply(status: PackStatus): Promise<void> {
    if (status.errors.length > 0) show(t('reload.errors'), status.errors);
    else panel.replaceChildren();
    if (status.revision === revision) return;
    await reloadPack(editor);
    revision = status.revision;
  }

  let queue = Promise.resolve();
  listenWhileVisible({
    onmessage({ data }) {
      queue = queue
        .then(() => apply(JSON.parse(data)))
        .catch((error: Error) => show(t('reload.failed', { cause: error.message })));
    },
    onerror: () => show(t('banner.stopped')),
  });
}

/** A browser opens only six connections to a server, so hidden tabs must not hold one each. */
function listenWhileVisible(listeners: Pick<EventSource, 'onmessage' | 'onerror'>): void {
  let events: EventSource | undefined;
  const update = (): void => {
    events?.close();
    if (!document.hidden) events = Object.assign(new EventSource('pack-status'), listeners);
  };
  document.addEventListener('visibilitychange', update);
  update();
}
