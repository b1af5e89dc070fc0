// Puts conflicts in the shape that iD's conflict screen takes.
import { html } from '../../../support/browser/elements.js';
import { isNew } from '../id/new-objects.js';
import { SELECTORS } from '../id/selectors.js';
import type { Graph, Selection } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import type { Clash } from './merge-tags.js';
import { UPLOAD_MESSAGES } from './messages.js';
import { isAtSamePlace, isDeleted, type MapObject } from './objects.js';
import type { Conflict, Part, Side } from './reconcile.js';

export interface ShownConflict {
  id: string;
  name: string;
  details: ((selection: Selection) => void)[];
  /** The `id` of a choice. iD sets it. */
  chosen: object;
  choices: { id: object; text: string; action(): void }[];
}

const isTagged = ({ own: { before, after } }: Part): boolean =>
  Object.keys({ ...before?.tags, ...after?.tags }).length > 0;

function nameOf({ context, iD }: Editor, { own: { id, before, after } }: Part): string {
  const graph = before ? context.history().base() : context.graph();
  const entity = graph.entity(id);
  const kind = iD.presetManager.match(entity, graph).name();
  const number = isNew(id) ? '' : `(${(after ?? before)!.type} ${id.slice(1)})`;
  return [kind, iD.utilDisplayName(entity), number].filter(Boolean).join(' ');
}

function linesFor(editor: Editor, { own, theirs }: Part, clash: Clash): string[] {
  const { iD } = editor;
  const user = theirs?.user ?? '?';
  const t = editor.translator(UPLOAD_MESSAGES);
  const theirChanges = (): string[] => {
    if (!theirs || isDeleted(theirs)) return [];
    const ofTags = iD.utilTagDiff(own.before!.tags, theirs.tags).map(({ display }) => display);
    const isMoved = !isAtSamePlace(own.before!, theirs);
    return isMoved ? [t('upload.conflict.moved', { user }), ...ofTags] : ofTags;
  };
  if (clash.about === 'changed' || clash.about === 'transferred') {
    return [t(`upload.conflict.${clash.about}`, { user }), ...theirChanges()];
  }
  const { tag = '', local = '', remote = '' } = clash.about === 'tags' ? clash : {};
  const text = iD.t(`merge_remote_changes.conflict.${clash.about}`, { user, tag, local, remote });
  return [text, ...(clash.about === 'deleted' ? theirChanges() : [])];
}

/** The texts for the mapper's side and for theirs. */
function labelsFor({ iD }: Editor, clashing: Part[]): [string, string] {
  // A removal says more about the choice than a clash in the host's tags beside it.
  const areAll = (about: Clash['about']): boolean =>
    clashing.every(
      ({ clashes }) =>
        clashes.every((clash) => [about, 'tags'].includes(clash.about)) &&
        (clashes.length === 0 || clashes.some((clash) => clash.about === about)),
    );
  if (areAll('deleted')) return [iD.t('save.conflict.restore'), iD.t('save.conflict.delete')];
  const mine = areAll('changed') ? 'operations.delete.title' : 'save.conflict.keep_local';
  return [iD.t(mine), iD.t('save.conflict.keep_remote')];
}

/** A conflict is named after what the mapper knows it by: a way, say, and not one of its corners. */
function describe(editor: Editor, { parts }: Conflict): { main: Part; lines: string[] } {
  const clashing = parts.filter(({ clashes }) => clashes.length > 0);
  const main = clashing.find(isTagged) ?? parts.find(isTagged) ?? clashing[0]!;
  const lines = clashing.flatMap((part) => {
    const texts = part.clashes.flatMap((clash) => linesFor(editor, part, clash));
    return part === main ? texts : `${nameOf(editor, part)}: ${texts.join(' ')}`;
  });
  const bound = parts.filter(
    (part) =>
      part !== main && !clashing.includes(part) && (isTagged(part) || part.own.id[0] !== 'n'),
  );
  if (bound.length > 0) {
    const names = bound.map((part) => nameOf(editor, part)).join(', ');
    lines.push(editor.translator(UPLOAD_MESSAGES)('upload.conflict.bound', { names }));
  }
  return { main, lines };
}

/** One showing of the screen. The map previews each choice in a step that `close` takes back. */
export class ConflictScreen {
  readonly list: ShownConflict[];
  /** Theirs, until the mapper says otherwise. */
  readonly choices = new Map<string, Side>();
  readonly #editor: Editor;
  readonly #conflicts: Conflict[];
  readonly #latest: ReadonlyMap<string, MapObject>;
  readonly #own: Graph;

  constructor(editor: Editor, conflicts: Conflict[], latest: ReadonlyMap<string, MapObject>) {
    this.#editor = editor;
    this.#conflicts = conflicts;
    this.#latest = latest;
    this.#own = editor.context.graph();
    this.list = conflicts.map((conflict) => this.#shown(conflict));
    // eslint-disable-next-line no-restricted-syntax -- A place for the preview, and no edit.
    editor.context.history().perform((graph) => graph);
    this.#sidebar()?.classList.add('shows-conflicts');
  }

  /** As a press of its Cancel button. iD leaves the screen up when the mode changes under it. */
  cancel(): void {
    this.#sidebar()?.querySelector<HTMLElement>(SELECTORS.cancelConflicts)?.click();
  }

  close(): void {
    this.#editor.context.history().pop();
    this.#sidebar()?.classList.remove('shows-conflicts');
  }

  #sidebar(): Element | null {
    return this.#editor.context.container().node().querySelector(SELECTORS.sidebar);
  }

  #shown(conflict: Conflict): ShownConflict {
    const { main, lines } = describe(this.#editor, conflict);
    const labels = labelsFor(this.#editor, conflict.parts);
    const choices = (['mine', 'theirs'] as const).map((side, place) => ({
      // iD takes this for the object's id, and also ticks the choice whose id is `chosen`. Two
      // boxed strings serve for both.
      id: new String(main.own.id),
      text: labels[place]!,
      action: (): void => {
        this.choices.set(conflict.key, side);
        // eslint-disable-next-line no-restricted-syntax -- Only the preview.
        this.#editor.context.history().replace(() => this.#preview());
      },
    }));
    this.choices.set(conflict.key, 'theirs');
    return {
      id: main.own.id,
      name: nameOf(this.#editor, main),
      details: lines.map((line) => (item) => item.node().append(html('span', {}, line))),
      chosen: choices[1]!.id,
      choices,
    };
  }

  #preview(): Graph {
    const { iD } = this.#editor;
    const put = (graph: Graph, object: MapObject): Graph => graph.replace(iD.createEntity(object));
    let graph = this.#own;
    for (const { key, parts } of this.#conflicts) {
      if (this.choices.get(key) === 'mine') continue;
      for (const { theirs } of parts) {
        if (!theirs || isDeleted(theirs)) continue;
        const missing = (theirs.nodes ?? []).filter((id) => !graph.hasEntity(id));
        const nodes = missing.map((id) => this.#latest.get(id));
        if (nodes.every((node) => node?.loc))
          graph = [...(nodes as MapObject[]), theirs].reduce(put, graph);
      }
    }
    return graph;
  }
}
