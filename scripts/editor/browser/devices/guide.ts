// How to map a device: on the welcome screen, in the empty sidebar and in the Help pane.
import { html } from '../../../support/browser/elements.js';
import { symbolsOf } from '../../symbols.js';
import { SELECTORS } from '../id/selectors.js';
import type { HelpPage } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasKeyboard } from '../page/keyboard.js';
import { symbolIcon, symbolName } from '../page/symbols.js';
import { DEVICE_MESSAGES, type DeviceTexts } from './messages.js';
import { ANOTHER_KEY, TOOL_KEY } from './tool.js';

const KEYS = { toolKey: TOOL_KEY, anotherKey: ANOTHER_KEY };

function steps(t: DeviceTexts): HTMLElement {
  const ids = [
    hasKeyboard ? 'guide.place' : 'guide.place-touch',
    'guide.choose',
    'guide.aim',
    'guide.save',
  ] as const;
  return html('ol', { class: 'device-steps' }, ...ids.map((id) => html('li', {}, t(id, KEYS))));
}

function legend(editor: Editor): HTMLElement {
  const items = symbolsOf(editor.vocabulary).map((symbol) =>
    html('li', {}, symbolIcon(symbol), symbolName(editor, symbol, 'label')),
  );
  return html('ul', { class: 'device-legend' }, ...items);
}

function helpPage(editor: Editor, t: DeviceTexts): HelpPage {
  const topics = (['time', 'hosts', 'keyboard'] as const)
    .filter((topic) => hasKeyboard || topic !== 'keyboard')
    .flatMap((topic) => [
      html('h3', {}, t(`guide.${topic}.title`)),
      html('p', {}, t(`guide.${topic}`, KEYS)),
    ]);
  const title = t('guide.title');
  return {
    title: (selection) => selection.node().replaceChildren(title),
    _title: title,
    content: html('div', {}, steps(t), legend(editor), ...topics).innerHTML,
  };
}

export function installGuide(editor: Editor): void {
  const { context, hooks } = editor;
  const t = editor.translator(DEVICE_MESSAGES);
  hooks.helpPages = () => [helpPage(editor, t)];

  function addAfter(selector: string, className: string, ...more: HTMLElement[]): void {
    const before = context.container().node().querySelector(selector);
    if (!before || before.nextElementSibling?.matches('.device-guide')) return;
    const heading = html('h3', {}, t('guide.title'));
    before.after(html('div', { class: `device-guide ${className}` }, heading, steps(t), ...more));
  }
  // iD rebuilds its interface, and so enters a mode, when the language in the address changes.
  const addToSidebar = (): void => addAfter(SELECTORS.searchResults, '', legend(editor));
  context.on('enter.device-guide', addToSidebar);
  editor.onPackChange(() => {
    for (const old of document.querySelectorAll('.device-legend')) old.replaceWith(legend(editor));
  });
  void editor.started.then(() => {
    addToSidebar();
    addAfter(SELECTORS.welcomeText, 'modal-section');
  });
}
