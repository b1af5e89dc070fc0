// Lets a feature swap the fields of iD's form for its own. It happens as the form is drawn, so it
// holds for any pack, for reloaded ones, and for presets that name-suggestion-index derives.
import type { Field } from '../../pack/types.js';
import { isDevice as hasDeviceTags, type Tags } from '../../tagging/index.js';
import type { Editor } from './editor.js';
import type { Entity, LoadedPreset, Selection, Vec2 } from './id.js';

/** A field as iD holds it. */
export interface LoadedField extends Omit<Field, 'type' | 'placeholder'> {
  id: string;
  type: string;
  title(): string;
  placeholder(): string;
  allKeys(): string[];
}

/** Takes the tags to set on `change`, and the keys to put back on `revert`. */
type FieldListener = (argument: object) => void;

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

interface Form {
  entityIDs: string[];
  presets: LoadedPreset[];
  state: string;
  /** Stays the same until the selection or its presets change. */
  identity: object;
  /** The selection's tags, with an array wherever they differ. */
  tags: object;
}

export interface DeviceForm extends Form {
  devices: Entity[];
  /** False where a device is shown as what it shares its node with, such as a bank. */
  hasDevicePresets: boolean;
}

declare module './id.js' {
  interface Hooks {
    formFields?: (fields: FormField[], form: Form) => FormField[];
  }
  interface ID {
    uiFields: Record<string, (field: FormField) => FieldBody>;
    uiField(context: Context, field: LoadedField, ids: string[], options: object): FormField;
  }
  interface LoadedPreset {
    fields(loc?: Vec2): LoadedField[];
    moreFields(loc?: Vec2): LoadedField[];
  }
  interface PresetManager {
    field(id: string): LoadedField | undefined;
  }
  interface Context {
    cleanTagValue(value: string): string;
    maxCharsForTagValue(): number;
  }
}

export function isDevice<T extends { tags: Tags }>(thing: T | undefined): thing is T {
  return thing !== undefined && hasDeviceTags(thing.tags);
}

/** Has `adapt` choose the fields each time that the form of a selection of devices is drawn. */
export function adaptDeviceForm(
  { context, hooks }: Editor,
  adapt: (fields: FormField[], form: DeviceForm) => FormField[],
): void {
  const earlier = hooks.formFields;
  hooks.formFields = (stockFields, form) => {
    const fields = earlier?.(stockFields, form) ?? stockFields;
    const devices = form.entityIDs.map((id) => context.hasEntity(id));
    if (devices.length === 0 || !devices.every(isDevice)) return fields;
    const hasDevicePresets = form.presets.every(isDevice);
    return adapt(fields, { ...form, devices, hasDevicePresets }).map((field) =>
      fields.includes(field) ? field : field.state(form.state).tags(form.tags),
    );
  };
}

/**
 * Adds a field type whose body is one widget. iD makes its fields anew whenever the preset changes,
 * even in the middle of a drag, but keeps their elements; so the widget stays with the element.
 */
export function addFieldType<Widget extends { element: Element; input: HTMLElement }>(
  { iD }: Editor,
  type: string,
  create: (field: FormField) => Widget,
  update: (widget: Widget, field: FormField) => void,
): void {
  const widgets = new WeakMap<Element, Widget>();
  iD.uiFields[type] = (field) => {
    let widget: Widget | undefined;
    const draw = (selection: Selection): void => {
      const parent = selection.node();
      widget = widgets.get(parent) ?? create(field);
      if (!widgets.has(parent)) parent.append(widget.element);
      widgets.set(parent, widget);
      update(widget, field);
    };
    const body: FieldBody = Object.assign(draw, {
      on: () => body,
      tags: () => {},
      focus: () => widget?.input.focus(),
    });
    return body;
  };
}
