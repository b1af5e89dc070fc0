// Which presets the entries of vendors.json ask for, and what each is built on.
import { KIND_KEY, MAKER_KEY, MODEL_KEY } from '../../tagging/tags.js';
import { kindPresets } from '../../tagging/vocabulary/kinds.js';
import { overlay, own } from '../by-id.js';
import type { Scope } from '../references.js';
import type { Path } from '../source-file.js';
import type { ById, Preset, Schema, Vendor } from '../types.js';
import { joinedVendors, makerAddedTo } from './join.js';
import { idPartOf } from './naming.js';

/** One preset that an entry asks for: of all the maker's devices of a kind, or of one model. */
export interface Request {
  vendor: Vendor;
  kind: string;
  model?: string;
  /** Where vendors.json has the entry, and where the entry asks for this preset. */
  entry: Path;
  path: Path;
}

export interface Planned extends Request {
  id: string;
  /** The id of the kind's own preset. */
  parent: string;
  /** If a pack below has this preset, and it is only added to: the maker as that pack has it. */
  formerly?: Vendor;
}

export function requestsOf(vendors: readonly Vendor[]): Request[] {
  return vendors.flatMap((vendor, index) => {
    const entry = [index];
    const ofKinds = (vendor.presets ?? []).map((kind, at) => ({ kind, within: ['presets', at] }));
    const ofModels = (vendor.models ?? []).flatMap(({ name, type, preset }, at) =>
      preset && type ? { kind: type, model: name, within: ['models', at, 'type'] } : [],
    );
    return [...ofKinds, ...ofModels].map(({ within, ...wanted }) => ({
      vendor,
      entry,
      path: [...entry, ...within],
      ...wanted,
    }));
  });
}

/** The presets of a pack and of all that it lies on. */
export const presetsOver = (compiled: Schema, lower: Schema | undefined): ById<Preset> =>
  overlay(lower?.presets, compiled.presets);

export function fulfils({ tags, addTags }: Preset, { vendor, kind, model }: Request): boolean {
  const written = { ...tags, ...addTags };
  return (
    written[MAKER_KEY] === vendor.name && written[KIND_KEY] === kind && written[MODEL_KEY] === model
  );
}

const isSame = (a: Request, b: Request): boolean =>
  a.vendor.name === b.vendor.name && a.kind === b.kind && a.model === b.model;

/** Undefined if the name has no letter or digit to make an id of. */
export function idOf(request: Request, parent: string): string | undefined {
  const part = idPartOf(request);
  return part ? `${parent}/${part}` : undefined;
}

/**
 * The presets to derive. A request that a hand-written preset fulfils needs none; one that cannot
 * be met is left out, and the checks report it.
 */
export function planPresets(scope: Scope, compiled: Schema): Planned[] {
  const presets = presetsOver(compiled, scope.stock);
  const written = requestsOf(scope.sources.vendors?.data ?? []);
  const parents = kindPresets(presets);
  const ofMakers = Object.entries(presets).filter(
    ([, { tags, addTags }]) => own(addTags, MAKER_KEY) ?? own(tags, MAKER_KEY),
  );
  const planned = new Map<string, Planned>();
  for (const request of requestsOf(joinedVendors(scope))) {
    const parent = parents.get(request.kind);
    const id = parent && idOf(request, parent);
    if (!parent || !id || id in compiled.presets || planned.has(id)) continue;
    const [existing] = ofMakers.find(([, preset]) => fulfils(preset, request)) ?? [];
    const formerly = makerAddedTo(scope, request.vendor.name);
    if (formerly && existing && !(existing in compiled.presets)) {
      planned.set(existing, { ...request, id: existing, parent, formerly });
      continue;
    }
    // What a pack below has dropped comes back only if this one asks for it.
    if (scope.below.dropped.presets.includes(id) && !written.some((one) => isSame(one, request)))
      continue;
    // An entry that replaces a lower pack's maker replaces that maker's preset, and no other.
    if (existing === (id in presets ? id : undefined)) planned.set(id, { ...request, id, parent });
  }
  return [...planned.values()];
}
