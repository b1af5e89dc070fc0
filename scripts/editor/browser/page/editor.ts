import type { Vocabulary } from '../../../tagging/index.js';
import type { PagePack, PageSettings } from '../../page-data.js';
import { hooksSetOnce } from '../id/hooks.js';
import type { Context, Hooks, ID } from '../id/types/index.js';

export type Translate<Id extends string> = (
  id: Id,
  parameters?: Readonly<Record<string, string | number>>,
) => string;

/** Adds one feature. It runs before `context.init()`; `editor.started` tells when that is over. */
export type Install = (editor: Editor) => void;

/** What every feature is given: iD, the pack, and the means to follow changes to the pack. */
export class Editor {
  readonly iD: ID = window.iD;
  readonly hooks: Hooks = hooksSetOnce();
  readonly context: Context = this.iD.coreContext();
  readonly settings: PageSettings;
  /** The pack and its vocabulary are replaced when its author saves: read them at each use. */
  pack: PagePack;
  vocabulary: Vocabulary;
  /** Resolves once iD has its strings and presets, and has drawn its interface. */
  readonly started: Promise<void>;

  #markStarted = (): void => {};
  readonly #initListeners: (() => void)[] = [];
  readonly #packListeners: (() => void)[] = [];

  constructor(settings: PageSettings, pack: PagePack) {
    this.settings = settings;
    this.pack = pack;
    this.vocabulary = pack.vocabulary;
    this.started = new Promise((resolve) => (this.#markStarted = resolve));
  }

  /** Translates the texts of an English catalogue into the mapper's language, where we have it. */
  translator<Id extends string>(english: Readonly<Record<Id, string>>): Translate<Id> {
    return (id, parameters = {}) =>
      (this.#translation(id) ?? english[id]).replace(/\{(\w+)\}/g, (placeholder, name: string) =>
        Object.hasOwn(parameters, name) ? String(parameters[name]) : placeholder,
      );
  }

  /** Calls `listener` once iD has made its history, and before it draws anything. */
  onInit(listener: () => void): void {
    this.#initListeners.push(listener);
  }

  /** Calls `listener` whenever `pack` and `vocabulary` have been replaced. */
  onPackChange(listener: () => void): void {
    this.#packListeners.push(listener);
  }

  replacePack(pack: PagePack): void {
    this.pack = pack;
    this.vocabulary = pack.vocabulary;
    for (const listener of this.#packListeners) listener();
  }

  async start(container: HTMLElement): Promise<void> {
    this.context.assetPath('id/').containerNode(container).init();
    for (const listener of this.#initListeners) listener();
    await this.context.ui().ensureLoaded();
    this.#markStarted();
  }

  #translation(id: string): string | undefined {
    for (const code of this.iD.localizer.localeCodes()) {
      const texts = this.pack.messages[code];
      if (texts && Object.hasOwn(texts, id)) return texts[id];
      // A mapper who prefers English to their next language gets English.
      if (code === 'en') break;
    }
    return undefined;
  }
}
