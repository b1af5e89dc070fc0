// Lets a feature swap the fields of iD's form for its own. It happens as the form is drawn, so it
// holds for any pack, for reloaded ones, and for presets that name-suggestion-index derives.
import type { Entity, FieldBody, Form, FormField, Selection } from '../id/types/index.js';
import type { Editor } from './editor.js';
import { hasDevice } from './has-device.js';

export interface DeviceForm extends Form {
  devices: Entity[];
  /** False where a device is shown as what it shares its node with, such as a bank. */
  hasDevicePresets: boolean;
}

/** Each works on the fields that those before it have left. */
const ADAPTER_ORDER = ['shared-node', 'compass', 'known-names', 'device-section'] as const;
type AdapterName = (typeof ADAPTER_ORDER)[number];

const adapters = new Map<AdapterName, (form: Form) => Form>();

/** Has `adapt` change each form as it is drawn. */
export function adaptForm({ hooks }: Editor, name: AdapterName, adapt: (form: Form) => Form): void {
  if (adapters.has(name)) throw new Error(`The form has two adapters named ${name}.`);
  adapters.set(name, adapt);
  hooks.formFields ??= (fields, stock) => {
    const form = ADAPTER_ORDER.reduce<Form>(
      (result, each) => adapters.get(each)?.(result) ?? result,
      { ...stock, fields },
    );
    return form.fields.map((field) => field.state(form.state).tags(form.tags));
  };
}

/** Has `adapt` choose the fields each time that the form of a selection of devices is drawn. */
export function adaptDeviceForm(
  editor: Editor,
  name: AdapterName,
  adapt: (fields: FormField[], form: DeviceForm) => FormField[],
): void {
  adaptForm(editor, name, (form) => {
    const devices = form.entityIDs
      .flatMap((id) => editor.context.hasEntity(id) ?? [])
      .filter((entity) => hasDevice(entity) && entity.type === 'node');
    if (devices.length === 0 || devices.length < form.entityIDs.length) return form;
    const hasDevicePresets = form.presets.every(hasDevice);
    return { ...form, fields: adapt(form.fields, { ...form, devices, hasDevicePresets }) };
  });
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
