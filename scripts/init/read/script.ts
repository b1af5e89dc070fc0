// Takes a classic bundle out of a deployment's script, and names the code that it passes over.
import type { AnyNode } from 'acorn';
import { KINDS } from '../../pack/kinds.js';
import { isObject } from '../../pack/read/validate.js';
import { UserError } from '../../support/errors.js';
import type { Note } from '../built.js';
import {
  declarationFinder,
  descendants,
  evaluator,
  ID_PRESETS,
  nameOf,
  parseScript,
  stepsOf,
} from './syntax.js';

const PARTS: string[] = [...KINDS, 'defaults'];

const EFFECTS = new Set([
  'AssignmentExpression',
  'UpdateExpression',
  'CallExpression',
  'NewExpression',
  'TaggedTemplateExpression',
  'ImportExpression',
  'ImportDeclaration',
]);

function isBundle(node: AnyNode): boolean {
  if (node.type !== 'ObjectExpression') return false;
  const names = node.properties.map(
    (one) => one.type === 'Property' && nameOf(one.key, one.computed),
  );
  return names.includes('presets') && names.includes('fields');
}

function mayChangePresets(node: AnyNode): boolean {
  if (node.type === 'UnaryExpression') return node.operator === 'delete';
  // A function that is called on the spot does only what its body does, which is looked at too.
  if (node.type === 'CallExpression' && node.callee.type.endsWith('FunctionExpression'))
    return false;
  return EFFECTS.has(node.type);
}

/** The expressions of a statement that run under no condition, in their order. */
function stepsAlwaysTaken(node: AnyNode): AnyNode[] {
  if (node.type === 'ExpressionStatement') return stepsAlwaysTaken(node.expression);
  if (node.type === 'SequenceExpression') return node.expressions.flatMap(stepsAlwaysTaken);
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ init }) => (init ? stepsAlwaysTaken(init) : []));
  return [node];
}

/** The code that only passes the bundle on: `x = bundle` and `iD().presets(bundle)`. */
function handOvers(literal: AnyNode, nodes: AnyNode[]): AnyNode[] {
  const declared = declarationFinder(nodes);
  const givesBundle = (node: AnyNode): boolean =>
    node.type === 'AssignmentExpression'
      ? node.operator === '=' && givesBundle(node.right)
      : node === literal || declared(node)?.init === literal;
  return nodes.filter((node) => {
    if (node.type === 'AssignmentExpression') return givesBundle(node);
    if (node.type !== 'CallExpression') return false;
    const name = stepsOf(node.callee).at(-1);
    const [first, second] = node.arguments;
    return first ? name === 'presets' && !second && givesBundle(first) : name === 'iD';
  });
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
  const evaluate = evaluator(file, nodes, note);
  const bundle = (literal ? evaluate(literal) : {}) as Record<string, unknown>;

  const read = new Set<AnyNode>(literal && handOvers(literal, nodes));
  for (const step of program.body.flatMap(stepsAlwaysTaken)) {
    if (step.type !== 'AssignmentExpression' || step.operator !== '=') continue;
    const steps = stepsOf(step.left);
    const [part = '', id, ...deeper] = steps.slice(3);
    if (steps.slice(0, 3).join('.') !== ID_PRESETS || !PARTS.includes(part)) continue;
    if (id === undefined || deeper.length > 0) continue;
    bundle.presets ??= {};
    bundle[part] = { ...(isObject(bundle[part]) ? bundle[part] : {}), [id]: evaluate(step.right) };
    read.add(step);
  }
  if (!('presets' in bundle)) {
    throw new UserError(
      `${file} holds no bundle of presets, such as ${ID_PRESETS} = { presets: {…}, fields: {…}, defaults: {…}, categories: {…} }.`,
    );
  }

  for (const { loc } of nodes.filter((node) => mayChangePresets(node) && !read.has(node)))
    note(
      'This code was not run, so whatever it did to the presets is missing',
      `${file}:${loc?.start.line}:${(loc?.start.column ?? 0) + 1}`,
    );
  return bundle;
}
