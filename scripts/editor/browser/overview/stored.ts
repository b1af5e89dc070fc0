import type { Editor } from '../page/editor.js';

export type StorageTrouble = 'unreadable' | 'full';

export interface Format<Content> {
  name: string;
  /** To be raised, with a migration in `read`, when what is stored changes shape. */
  version: number;
  empty(): Content;
  isValid(content: unknown): content is Content;
}

/** Something that the browser keeps for one map, as `{ version, content }` in JSON. */
export class Stored<Content> {
  trouble?: StorageTrouble;
  readonly #prefs: Editor['iD']['prefs'];
  readonly #key: string;
  readonly #format: Format<Content>;
  #text: string | null = null;
  #content: Content;

  constructor({ iD, settings }: Pick<Editor, 'iD' | 'settings'>, format: Format<Content>) {
    this.#prefs = iD.prefs;
    this.#key = `${format.name} ${settings.mapId}`;
    this.#format = format;
    this.#content = format.empty();
  }

  /** Looks at the storage each time, because another tab may have written to it. */
  read(): Content {
    const text = this.#prefs(this.#key) || null;
    if (text === this.#text) return this.#content;
    this.#text = text;
    const content = text === null ? this.#format.empty() : this.#parse(text);
    if (content === undefined) {
      // It may be a later release's, so it is set aside and not just overwritten.
      this.#prefs(`${this.#key} (unreadable)`, text);
      this.trouble = 'unreadable';
    }
    return (this.#content = content ?? this.#format.empty());
  }

  /** If the storage is full, the change still holds until the page is closed. */
  update(change: (content: Content) => Content): void {
    this.#content = change(this.read());
    const text = JSON.stringify({ version: this.#format.version, content: this.#content });
    if (this.#prefs(this.#key, text)) this.#text = text;
    else this.trouble = 'full';
  }

  #parse(text: string): Content | undefined {
    try {
      const { version, content } = JSON.parse(text);
      return version === this.#format.version && this.#format.isValid(content)
        ? content
        : undefined;
    } catch {
      return undefined;
    }
  }
}
