// The userscript that `build` writes. It is the only built file with a pack's drops.
import { valueAt } from '../../pack/flat-strings.js';
import { USERSCRIPT_FILE } from '../../pack/output/userscript/index.js';
import type { Layer } from '../../pack/output/userscript/layer.js';
import { isObject } from '../../pack/read/validate.js';
import { UserError } from '../../support/errors.js';
import type { Built, Note } from '../built.js';
import { readText } from './files.js';
import { descendants, evaluator, nameOf, parseScript } from './syntax.js';

/** Somebody's own userscript may well hold a classic bundle, so the header alone does not tell. */
export const isOurUserscript = (text: string): boolean =>
  /^\/\/ ==UserScript==$/m.test(text) && /^\/\/ Built by id-surveillance-presets\./m.test(text);

const isListWith = (list: unknown, inner: string): boolean =>
  Array.isArray(list) && list.every((item) => isObject(item) && Array.isArray(item[inner]));

function layerIn(file: string, note: Note): Layer {
  const nodes = [...descendants(parseScript(file, readText(file)))];
  const [data] = nodes.flatMap((node) =>
    node.type === 'CallExpression' && nameOf(node.callee, false) === 'install'
      ? node.arguments
      : [],
  );
  const layer = data && evaluator(file, nodes, note)(data);
  if (isObject(layer) && isListWith(layer.changes, 'ids') && isListWith(layer.texts, 'path'))
    return layer as unknown as Layer;
  throw new UserError(`${file} is not as build wrote it.`);
}

export function noteOnlyInUserscript(file: string, built: Built, note: Note): void {
  const { changes, texts } = layerIn(file, note);
  const onlyThere = `Only ${USERSCRIPT_FILE} has these, and they were not carried over`;
  for (const change of changes) {
    for (const id of change.ids) {
      const item = `${change.kind} › ${id}`;
      if ('drop' in change)
        note(
          `${USERSCRIPT_FILE} drops these from the stock schema, and the new pack does not. Drop them in amendments.json`,
          item,
        );
      else if (!valueAt(built, [change.kind, id])) note(onlyThere, item);
    }
  }
  for (const { path, own } of texts.filter((text) => !valueAt(built, text.path.slice(0, 2))))
    for (const code of Object.keys(own ?? {})) note(onlyThere, [code, ...path].join(' › '));
}
