import type { Vocabulary } from '../../../tagging/index.js';
import { commit } from '../edits/commit.js';
import type { Entity, Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import type { Edit, Lookup, MapObject } from './objects.js';
import { tagTransfers } from './steps.js';

function plain(entity: Entity | undefined): MapObject | undefined {
  if (!entity) return undefined;
  const { id, type, version, tags, loc, nodes, members } = entity as MapObject;
  return {
    id,
    type,
    version,
    tags,
    ...(loc && { loc }),
    ...(nodes && { nodes }),
    ...(members && { members }),
  };
}

/** iD's unsaved edits, as plain data. */
export class LocalEdits {
  readonly #editor: Editor;
  #discardedKeys = {};

  constructor(editor: Editor) {
    this.#editor = editor;
    editor.onInit(() => {
      editor.iD.fileFetcher.get<object>('discarded').then(
        (keys) => (this.#discardedKeys = keys),
        // Like iD, upload such tags as they are if their list is missing.
        () => {},
      );
    });
  }

  get vocabulary(): Vocabulary {
    return this.#editor.vocabulary;
  }

  /** An object as it came from the server. */
  readonly loaded: Lookup = (id) => plain(this.#editor.context.history().base().hasEntity(id));

  /** An object with the edits, unless they deleted it. */
  readonly edited: Lookup = (id) => plain(this.#editor.context.hasEntity(id));

  /** The edits as iD would upload them. */
  read(): Edit[] {
    const { context, iD } = this.#editor;
    const history = context.history();
    const head = iD.actionDiscardTags(history.difference(), this.#discardedKeys)(context.graph());
    const saved = history.toJSON();
    const steps = saved ? tagTransfers(saved, this.loaded) : [];
    const transfersOf = (id: string): string[] =>
      steps.flatMap((ids, place) => (ids.includes(id) ? `step ${place}` : []));
    return Object.entries(iD.coreDifference(history.base(), head).changes()).map(
      ([id, { base, head }]) => ({
        id,
        before: plain(base),
        after: plain(head),
        transfers: transfersOf(id),
      }),
    );
  }

  /** Forgets what could be redone, and returns the place in the history of the last undo step. */
  markStep(): number {
    const history = this.#editor.context.history();
    // eslint-disable-next-line no-restricted-syntax -- Changes nothing, and is taken off at once.
    history.perform((graph) => graph);
    history.pop();
    const { stack = [] } = history.toJSON() ?? {};
    return stack.findLastIndex(({ annotation }) => annotation);
  }

  /** Starts again from the server's map, as iD does after a save, with an undo step for each group. */
  restart(groups: Edit[][], annotation: string): void {
    const { context, iD } = this.#editor;
    // iD cannot hold a way without its nodes.
    const known = groups
      .flat()
      .flatMap(({ id, before, after }) => [id, ...(before?.nodes ?? []), ...(after?.nodes ?? [])])
      .flatMap((id) => context.history().base().hasEntity(id) ?? []);
    const edited = context.graph();
    const apply = (graph: Graph, { id, after }: Edit): Graph =>
      after ? graph.replace(edited.entity(id)) : graph.remove(graph.entity(id));

    if (context.mode()?.id !== 'browse') context.enter(iD.modeBrowse(context));
    context.flush();
    if (known.length > 0) context.history().merge(known);
    for (const group of groups)
      commit(this.#editor, {
        action: (graph) => group.reduce(apply, graph),
        annotation,
        isMeant: true,
      });
  }
}

/** iD keeps these for the next save screen, also over a reload. */
export function forgetComment({ iD }: Editor): void {
  for (const key of ['comment', 'hashtags', 'source']) iD.prefs(key, null);
}

/** Forgets a comment and its hashtags. The sources, and words written since, are for later edits too. */
export function forgetSentComment({ iD }: Editor, sent: string): void {
  if (iD.prefs('comment')?.trim() === sent) iD.prefs('comment', null);
  // iD finds those again that a new comment has too.
  const others = (iD.prefs('hashtags') ?? '').split(';').filter((tag) => !sent.includes(tag));
  iD.prefs('hashtags', others.join(';') || null);
}
