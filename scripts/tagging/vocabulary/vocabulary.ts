import type { Facts } from '../../generated/Facts.js';
import {
  DIRECTION_KEYS,
  DEVICE_KEY,
  DEVICE_VALUE,
  KIND_KEY,
  MAKER_KEY,
  wikidataKey,
  type Tags,
} from '../tags.js';
import { kindPresets, type KindPreset } from './kinds.js';

type ById<T> = Readonly<Record<string, T>>;

export interface Vendor {
  name: string;
  wikidata?: string;
  /** The company that owns this one. */
  parent?: string;
  spellings?: readonly string[];
  /** Other right names, which are left as they are. */
  acceptedNames?: readonly string[];
  models?: readonly { name: string; type?: string }[];
  /** The kinds that have a preset of this maker's. Empty for a maker of ordinary cameras. */
  presets?: readonly string[];
  /** Where it is known to operate, in country-coder's codes. */
  regions?: {
    include: readonly string[];
    exclude?: readonly string[];
    source: string;
    date: string;
  };
}

/** A region's borders, as the coordinates of a GeoJSON MultiPolygon. */
export type Outline = [lon: number, lat: number][][][];

export interface Deprecation {
  old: Tags;
  replace?: Tags;
}

interface PresetSource {
  tags: Tags;
  addTags?: Tags;
  searchable?: boolean;
  fields?: readonly string[];
  moreFields?: readonly string[];
}

interface FieldSource {
  type: string;
  key?: string;
  keys?: readonly string[];
  options?: readonly string[];
  customValues?: boolean;
  snake_case?: boolean;
  universal?: boolean;
  minValue?: number;
  maxValue?: number;
}

type PresetNames = ById<{ name?: string; aliases?: readonly string[]; terms?: readonly string[] }>;

/** The part of a compiled pack that the rules read. */
export interface VocabularySource {
  presets: ById<PresetSource>;
  fields: ById<FieldSource>;
  deprecated: readonly Deprecation[];
  vendors: readonly Vendor[];
  english: { presets: PresetNames };
  borrowed?: { fields: readonly string[] };
  amended?: { fields: readonly string[] };
  translations?: ById<{ presets?: PresetNames }>;
  facts?: Facts;
  outlines?: ById<Outline>;
}

/** The values that the pack's fields offer for one key. */
export interface ValueList {
  key: string;
  values: string[];
  /** No other value is allowed. */
  closed: boolean;
  /** The values are proper names, such as models, where one letter makes another name. */
  names: boolean;
}

/** What a preset calls its devices. */
export interface DeviceNames {
  kind?: string;
  names: string[];
  terms: string[];
}

/** What a pack says about tags. It is plain JSON, so it can be sent to a browser or a worker. */
export interface Vocabulary {
  keys: string[];
  lists: ValueList[];
  ranges: { key: string; min?: number; max?: number }[];
  /** Every tag that a preset writes. */
  presetTags: [key: string, value: string][];
  deprecations: Deprecation[];
  vendors: Vendor[];
  deviceNames: DeviceNames[];
  /** The kinds of device that have a preset. */
  kinds?: KindPreset[];
  /** The pack's own. The bundled ones stand in for any that it lacks. */
  facts?: Facts;
  /** The borders of the makers' regions, by code. */
  outlines?: ById<Outline>;
}

const LIST_TYPES = ['combo', 'semiCombo', 'typeCombo', 'radio'];

const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];
const tagsOf = (preset: PresetSource): Tags => ({ ...preset.tags, ...preset.addTags });

function listsOf(fields: FieldSource[], presetTags: [string, string][]): ValueList[] {
  const keys = unique(
    fields.flatMap(({ key, type, options }) =>
      key && options?.length && LIST_TYPES.includes(type) ? key : [],
    ),
  );
  // Even without a field for it, the presets tell which kinds there are.
  return unique([KIND_KEY, ...keys])
    .filter((key) => !DIRECTION_KEYS.some((other) => other === key))
    .map((key) => {
      const own = fields.filter((field) => field.key === key);
      const written = presetTags.flatMap((tag) => (tag[0] === key ? tag[1] : []));
      return {
        key,
        values: unique([...own.flatMap((field) => field.options ?? []), ...written]),
        closed: own.length > 0 && own.every((f) => f.customValues === false || f.type === 'radio'),
        names: own.some((field) => field.snake_case === false),
      };
    });
}

