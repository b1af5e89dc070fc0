// Which presets the entries of vendors.json ask for, and what each is built on.
import { KIND_KEY, MAKER_KEY, MODEL_KEY } from '../../tagging/tags.js';
import { kindPresets } from '../../tagging/vocabulary/kinds.js';
import { overlay, own } from '../by-id.js';
import type { Path } from '../source-file.js';
import type { ById, Preset, Schema, Vendor } from '../types.js';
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

/** Undefined if the name has no letter or digit to make an id of. */
export function idOf(request: Request, parent: string): string | undefined {
  const part = idPartOf(request);
  return part ? `${parent}/${part}` : undefined;
}

/**
 * The presets to derive. A request that a hand-written preset fulfils needs none; one that cannot
 * be met is left out, and the checks report it.
 */
export function planPresets(
  vendors: readonly Vendor[],
  compiled: Schema,
  lower: Schema | undefined,
): Planned[] {
  const presets = presetsOver(compiled, lower);
  const parents = kindPresets(presets);
  const ofMakers = Object.entries(presets).filter(
    ([, { tags, addTags }]) => own(addTags, MAKER_KEY) ?? own(tags, MAKER_KEY),
  );
  const planned = new Map<string, Planned>();
  for (const request of requestsOf(vendors)) {
    const parent = parents.get(request.kind);
    const id = parent && idOf(request, parent);
    if (!parent || !id || id in compiled.presets || planned.has(id)) continue;
    const [existing] = ofMakers.find(([, preset]) => fulfils(preset, request)) ?? [];
    // An entry that restates a lower pack's maker replaces that maker's preset, and no other.
    if (existing === (id in presets ? id : undefined)) planned.set(id, { ...request, id, parent });
  }
  return [...planned.values()];
}
