// Measures a JSON value without parsing it, since parsing one that is too large aborts Node.js.
import { grouped } from '../../support/words.js';
import { LIMITS } from '../limits.js';

const END_OF_LITERAL = /[\s,\]}]/g;
const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [
  ...'"\\,:[]{}',
].map((character) => character.charCodeAt(0));

export interface Extent {
  end: number;
  /** Its opening brackets, commas and colons. Those in strings count, as a GIS puts JSON there. */
  marks: number;
}

/** The value at `start`, going by quotes and brackets alone; nothing if `text` ends inside it. */
export function extentOf(
  text: string,
  start: number,
  fault: (message: string, at: number) => Error,
): Extent | undefined {
  if (!'"[{'.includes(text.charAt(start))) {
    END_OF_LITERAL.lastIndex = start;
    const end = END_OF_LITERAL.exec(text)?.index;
    return end === undefined ? undefined : { end, marks: 0 };
  }
  const outerNames: number[] = [];
  let names = 0;
  let marks = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const opens = code === OPEN_BRACE || code === OPEN_BRACKET;
    if (opens || code === COMMA || code === COLON) marks++;
    if (code === QUOTE) inString = !inString;
    else if (inString) {
      if (code === BACKSLASH) at++;
      else if (code < 0x20) throw fault('this is not valid JSON: a quote is missing.', at);
    } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) names = outerNames.pop() ?? 0;
    else if (opens) {
      if (outerNames.push(names) > LIMITS.nesting) {
        throw fault(`it nests deeper than the limit of ${LIMITS.nesting} levels.`, at);
      }
      names = 0;
    } else if (code === COLON && ++names > LIMITS.jsonNames) {
      throw fault(`one object has more than the limit of ${grouped(LIMITS.jsonNames)} names.`, at);
    }
    if (outerNames.length === 0 && !inString) return { end: at + 1, marks };
  }
  return undefined;
}
