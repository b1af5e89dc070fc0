import { groupBy } from '../../support/group-by.js';
import { overlay, own, valuesOf } from '../by-id.js';
import { GEOMETRIES } from '../compile/schema.js';
import { fieldKeys, multiComboPrefix } from '../field-tags.js';
import { LOST_ENTRY } from '../read/salvage.js';
import { FIELD_LISTS, isTemplate, referencedId } from '../references.js';
import { formatTags, tagsKey } from '../tag-sets.js';
import type { Field, Preset } from '../types.js';
import { allPresets, fieldById, presetById, type Check, type Context } from './check.js';

const addTagsOmit: Check = {
  id: 'addtags-omit',
  severity: 'error',
  summary: '`addTags` lacks one of `tags`, so a new object does not match its own preset.',
  *check({ sources }) {
    for (const {
      file,
      damaged,
      data: { tags, addTags, searchable },
    } of valuesOf(sources.presets)) {
      // Nobody can choose an unsearchable preset; its addTags only upgrade what is mapped.
      if (damaged || !addTags || searchable === false) continue;
      for (const [key, value] of Object.entries(tags)) {
        // Leaving out a wildcard is how a preset avoids writing `yes` for it.
        if (Object.hasOwn(addTags, key) || value === '*') continue;
        const message = `"addTags" replaces "tags" when the preset is chosen, and lacks ${key}=${value}. Add it here.`;
        yield { file, path: ['addTags'], atKey: true, message };
      }
    }
  },
};

const addTagsContradict: Check = {
  id: 'addtags-contradict',
  severity: 'error',
  summary: '`addTags` gives a key another value than `tags` does.',
  *check({ sources }) {
    for (const { file, data } of valuesOf(sources.presets)) {
      for (const [key, added] of Object.entries(data.addTags ?? {})) {
        const matched = own(data.tags, key) ?? '*';
        if (matched === '*' || matched === added) continue;
        const message = `The preset matches ${key}=${matched} but writes ${key}=${added}. Make the two agree.`;
        yield { file, path: ['addTags', key], message };
      }
    }
  },
};

/** Equal for equal regions, and empty for the whole planet. */
function regionKey({ locationSet }: Preset | Field): string {
  if (!locationSet) return '';
  const { include = [], exclude = [] } = locationSet;
  const regions = [...include, ...exclude.map((region) => `-${region}`)].map((region) =>
    region.toLowerCase(),
  );
  return regions
    .filter((region) => region !== 'planet')
    .sort()
    .join();
}

const identicalMatch: Check = {
  id: 'identical-match',
  severity: 'warning',
  summary:
    'Two presets match the same tags, geometry and region with the same score, so one never shows.',
  *check(context) {
    const matchKey = ([, preset]: [string, Preset]): string =>
      [
        tagsKey(preset.tags),
        preset.matchScore ?? 1,
        preset.searchable ?? true,
        regionKey(preset),
      ].join();
    for (const alike of groupBy(allPresets(context), matchKey).values()) {
      const firstFor = new Map<string, string>();
      for (const [id, { geometry, tags }] of alike) {
        const source = context.sources.presets[id];
        if (source?.damaged) continue;
        const shared = geometry.find((name) => firstFor.has(name));
        if (source && shared) {
          const message = `"${firstFor.get(shared)}" also matches ${formatTags(tags) || 'no tags'} on a ${shared}, and iD shows only one of them. Add a tag that tells them apart, or a "matchScore".`;
          yield { file: source.file, path: ['tags'], atKey: true, message };
        }
        for (const name of geometry) if (!firstFor.has(name)) firstFor.set(name, id);
      }
    }
  },
};

const noTags: Check = {
  id: 'no-tags',
  severity: 'warning',
  summary: 'A preset other than a fallback has no `tags`, so it matches nothing.',
  *check({ sources }) {
    for (const { id, file, data, damaged } of valuesOf(sources.presets)) {
      if (damaged || Object.keys(data.tags).length > 0 || GEOMETRIES.some((name) => name === id))
        continue;
      yield {
        file,
        path: ['tags'],
        message: 'With no tags this preset matches nothing. Add the tags that define it.',
      };
    }
  },
};

/** The nearest preset above this one in the path that has fields to take. */
function parentWithFields(context: Context, id: string): string | undefined {
  const parent = id.slice(0, Math.max(id.lastIndexOf('/'), 0));
  if (!parent) return undefined;
  return presetById(context, parent)?.fields?.length ? parent : parentWithFields(context, parent);
}

const noFields: Check = {
  id: 'no-fields',
  severity: 'warning',
  summary: "A preset has no `fields`, so its form is empty. iD no longer shows its parent's.",
  *check(context) {
    const { sources, amended } = context;
    for (const { id, file, data, damaged } of valuesOf(sources.presets)) {
      if (damaged || data.fields || amended?.presets[id]?.fields || isTemplate(id, data)) continue;
      // A maker's preset has the fields of its kind's, which is reported.
      const made = [...(context.planned ?? []), ...(file.pathOf ? context.below.derived : [])];
      const kind = made.find((each) => each.id === id)?.parent;
      if (kind && !presetById(context, kind)?.fields) continue;
      // `lost-in-override` names the fields that a replacement loses.
      const isMeant = file.pathOf !== undefined || sources.settings?.data.replaces?.includes(id);
      if (context.stock?.presets[id]?.fields && !isMeant) continue;
      const parent = parentWithFields(context, id);
      const advice = parent
        ? `To show those of "${parent}", add "fields": ["{${parent}}"].`
        : 'Add some, such as "fields": ["name"].';
      yield { file, message: `"${id}" has no "fields", so its form is empty. ${advice}` };
    }
  },
};

