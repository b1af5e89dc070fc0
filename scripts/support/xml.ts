import escapeHtml from 'escape-html';
import { UserError } from './errors.js';

export type Attributes = Record<string, string | number | boolean | undefined>;

/** An element as lines of text. */
export type Xml = string[];

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

function escaped(value: string): string {
  if (/(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(value)) {
    throw new UserError(`XML cannot hold the control character in ${JSON.stringify(value)}.`);
  }
  // A parser turns white space in an attribute into plain spaces unless it is escaped.
  return escapeHtml(value).replace(/[\t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`);
}

const attribute = ([name, value]: [string, Attributes[string]]): string =>
  value === undefined ? '' : ` ${name}="${escaped(String(value))}"`;

export const textElement = (name: string, text: string): Xml => [
  `<${name}>${escaped(text)}</${name}>`,
];

export function element(name: string, attributes: Attributes, children: Xml[] = []): Xml {
  const opening = `<${name}${Object.entries(attributes).map(attribute).join('')}`;
  const lines = children.flat();
  if (lines.length === 0) return [`${opening}/>`];
  return [`${opening}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}

export const xmlDocument = (root: Xml): string => [XML_DECLARATION, ...root, ''].join('\n');
