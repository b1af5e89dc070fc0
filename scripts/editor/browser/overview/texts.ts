import { MESSAGES, ruleTextId, type Text } from '../../../tagging/index.js';
import type { Editor, Translate } from '../page/editor.js';
import { OVERVIEW_MESSAGES } from './messages.js';
import { TODO_MESSAGES } from './todo/messages.js';

const ENGLISH = { ...OVERVIEW_MESSAGES, ...TODO_MESSAGES };

export interface Texts {
  t: Translate<keyof typeof ENGLISH>;
  /** A text of the tagging rules. */
  ofRules(text: Text): string;
  ruleTitle(rule: string): string;
  number(value: number, options?: Intl.NumberFormatOptions): string;
  date(time: string | number, options?: { withTime: boolean }): string;
}

const formats = new Map<string, Intl.NumberFormat>();

/** Making one takes far longer than using it. */
function numberFormat(locale: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = locale + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(locale, options));
  return formats.get(key)!;
}

/** Words, numbers and dates in the mapper's language. */
export function textsOf(editor: Editor): Texts {
  const rules = editor.translator<string>(MESSAGES);
  const locale = (): string => editor.iD.localizer.localeCode();
  return {
    t: editor.translator(ENGLISH),
    ofRules: ({ id, params }) => rules(id, params),
    ruleTitle: (rule) => rules(ruleTextId(rule, 'title')),
    number: (value, options) => numberFormat(locale(), options).format(value),
    // A file's date is shown as the file states it, not as the day before in America.
    date: (time, { withTime } = { withTime: false }) =>
      new Date(time).toLocaleString(locale(), {
        dateStyle: 'medium',
        ...(withTime ? { timeStyle: 'short' } : { timeZone: 'UTC' }),
      }),
  };
}