/** vendors.json, and any maker that only a preset or a field's options name. */
function vendorsOf(listed: readonly Vendor[], presets: Tags[], lists: ValueList[]): Vendor[] {
  const options = lists.find((list) => list.key === MAKER_KEY)?.values ?? [];
  const written = presets.flatMap((tags) => tags[MAKER_KEY] ?? []).filter((name) => name !== '*');
  return unique([...listed.map((vendor) => vendor.name), ...written, ...options]).map((name) => {
    const vendor = listed.find((other) => other.name === name) ?? { name };
    const ids = presets.flatMap((tags) =>
      tags[MAKER_KEY] === name ? (tags[wikidataKey(MAKER_KEY)] ?? []) : [],
    );
    const wikidata = vendor.wikidata ?? ids.find((id) => id !== '*');
    return wikidata ? { ...vendor, wikidata } : vendor;
  });
}

function deviceNamesOf(pack: VocabularySource, id: string, { tags }: PresetSource): DeviceNames {
  const languages = [pack.english, ...Object.values(pack.translations ?? {})];
  const kind = tags[KIND_KEY];
  return {
    ...(kind && kind !== '*' && { kind }),
    names: unique(
      languages
        .flatMap(({ presets }) => [presets?.[id]?.name ?? [], presets?.[id]?.aliases ?? []])
        .flat(),
    ),
    terms: [...(pack.english.presets[id]?.terms ?? [])],
  };
}

const fieldIdsOf = ({ fields = [], moreFields = [] }: Partial<PresetSource> = {}): string[] => [
  ...fields,
  ...moreFields,
];

const keysOfField = ({ key, keys }: Partial<FieldSource> = {}): string[] =>
  [key ?? [], keys ?? []].flat();

function kindsIn({ presets, fields, english }: VocabularySource): KindPreset[] {
  const isOfLens = (id: string): boolean =>
    keysOfField(fields[id]).some((key) => key === 'direction' || key.startsWith('camera:'));
  return [...kindPresets(presets)].map(([value, preset]) => ({
    value,
    preset,
    name: english.presets[preset]?.name ?? value,
    hasLens: fieldIdsOf(presets[preset]).some(isOfLens),
  }));
}

/** Collects what the pack's device presets, and the fields that they show, say about tags. */
export function buildVocabulary(pack: VocabularySource): Vocabulary {
  const devices = Object.entries(pack.presets).filter(
    ([, preset]) => tagsOf(preset)[DEVICE_KEY] === DEVICE_VALUE,
  );
  const shown = new Set(devices.flatMap(([, preset]) => fieldIdsOf(preset)));
  const isDeviceField = ({ key = '' }: FieldSource): boolean =>
    /^(surveillance|camera)\b/.test(key);
  const fields = Object.entries(pack.fields).filter(
    ([id, field]) => shown.has(id) || field.universal || isDeviceField(field),
  );
  // Stock fields such as `source` and `colour` list a few examples, which are not ours to enforce.
  const stock = [...(pack.borrowed?.fields ?? []), ...(pack.amended?.fields ?? [])];
  const ours = fields
    .filter(([id, field]) => !stock.includes(id) || isDeviceField(field))
    .map(([, field]) => field);
  const written = devices.map(([, preset]) => tagsOf(preset));
  const tags = written.flatMap((each) => Object.entries(each));
  const presetTags = tags.filter(([, value]) => value !== '*');
  const lists = listsOf(ours, presetTags);
  return {
    keys: unique([
      ...fields.flatMap(([, field]) => keysOfField(field)),
      ...tags.map(([key]) => key),
    ]),
    lists,
    ranges: ours.flatMap(({ key, minValue: min, maxValue: max }) =>
      key && (min ?? max) !== undefined ? { key, min, max } : [],
    ),
    presetTags: [...new Map(presetTags.map((tag) => [JSON.stringify(tag), tag])).values()],
    deprecations: [...pack.deprecated],
    vendors: vendorsOf(pack.vendors, written, lists),
    deviceNames: devices
      .filter(([, preset]) => preset.tags[MAKER_KEY] === undefined)
      .map(([id, preset]) => deviceNamesOf(pack, id, preset)),
    kinds: kindsIn(pack),
    facts: pack.facts ?? {},
    outlines: pack.outlines ?? {},
  };
}
