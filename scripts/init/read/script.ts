// Takes a classic bundle out of a deployment's script. The script is parsed, and never run.
import { parse, type AnyNode, type Program } from 'acorn';
import { KINDS } from '../../pack/kinds.js';
import { isObject } from '../../pack/read/validate.js';
import { causeOf, UserError } from '../../support/errors.js';
import type { Note } from '../built.js';
import { REPEATED_NAME } from './files.js';

const ID_PRESETS = 'iD.data.presets';
const PARTS: string[] = [...KINDS, 'defaults'];

function parseScript(file: string, text: string): Program {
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

function* descendants(value: unknown): Iterable<AnyNode> {
  if (typeof value !== 'object' || value === null) return;
  if ('type' in value) yield value as AnyNode;
  for (const [name, child] of Object.entries(value)) if (name !== 'loc') yield* descendants(child);
}

function nameOf(key: AnyNode, computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** The steps of `a.b["c"]`. */
function stepsOf(node: AnyNode): (string | undefined)[] {
  if (node.type !== 'MemberExpression') return [nameOf(node, false)];
  return [...stepsOf(node.object), nameOf(node.property, node.computed)];
}

function isBundle(node: AnyNode): boolean {
  if (node.type !== 'ObjectExpression') return false;
  const names = node.properties.map(
    (one) => one.type === 'Property' && nameOf(one.key, one.computed),
  );
  return names.includes('presets') && names.includes('fields');
}

/** Gives the value of data that is written out, or held in a variable that is declared once. */
function evaluator(file: string, nodes: AnyNode[], note: Note, used: Set<AnyNode>) {
  const declarations = nodes.filter((node) => node.type === 'VariableDeclarator');
  const place = (node: AnyNode): string => `${file}:${node.loc?.start.line}`;
  const refuse = (node: AnyNode): never => {
    throw new UserError(
      `${place(node)}: this value is computed, and init runs no code. Write it out, or save the result of JSON.stringify(${ID_PRESETS}) from the browser's console and give that file.`,
    );
  };
  return function evaluate(node: AnyNode, within: AnyNode[] = []): unknown {
    used.add(node);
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
    if (node.type === 'Identifier') {
      const [only, ...others] = declarations.filter(({ id }) => nameOf(id, false) === node.name);
      if (only?.init && others.length === 0 && !within.includes(only))
        return evaluate(only.init, [...within, only]);
    }
    return refuse(node);
  };
}

/**
 * The script's one object with `presets` and `fields`, and what it adds in the way that iD's API
 * described: `iD.data.presets.presets["id"] = {…}`.
 */
export function bundleInScript(file: string, text: string, note: Note): unknown {
  const program = parseScript(file, text);
  const nodes = [...descendants(program)];
  const [literal, second] = nodes.filter(isBundle);
  if (second) {
    throw new UserError(
      `${file} holds two bundles, in lines ${literal?.loc?.start.line} and ${second.loc?.start.line}. Give a file with one.`,
    );
  }
  const used = new Set<AnyNode>();
  const evaluate = evaluator(file, nodes, note, used);
  const bundle = (literal ? evaluate(literal) : {}) as Record<string, unknown>;

  for (const statement of program.body) {
    const step = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (step?.type !== 'AssignmentExpression' || step.operator !== '=') continue;
    const steps = stepsOf(step.left);
    const [part = '', id, ...deeper] = steps.slice(3);
    if (steps.slice(0, 3).join('.') !== ID_PRESETS || !PARTS.includes(part)) continue;
    if (id === undefined || deeper.length > 0) continue;
    bundle.presets ??= {};
    bundle[part] = { ...(isObject(bundle[part]) ? bundle[part] : {}), [id]: evaluate(step.right) };
  }
  if (!('presets' in bundle)) {
    throw new UserError(
      `${file} holds no bundle of presets, such as ${ID_PRESETS} = { presets: {…}, fields: {…}, defaults: {…}, categories: {…} }.`,
    );
  }

  const read = [...used];
  for (const node of nodes) {
    const isStep = node.type === 'ExpressionStatement' && !node.directive;
    if (isStep && !read.some(({ start, end }) => start >= node.start && end <= node.end))
      note(
        'This code was not run, so whatever it did to the presets is missing',
        `${file}:${node.loc?.start.line}`,
      );
  }
  return bundle;
}
