// vendors.json must give what it asks for, and hand-written presets and lists must say the same.
import { KIND_KEY, MAKER_KEY, MODEL_KEY, wikidataKey } from '../../tagging/tags.js';
import { own } from '../by-id.js';
import { kindPresets } from '../../tagging/vocabulary/kinds.js';
import { joinedVendors, mergeVendors, textsOf } from '../makers/join.js';
import { fulfils, idOf, presetsOver, requestsOf } from '../makers/plan.js';
import type { Finding } from '../rule.js';
import { didYouMean } from '../suggest.js';
import type { Vendor } from '../types.js';
import type { Check, Context } from './check.js';

const NAME = MAKER_KEY;
const WIKIDATA = wikidataKey(MAKER_KEY);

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
    // Only what is written can clash: what an entry inherits gives way.
    const entries = vendors?.data ?? [];
    const owners = new Map<string, Vendor>();
    for (const vendor of context.below.vendorEntries) {
      if (entries.some(({ name }) => name === vendor.name)) continue;
      for (const text of textsOf(vendor)) owners.set(text, vendor);
    }
    const clashes: Finding[] = [];
    for (const [index, vendor] of entries.entries()) {
      const clash = (message: string): unknown =>
        vendors && clashes.push({ file: vendors.file, path: [index, 'name'], message });
      if (entries.findIndex(({ name }) => name === vendor.name) < index) {
        clash(`"${vendor.name}" is in this file twice. Make the two entries one.`);
        continue;
      }
      for (const text of textsOf(vendor)) {
        const owner = owners.get(text);
        if (owner) clash(`"${text}" already belongs to ${owner.name}. Keep it with one maker.`);
        else owners.set(text, vendor);
      }
    }
    yield* clashes.length > 0 ? clashes : unmetRequests(context);

    const joined = mergeVendors(context.below.vendors, joinedVendors(context));
    for (const { file, data } of Object.values(presets)) {
      // A derived preset says what its entry does.
      if (file.pathOf) continue;
      const list = data.addTags ? 'addTags' : 'tags';
      const [name, id] = [own(data[list], NAME), own(data[list], WIKIDATA)];
      const vendor = owners.get(name ?? '') ?? owners.get(id ?? '');
      if (!vendor) continue;
      const { wikidata } = joined.find((one) => one.name === vendor.name) ?? vendor;
      if (name !== vendor.name) {
        yield {
          file,
          path: [list, NAME],
          message: `vendors.json calls this maker "${vendor.name}". Write that in ${NAME}.`,
        };
      } else if (id !== vendor.wikidata && id !== wikidata) {
        const message = `vendors.json gives ${name} ${wikidata ?? 'no Wikidata id'}, and this preset ${id ?? 'none'}. Make the two agree.`;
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
