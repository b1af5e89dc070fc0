import { html } from '../../../support/browser/elements.js';
import { deviceAlone, fold, MODEL_KEY, wikidataKey } from '../../../tagging/index.js';
import type { ComboboxOption, Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { localOperators, rememberOperator } from './local-operators.js';
import { knownNames, modelsFor, OPERATOR_KEY, type KnownName } from './names.js';

export interface NameTarget {
  key: string;
  devices: readonly Entity[];
  /** The field's own list, if it has one. */
  options?: readonly string[];
  change(tags: Record<string, string | undefined>): void;
}

/**
 * Those with every typed word in a name: the `local` ones in their order, then those that begin
 * with the text. A name that may be from anywhere is offered only once it is asked for.
 */
function matching(known: readonly KnownName[], local: string[], typed: string): KnownName[] {
  const words = typed.split(/\s+/).map(fold);
  const rank = ({ name, unplaced }: KnownName): number =>
    Number(!fold(name).startsWith(fold(typed))) + (unplaced ? 2 : 0);
  const first = local.map(
    (name) => known.find((each) => each.name === name) ?? { name, terms: [] },
  );
  const others = known
    .filter(({ name, unplaced }) => !local.includes(name) && !(unplaced && typed.length < 2))
    .sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
  return [...first, ...others].filter(({ name, terms }) =>
    [name, ...terms].map(fold).some((text) => words.every((word) => text.includes(word))),
  );
}

/** A text box with suggestions. It never completes a name by itself, and writes only a whole one. */
export class NameInput {
  readonly element: HTMLElement;
  readonly input: HTMLInputElement;
  readonly #editor: Editor;
  #target?: NameTarget;
  /** The text that the tags last gave the box. Anything else in it is the mapper's. */
  #shown = '';

  constructor(editor: Editor, inputId: string) {
    const { context, iD } = editor;
    this.#editor = editor;
    const input = html('input', {
      id: inputId,
      type: 'text',
      dir: 'auto',
      autocomplete: 'off',
      spellcheck: false,
    });
    this.input = input;
    this.element = html('div', { class: 'form-field-input-wrap form-field-input-combo' }, input);
    input.addEventListener('change', () => this.#commit());
    input.addEventListener('blur', () => this.#commit());

    const combobox = iD
      .uiCombobox(context, 'known-names')
      .canAutocomplete(false)
      .fetcher((typed, show) => show(this.#options(typed)))
      .on('accept', (option?: ComboboxOption) => this.#commit(option?.wikidata));
    combobox(context.container().select(() => input));
  }

  show(target: NameTarget, placeholder: string): void {
    const { iD, vocabulary } = this.#editor;
    this.#target = target;
    const values = [
      ...new Set(target.devices.map(({ tags }) => deviceAlone(tags, vocabulary)[target.key] ?? '')),
    ];
    const isMixed = values.length > 1;
    const text = isMixed ? '' : (values[0] ?? '');
    // The form is also redrawn when more of the map arrives, which must not undo the typing.
    if (text !== this.#shown) this.input.value = text;
    this.#shown = text;
    this.input.classList.toggle('mixed', isMixed);
    this.input.title = isMixed ? values.filter(Boolean).join('\n') : '';
    this.input.placeholder = isMixed
      ? iD.t('inspector.multiple_values')
      : placeholder || iD.t('inspector.unknown');
  }

  #options(typed: string): ComboboxOption[] {
    if (!this.#target) return [];
    const { key, devices, options } = this.#target;
    const known =
      key === MODEL_KEY
        ? modelsFor(this.#editor, devices, options)
        : knownNames(this.#editor, key, devices);
    const local = key === OPERATOR_KEY ? localOperators(this.#editor, devices) : [];
    return matching(known, local, typed).map(({ name, wikidata }) => ({
      value: name,
      title: wikidata ? `${wikidataKey(key)}=${wikidata}` : `${key}=${name}`,
      wikidata,
    }));
  }

  /** A suggestion that is chosen brings its id even if the name was there already. */
  #commit(chosenId?: string): void {
    if (!this.#target || (this.input.value === this.#shown && !chosenId)) return;
    const { key, change } = this.#target;
    this.input.value = this.#editor.context.cleanTagValue(this.input.value);
    if (key === OPERATOR_KEY && this.input.value) rememberOperator(this.#editor, this.input.value);
    change({
      [key]: this.input.value || undefined,
      ...(chosenId && { [wikidataKey(key)]: chosenId }),
    });
  }
}
