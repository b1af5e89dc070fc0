// The box at the top of the form that names a shared node's host, or the way that has a device's tags.
import { html } from '../../../support/browser/elements.js';
import { doubtfulKeys, givenToDevice } from '../../../tagging/index.js';
import { commit } from '../edits/commit.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { hostName, isShared } from '../edits/names.js';
import { splitting } from '../edits/split.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { isShownAsDevice, showOtherSide } from './sides.js';

function button(className: string, label: string, act: () => void, title = ''): HTMLElement {
  const element = html('button', { class: `secondary-action ${className}`, title }, label);
  element.addEventListener('click', act);
  return element;
}

export function hostPanel(editor: Editor): { element: HTMLElement; show(entity?: Entity): void } {
  const { context, iD } = editor;
  const t = editor.translator(HOST_MESSAGES);
  const element = html('div', { class: 'host-panel' });
  // iD takes the space bar for a click on the map.
  element.addEventListener('keydown', (event) => event.key === ' ' && event.stopPropagation());

  function doubtfulRow({ id, tags }: Entity, key: string): HTMLElement {
    const give = (): void => {
      const given = givenToDevice(context.entity(id).tags, key);
      const action = iD.actionChangeTags(id, given);
      commit(editor, { action, annotation: t('host.give.done'), isMeant: true });
    };
    const text = html('span', {}, t('host.doubtful', { tag: `${key}=${tags[key]}` }));
    return html('div', { class: 'host-row' }, text, button('host-give', t('host.give'), give));
  }

  function contentOf(entity: Entity): HTMLElement[] {
    const { id } = entity;
    const host = hostName(editor, entity, context.graph());
    const splitUp = (): void => commit(editor, splitting(editor, [context.entity(id)]));
    const heading = (title: string, text: string): HTMLElement =>
      html('p', {}, html('strong', {}, title), html('br'), text);
    const doubts = doubtfulKeys(entity, editor.vocabulary).map((key) => doubtfulRow(entity, key));
    if (entity.type !== 'node') {
      const toNode = button('host-split', t('host.way.split'), splitUp);
      return [heading(t('host.way', { host }), t('host.way.form')), ...doubts, toNode];
    }
    const asDevice = isShownAsDevice(editor, entity);
    const turn = t(asDevice ? 'host.edit-host' : 'host.edit-device');
    return [
      heading(
        t('host.shared', { host }),
        t(asDevice ? 'host.shared.device-form' : 'host.shared.host-form'),
      ),
      html(
        'div',
        { class: 'host-buttons' },
        button('host-split', t('host.split'), splitUp, t('host.split.tip')),
        button('host-turn', turn, () => showOtherSide(editor, context.entity(id))),
      ),
      ...doubts,
    ];
  }

  let shown = '';
  return {
    element,
    show(entity) {
      element.hidden = !entity || (entity.type === 'node' && !isShared(entity));
      if (!entity || element.hidden) return;
      const content = contentOf(entity);
      // Leaving a field redraws the form, which must not take a button from under the pointer.
      const text = [entity.id, ...content.map((each) => each.textContent)].join();
      if (text !== shown) element.replaceChildren(...content);
      shown = text;
    },
  };
}
