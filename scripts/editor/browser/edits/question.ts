import { html } from '../../../support/browser/elements.js';
import { isFeature, separate } from '../../../tagging/index.js';
import type { Editor } from '../page/editor.js';
import type { NoticeChoice } from '../page/notice.js';
import { openPrompt } from '../page/prompt.js';
import { effectList } from './effect-list.js';
import { HOST_MESSAGES } from './messages.js';
import type { SideEffect } from './side-effects.js';

interface Answers {
  yes: { label?: string; choose(): void };
  instead?: NoticeChoice;
}

/** Asks whether an edit may change these other things. Cancel and Escape leave the map as it is. */
export function ask(editor: Editor, effects: SideEffect[], { yes, instead }: Answers): void {
  const t = editor.translator(HOST_MESSAGES);
  const button = (
    { label = t('host.ask.yes'), choose }: Answers['yes'],
    names: string,
  ): HTMLElement => {
    const element = html('button', { class: names }, label);
    element.addEventListener('click', () => {
      prompt.close();
      choose();
    });
    return element;
  };
  // A node that is left with nothing but a stray tag is seldom what the mapper wants.
  const isWorthSparing = effects.some(
    ({ thing, what }) => what !== 'removed' || isFeature(separate(thing, editor.vocabulary).rest),
  );
  const sparing =
    instead && button(instead, `${isWorthSparing ? 'action' : 'secondary-action'} answer-spare`);
  const prompt = openPrompt(editor, {
    title: t('host.ask'),
    content: [
      html('p', {}, html('strong', {}, t('host.ask'))),
      effectList(editor, effects, editor.context.graph()),
    ],
    buttons: [...(sparing ? [sparing] : []), button(yes, 'secondary-action answer-yes')],
  });
  // Enter must never be a yes.
  ((isWorthSparing && sparing) || prompt.cancel).focus();
}
