import { html, setAttributes, svg } from '../../../support/browser/elements.js';
import type { LoadedField } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasKeyboard } from '../page/keyboard.js';
import { Aim, type Reading } from './aim.js';
import { BUTTONS, REMOVE, type CompassButton } from './buttons.js';
import { Dial } from './dial.js';
import type { DirectionEdit, Slot } from './edit.js';
import { headingButton } from './heading/button.js';
import type { CompassTexts } from './messages.js';
import { describeSector } from './words.js';

const HINT = hasKeyboard ? 'compass.hint' : 'compass.hint-touch';

/** The body of a direction field: the dial, the value as text and in words, and the buttons. */
export class Compass {
  readonly element: HTMLElement;
  readonly input: HTMLInputElement;
  readonly #editor: Editor;
  readonly #t: CompassTexts;
  readonly #aim: Aim;
  readonly #dial: Dial;
  readonly #words: HTMLElement;
  readonly #heading: HTMLButtonElement;
  readonly #buttons = new Map<CompassButton, HTMLElement>();
  #placeholder = '';

  constructor(editor: Editor, t: CompassTexts, edit: DirectionEdit, inputId: string) {
    this.#editor = editor;
    this.#t = t;
    this.#aim = new Aim(editor, edit);
    this.#dial = new Dial(this.#aim, t, {
      activate: () => this.#draw(),
      remove: () => {
        this.#click(REMOVE);
        this.#dial.focus();
      },
    });
    this.#words = html('div', { class: 'compass-words', id: `${inputId}-words`, role: 'status' });
    this.input = this.#textInput(inputId);
    this.#heading = headingButton(editor, this.#aim, (degrees) => this.#dial.point(degrees));
    this.element = html(
      'div',
      { class: 'compass' },
      this.#heading,
      html('div', { class: 'form-field-input-wrap form-field-input-text' }, this.input),
      this.#dial.element,
      this.#words,
      html('div', { class: 'compass-buttons' }, ...BUTTONS.map((button) => this.#button(button))),
    );
    // iD takes the space bar for a click on the map.
    this.element.addEventListener(
      'keydown',
      (event) => event.key === ' ' && event.stopPropagation(),
    );
  }

  show(slots: readonly Slot[], field: LoadedField): void {
    this.#aim.slots = slots;
    this.#placeholder = field.placeholder();
    // The field's label would also read out its buttons.
    setAttributes(this.input, { 'aria-label': field.title() });
    this.#draw();
  }

  /** The text is stored as typed. Reading `90,270` one way or the other is for the checks to offer. */
  #textInput(id: string): HTMLInputElement {
    const input = html('input', {
      id,
      type: 'text',
      dir: 'ltr',
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: false,
      'aria-describedby': this.#words.id,
    });
    let hasTyped = false;
    const commit = (): void => {
      if (!hasTyped) return;
      hasTyped = false;
      this.#aim.setText(this.#editor.context.cleanTagValue(input.value));
      this.#aim.edit.finish();
    };
    input.addEventListener('input', () => {
      hasTyped = true;
      this.#aim.setText(input.value);
    });
    input.addEventListener('change', commit);
    input.addEventListener('blur', commit);
    return input;
  }

  #button(button: CompassButton): HTMLElement {
    const label = this.#t(`compass.${button.id}`);
    const element = html(
      'button',
      { type: 'button', class: `compass-${button.id}`, title: label, 'aria-label': label },
      svg('svg', { viewBox: '0 0 20 20', 'aria-hidden': true }, svg('path', { d: button.icon })),
    );
    element.addEventListener('click', () => this.#click(button));
    this.#buttons.set(button, element);
    return element;
  }

  #click(button: CompassButton): void {
    const { sectors } = this.#aim.read();
    const result = button.result(sectors, this.#dial.active);
    if (!result) return;
    if (button.id === 'add') this.#dial.active = sectors.length;
    this.#aim.setSectors(result);
    this.#aim.edit.finish();
  }

  #draw(): void {
    const reading = this.#aim.read();
    this.#drawText(reading.values);
    this.#dial.draw();
    this.#drawWords(reading);
    this.#heading.disabled = !reading.canAim;
    for (const [button, element] of this.#buttons) {
      const applies = reading.canAim && button.result(reading.sectors, this.#dial.active);
      // Unlike `disabled`, this lets a button keep the focus when its last click uses it up.
      setAttributes(element, { 'aria-disabled': !applies });
    }
  }

  #drawText(values: string[]): void {
    const { iD } = this.#editor;
    const isMixed = values.length > 1;
    const text = isMixed ? '' : (values[0] ?? '');
    if (this.input.value !== text) this.input.value = text;
    this.input.classList.toggle('mixed', isMixed);
    this.input.title = isMixed ? values.filter(Boolean).join('\n') : '';
    this.input.placeholder = isMixed
      ? iD.t('inspector.multiple_values')
      : this.#placeholder || iD.t('inspector.unknown');
  }

  #drawWords({ sectors, differing, unreadable, canAim }: Reading): void {
    const t = this.#t;
    const line = (text: string, kind: string): HTMLElement => html('p', { class: kind }, text);
    const lines = sectors.map((sector, index) =>
      line(describeSector(sector, t), index === this.#dial.active ? 'current' : 'other'),
    );
    if (differing) lines.push(line(t('compass.mixed'), 'note'));
    else if (canAim && sectors.length === 0) lines.push(line(t(HINT), 'note'));
    const [value] = unreadable;
    if (value !== undefined) lines.push(line(t('compass.unreadable', { value }), 'unreadable'));

    // Screen readers read out whatever is replaced here.
    const words = html('div', {}, ...lines);
    if (!words.isEqualNode(this.#words.firstChild)) this.#words.replaceChildren(words);
  }
}
