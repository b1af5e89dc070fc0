// An entry of vendors.json with the name of an inherited maker adds to that maker.
import { without } from '../by-id.js';
import type { Scope } from '../references.js';
import type { Vendor } from '../types.js';

const LISTS = ['spellings', 'acceptedNames', 'presets', 'aliases', 'terms'] as const;

const union = (lower: string[] = [], upper: string[] = []): string[] => [
  ...new Set([...lower, ...upper]),
];

type Regions = NonNullable<Vendor['regions']>;

function joinRegions(lower: Regions, upper: Regions): Regions {
  const stillOut = lower.exclude?.filter((region) => !upper.include.includes(region));
  const exclude = union(stillOut, upper.exclude);
  return {
    include: union(lower.include, upper.include),
    ...(exclude.length > 0 && { exclude }),
    source: union([lower.source], [upper.source]).join('; '),
    date: upper.date,
  };
}

function join(lower: Vendor, upper: Vendor): Vendor {
  const joined = { ...lower, ...upper };
  for (const list of LISTS) if (joined[list]) joined[list] = union(lower[list], upper[list]);
  if (lower.regions && upper.regions) joined.regions = joinRegions(lower.regions, upper.regions);
  if (lower.models && upper.models) {
    const models = new Map(lower.models.map((model) => [model.name, model]));
    for (const model of upper.models)
      models.set(model.name, { ...models.get(model.name), ...model });
    joined.models = [...models.values()];
  }
  // The source of one id says nothing about another.
  if (joined.wikidata !== lower.wikidata && !upper.wikidataSource) delete joined.wikidataSource;
  return joined;
}

/** The inherited maker that the pack's entry of this name adds to, unless pack.yaml `replaces` it. */
export function makerAddedTo({ sources, below }: Scope, name: string): Vendor | undefined {
  if (sources.settings?.data.replaces?.includes(name)) return undefined;
  return below.vendors.find((vendor) => vendor.name === name);
}

export function mergeVendors(lower: Vendor[], upper: Vendor[]): Vendor[] {
  const restated = new Set(upper.map(({ name }) => name));
  return [...lower.filter(({ name }) => !restated.has(name)), ...upper];
}

/** What stands for this maker in a tag, and so can be no other's. */
export const textsOf = ({ name, wikidata, spellings = [], acceptedNames = [] }: Vendor): string[] =>
  union([name, ...spellings, ...acceptedNames], wikidata ? [wikidata] : []);

/** Takes from an inherited maker what one of the `entries` gives to another. */
export const yieldingTo =
  (entries: Vendor[]) =>
  (lower: Vendor): Vendor => {
    const taken = entries.filter(({ name }) => name !== lower.name).flatMap(textsOf);
    const kept: Vendor = taken.includes(lower.wikidata ?? '')
      ? without(lower, 'wikidata', 'wikidataSource')
      : { ...lower };
    for (const list of ['spellings', 'acceptedNames'] as const)
      if (kept[list]) kept[list] = kept[list].filter((text) => !taken.includes(text));
    return kept;
  };

/** The pack's entries in their order, each with all that it inherits. */
export function joinedVendors(scope: Scope): Vendor[] {
  const entries = scope.sources.vendors?.data ?? [];
  return entries.map((entry) => {
    const lower = makerAddedTo(scope, entry.name);
    return lower ? join(yieldingTo(entries)(lower), entry) : entry;
  });
}
