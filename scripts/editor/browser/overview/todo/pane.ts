import { html } from '../../../../support/browser/elements.js';
import type { Entity } from '../../id/types/index.js';
import type { Editor } from '../../page/editor.js';
import { showNotice } from '../../page/notice.js';
import type { Sources } from '../sources.js';
import { textsOf } from '../texts.js';
import { fitDevices } from '../viewport.js';
import { cardFor } from './card.js';
import { createFilterForm } from './filter-form.js';
import { nearest } from './nearest.js';
import { KEYS, type PaneFrame } from './pane-frame.js';
import { rowButton } from './rows.js';
import type { WorkList } from './work-list.js';

const ROWS_AT_A_TIME = 30;
/** The list is sorted again once the map has rested this long. */
const RESORT_MS = 200;
/** "Show all" leaves out this share of the devices on each side. */
const OUTLIERS = 0.005;

interface Content {
  /** After a change to the devices, the filter or the progress. */
  drawAll(): void;
  drawCard(): void;
  drawRows(): void;
}

/** Puts the to-do list into the pane, and keeps it up to date while that is open. */
export function fillPane(editor: Editor, frame: PaneFrame, work: WorkList, sources: Sources): void {
  const { context } = editor;
  let content: Content | undefined;

  const shown = (): Content | undefined => (frame.isShown() ? content : undefined);

  function show(): void {
    if (!frame.content().hasChildNodes())
      content = createContent(editor, frame.content(), work, sources);
    shown()?.drawAll();
  }
  let timer: number | undefined;
  function resortSoon(): void {
    clearTimeout(timer);
    timer = window.setTimeout(() => shown()?.drawRows(), RESORT_MS);
  }

  frame.onShown(show);
  work.onChange(() => shown()?.drawAll());
  // A click on the overview opens a device with the pane shut.
  let told = work.notice;
  work.onChange(() => {
    if (told === (told = work.notice) || !told || told === 'opening' || frame.isShown()) return;
    showNotice(editor, textsOf(editor).t(`todo.${told}`));
  });
  context.map().on('move.devices-pane', resortSoon);
  context.history().on('change.devices-pane', () => shown()?.drawCard());
  context.on('enter.devices-pane', () => {
    shown()?.drawCard();
    resortSoon();
  });
  show();
}

function button(className: string, text: string, onclick: () => unknown): HTMLButtonElement {
  return Object.assign(html('button', { class: className }, text), { onclick });
}

function createContent(
  editor: Editor,
  parent: HTMLElement,
  work: WorkList,
  sources: Sources,
): Content {
  const { t, number } = textsOf(editor);
  const mover = (action: 'next' | 'skip', look: string): HTMLButtonElement => {
    const element = button(`todo-${action} ${look}`, t(`todo.${action}`), () => work[action]());
    element.append(html('kbd', {}, KEYS[action]));
    element.ariaKeyShortcuts = KEYS[action].replace('⇧', 'Shift+');
    return Object.assign(element, { title: t(`todo.${action}.tip`) });
  };
  const [skip, next] = [mover('skip', 'secondary-action'), mover('next', 'action')];
  const bar = html('progress', { 'aria-hidden': true });
  const standing = html('p', { class: 'todo-standing', role: 'status' });
  const notice = html('p', { class: 'todo-notice', role: 'status' });
  const card = html('div', { class: 'todo-card' });
  const filters = createFilterForm(editor, work);
  const rows = html('ol', { class: 'todo-rows' });
  const none = html('p', { class: 'todo-hint' }, t('todo.none'));

  let rowCount = ROWS_AT_A_TIME;
  const more = button('todo-more', t('todo.more'), () => {
    rowCount += ROWS_AT_A_TIME;
    drawRows();
  });
  const fit = button('todo-fit', t('todo.fit'), () =>
    fitDevices(editor, work.list, work.todo, { outliers: OUTLIERS }),
  );
  const unskip = button('todo-unskip', t('todo.unskip'), () => work.forget(['skipped']));
  const restart = button('todo-restart', t('todo.restart'), () => {
    if (confirm(t('todo.restart.confirm'))) work.forget(['done', 'skipped']);
  });

  parent.replaceChildren(
    html('div', { class: 'todo-moves' }, skip, next),
    bar,
    standing,
    notice,
    card,
    filters.element,
    sources.view({ withAddress: true }),
    html('div', { class: 'todo-tools' }, fit, unskip, restart),
    none,
    rows,
    more,
  );

  let onCard: { entity?: Entity; vocabulary: unknown } | undefined;
  function drawCard(): void {
    const { trouble } = work.progress;
    notice.textContent = [
      work.notice && t(`todo.${work.notice}`),
      trouble && t(`todo.storage.${trouble}`),
    ]
      .filter(Boolean)
      .join(' ');
    const entity = work.selected();
    // A button that is replaced while it is pressed loses the click.
    if (onCard?.entity === entity && onCard?.vocabulary === editor.vocabulary) return;
    onCard = { entity, vocabulary: editor.vocabulary };
    const hadFocus = card.contains(document.activeElement);
    card.replaceChildren(...cardFor(editor, entity, () => work.fix()));
    if (hadFocus) next.focus();
  }

  function drawRows(): void {
    const selectedId = work.selected()?.id;
    const drawn = new Map([...rows.children].map((item) => [item.innerHTML, item]));
    const focused =
      rows.contains(document.activeElement) && (document.activeElement as HTMLElement).dataset.id;
    const items = nearest(work.list, work.todo, work.origin(), rowCount).map(
      ({ index, metres }) => {
        const row = work.list.at(index);
        const element = rowButton(editor, row, metres);
        element.ariaCurrent = String(row.id === selectedId);
        element.onclick = () => work.open(work.list.get(row.id) ?? row);
        return drawn.get(element.outerHTML) ?? html('li', {}, element);
      },
    );
    more.hidden = items.length === work.todo.length;
    if (
      items.length === rows.children.length &&
      items.every((item, at) => item === rows.children[at])
    )
      return;
    rows.replaceChildren(...items);
    if (focused)
      rows
        .querySelector<HTMLElement>(`[data-id="${CSS.escape(focused)}"]`)
        ?.focus({ preventScroll: true });
  }

  function drawAll(): void {
    const { done, skipped, todo } = work;
    standing.textContent = t('todo.progress', {
      done: number(done),
      skipped: number(skipped),
      left: number(todo.length),
    });
    Object.assign(bar, { max: Math.max(1, done + skipped + todo.length), value: done });
    next.disabled = skip.disabled = fit.hidden = todo.length === 0;
    none.hidden = todo.length > 0 || work.isLoading;
    unskip.hidden = skipped === 0;
    restart.hidden = done === 0;
    filters.draw();
    drawCard();
    drawRows();
  }
  return { drawAll, drawCard, drawRows };
}
