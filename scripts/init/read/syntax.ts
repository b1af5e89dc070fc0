// Reads data out of JavaScript. A script is parsed, and never run.
import { parse, type AnyNode, type Program, type VariableDeclarator } from 'acorn';
import { causeOf, UserError } from '../../support/errors.js';
import type { Note } from '../built.js';
import { REPEATED_NAME } from './files.js';

export const ID_PRESETS = 'iD.data.presets';

export function parseScript(file: string, text: string): Program {
  try {
    return parse(text, {
      ecmaVersion: 'latest',
      locations: true,
      allowImportExportEverywhere: true,
    });
  } catch (error) {
    throw new UserError(`${file} is neither JSON nor JavaScript: ${causeOf(error)}.`);
  }
}

export function* descendants(value: unknown): Iterable<AnyNode> {
  if (typeof value !== 'object' || value === null) return;
  if ('type' in value) yield value as AnyNode;
  for (const [name, child] of Object.entries(value)) if (name !== 'loc') yield* descendants(child);
}

export function nameOf(key: AnyNode, computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** The steps of `a.b["c"]`. */
export function stepsOf(node: AnyNode): (string | undefined)[] {
  if (node.type !== 'MemberExpression') return [nameOf(node, false)];
  return [...stepsOf(node.object), nameOf(node.property, node.computed)];
}

/** Gives the declaration of a variable, if it has just one. */
export function declarationFinder(nodes: AnyNode[]) {
  const declarations = nodes.filter((node) => node.type === 'VariableDeclarator');
  return (node: AnyNode): VariableDeclarator | undefined => {
    if (node.type !== 'Identifier') return undefined;
    const [only, second] = declarations.filter(({ id }) => nameOf(id, false) === node.name);
    return second ? undefined : only;
  };
}

/** Gives the value of data that is written out, or held in a variable that is declared once. */
export function evaluator(file: string, nodes: AnyNode[], note: Note) {
  const declared = declarationFinder(nodes);
  const place = (node: AnyNode): string => `${file}:${node.loc?.start.line}`;
  const refuse = (node: AnyNode): never => {
    throw new UserError(
      `${place(node)}: this value is computed, and init runs no code. Write it out, or save the result of JSON.stringify(${ID_PRESETS}) from the browser's console and give that file.`,
    );
  };
  return function evaluate(node: AnyNode, within: AnyNode[] = []): unknown {
    const inner = (child: AnyNode | null): unknown => evaluate(child ?? refuse(node), within);
    if (node.type === 'Literal' && !node.regex && !node.bigint) return node.value;
    if (node.type === 'TemplateLiteral' && node.quasis.length === 1)
      return node.quasis[0]?.value.cooked;
    if (node.type === 'ArrayExpression') return node.elements.map(inner);
    if (node.type === 'UnaryExpression' && node.argument.type === 'Literal') {
      // Minifiers write true and false as !0 and !1.
      if (node.operator === '!') return !node.argument.value;
      if (node.operator === '-') return -Number(node.argument.value);
    }
    if (node.type === 'ObjectExpression') {
      const members = new Map<string, unknown>();
      for (const member of node.properties) {
        if (member.type !== 'Property') return refuse(member);
        const name = nameOf(member.key, member.computed) ?? refuse(member);
        if (members.has(name)) note(REPEATED_NAME, place(member));
        members.set(name, inner(member.value));
      }
      return Object.fromEntries(members);
    }
    const only = declared(node);
    if (only?.init && !within.includes(only)) return evaluate(only.init, [...within, only]);
    return refuse(node);
  };
}
