import { MODEL_KEY, type Tags } from '../../../tagging/index.js';
import type { FormField } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { adaptDeviceForm, addFieldType } from '../page/form.js';
import { hasDevice } from '../page/has-device.js';
import { withLinksUpdated } from './linked-tags.js';
import { NameInput, type NameTarget } from './name-input.js';
import { knownNames, SUGGESTED_KEYS } from './names.js';

/** Every edit that the mapper makes to a device's tags passes through here. */
function keepIdsTrue(editor: Editor): void {
  const { context, hooks } = editor;
  /** By entity, its tags whenever an id was taken away, so that retyping a name brings it back. */
  const formerTags = new Map<string, Tags[]>();
  void editor.started.then(() =>
    context.history().on('reset.suggestions', () => formerTags.clear()),
  );

  hooks.tagsEdited = (entity, after, kind) => {
    if (!hasDevice(entity) || !hasDevice({ tags: after })) return after;
    const former = formerTags.get(entity.id) ?? [];
    const tags = withLinksUpdated({
      kind,
      before: entity.tags,
      after,
      past: [context.history().base().hasEntity(entity.id)?.tags ?? {}, ...former],
      known: (key) => knownNames(editor, key, [entity]),
    });
    if (Object.keys(after).some((key) => tags[key] !== after[key])) {
      formerTags.set(entity.id, [...former, entity.tags]);
    }
    return tags;
  };
}

/** A pack's own list of models holds those of every maker, so it is replaced too. */
const takesSuggestions = ({ key = '', keys, type, customValues }: FormField): boolean =>
  !keys &&
  SUGGESTED_KEYS.includes(key) &&
  (type === 'text' || (key === MODEL_KEY && type === 'combo' && customValues !== false));

/**
 * Gives suggestions to a field for the maker, the model or the operator. iD locks such a field once
 * it has an id; ours can stay open, since the id follows the name.
 */
function suggestNames(editor: Editor): void {
  const { context, iD } = editor;
  const replacements = new WeakMap<FormField, FormField>();
  const targets = new WeakMap<FormField, NameTarget>();

  addFieldType(
    editor,
    'knownName',
    (field) => new NameInput(editor, field.domId),
    (input, field) => input.show(targets.get(field)!, field.placeholder()),
  );

  adaptDeviceForm(editor, 'known-names', (fields, { devices, entityIDs, hasDevicePresets }) =>
    fields.map((stock) => {
      const { key = '' } = stock;
      if (!hasDevicePresets || !takesSuggestions(stock)) return stock;
      const definition = {
        ...iD.presetManager.field(stock.id)!,
        id: `${stock.id}/suggested`,
        type: 'knownName',
        allKeys: stock.allKeys,
      };
      const field =
        replacements.get(stock) ??
        iD
          .uiField(context, definition, entityIDs, { show: stock.isShown() })
          .on('change', stock.on('change'))
          .on('revert', stock.on('revert'));
      replacements.set(stock, field);
      targets.set(field, { key, devices, options: stock.options, change: stock.on('change') });
      return field;
    }),
  );
}

/** Suggests operators, makers and models, and keeps each name's Wikidata id true to it. */
export function installSuggestions(editor: Editor): void {
  keepIdsTrue(editor);
  suggestNames(editor);
}
