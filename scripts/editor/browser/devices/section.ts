// The top of a device's form: its host, the compass and the buttons. It lies above the issues, so
// that nothing in it moves when one appears or goes.
import { html } from '../../../support/browser/elements.js';
import { devicePresetOf } from '../edits/device-preset.js';
import { hostPanel } from '../hosts/index.js';
import { isNew } from '../id/new-objects.js';
import type { FieldList, FormField, Selection } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { adaptDeviceForm } from '../page/form.js';
import { hasDevice } from '../page/has-device.js';
import { deviceButtons } from './buttons.js';

interface Parts {
  element: HTMLElement;
  host: ReturnType<typeof hostPanel>;
  buttons: ReturnType<typeof deviceButtons>;
  compasses: HTMLElement;
  fieldList: FieldList;
}

const isBearing = (field: FormField): boolean => field.type === 'compass' && field.isShown();

function sectionParts(editor: Editor): Parts {
  const host = hostPanel(editor);
  const buttons = deviceButtons(editor);
  const compasses = html('div', { class: 'device-compasses' });
  // After Enter the next key is a shortcut, and not one more digit of the bearing.
  compasses.addEventListener('keydown', ({ key, target }) => {
    if (key !== 'Enter' || !(target instanceof HTMLInputElement)) return;
    setTimeout(() => buttons.element.querySelector<HTMLElement>('.device-another')?.focus());
  });
  const children = [host.element, compasses, buttons.element];
  const element = html('div', { class: 'section section-device' }, ...children);
  return { element, host, buttons, compasses, fieldList: editor.iD.uiFormFields(editor.context) };
}

export function installSection(editor: Editor): void {
  const { context, hooks } = editor;
  let parts: Parts | undefined;
  let entityIDs: string[] = [];
  /** The device whose form is open, and its preset. */
  let shown: string | undefined;
  /** Whether iD has drawn its fields since this section. It does not while they are folded away. */
  let hasFields = false;

  function drawCompasses(fields: FormField[]): void {
    const { compasses, fieldList } = parts!;
    fieldList.fieldsArr(fields)(context.container().select(() => compasses));
    compasses.hidden = fields.length === 0;
  }

  adaptDeviceForm(editor, 'device-section', (fields, form) => {
    const bearings = fields.filter(isBearing);
    hasFields = true;
    drawCompasses(bearings.map((field) => field.state(form.state).tags(form.tags)));
    return fields.filter((field) => !bearings.includes(field));
  });

  function render(body: Selection): void {
    // When the language changes, iD takes its whole interface apart, our elements too.
    if (!parts || parts.element.parentNode !== body.node()) {
      parts = sectionParts(editor);
      body.node().append(parts.element);
    }
    const { element, host, buttons } = parts;
    const [first, ...others] = entityIDs.map((id) => context.hasEntity(id));
    const device = others.length === 0 && hasDevice(first) ? first : undefined;
    element.hidden = ![first, ...others].every(hasDevice);
    buttons.element.hidden = !device;
    if (device) buttons.show(device.id);
    host.show(device);
    // iD keeps the form scrolled, so the next click would land in whichever field came to lie there.
    const opened = device && `${device.id} ${devicePresetOf(editor, device).id}`;
    if (
      device &&
      isNew(device.id) &&
      opened !== shown &&
      !body.node().contains(document.activeElement)
    )
      body.node().scrollTo(0, 0);
    shown = opened;
    hasFields = false;
    queueMicrotask(() => hasFields || drawCompasses([]));
  }
  hooks.formSections = [{ entityIDs: (ids) => (entityIDs = ids), render }];
}
