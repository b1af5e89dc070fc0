// Answers iD's own requests for its schema with that schema and the pack.
import type { Entry, Layer } from '../layer.js';
import { layEntries, type Tables } from './entries.js';
import { layTexts } from './texts.js';

/** iD's `fileFetcher.get`, which gives a data file by its name, and loads each only once. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each file has its own form, and any error makes the script step aside.
export type Get = (name: string) => Promise<any>;

const LANGUAGES = 'locales_index_tagging';
const LANGUAGE = /^locale_tagging_(.+)/;
const SCHEMA_FILES = [
  'preset_presets',
  'preset_fields',
  'preset_categories',
  'preset_defaults',
  'deprecated',
  'discarded',
];

const keyOf = ({ old }: { old: object }): string => JSON.stringify(Object.entries(old).sort());

/** All the files at once, so that iD gets either the whole pack or none of it. */
async function laySchema(get: Get, layer: Layer): Promise<Record<string, unknown>> {
  const { version } = await get('presets_package');
  if (!/^7\./.test(version))
    throw new Error(`iD now has schema ${version}, and this script knows only 7.`);
  const [presets, fields, categories, defaults, deprecated, discarded] = await Promise.all(
    SCHEMA_FILES.map(get),
  );
  if (!Array.isArray(presets.point?.geometry) || !fields.name?.type)
    throw new Error('The schema has an unknown form.');

  const tables: Tables = layEntries({ presets, fields, categories }, layer);
  const replaced = new Set(layer.deprecated.map(keyOf));
  const joined = (key: string, values: true | Entry): unknown =>
    discarded[key] === true || values === true || { ...discarded[key], ...values };
  const first = layer.defaults.map(([geometry, ids]) => [
    geometry,
    [...new Set([...ids, ...defaults[geometry]])],
  ]);
  return {
    preset_presets: tables.presets,
    preset_fields: tables.fields,
    preset_categories: tables.categories,
    preset_defaults: { ...defaults, ...Object.fromEntries(first) },
    deprecated: [
      ...deprecated.filter((one: { old: object }) => !replaced.has(keyOf(one))),
      ...layer.deprecated,
    ],
    discarded: {
      ...discarded,
      ...Object.fromEntries(layer.discarded.map(([key, values]) => [key, joined(key, values)])),
    },
  };
}

/** The pack may have a language that the schema lacks. */
async function layLanguages(get: Get, { texts }: Layer): Promise<object> {
  const codes = texts.flatMap(({ own }) => Object.keys(own));
  return {
    ...Object.fromEntries(codes.map((code) => [code, { pct: 0 }])),
    ...(await get(LANGUAGES)),
  };
}

async function layLanguage(get: Get, layer: Layer, name: string, code: string): Promise<object> {
  const share = (await get(LANGUAGES))[code]?.pct;
  const file = share === undefined ? {} : (await get(name))[code];
  return { [code]: { ...file, presets: layTexts(file.presets ?? {}, layer, code, share === 1) } };
}

/** `get`, but with the pack. An error in a language costs only that language's texts. */
export function withPack(
  get: Get,
  layer: Layer,
  stepAside: (error: unknown, part?: string) => void,
): Get {
  let schema: Promise<Record<string, unknown> | void> | undefined;
  return async (name) => {
    const [, code] = LANGUAGE.exec(name) ?? [];
    if (!code && name !== LANGUAGES && !SCHEMA_FILES.includes(name)) return get(name);
    const files = await (schema ??= laySchema(get, layer).catch(stepAside));
    if (!files) return get(name);
    if (name in files) return files[name];
    const laid = code ? layLanguage(get, layer, name, code) : layLanguages(get, layer);
    return laid.catch((error) => (stepAside(error, 'texts'), get(name)));
  };
}
