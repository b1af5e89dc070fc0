import { fieldTags, multiComboPrefix, tagId, type KeyOrTag } from '../pack/field-tags.js';
import type { Pack } from '../pack/types.js';
import { compareTags, fieldsInUse, ownPresetIds, packTags } from './pack-tags.js';

/** A primary tag of the pack's presets, such as `man_made=surveillance`. */
export interface Feature {
  tag: KeyOrTag;
  /** The keys that those presets write or have a field for. */
  keys: Set<string>;
  /** Keys that start like this are shown by one of their fields, such as `name:`. */
  keyPrefixes: string[];
}

/** A field's list of values for one key or, for a multiCombo, of keys that start with `key`. */
export interface OptionList {
  field: string;
  label: string;
  key: string;
  holds: 'values' | 'value lists' | 'keys';
  options: Set<string>;
  /** Whether the list is the pack's to change, and not the stock schema's. */
  own: boolean;
}

/** What the checker has to find out about a pack. */
export interface Subjects {
  features: Feature[];
  /** The keys and tags that the author chose, in order. */
  chosen: KeyOrTag[];
  lists: OptionList[];
  /** The keys to count: those of `chosen` and of `lists`. */
  keys: Set<string>;
  /** The values to count, by key: those of `chosen` and of `lists`. */
  valuesByKey: Map<string, Set<string>>;
  /** Keys whose values are names or ids, which have no wiki pages. */
  nameKeys: Set<string>;
  /** Keys known to be general without counting. */
  generalKeys: Set<string>;
}

export function subjectsOf(pack: Pack): Subjects {
  const borrowed = new Set(pack.borrowed.fields);
  const isOwn = (field: string): boolean => !borrowed.has(field);
  // Stock's universal fields come with every preset, so the author has no say in them.
  const isChosen = (field: string): boolean => isOwn(field) || !pack.fields[field]?.universal;
  // An unsearchable preset only recognises its tags, often because they are outdated.
  const isOffered = (preset: string): boolean => pack.presets[preset]?.searchable !== false;

  const chosen = new Map<string, KeyOrTag>();
  const generalKeys = new Set(pack.settings.taginfo?.generalKeys);
  const nameKeys = new Set<string>();
  for (const use of packTags(pack)) {
    const { key, value } = use;
    const editors = use.editedInFields;
    const written =
      [...use.definesPresets, ...use.addedByPresets].some(isOffered) || use.newIn.length > 0;
    const offered = [...use.offeredByFields, ...use.defaultOfFields].some(isOwn);
    // Nor has the author a say in a stock field's further keys, such as the parts of an address.
    if (
      written ||
      offered ||
      editors.some((id) => isChosen(id) && (isOwn(id) || pack.fields[id]?.key === key))
    ) {
      chosen.set(tagId({ key }), { key });
      if (value !== undefined) chosen.set(tagId(use), { key, value });
    }
    if (editors.length > 0 && !editors.some(isOwn)) generalKeys.add(key);
    if (key.endsWith('wikidata') || editors.some((id) => pack.fields[id]?.snake_case === false)) {
      nameKeys.add(key);
    }
  }

  const lists = [...fieldsInUse(pack).keys()]
    .filter(isChosen)
    .flatMap((id) => listsOf(pack, id, isOwn(id)))
    .sort((a, b) => compareTags({ key: a.key, value: a.field }, { key: b.key, value: b.field }));
  const valuesByKey = new Map<string, Set<string>>();
  const count = (key: string, value: string): unknown =>
    valuesByKey.set(key, (valuesByKey.get(key) ?? new Set<string>()).add(value));
  for (const { key, value } of chosen.values()) if (value !== undefined) count(key, value);
  for (const { key, holds, options } of lists) {
    if (holds !== 'keys') options.forEach((value) => count(key, value));
  }
  return {
    features: featuresOf(pack),
    chosen: [...chosen.values()].sort(compareTags),
    lists,
    keys: new Set([...[...chosen.values()].map(({ key }) => key), ...valuesByKey.keys()]),
    valuesByKey,
    nameKeys,
    generalKeys,
  };
}

/** Whether one of the pack's own presets writes or shows `key`. */
export function isFeatureKey({ features }: Subjects, key: string): boolean {
  return features.some((feature) => feature.keys.has(key));
}

function listsOf(pack: Pack, id: string, own: boolean): OptionList[] {
  const field = pack.fields[id];
  if (!field?.options) return [];
  const common = { field: id, label: pack.english.fields[id]?.label ?? id, own };
  const { keys, tags } = fieldTags(field);
  const prefix = multiComboPrefix(field);
  if (prefix) return [{ ...common, key: prefix, holds: 'keys', options: new Set(keys) }];
  const holds = field.type === 'semiCombo' ? 'value lists' : 'values';
  return keys.flatMap((key) => {
    const options = new Set(tags.filter((tag) => tag.key === key).map((tag) => tag.value));
    return options.size > 0 ? [{ ...common, key, holds, options }] : [];
  });
}

function featuresOf(pack: Pack): Feature[] {
  const universal = Object.keys(pack.fields).filter((id) => pack.fields[id]?.universal);
  const features = new Map<string, Feature>();
  for (const id of ownPresetIds(pack)) {
    const { tags = {}, addTags = {}, fields = [], moreFields = [] } = pack.presets[id] ?? {};
    const tag = primaryTag(id, tags);
    if (!tag) continue;
    const feature = features.get(tagId(tag)) ?? { tag, keys: new Set<string>(), keyPrefixes: [] };
    features.set(tagId(tag), feature);
    Object.keys({ ...tags, ...addTags }).forEach((key) => feature.keys.add(key));
    for (const fieldId of [...fields, ...moreFields, ...universal]) {
      const field = pack.fields[fieldId];
      if (!field) continue;
      fieldTags(field).keys.forEach((key) => feature.keys.add(key));
      const prefix = field.type === 'localized' ? `${field.key}:` : multiComboPrefix(field);
      // A multiCombo with a list of its own lacks the keys that are not on it.
      if (prefix && !field.options && !feature.keyPrefixes.includes(prefix)) {
        feature.keyPrefixes.push(prefix);
      }
    }
  }
  return [...features.values()].sort((a, b) => compareTags(a.tag, b.tag));
}

/** A preset's path mirrors its primary tag; failing that, it is the one written first. */
function primaryTag(id: string, tags: Record<string, string>): KeyOrTag | undefined {
  const entries = Object.entries(tags).filter(([key]) => !key.includes('*'));
  const [key, value] = entries.find(([key]) => key === id.split('/')[0]) ?? entries[0] ?? [];
  if (key === undefined) return undefined;
  return value === '*' ? { key } : { key, value };
}
