// Lays a pack's texts over one of iD's languages.
import type { StringPath, Text } from '../../../flat-strings.js';
import type { Layer } from '../layer.js';
import { patched } from '../patch.js';
import { FROM_PACK } from './entries.js';

type Tree = { [name: string]: Tree | Text | undefined };

const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An option is a text, or has a `title`. Either stands in for the other. */
function textIn(tree: Tree, path: StringPath): Text | undefined {
  const step = (value: Tree[string], name: string): Tree[string] =>
    isTree(value)
      ? Object.hasOwn(value, name)
        ? value[name]
        : undefined
      : name === 'title'
        ? value
        : undefined;
  const found = path.reduce(step, tree);
  return (isTree(found) ? found.title : found) as Text | undefined;
}

/** Copies what it changes, since iD keeps the files that it has loaded. */
function withText(
  tree: Tree[string],
  [name, ...rest]: StringPath,
  value: Tree[string],
): Tree[string] {
  if (name === undefined) return value;
  const parent = isTree(tree) ? tree : tree === undefined ? {} : { title: tree };
  const child = Object.hasOwn(parent, name) ? parent[name] : undefined;
  if (child === undefined && value === undefined) return tree;
  return { ...parent, [name]: withText(child, rest, value), [FROM_PACK]: true } as Tree;
}

/**
 * iD looks for a missing text in the mapper's next language, and last in English. But behind a
 * language that it takes for complete, such as Swedish, it loads no other. That one needs the English.
 */
export function layTexts(stock: Tree, layer: Layer, code: string, isLast: boolean): Tree {
  let tree = stock;
  // The stock texts of an entry that the pack replaces may no longer be true.
  for (const { kind, ids } of layer.changes.filter((change) => 'entry' in change)) {
    const table = tree[kind];
    const earlier = isTree(table) ? table[ids[0]!] : undefined;
    if (isTree(earlier) && FROM_PACK in earlier) continue;
    tree = withText(tree, [kind, ids[0]!], { [FROM_PACK]: true } as Tree) as Tree;
  }
  const [general = code] = code.split('-');
  for (const { path, own, stock: lenders = [], keeps, words } of layer.texts) {
    if (words && (code === 'en' || (isLast && !textIn(stock, path)))) {
      const { list } = patched({ list: textIn(stock, path) }, { set: {}, lists: { list: words } });
      tree = withText(tree, path, list as Text) as Tree;
    }
    const lent = lenders.map((one) => textIn(stock, one)).find((text) => text !== undefined);
    const text =
      own[code] ?? (keeps ? undefined : (lent ?? own[general] ?? (isLast ? own.en : undefined)));
    if (text !== undefined || !keeps) tree = withText(tree, path, text) as Tree;
  }
  return tree;
}
