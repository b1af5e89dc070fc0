import type { DirectionKey } from '../../../tagging/index.js';
import { inTurn } from '../edits/actions.js';
import { commit } from '../edits/commit.js';
import type { Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import type { CompassTexts } from './messages.js';

/** Where one device keeps its direction. */
export interface Slot {
  id: string;
  key: DirectionKey;
}

interface Step {
  before: Graph;
  after: Graph;
  slots: readonly Slot[];
}

export function valueIn(graph: Graph, { id, key }: Slot): string | undefined {
  return graph.hasEntity(id)?.tags[key];
}

/**
 * Writes directions to iD's history. Everything written until `finish` is one undo step. iD's own
 * way to do that for fields would join a drag to the typing that came before it.
 */
export class DirectionEdit {
  readonly #editor: Editor;
  readonly #t: CompassTexts;
  #isOpen = false;
  #step?: Step;

  constructor(editor: Editor, t: CompassTexts) {
    this.#editor = editor;
    this.#t = t;
    editor.context.on('exit.direction-edit', () => this.#close());
  }

  /** Whether the mapper is in the middle of a drag, a held key or typing. */
  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Gives each slot its value. An empty value removes the tag. */
  write(slots: readonly Slot[], valueFor: (slot: Slot) => string | undefined): void {
    const { context, iD } = this.#editor;
    const graph = context.graph();
    const actions = slots.flatMap((slot) => {
      const entity = graph.hasEntity(slot.id);
      const value = valueFor(slot) || undefined;
      if (!entity || entity.tags[slot.key] === value) return [];
      const tags = { ...entity.tags };
      if (value === undefined) delete tags[slot.key];
      else tags[slot.key] = value;
      return iD.actionChangeTags(slot.id, tags);
    });
    if (actions.length === 0) return;

    const step = this.#ownStep();
    this.#isOpen = true;
    commit(this.#editor, {
      action: inTurn(...actions),
      annotation: this.#t('compass.annotation'),
      joinsLastStep: step !== undefined,
      isUnfinished: true,
    });
    this.#step = { before: step?.before ?? graph, after: context.graph(), slots };
  }

  /** Ends the undo step, and drops it if the mapper ended where they began. */
  finish(): void {
    const step = this.#ownStep();
    this.#end(
      step?.slots.every((slot) => valueIn(step.before, slot) === valueIn(step.after, slot)),
    );
  }

  cancel(): void {
    this.#end(this.#ownStep() !== undefined);
  }

  /** Our step, unless something else has been done or undone since. */
  #ownStep(): Step | undefined {
    return this.#step?.after === this.#editor.context.graph() ? this.#step : undefined;
  }

  #end(dropStep = false): void {
    if (!this.#isOpen) return;
    const { context } = this.#editor;
    this.#close();
    if (dropStep) context.pop();
    void context.validator().validate();
  }

  #close(): void {
    this.#isOpen = false;
    this.#step = undefined;
  }
}
