// The selected device in the pane: its safe fixes, what else is wrong, and its photos.
import { html } from '../../../../support/browser/elements.js';
import { applySafeFixes, checkTags } from '../../../../tagging/index.js';
import type { Entity } from '../../id/types/index.js';
import type { Editor } from '../../page/editor.js';
import { attentionIcon } from '../key.js';
import { mapObjectOf } from '../map-object.js';
import { textsOf } from '../texts.js';
import { KEYS } from './pane-frame.js';
import { photoLinks } from './photos.js';

export function cardFor(
  editor: Editor,
  entity: Entity | undefined,
  onFix: () => void,
): HTMLElement[] {
  const { iD, vocabulary } = editor;
  const { t, ofRules } = textsOf(editor);
  if (!entity) return [html('p', { class: 'todo-hint' }, t('todo.unselected'))];

  const { tags } = entity;
  const position = mapObjectOf(entity, editor.context.graph());
  const fixed = applySafeFixes(tags, vocabulary);
  const changes = iD
    .utilTagDiff(tags, fixed)
    .map(({ type, display }) => html(type === '+' ? 'ins' : 'del', {}, display));
  const title = html('strong', {}, t('todo.fix'), html('kbd', {}, KEYS.fix));
  const fix = html(
    'button',
    { class: 'todo-fix', 'aria-keyshortcuts': KEYS.fix },
    title,
    ...changes,
  );
  fix.onclick = onFix;

  const left = checkTags(fixed, vocabulary, { position, objectType: entity.type }).map(({ text }) =>
    html('li', {}, attentionIcon(), html('span', {}, ofRules(text))),
  );
  const photos = photoLinks(tags, vocabulary).map(({ site, url }) =>
    html(
      'a',
      { class: 'todo-photo', href: url, target: '_blank', rel: 'noreferrer' },
      t('todo.photo', { site }),
    ),
  );
  return [
    changes.length > 0 ? fix : html('p', { class: 'todo-hint' }, t('todo.fix.none')),
    html('ul', { class: 'todo-findings' }, ...left),
    ...photos,
  ];
}
