import type { RuleInfo, Severity } from '../../tagging/index.js';

/** A MapCSS expression. Everything from a pack reaches one through `quote`. */
export type Expression = string;

/** A MapCSS string cannot hold a control character, and has no escape for one. */
export function quote(text: string): Expression {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, ' ')}"`;
}

export const tag = (key: string): Expression => `tag(${quote(key)})`;

/** `key=value` as a message shows it. */
export const tagText = (key: string): Expression => `concat(${quote(`${key}=`)}, ${tag(key)})`;

// Conditions of a selector. They are joined by writing one after the other.
export const has = (key: string): string => `[${quote(key)}]`;
export const lacks = (key: string): string => `[!${quote(key)}]`;
export const equals = (key: string, value: string): string => `[${quote(key)}=${quote(value)}]`;
export const holds = (expression: Expression): string => `[${expression}]`;

/** Whether all of `subject` matches a pattern in Java's syntax. */
export const isMatch = (pattern: string, subject: Expression): Expression =>
  `regexp_test(${quote(pattern)}, ${subject})`;

export const matches = (key: string, pattern: string): string =>
  has(key) + holds(isMatch(pattern, tag(key)));

/** An absent key counts as an empty value. */
export const isMatchOrEmpty = (key: string, pattern: string): Expression =>
  isMatch(pattern, `any(${tag(key)}, "")`);

export const mismatches = (key: string, pattern: string): string =>
  holds(`!${isMatchOrEmpty(key, pattern)}`);

/** A class for what is known about one key. A class name may hold few of a key's characters. */
export function classFor(fact: string, key: string): string {
  return `${fact}_${key.replace(/[^a-z]/g, (char) => (char === ':' ? '_' : `-${char.charCodeAt(0)}-`))}`;
}

/** Gives `name` as a class to objects that meet any of the conditions. */
export function mark(name: string, ...conditions: string[]): string {
  if (conditions.length === 0) return '';
  return `${conditions.map((each) => `*${each}`).join(',\n')} {\n  set ${name};\n}\n`;
}

export interface Report {
  /** The selector's conditions, or several alternatives. */
  when: string | string[];
  key: string;
  variant?: string;
  params?: Record<string, Expression>;
  /** Only a safe fix: JOSM applies fixes to a whole selection at once. `undefined` removes a key. */
  fix?: Record<string, Expression | undefined>;
  /** A class to set, so that later checks can leave the tag alone. */
  sets?: string;
}

const THROW: Record<Severity, string> = {
  error: 'throwError',
  warning: 'throwWarning',
  info: 'throwOther',
};

/** One check, in the words and with the severity of `rule`. */
export function report(
  rule: RuleInfo,
  { when, key, variant = 'message', params, fix = {}, sets }: Report,
): string {
  const values: Record<string, Expression> = { key: quote(key), value: tag(key), ...params };
  const message = (rule.messages[variant] ?? rule.messages.message)
    .split(/\{(\w+)\}/)
    .flatMap((piece, index) =>
      index % 2 === 1 ? (values[piece] ?? []) : piece ? quote(piece) : [],
    );
  const declarations = [
    `${THROW[rule.severity]}: concat(${message.join(', ')})`,
    `group: ${quote(`${rule.title} (${rule.id})`)}`,
    ...Object.entries(fix).map(([name, value]) =>
      value === undefined
        ? `fixRemove: ${quote(name)}`
        : `fixAdd: concat(${quote(`${name}=`)}, ${value})`,
    ),
    ...(sets ? [`set ${sets}`] : []),
  ];
  const selectors = [when].flat().map((conditions) => `*${conditions}`);
  return `${selectors.join(',\n')} {\n${declarations.map((line) => `  ${line};\n`).join('')}}\n`;
}
