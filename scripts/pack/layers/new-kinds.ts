// A new kind of device needs only its preset: this gives it its place in the lists of kinds.
import { KIND_KEY } from '../../tagging/tags.js';
import { kindPresets } from '../../tagging/vocabulary/kinds.js';
import { byId, own } from '../by-id.js';
import { defaultsFrom } from '../compile/schema.js';
import type { Schema, StringOrigin } from '../types.js';
import { lay, type Sheet, type Stack } from './stack.js';

type NewKinds = [kind: string, preset: string][];

/** Each field that lists kinds offers the new ones too, under their presets' names. */
function addOptions(sheet: Sheet, whole: Schema, kinds: NewKinds): void {
  for (const [id, field] of Object.entries(whole.fields)) {
    const { key, options } = field;
    const missing = kinds.filter(([kind]) => key === KIND_KEY && options?.includes(kind) === false);
    if (missing.length === 0) continue;
    const strings = whole.english.fields[id];
    const names = missing.map(([kind, preset]): [string, string] => [
      kind,
      whole.english.presets[preset]?.name ?? kind,
    ]);
    sheet.schema.fields[id] = { ...field, options: [...options!, ...names.map(([kind]) => kind)] };
    sheet.schema.english.fields[id] = {
      ...strings,
      options: byId(names, Object.entries(strings?.options ?? {})),
    };
    const origins = missing.map(([kind, preset]): StringOrigin => ({
      at: ['fields', id, 'options', kind],
      from: ['presets', preset, 'name'],
    }));
    sheet.stringOrigins.push(...origins);
  }
}

/** The presets of a kind that has no category follow the other kinds' in theirs. */
function addMembers(sheet: Sheet, whole: Schema, kinds: NewKinds): void {
  const listed = new Set(Object.values(whole.categories).flatMap(({ members }) => members));
  const unlisted = kinds.filter(([, preset]) => !listed.has(preset));
  const ofKinds = new Set(kindPresets(whole.presets).values());
  const narrower = Object.entries(whole.presets).flatMap(([id, { tags, searchable }]) => {
    const isOfNewKind = unlisted.some(([kind]) => own(tags, KIND_KEY) === kind);
    return isOfNewKind && searchable !== false && !ofKinds.has(id) && !listed.has(id) ? id : [];
  });
  for (const [id, category] of Object.entries(whole.categories)) {
    const { members } = category;
    // A category with one kind is that kind's own.
    if (unlisted.length === 0 || members.filter((each) => ofKinds.has(each)).length < 2) continue;
    const place = members.findLastIndex((each) => ofKinds.has(each)) + 1;
    const withKinds = members.toSpliced(place, 0, ...unlisted.map(([, preset]) => preset));
    sheet.schema.categories[id] = { ...category, members: [...withKinds, ...narrower] };
    sheet.schema.english.categories[id] = { ...whole.english.categories[id] };
  }
}

/** `after`, with the kinds that it has beyond `before` in the list of types and in the category. */
export function withNewKindsListed(before: Stack, after: Stack): Stack {
  const all = [...kindPresets(after.own?.presets ?? {})];
  if (all.length === 0) return after;
  const known = kindPresets(before.whole()?.presets ?? {});
  const kinds = all.filter(([kind]) => !known.has(kind));
  if (kinds.length === 0) return after;
  const whole = after.whole();
  if (!whole) return after;
  const sheet: Sheet = {
    schema: {
      presets: byId(),
      fields: byId(),
      categories: byId(),
      defaults: defaultsFrom(() => []),
      deprecated: [],
      discarded: {},
      english: { presets: byId(), fields: byId(), categories: byId() },
    },
    stringOrigins: [],
    amends: true,
  };
  addOptions(sheet, whole, kinds);
  addMembers(sheet, whole, kinds);
  const { fields, categories } = sheet.schema;
  return Object.keys({ ...fields, ...categories }).length > 0 ? lay(after, sheet) : after;
}
