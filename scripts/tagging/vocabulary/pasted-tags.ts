import { beforeAttributes } from './addresses.js';
import type { Lexicon } from './lexicon.js';
import { settle } from './pack-spelling.js';
import { COMPANY_KEYS } from '../tags.js';

/** These may well quote a tag, or hold an address with a query. */
const FREE_TEXT_KEY = /^(?:note|description|fixme|comment|source|inscription)(?:$|[:_])/i;

/** In a name, `=` shows a tag only after what could be a key: `Lens f=4mm` holds none. */
export const KEY_AND_SIGN = '[a-z_:]{3} *=';

/** In a list's value, `=` at either end is a slip of the finger. */
export const SIGN_BETWEEN_WORDS = '[^=]=+[^=]';

export const holdsNames = (key: string, { lists }: Lexicon): boolean =>
  Boolean(lists.get(key)?.names) || COMPANY_KEYS.includes(key);

/** The longest known key that `text` ends in. iD's combo fields turn spaces into `_`. */
function keyAtEnd(text: string, holder: string, lexicon: Lexicon): [string, number] | undefined {
  for (let at = 0; at < text.length; at++) {
    if (at > 0 && !/[\s_;,|"']/.test(text.charAt(at - 1))) continue;
    const tail = text.slice(at).trimEnd();
    // Pasting `surveillance:type=ALPR` over a key can leave `surveillance` = `type=ALPR`.
    const key = (at === 0 ? [`${holder}:${tail}`, tail] : [tail]).find((each) =>
      lexicon.keys.has(each),
    );
    if (key) return [key, at];
  }
  return undefined;
}

/** The tags that were pasted into the value of `key`, or `undefined` if it holds none. */
export function pastedTags(
  key: string,
  value: string,
  lexicon: Lexicon,
): [string, string][] | undefined {
  if (!value.includes('=') || FREE_TEXT_KEY.test(key) || /^\w+:\/\/\S*$/.test(value))
    return undefined;
  // An embedded map's `height="480"` is not the device's.
  if (beforeAttributes(value)) return undefined;
  const found: [string, string][] = [];
  const [first = '', ...chunks] = value.split('=');
  let [current, text] = [key, first];
  for (const chunk of chunks) {
    const next = keyAtEnd(text, key, lexicon);
    if (next) found.push([current, text.slice(0, next[1])]);
    [current, text] = next ? [next[0], chunk] : [current, `${text}=${chunk}`];
  }
  if (found.length === 0) {
    const showsTag = holdsNames(key, lexicon)
      ? new RegExp(KEY_AND_SIGN).test(value)
      : lexicon.lists.has(key) && new RegExp(SIGN_BETWEEN_WORDS).test(value);
    if (!showsTag) return undefined;
    const [, own, name, rest] =
      /^(?:([^=]*?)[\s;,]+)?([a-z][a-z_:]+) *= *([^=]+)$/.exec(value) ?? [];
    if (!name || !rest) return [];
    return own
      ? [
          [key, settle(key, own, lexicon)],
          [name, rest],
        ]
      : [[name, rest]];
  }
  return [...found, [current, text] as const].flatMap(([name, raw]): [string, string][] => {
    const trimmed = raw.replace(/^[\s_"']+|[\s_;,|"']+$/g, '');
    return trimmed ? [[name, settle(name, trimmed, lexicon)]] : [];
  });
}