const duplicateField: Check = {
  id: 'duplicate-field',
  severity: 'warning',
  summary: 'A preset lists a field twice, in one list or across `fields` and `moreFields`.',
  *check({ sources }) {
    for (const { id, file, data } of valuesOf(sources.presets)) {
      const listedIn = new Map<string, string>();
      for (const list of FIELD_LISTS) {
        for (const [index, entry] of data[list]?.entries() ?? []) {
          if (entry === LOST_ENTRY) continue;
          // `{preset}` brings other fields to each of the two lists, and a template lends each alone.
          const isApart = referencedId(entry) !== undefined || isTemplate(id, data);
          const name = isApart ? `${list} ${entry}` : entry;
          const first = listedIn.get(name);
          if (first)
            yield {
              file,
              path: [list, index],
              message: `"${entry}" is already in "${first}". Remove one of the two.`,
            };
          else listedIn.set(name, list);
        }
      }
    }
  },
};

/** Whether two fields can stand on one form. Conditions on either are taken to keep them apart. */
function showTogether(a: Field, b: Field, { geometry }: Preset): boolean {
  const samePrerequisite = JSON.stringify(a.prerequisiteTag) === JSON.stringify(b.prerequisiteTag);
  const sameGeometry = geometry.some((name) =>
    [a, b].every((field) => field.geometry?.includes(name) ?? true),
  );
  const sameRegion = !a.locationSet || !b.locationSet || regionKey(a) === regionKey(b);
  return (
    sameGeometry && sameRegion && (samePrerequisite || !a.prerequisiteTag || !b.prerequisiteTag)
  );
}

function editedKeys(field: Field): string[] {
  // These two keep each other's key in step on purpose.
  if (field.type === 'wikidata' || field.type === 'wikipedia') return field.key ? [field.key] : [];
  const prefix = multiComboPrefix(field);
  return prefix ? [`${prefix}*`] : fieldKeys(field);
}

/** By field, its keys that some other field edits too. Most fields have none, and are left out. */
function contestedKeys({ stock, compiled }: Context): Map<string, string[]> {
  const uses = Object.entries(overlay(stock?.fields, compiled.fields)).flatMap(([id, field]) =>
    editedKeys(field).map((key) => ({ id, key })),
  );
  const byKey = groupBy(uses, ({ key }) => key);
  const contested = uses.filter(({ key }) => byKey.get(key)?.length !== 1);
  return new Map(
    [...groupBy(contested, ({ id }) => id)].map(([id, some]) => [id, some.map(({ key }) => key)]),
  );
}

const sharedKey: Check = {
  id: 'shared-key',
  severity: 'warning',
  summary: 'Two fields on one form edit the same key.',
  *check(context) {
    const keysOf = contestedKeys(context);
    for (const { id, file, data } of valuesOf(context.sources.presets)) {
      const preset = presetById(context, id);
      if (!preset) continue;
      const earlier = new Map<string, string>();
      for (const list of FIELD_LISTS) {
        for (const fieldId of preset[list]?.filter((one) => keysOf.has(one)) ?? []) {
          const field = fieldById(context, fieldId);
          if (!field) continue;
          let isReported = false;
          for (const key of keysOf.get(fieldId) ?? []) {
            const otherId = earlier.get(key) ?? fieldId;
            earlier.set(key, fieldId);
            const other = otherId !== fieldId && fieldById(context, otherId);
            if (isReported || !other || !showTogether(field, other, preset)) continue;
            isReported = true;
            const message = `The fields "${otherId}" and "${fieldId}" both edit ${key}. Keep one of them.`;
            yield { file, path: [list, data[list]?.indexOf(fieldId) ?? -1], message };
          }
        }
      }
    }
  },
};

const replacementGeometry: Check = {
  id: 'replacement-geometry',
  severity: 'warning',
  summary: "A preset's `replacement` lacks one of its geometries.",
  *check(context) {
    for (const { file, data } of valuesOf(context.sources.presets)) {
      const offered =
        data.replacement === undefined
          ? undefined
          : presetById(context, data.replacement)?.geometry;
      const lacking = offered?.length
        ? data.geometry.filter((name) => !offered.includes(name))
        : [];
      if (lacking.length === 0) continue;
      const message = `"${data.replacement}" cannot be a ${lacking.join(' or ')}, so an upgraded object would not match it. Make the geometries agree.`;
      yield { file, path: ['replacement'], message };
    }
  },
};

export const PRESET_CHECKS = [
  addTagsOmit,
  addTagsContradict,
  identicalMatch,
  noTags,
  noFields,
  duplicateField,
  sharedKey,
  replacementGeometry,
];
