import { readDevice, MODEL_KEY, type Vocabulary } from '../../../tagging/index.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { adaptDeviceForm } from '../page/form.js';

/** Whether the device can be this model, by its maker and its kind as far as they are known. */
function mayBe({ tags }: Entity, model: string, vocabulary: Vocabulary): boolean {
  const { maker, kind } = readDevice(tags, vocabulary);
  const listed = vocabulary.vendors.flatMap(({ name, models = [] }) =>
    models.filter((each) => each.name === model).map(({ type }) => ({ name, type })),
  );
  // An option that the pack gives to no maker is for any.
  return (
    listed.length === 0 ||
    listed.some(({ name, type }) => (maker ?? name) === name && (kind ?? type) === type)
  );
}

/** The pack's field lists every maker's models. A device's form offers only those that it can be. */
export function narrowModels(editor: Editor): void {
  adaptDeviceForm(editor, 'models', (fields, { devices }) => {
    for (const field of fields.filter(({ key, options }) => key === MODEL_KEY && options)) {
      // Each form has its own copy of a field.
      field.options = editor.iD.presetManager
        .field(field.id)
        ?.options?.filter((model) => devices.every((one) => mayBe(one, model, editor.vocabulary)));
    }
    return fields;
  });
}
