import { fieldTags } from '../../pack/field-tags.js';
import type { Field, Strings } from '../../pack/types.js';
import { element, type Xml } from '../../support/xml.js';
import type { Localize } from './localize.js';

const CHECK_TYPES = ['check', 'defaultCheck', 'onewayCheck'];
/** Their options are keys, each of which is `yes` or absent. */
const KEY_LIST_TYPES = ['multiCombo', 'manyCombo', 'radio', 'structureRadio'];

function optionText(
  strings: Strings,
  id: string,
  option: string,
  part: 'title' | 'description',
): string | undefined {
  const options = strings.fields[id]?.options ?? {};
  const text = Object.hasOwn(options, option) ? options[option] : undefined;
  return typeof text === 'object' ? text[part] : part === 'title' ? text : undefined;
}

/** One of iD's fields as the nearest of JOSM's controls. */
export function fieldXml(id: string, field: Field, localize: Localize): Xml[] {
  const { keys, tags } = fieldTags(field);
  const label = (fallback: string): ReturnType<Localize> =>
    localize('text', (strings) => strings.fields[id]?.label, fallback);

  if (KEY_LIST_TYPES.includes(field.type) && tags.length === 0) {
    const checks = keys.map((key) => {
      const option = field.options?.find((each) => key === each || key.endsWith(`:${each}`)) ?? key;
      const text = localize('text', (strings) => optionText(strings, id, option, 'title'), option);
      return element('check', { key, ...text });
    });
    return checks.length > 0 ? [element('label', label(id)), ...checks] : [];
  }

  // Where a field has a main key, its other keys are synonyms or are filled in for the mapper.
  const edited = field.key && keys.includes(field.key) ? [field.key] : keys;
  return edited.map((key) => {
    const named = { key, ...(edited.length === 1 ? label(key) : { text: key }) };
    const values = tags.filter((tag) => tag.key === key).map(({ value }) => value);
    if (CHECK_TYPES.includes(field.type)) {
      const [on, off] = values;
      return element('check', {
        ...named,
        value_on: on,
        value_off: off,
        disable_off: off ? undefined : 'true',
      });
    }
    const attributes = { ...named, default: field.default };
    if (values.length === 0) return element('text', attributes);
    const entries = values.map((value) =>
      element('list_entry', {
        value,
        ...localize('display_value', (strings) => optionText(strings, id, value, 'title')),
        ...localize('short_description', (strings) =>
          optionText(strings, id, value, 'description'),
        ),
      }),
    );
    const listed = { ...attributes, values_sort: 'false', values_no_i18n: 'true' };
    if (field.type === 'semiCombo' && field.customValues === false)
      return element('multiselect', listed, entries);
    const isClosed = field.customValues === false || field.type === 'radio';
    return element('combo', { ...listed, editable: String(!isClosed) }, entries);
  });
}
