// vendors.json must give what it asks for, and hand-written presets and lists must say the same.
import { KIND_KEY, MAKER_KEY, MODEL_KEY, wikidataKey } from '../../tagging/tags.js';
import { own } from '../by-id.js';
import { kindPresets } from '../../tagging/vocabulary/kinds.js';
import { joinedVendors } from '../makers/join.js';
import { fulfils, idOf, presetsOver, requestsOf } from '../makers/plan.js';
import type { Finding } from '../rule.js';
import { didYouMean } from '../suggest.js';
import type { Vendor } from '../types.js';
import type { Check, Context } from './check.js';

const NAME = MAKER_KEY;
const WIKIDATA = wikidataKey(MAKER_KEY);

/** The makers of the packs below that this pack does not restate. */
function inherited({ sources, below }: Context): Vendor[] {
  const restated = new Set(sources.vendors?.data.map(({ name }) => name));
  return below.vendors.filter(({ name }) => !restated.has(name));
}

const textsOf = ({ name, wikidata, spellings = [], acceptedNames = [] }: Vendor): Set<string> =>
  new Set([name, ...spellings, ...acceptedNames, ...(wikidata ? [wikidata] : [])]);

/** The presets that an entry asks for and that could not be derived. */
function* unmetRequests({ sources, compiled, stock }: Context): Iterable<Finding> {
  if (!sources.vendors || Object.values(sources.presets).some(({ damaged }) => damaged)) return;
  const { file, data: vendors } = sources.vendors;
  const presets = presetsOver(compiled, stock);
  const parents = kindPresets(presets);
  for (const request of requestsOf(vendors)) {
    const { vendor, kind, path, entry } = request;
    const parent = parents.get(kind);
    const id = parent && idOf(request, parent);
    const holder = id ? presets[id] : undefined;
    const isMakers = holder && (holder.addTags ?? holder.tags)[NAME] === vendor.name;
    if (isMakers || Object.values(presets).some((preset) => fulfils(preset, request))) continue;
    if (!parent) {
      const advice = didYouMean(kind, [...parents.keys()], 'Add one, or extend a pack with one.');
      yield {
        file,
        path,
        message: `There is no preset of ${KIND_KEY}=${kind} to build on. ${advice}`,
      };
    } else {
      const cause = id ? `"${id}" is another preset's id` : 'This name makes no preset id';
      yield { file, path: [...entry, 'name'], message: `${cause}. Give this maker an "id".` };
    }
  }
}

const vendorMismatch: Check = {
  id: 'vendor-mismatch',
  severity: 'error',
  summary:
    "A preset writes a maker's name or Wikidata id other than vendors.json has it, two makers share one, or a maker's preset cannot be derived.",
  *check(context) {
    const { vendors, presets } = context.sources;
    if (vendors?.damaged) return;
    const owners = new Map<string, Vendor>();
    for (const vendor of inherited(context)) textsOf(vendor).forEach((t) => owners.set(t, vendor));
    const clashes: Finding[] = [];
    for (const [index, vendor] of joinedVendors(context).entries()) {
      for (const text of textsOf(vendor)) {
        const owner = owners.get(text);
        if (!owner) owners.set(text, vendor);
        else if (vendors) {
          const message = `"${text}" already belongs to ${owner.name}. Keep it with one maker.`;
          clashes.push({ file: vendors.file, path: [index, 'name'], message });
        }
      }
    }
    yield* clashes.length > 0 ? clashes : unmetRequests(context);

    for (const { file, data } of Object.values(presets)) {
      // A derived preset says what its entry does.
      if (file.pathOf) continue;
      const list = data.addTags ? 'addTags' : 'tags';
      const [name, id] = [own(data[list], NAME), own(data[list], WIKIDATA)];
      const vendor = owners.get(name ?? '') ?? owners.get(id ?? '');
      if (!vendor) continue;
      if (name !== vendor.name) {
        yield {
          file,
          path: [list, NAME],
          message: `vendors.json calls this maker "${vendor.name}". Write that in ${NAME}.`,
        };
      } else if (id !== vendor.wikidata) {
        const message = `vendors.json gives ${name} ${vendor.wikidata ?? 'no Wikidata id'}, and this preset ${id ?? 'none'}. Make the two agree.`;
        yield { file, path: [list, id ? WIKIDATA : NAME], message };
      }
    }
  },
};

const valuesOf = (vendors: Vendor[]): Record<typeof NAME | typeof MODEL_KEY, string[]> => ({
  [NAME]: vendors.map(({ name }) => name),
  [MODEL_KEY]: vendors.flatMap(({ models = [] }) => models.map(({ name }) => name)),
});

const vendorMissing: Check = {
  id: 'vendor-missing',
  severity: 'warning',
  summary: 'A maker or model is in vendors.json but not in the presets or lists, or the reverse.',
  *check(context) {
    const { vendors, presets, fields } = context.sources;
    if (!vendors || vendors.damaged || Object.values(presets).some(({ damaged }) => damaged))
      return;
    const listed = valuesOf([...context.below.vendors, ...vendors.data]);
    const notListed = (value: string, known: string[]): string =>
      `"${value}" is not in vendors.json. ${didYouMean(value, known, 'Add it there.')}`;

    const withPreset = new Set(context.below.vendors.map(({ name }) => name));
    for (const { file, data } of Object.values(presets)) {
      const list = data.addTags ? 'addTags' : 'tags';
      const [name = '*', known] = [own(data[list], NAME), listed[NAME]];
      withPreset.add(name);
      if (name !== '*' && !known.includes(name))
        yield { file, path: [list, NAME], message: notListed(name, known) };
    }
    for (const [index, { name, parent, presets: kinds }] of vendors.data.entries()) {
      if (parent !== undefined && !listed[NAME].includes(parent)) {
        yield {
          file: vendors.file,
          path: [index, 'parent'],
          message: notListed(parent, listed[NAME]),
        };
      }
      if (kinds || withPreset.has(name)) continue;
      yield {
        file: vendors.file,
        path: [index, 'name'],
        message: `No preset has ${NAME}=${name}. Give this maker "presets": its kinds, such as ["ALPR"], or [] for none.`,
      };
    }

    // An entry with `presets` is in the lists already.
    const byHand = valuesOf(joinedVendors(context).filter((vendor) => !vendor.presets));
    for (const { file, data } of Object.values(fields)) {
      const { key = '', options } = data;
      const known = own(listed, key);
      if (!known || !options || file.pathOf) continue;
      for (const [index, option] of options.entries()) {
        if (!known.includes(option))
          yield { file, path: ['options', index], message: notListed(option, known) };
      }
      for (const value of own(byHand, key)?.filter((name) => !options.includes(name)) ?? []) {
        yield {
          file,
          path: ['options'],
          atKey: true,
          message: `"${value}" is in vendors.json. Add it to these options.`,
        };
      }
    }
  },
};

export const VENDOR_CHECKS = [vendorMismatch, vendorMissing];
