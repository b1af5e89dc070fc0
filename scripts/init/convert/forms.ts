// From iD 2.13 until schema 7, the editor put a form together itself. Now the build does.
import { mapById } from '../../pack/by-id.js';
import { valueAt } from '../../pack/flat-strings.js';
import { FIELD_LISTS, referencedId } from '../../pack/references.js';
import type { ById, Pack } from '../../pack/types.js';
import type { Built, Definition, Note } from '../built.js';
import type { Draft } from './draft.js';

type List = (typeof FIELD_LISTS)[number];

/** The fields of each preset's form, with no reference left. */
export type Forms = ById<Record<List, string[]>>;

const entriesOf = (preset: Definition | undefined, list: List): string[] =>
  Array.isArray(preset?.[list]) ? preset[list].map(String) : [];

/** Before that time there were no `moreFields`. After it, no references and no joined terms. */
function inheritsInTheEditor({ presets, languages }: Built): boolean {
  const all = Object.values(presets);
  const hasJoinedTerms = Object.keys(presets).some(
    (id) => typeof valueAt(languages.en, ['presets', id, 'terms']) === 'string',
  );
  return (
    all.some((preset) => FIELD_LISTS.some((list) => entriesOf(preset, list).some(referencedId))) ||
    (hasJoinedTerms && all.some((preset) => 'moreFields' in preset))
  );
}

/** A preset that lacked a list showed that of its parent. Today it has to say so. */
export function referToParents(built: Built, { presets }: Draft, note: Note): void {
  if (!inheritsInTheEditor(built)) return;
  const parentsFirst = Object.entries(presets).sort(([a], [b]) => a.length - b.length);
  for (const [id, preset] of parentsFirst) {
    const parent = id.slice(0, Math.max(id.lastIndexOf('/'), 0));
    for (const list of FIELD_LISTS.filter((one) => !preset[one] && presets[parent]?.[one])) {
      preset[list] = [`{${parent}}`];
      note('These showed the fields of their parent, and now refer to it', id);
    }
  }
}

const KEPT_BESIDE_THEIR_TAG = ['multiCombo', 'semiCombo', 'manyCombo', 'check'];

/** Whether the field asks for what the preset's own tags already say. */
function isSettled(preset: Definition | undefined, { key, type }: Definition = {}): boolean {
  const isDefining = valueAt(preset, ['tags', String(key)]) !== undefined;
  return isDefining && !KEPT_BESIDE_THEIR_TAG.includes(String(type));
}

/** The forms as iD expanded them: unlike the build, it let two fields edit one key. */
export function formsInTheEditor({ presets, fields }: Draft): Forms {
  function expand(id: string, list: List, within: string[]): string[] {
    if (within.includes(id)) return [];
    const isInherited = (field: string): boolean => !isSettled(presets[id], fields[field]);
    const expanded = entriesOf(presets[id], list).flatMap((entry) => {
      const other = referencedId(entry);
      return other ? expand(other, list, [...within, id]).filter(isInherited) : entry;
    });
    return [...new Set(expanded)];
  }
  return mapById(presets, (_, id) => {
    const shown = expand(id, 'fields', []);
    const more = expand(id, 'moreFields', []).filter((field) => !shown.includes(field));
    return { fields: shown, moreFields: more };
  });
}

/** The fields of a form that the build leaves off it, or no longer shows at once. */
export function fieldsLost(
  form: Forms[string] | undefined,
  built: Pack['presets'][string],
): string[] {
  const { fields: shown = [], moreFields: more = [] } = built;
  return [
    ...(form?.fields ?? []).filter((id) => !shown.includes(id)),
    ...(form?.moreFields ?? []).filter((id) => !shown.includes(id) && !more.includes(id)),
  ];
}

/** Where a reference would lose a field today, the form is written out instead. */
export function spellOutForms(draft: Draft, forms: Forms, trial: Pack, note: Note): void {
  for (const [id, preset] of Object.entries(draft.presets)) {
    const [form, built] = [forms[id], trial.presets[id]];
    if (!form || !built || !fieldsLost(form, built).some((one) => one in trial.fields)) continue;
    for (const list of FIELD_LISTS) if (form[list].length > 0) preset[list] = form[list];
    note('A reference would lose a field of these forms today, so they list every field', id);
  }
}

/** A source cannot have an empty list. In schema 7, one comes of a reference that adds nothing. */
export function referToEmptyLists(built: Built, { presets, fields }: Draft): void {
  const keyOf = (field: string): unknown => fields[field]?.key ?? field;
  for (const [id, preset] of Object.entries(presets)) {
    const original = built.presets[id];
    if (!original || 'name' in original) continue;
    for (const list of FIELD_LISTS.filter((one) => original[one] && !preset[one])) {
      const listed = FIELD_LISTS.flatMap((one) => entriesOf(original, one)).map(keyOf);
      const addsNothing = (other: string): boolean =>
        entriesOf(built.presets[other], list).every(
          (field) => listed.includes(keyOf(field)) || isSettled(preset, fields[field]),
        );
      const broader = Object.keys(presets).filter((other) => other !== id && id.startsWith(other));
      const lender = [...broader.sort().reverse(), 'point'].find(
        (other) => other !== id && other in presets && addsNothing(other),
      );
      if (lender) preset[list] = [`{${lender}}`];
    }
  }
}
