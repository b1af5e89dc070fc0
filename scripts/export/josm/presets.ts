import { versionOf } from '../../pack/product.js';
import type { Geometry, Pack } from '../../pack/types.js';
import { UserError } from '../../support/errors.js';
import { element, xmlDocument, type Xml } from '../../support/xml.js';
import { isDevice } from '../../tagging/index.js';
import { packName, presetForms, type PresetForm } from '../preset-forms.js';
import { fieldXml } from './fields.js';
import { DEVICE_ICON } from './icon.js';
import { localizer, type Localize } from './localize.js';

const TYPES: Record<Geometry, string[]> = {
  point: ['node'],
  vertex: ['node'],
  line: ['way', 'closedway'],
  area: ['closedway', 'multipolygon'],
  relation: ['relation'],
};

/** Neither editor has iD's icons. */
const iconFor = (forms: PresetForm[]): string | undefined =>
  forms.every(({ tags }) => isDevice(tags)) ? DEVICE_ICON : undefined;

function itemXml(form: PresetForm, chunkIds: Map<string, string>, localize: Localize): Xml {
  const { id, preset, tags, fields, moreFields } = form;
  const references = (list: PresetForm['fields']): Xml[] =>
    list
      .filter(([fieldId, { key = '' }]) => chunkIds.has(fieldId) && tags[key] !== '*')
      .map(([fieldId]) => element('reference', { ref: chunkIds.get(fieldId) }));
  const written = Object.entries(tags).map(([key, value]) => {
    const identifies = Object.hasOwn(preset.tags, key);
    if (value === '*')
      return element('text', { key, text: key, match: identifies ? 'key!' : undefined });
    // With `none`, which would suit JOSM as well, Vespucci writes no value.
    return element('key', { key, value, match: identifies ? undefined : 'keyvalue' });
  });
  const [firstKey, firstValue] = Object.entries(preset.tags)[0] ?? [];
  const { key, value } = preset.reference ?? { key: firstKey, value: firstValue };
  const optional = references(moreFields);
  const attributes = {
    ...localize('name', (strings) => strings.presets[id]?.name, id),
    icon: iconFor([form]),
    type: [...new Set(preset.geometry.flatMap((geometry) => TYPES[geometry]))].join(),
    preset_name_label: 'true',
  };
  return element('item', attributes, [
    ...written,
    ...references(fields),
    optional.length > 0 ? element('optional', {}, optional) : [],
    element('link', { wiki: value && value !== '*' ? `Tag:${key}=${value}` : `Key:${key}` }),
  ]);
}

/** The pack's presets in JOSM's format, which Vespucci reads too. */
export function presetsXml(pack: Pack, localize: Localize = localizer(pack).localize): string {
  const forms = presetForms(pack);
  if (forms.length === 0) throw new UserError(`${pack.dir} has no preset of its own to export.`);

  const chunkIds = new Map<string, string>();
  const fields = new Map(forms.flatMap((form) => [...form.fields, ...form.moreFields]));
  const chunks = [...fields].map(([id, field], index) => {
    const controls = fieldXml(id, field, localize);
    if (controls.length === 0) return [];
    // An XML id cannot hold every character of a field's id; the number keeps it unique.
    chunkIds.set(id, `field${index}_${id.replace(/\W/g, '_')}`);
    return element('chunk', { id: chunkIds.get(id) }, controls);
  });

  const categories = Object.entries(pack.categories).filter(
    ([id]) => !pack.borrowed.categories.includes(id),
  );
  const categoryOf = ({ id }: PresetForm): string | undefined =>
    categories.find(([, { members }]) => members.includes(id))?.[0];
  const groups = [...new Set(forms.map(categoryOf))].map((id) => {
    const members = forms.filter((form) => categoryOf(form) === id);
    const name = localize('name', (strings) => strings.categories[id ?? '']?.name, packName(pack));
    const items = members.map((form) => itemXml(form, chunkIds, localize));
    return element('group', { ...name, icon: iconFor(members) }, items);
  });

  const { description, url, contact } = pack.settings;
  const about = {
    xmlns: 'http://josm.openstreetmap.de/tagging-preset-1.0',
    shortdescription: packName(pack),
    description,
    author: contact?.name,
    link: url,
    version: versionOf(pack),
    baselanguage: 'en',
  };
  const root = element('presets', about, [...chunks, ...groups]);
  return xmlDocument(root);
}
