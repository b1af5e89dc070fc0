// What iD draws around the map.
import type { Field } from '../../../../pack/types.js';
import type { Dispatcher, Selection } from './context.js';
import type { LoadedPreset } from './presets.js';

export interface Flash {
  (): void;
  duration(milliseconds: number): Flash;
  label(draw: (selection: Selection) => void): Flash;
}

export interface Sidebar {
  showPresetList(): void;
  expand(): void;
}

export interface Ui {
  ensureLoaded(): Promise<void>;
  onResize(): void;
  sidebar: Sidebar;
  flash: Flash;
  togglePanes(pane?: Selection): void;
}

export interface Tooltip {
  (selection: Selection): void;
  placement(side: string): Tooltip;
  title(text: () => (selection: Selection) => void): Tooltip;
  keys(keys: string[]): Tooltip;
  scrollContainer(selection: Selection): Tooltip;
}

export interface Loading {
  (container: Selection): void;
  message(text: string): Loading;
  blocking(is: boolean): Loading;
  close(): void;
}

export interface HelpPage {
  title(selection: Selection): void;
  _title: string;
  /** HTML. */
  content: string;
}

/** A field as iD holds it. */
export interface LoadedField extends Omit<Field, 'type' | 'placeholder'> {
  id: string;
  type: string;
  title(): string;
  placeholder(): string;
  allKeys(tags?: object): string[];
}

/** Takes the tags to set on `change`, and the keys to put back on `revert`. */
export type FieldListener = (argument: object, onInput?: boolean) => void;

/** A field in the form of one selection. */
export interface FormField extends LoadedField {
  domId: string;
  on(event: 'change' | 'revert'): FieldListener;
  on(event: 'change' | 'revert', listener: FieldListener): FormField;
  isShown(): boolean;
  isAllowed(): boolean;
  show(): void;
  state(state: string): FormField;
  tags(tags: object): FormField;
}

/** What a field type returns: a function that draws the part below the label. */
export interface FieldBody {
  (selection: Selection): void;
  on(): FieldBody;
  tags(): void;
  focus(): void;
}

export interface Form {
  fields: FormField[];
  entityIDs: string[];
  presets: LoadedPreset[];
  state: string;
  /** Stays the same until the selection or its presets change. */
  identity: object;
  /** The selection's tags, with an array wherever they differ. */
  tags: object;
}

export interface FormSection {
  entityIDs(ids: string[]): void;
  render(body: Selection): void;
}

export interface FieldList {
  (selection: Selection): void;
  fieldsArr(fields: FormField[]): FieldList;
}

/** `field`: a name entered in the form. `text`: one half typed, or typed among the raw tags. */
export type EditKind = 'field' | 'text' | 'preset' | 'revert';

export interface ComboboxOption {
  value: string;
  title: string;
  wikidata?: string;
}

export interface Combobox extends Dispatcher {
  (input: Selection): void;
  canAutocomplete(can: boolean): Combobox;
  fetcher(fetch: (typed: string, show: (options: ComboboxOption[]) => void) => void): Combobox;
}
