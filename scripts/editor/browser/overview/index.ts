import type { Editor, Install } from '../page/editor.js';
import { showNotice } from '../page/notice.js';
import { whenInterfaceIsBuilt } from '../page/rebuilds.js';
import { Corrections } from './corrections.js';
import { OVERVIEW_MESSAGES } from './messages.js';
import { suggestComments } from './todo/comment.js';
import { addPaneFrame, KEYS, PANE_ID } from './todo/pane-frame.js';
import type { WorkList } from './todo/work-list.js';
import { isOverviewZoom } from './viewport.js';

/** The overview and the Devices pane. Their code and data load when either is first seen. */
export const installOverview: Install = (editor) => {
  // iD takes the id out of the address as soon as it starts.
  const link = editor.iD.utilStringQs(location.hash);
  void editor.started.then(() => install(editor, link));
};

function install(editor: Editor, firstLink: Record<string, string | undefined>): void {
  const { context, iD } = editor;
  const corrections = new Corrections(editor);
  suggestComments(editor);

  let loading: Promise<WorkList | void> | undefined;
  const load = (): Promise<WorkList | void> =>
    (loading ??= import('./start.js').then(
      ({ startOverview }) => startOverview(editor, corrections, frame),
      ({ message: cause }: Error) =>
        showNotice(editor, editor.translator(OVERVIEW_MESSAGES)('overview.failed', { cause })),
    ));
  const frame = addPaneFrame(editor);
  frame.onShown(load);
  const loadIfFarOut = (): void => void (isOverviewZoom(editor) && load());
  context.map().on('move.overview', loadIfFarOut);
  // A link to an object with no place in it starts on the whole world, only to leave it at once.
  if (!firstLink.id || firstLink.map) loadIfFarOut();

  // iD forgets all shortcuts when it changes language.
  whenInterfaceIsBuilt(editor, () => {
    for (const action of ['next', 'skip', 'fix'] as const) {
      context.keybinding().on(KEYS[action], (event) => {
        if (event.repeat || context.inIntro()) return;
        event.preventDefault();
        // With the pane shut, the mapper would not see what the key does.
        if (frame.isShown()) void load().then((work) => work?.[action]());
        else if (action === 'next') frame.show();
      });
    }
  });

  function follow({ pane, id, rule }: Record<string, string | undefined>): void {
    if (pane !== PANE_ID) return;
    frame.show();
    void load().then((work) => work?.followLink(id, rule));
  }
  follow(firstLink);
  addEventListener('hashchange', ({ newURL }) => follow(iD.utilStringQs(new URL(newURL).hash)));
}
