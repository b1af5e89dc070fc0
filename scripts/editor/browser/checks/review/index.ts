import { html } from '../../../../support/browser/elements.js';
import { checkTags, PLACE_RULES } from '../../../../tagging/index.js';
import { SELECTORS } from '../../id/selectors.js';
import type { Mode } from '../../id/types/index.js';
import type { Editor } from '../../page/editor.js';
import { positionOf } from '../tag-reports.js';
import { REVIEW_MESSAGES } from './messages.js';

/** Asks the rules, since iD validates at leisure and forgets the issues that are ignored. */
function hasDoubtfulPlace({ context, vocabulary }: Editor): boolean {
  const { created, modified } = context.history().changes();
  return [...created, ...modified].some((entity) =>
    checkTags(entity.tags, vocabulary, { position: positionOf(entity, context.graph()) }).some(
      ({ rule }) => PLACE_RULES.some(({ id }) => id === rule),
    ),
  );
}

/** Ticks iD's "request a review" for an upload with a warning about a place. The mapper may untick it. */
export function installReviewRequest(editor: Editor): void {
  const { context } = editor;
  const t = editor.translator(REVIEW_MESSAGES);
  let decidedBy: 'nobody' | 'us' | 'mapper' = 'nobody';

  function update(): void {
    const box = context
      .container()
      .node()
      .querySelector<HTMLInputElement>(SELECTORS.reviewRequestBox);
    if (!box) return;
    formWatcher.disconnect();
    const isDoubtful = hasDoubtfulPlace(editor);
    if (isDoubtful)
      box
        .closest(SELECTORS.reviewRequest)
        ?.append(html('p', { class: 'review-why' }, t('review.why')));
    const isOursToSet = decidedBy === 'us' || (decidedBy === 'nobody' && isDoubtful);
    if (isOursToSet) {
      if (box.checked !== isDoubtful) box.click();
      decidedBy = 'us';
    }
    box.addEventListener('change', () => (decidedBy = 'mapper'));
  }

  // The form comes only once the mapper has logged in.
  const formWatcher = new MutationObserver(update);
  context.on('enter.reviewRequest', ({ id }: Mode) => {
    formWatcher.disconnect();
    if (id !== 'save') return;
    formWatcher.observe(context.container().node(), { childList: true, subtree: true });
    update();
  });
  void editor.started.then(() => {
    context.uploader().on('arrived.reviewRequest', () => (decidedBy = 'nobody'));
  });
}
