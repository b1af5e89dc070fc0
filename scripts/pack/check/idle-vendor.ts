// The parts of an entry in vendors.json that would not do what they say.
import { valuesOf } from '../by-id.js';
import { makerAddedTo } from '../makers/join.js';
import type { Path } from '../source-file.js';
import { didYouMean } from '../suggest.js';
import type { Vendor } from '../types.js';
import type { Check, Context } from './check.js';
import { knownKinds } from './kinds.js';

/** Each with its path in the entry. */
type Faults = Iterable<[Path, string]>;

/** These members are only about the presets that are made from the entry. */
const FOR_PRESETS = ['id', 'shortName', 'terms'] as const;

function* idleMembers({ planned = [] }: Context, entry: Vendor): Faults {
  if (entry.parent === entry.name) yield [['parent'], 'A maker cannot own itself. Remove this.'];
  if (planned.some(({ vendor }) => vendor.name === entry.name)) return;
  for (const name of FOR_PRESETS.filter((one) => one in entry)) {
    const message = `"${name}" is for the presets that are made from this entry, and none is. Say it in the maker's own preset, or remove it.`;
    yield [[name], message];
  }
}

function* idleModels({ models = [] }: Vendor, kinds: string[]): Faults {
  for (const [at, { name, type, preset }] of models.entries()) {
    if (models.findIndex((model) => model.name === name) < at)
      yield [['models', at, 'name'], `"${name}" is already in this list. Keep one of the two.`];
    // `vendor-mismatch` reports a preset that has nothing to build on.
    if (type === undefined || preset || kinds.includes(type)) continue;
    const advice = didYouMean(type, kinds, 'Add a preset for it, or remove "type".');
    yield [['models', at, 'type'], `There is no kind of device "${type}". ${advice}`];
  }
}

/** An entry adds presets, and never takes one away or moves it. */
function* presetsThatStay(context: Context, entry: Vendor): Faults {
  const { sources, below, dropped } = context;
  const inherited = below.derived.filter(
    ({ id, vendor }) => vendor.name === entry.name && !dropped?.presets.includes(id),
  );
  if (!makerAddedTo(context, entry.name)) {
    for (const { id } of inherited.filter((each) => !(each.id in sources.presets))) {
      const message = `This replaces ${entry.name}, but its inherited preset "${id}" stays as it was. Ask for it here, or drop it in amendments.json.`;
      yield [['name'], message];
    }
    return;
  }
  const stays = (id: string): string =>
    `The inherited preset "${id}" stays. Drop it in amendments.json, or remove this.`;
  const ofKind = inherited.find(({ model }) => !model);
  if (ofKind && entry.id && !ofKind.id.endsWith(`/${entry.id}`))
    yield [['id'], `The inherited preset "${ofKind.id}" keeps its id. Remove this.`];
  if (ofKind && entry.presets?.length === 0) yield [['presets'], stays(ofKind.id)];
  for (const [at, { name, preset, type }] of entry.models?.entries() ?? []) {
    const ofModel = inherited.find(({ model }) => model === name);
    if (ofModel && (preset === false || (type ?? ofModel.kind) !== ofModel.kind))
      yield [['models', at], stays(ofModel.id)];
  }
}

export const idleVendor: Check = {
  id: 'idle-vendor',
  severity: 'warning',
  summary:
    'A part of an entry in vendors.json has no effect, or an inherited preset stays that the entry does not want.',
  *check(context) {
    const { vendors, presets } = context.sources;
    if (!vendors || vendors.damaged || valuesOf(presets).some(({ damaged }) => damaged)) return;
    const kinds = knownKinds(context);
    for (const [index, entry] of vendors.data.entries()) {
      const faults = [
        ...idleMembers(context, entry),
        ...idleModels(entry, kinds),
        ...presetsThatStay(context, entry),
      ];
      for (const [path, message] of faults)
        yield { file: vendors.file, path: [index, ...path], atKey: path.length === 1, message };
    }
  },
};
