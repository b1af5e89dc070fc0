// The makers, models and operators that the editor knows by name.
import {
  DEVICE_KEY,
  DEVICE_VALUE,
  MAKER_KEY,
  MODEL_KEY,
  readDevice,
  wikidataKey,
} from '../../../tagging/index.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';

export interface KnownName {
  name: string;
  wikidata?: string;
  /** Other names to find it by. */
  terms: readonly string[];
  /** The index says "the whole world" of a global firm, and of any town that it has not placed. */
  unplaced?: boolean;
}

export const OPERATOR_KEY = 'operator';
const WHOLE_WORLD = '+[Q2]';

/** The keys that have suggestions. */
export const SUGGESTED_KEYS: readonly string[] = [MAKER_KEY, MODEL_KEY, OPERATOR_KEY];

/** Those that name-suggestion-index lists where the devices are: many a town has a namesake. */
function operatorsAt({ iD, context }: Editor, devices: readonly Entity[]): KnownName[] {
  const { data, dissolved } = iD.services.nsi.cache() ?? {};
  const regions = devices.map((device) =>
    iD.locationManager.locationSetsAt(device.loc ?? device.extent(context.graph()).center()),
  );
  const byName = new Map<string, KnownName>();
  for (const item of data?.[`operators/${DEVICE_KEY}/${DEVICE_VALUE}`]?.items ?? []) {
    const name = item.tags[OPERATOR_KEY];
    const isHere = regions.every((region) => region.has(item.locationSetID ?? ''));
    if (!name || !isHere || dissolved?.[item.id]) continue;
    const id = item.tags[wikidataKey(OPERATOR_KEY)];
    const namesake = byName.get(name);
    byName.set(name, {
      name,
      // Between two of one name in one place, we cannot choose.
      wikidata: namesake && namesake.wikidata !== id ? undefined : id,
      terms: [item.tags[`${OPERATOR_KEY}:short`] ?? [], item.matchNames ?? []].flat(),
      unplaced: item.locationSetID === WHOLE_WORLD && namesake?.unplaced !== false,
    });
  }
  return [...byName.values()];
}

/** The names that `key` may hold on these devices, also as `surveillance:operator` and the like. */
export function knownNames(editor: Editor, key: string, devices: readonly Entity[]): KnownName[] {
  const plain = key.replace(`${DEVICE_VALUE}:`, '');
  if (plain === OPERATOR_KEY) return operatorsAt(editor, devices);
  if (plain !== MAKER_KEY) return [];
  return editor.vocabulary.vendors.map(({ name, wikidata, spellings = [] }) => ({
    name,
    wikidata,
    terms: spellings,
  }));
}

/** The models that these devices can be, by their makers and kinds as far as those are known. */
export function modelsFor(
  { vocabulary }: Editor,
  devices: readonly Entity[],
  options: readonly string[] = [],
): KnownName[] {
  const listed = vocabulary.vendors.flatMap(({ name: maker, models = [] }) =>
    models.map((model) => ({ ...model, maker })),
  );
  const known = devices.map(({ tags }) => readDevice(tags, vocabulary));
  const fitting = listed.filter(({ maker, type }) =>
    known.every((device) => (device.maker ?? maker) === maker && (device.kind ?? type) === type),
  );
  // An option that the pack gives to no maker is for any.
  const others = options.filter((option) => !listed.some(({ name }) => name === option));
  return [...new Set([...fitting.map(({ name }) => name), ...others])].map((name) => ({
    name,
    terms: [],
  }));
}
