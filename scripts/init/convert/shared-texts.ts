// Some texts reach a build only through a reference, which the built files no longer show.
import { isDeepStrictEqual } from 'node:util';
import { valueAt } from '../../pack/flat-strings.js';
import { isObject } from '../../pack/read/validate.js';
import { referencedId } from '../../pack/references.js';
import { stockSchema } from '../../pack/stock.js';
import type { Pack } from '../../pack/types.js';
import { groupBy } from '../../support/group-by.js';
import type { Draft } from './draft.js';

/** A preset may have role labels and no relation of its own, if it takes them from another. */
export function referToRoles({ presets }: Draft, standalone: boolean): void {
  const hasOnlyLabels = (relation: unknown): boolean =>
    isObject(relation) && Object.keys(relation).join() === 'role_labels';
  const labelsOf = (root: unknown): unknown => valueAt(root, ['relation', 'role_labels']);
  const owners = [
    ...Object.entries(presets).filter(([, { relation }]) => relation && !hasOnlyLabels(relation)),
    ...Object.entries(standalone ? {} : stockSchema().english.presets),
  ];
  for (const preset of Object.values(presets).filter(({ relation }) => hasOnlyLabels(relation))) {
    const owner = owners.find(([, other]) => isDeepStrictEqual(labelsOf(other), labelsOf(preset)));
    if (owner) preset.relationCrossReference = `{${owner[0]}}`;
    delete preset.relation;
  }
}

/** The build drops the terms of what cannot be searched for, unless they come with a borrowed name. */
export function referToNames(draft: Draft, trial: Pack): void {
  for (const [kind, name] of [
    ['presets', 'name'],
    ['fields', 'label'],
  ] as const) {
    const wording = (texts: unknown): string =>
      JSON.stringify([name, 'aliases', 'terms'].map((member) => valueAt(texts, [member])));
    const stock = Object.entries(trial.standalone ? {} : stockSchema().english[kind]);
    const lenders = groupBy(
      [
        ...Object.entries(trial.english[kind]),
        // A definition that names itself means the stock one.
        ...stock,
      ],
      ([, texts]) => wording(texts),
    );
    for (const [id, source] of Object.entries(draft[kind])) {
      const wanted = wording(source);
      if (wanted === wording(trial.english[kind][id]) || referencedId(String(source[name])))
        continue;
      const [lender] =
        lenders
          .get(wanted)
          ?.find(
            ([other]) =>
              other === id ||
              wanted === wording(trial.english[kind][other]) ||
              !(other in draft[kind]),
          ) ?? [];
      if (lender === undefined) continue;
      source[name] = `{${lender}}`;
      delete source.aliases;
      delete source.terms;
    }
  }
}
