import {
  DEVICE_KEY,
  DEVICE_VALUE,
  DIRECTION_KEYS,
  isSharedNode,
  KIND_KEY,
  ownDirectionKeys,
} from '../../../tagging/index.js';
import type { Entity, FormField, LoadedField } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { adaptDeviceForm, addFieldType, type DeviceForm } from '../page/form.js';
import { Compass } from './compass.js';
import { valueIn, type DirectionEdit, type Slot } from './edit.js';
import type { CompassTexts } from './messages.js';
import { hasLens, slotOf } from './slots.js';

const isDirectionField = (field: LoadedField): boolean =>
  DIRECTION_KEYS.some((key) => key === field.key);

/** The compass fields of one form: all that were made, and those that apply now. */
interface Compasses {
  made: Map<string, FormField>;
  current: FormField[];
}

/**
 * Puts one compass in place of a device's direction fields, whatever their type. It edits the key
 * that each device has. Only a device with both keys gets a second.
 */
export function installCompassField(editor: Editor, t: CompassTexts, edit: DirectionEdit): void {
  const { context, iD } = editor;
  const forms = new WeakMap<object, Compasses>();
  const slotsOf = new WeakMap<FormField, Slot[]>();

  addFieldType(
    editor,
    'compass',
    (field) => new Compass(editor, t, edit, field.domId),
    (compass, field) => compass.show(slotsOf.get(field) ?? [], field),
  );

  function makeField(source: LoadedField, id: string, entityIDs: string[]): FormField {
    const slots = (): Slot[] => slotsOf.get(field) ?? [];
    const definition = {
      ...iD.presetManager.field(source.id)!,
      id,
      type: 'compass',
      default: undefined,
      prerequisiteTag: undefined,
      allKeys: () => slots().map((slot) => slot.key),
    };
    const replaceValues = (valueFor: (slot: Slot) => string | undefined): void => {
      edit.write(slots(), valueFor);
      edit.finish();
    };
    // The buttons in the label. iD would apply them to every key on every device, a host's too.
    const field: FormField = iD
      .uiField(context, definition, entityIDs, { show: false })
      .on('change', () => replaceValues(() => undefined))
      .on('revert', () => replaceValues((slot) => valueIn(context.history().base(), slot)));
    return field;
  }

  /** A camera on a bank has the bank's form, which lacks the fields of the camera's preset. */
  function borrowedFields({ tags, loc }: Entity): LoadedField[] {
    const own = { [DEVICE_KEY]: DEVICE_VALUE, [KIND_KEY]: tags[KIND_KEY] ?? '' };
    const preset = iD.presetManager.matchTags(own, 'point', loc);
    return [...preset.fields(loc), ...preset.moreFields(loc)].filter(isDirectionField);
  }

  function choose(replaced: FormField[], form: DeviceForm, { made }: Compasses): FormField[] {
    const { devices } = form;
    const borrows = !form.hasDevicePresets && devices.every((device) => hasLens(device, editor));
    const sources = borrows ? [...replaced, ...borrowedFields(devices[0]!)] : replaced;
    if (sources.length === 0) return [];

    const fieldFor = (role: string, slots: Slot[], isWanted: boolean): FormField => {
      const source = sources.find(({ key }) => key === slots[0]?.key) ?? sources[0]!;
      const id = `${source.id}/${role}`;
      const field = made.get(id) ?? makeField(source, id, form.entityIDs);
      made.set(id, field);
      slotsOf.set(field, slots);
      if (isWanted || slots.some((slot) => valueIn(context.graph(), slot))) field.show();
      return field;
    };
    // iD shows a field for any value, but on a shared node that value may be the host's.
    const isOffered =
      replaced.some((field) => field.isShown() && field.isAllowed()) &&
      devices.every((device) => hasLens(device, editor) || !isSharedNode(device.tags));
    const first = devices.map((device) => slotOf(device, editor));
    const second = devices.flatMap(({ id, tags }) =>
      ownDirectionKeys(tags)
        .slice(1)
        .map((key) => ({ id, key })),
    );
    return [
      fieldFor('compass', first, borrows || isOffered),
      ...(second.length > 0 ? [fieldFor('second-compass', second, true)] : []),
    ];
  }

  adaptDeviceForm(editor, 'compass', (fields, form) => {
    // In a host's form, `direction` is the host's field.
    const replaced = fields.filter(
      (field) => isDirectionField(field) && (form.hasDevicePresets || field.key !== 'direction'),
    );
    const known = forms.get(form.identity);
    const compasses = known ?? { made: new Map(), current: [] };
    forms.set(form.identity, compasses);
    // Emptying the text to type another value must not change the key.
    if (!known || !edit.isOpen) compasses.current = choose(replaced, form, compasses);

    const others = fields.filter((field) => !replaced.includes(field));
    const place = replaced[0] ? fields.indexOf(replaced[0]) : others.length;
    return others.toSpliced(place, 0, ...compasses.current);
  });
}
