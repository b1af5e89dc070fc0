import { html } from '../../../../support/browser/elements.js';
import { normalizeDegrees } from '../../../../tagging/index.js';
import type { Editor } from '../../page/editor.js';
import { openPrompt } from '../../page/prompt.js';
import type { Aim } from '../aim.js';
import { COMPASS_MESSAGES } from '../messages.js';
import { describeBearing } from '../words.js';
import './heading.css';
import { HEADING_MESSAGES } from './messages.js';
import type { Heading } from './reading.js';
import { watchHeading } from './sensor.js';
import { declinationAt } from './true-north.js';

type Choose = (degrees: number) => void;

/** The two ways to stand, and what each adds to the phone's heading. */
const STANCES = [
  ['same-way', 0],
  ['facing', 180],
] as const;

/** "Use my heading", for the devices under one compass. */
export function headingButton(editor: Editor, aim: Aim, choose: Choose): HTMLButtonElement {
  const t = editor.translator(HEADING_MESSAGES);
  const button = html('button', { type: 'button', class: 'compass-heading' }, t('heading.use'));
  button.addEventListener('click', () => {
    const { context } = editor;
    const place = context.entity(aim.slots[0]!.id).extent(context.graph()).center();
    askHeading(editor, declinationAt(place, new Date()), choose);
  });
  return button;
}

/** Shows the bearing as the phone turns. Nothing is written until the mapper takes one. */
function askHeading(editor: Editor, declination: number | undefined, choose: Choose): void {
  const t = editor.translator({ ...COMPASS_MESSAGES, ...HEADING_MESSAGES });
  const status = html('p', { role: 'status' });
  const choices = STANCES.map(([stance, turn]) => {
    const value = html('strong');
    const button = html('button', { class: 'action' }, t(`heading.${stance}`), ' ', value);
    return { button, value, turn };
  });
  const prompt = openPrompt(editor, {
    title: t('heading.use'),
    content: [html('p', {}, t('heading.how')), status],
    buttons: choices.map(({ button }) => button),
  });

  const statusOf = (heading: Heading | undefined): string => {
    if (!heading) return t('heading.waiting');
    if ('problem' in heading) return t(`heading.${heading.problem}`);
    if (heading.accuracy === undefined) return t('heading.true-north');
    return t('heading.accuracy', { degrees: Math.ceil(heading.accuracy) });
  };
  const show = (heading: Heading | undefined): void => {
    const text = statusOf(heading);
    // Screen readers read out whatever is replaced here.
    if (status.textContent !== text) status.textContent = text;
    status.classList.toggle('problem', !!heading && 'problem' in heading);
    for (const { button, value, turn } of choices) {
      const degrees =
        heading && 'magnetic' in heading
          ? normalizeDegrees(Math.round(heading.magnetic + declination! + turn))
          : undefined;
      button.disabled = degrees === undefined;
      value.textContent = degrees === undefined ? '–' : describeBearing(degrees, t);
      button.onclick = () => {
        prompt.close();
        choose(degrees!);
      };
    }
  };

  if (declination === undefined) return show({ problem: 'near-pole' });
  show(undefined);
  void watchHeading(show, prompt.closed);
}
