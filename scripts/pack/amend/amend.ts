// Amendments become sources: each thing that they change is restated with the change made. So
// whatever they write is compiled and checked like a file, and its problems point at their lines.
import { byId } from '../by-id.js';
import { perKind, type AnyKind, type Ids } from '../kinds.js';
import type { Source } from '../read/document.js';
import { schema } from '../read/rules.js';
import type { Sources } from '../read/sources.js';
import { isTemplate } from '../references.js';
import { RESTATE } from '../restate.js';
import type { Place, Report } from '../rule.js';
import type { Path } from '../source-file.js';
import type { Amendment } from '../types.js';
import { Draft } from './draft.js';
import { settleDrops, type Workbench } from './drops.js';
import { faultsOf, kindsIn } from './entry.js';
import { passOnToMakers, reportLeftBehind } from './followers.js';
import { idleParts } from './idle.js';
import { isExcluded, matchingIds } from './match.js';
import { idleAmendment, unmatchedPattern } from './rules.js';

export interface Amended {
  /** Whatever is changed, as it was and as it is. */
  before: Sources;
  after: Sources;
  dropped: Ids;
}

function asSources({ drafts, dropped }: Workbench, side: 'original' | 'content'): Sources {
  const tables = perKind((kind) =>
    byId(
      [...drafts[kind].values()]
        .filter(({ id, isChanged }) => isChanged && !dropped[kind].has(id))
        .map(({ id, file, [side]: data }) => [id, { id, file, data, damaged: false }] as const),
    ),
  );
  return { ...tables, translations: byId() } as unknown as Sources;
}

/** Applies a pack's amendments to `base`, which already holds that pack's own files. */
export function amend(
  { file, data, damaged }: Source<Amendment[]>,
  given: Pick<Workbench, 'base' | 'sources' | 'links' | 'derived'>,
  report: Report,
): Amended {
  const { base } = given;
  const drafts = perKind(() => new Map<string, Draft>());
  const dropped = perKind(() => new Map<string, Place>());
  function draftOf(kind: AnyKind, id: string): Draft {
    const draft = drafts[kind].get(id) ?? new Draft(kind, id, { ...RESTATE[kind](base, id) }, file);
    drafts[kind].set(id, draft);
    return draft;
  }
  const bench = { ...given, drafts, dropped, draftOf };

  for (const [index, amendment] of data.entries()) {
    const at = (...path: Path): Place => ({ file, path: [index, ...path] });
    // An entry that broke the JSON Schema has been reported, and emptied.
    if (damaged && Object.keys(amendment).length === 0) continue;
    const faults = [...faultsOf(amendment)];
    for (const [path, message] of faults) report(schema, { ...at(...path), message });
    const [kind] = kindsIn(amendment);
    if (!kind || faults.length > 0) continue;

    const left = Object.keys(base[kind]).filter((id) => !dropped[kind].has(id));
    const patterns = [amendment[kind] ?? []].flat();
    let allMatch = true;
    const ids = matchingIds(kind, patterns, left, (pattern, message) => {
      allMatch = false;
      report(unmatchedPattern, { ...at(kind, pattern), message });
    });
    if (ids.length === 0 && allMatch) {
      const message = 'The patterns with "!" exclude all that the others select. Correct them.';
      report(idleAmendment, { ...at(kind), message });
    }
    if (amendment.drop) {
      for (const id of ids) dropped[kind].set(id, at(kind));
      continue;
    }
    if (ids.length > 0 && ids.every((id) => isTemplate(id))) {
      const message = `Presets keep what they took from a template. Match them instead, such as with "shop/**".`;
      report(idleAmendment, { ...at(kind), message });
    }
    const matched = ids.map((id) => draftOf(kind, id));
    for (const [path, message] of idleParts(amendment, matched))
      report(idleAmendment, { ...at(...path), message });
    const reaches = (id: string): boolean => !ids.includes(id) && !isExcluded(patterns, id);
    for (const draft of matched) {
      const before = draft.content;
      draft.apply(amendment, index, report);
      if (kind === 'presets') passOnToMakers(bench, { parent: draft, before, index }, reaches);
    }
  }

  reportLeftBehind(bench, report);
  settleDrops(bench, report);
  return {
    before: asSources(bench, 'original'),
    after: asSources(bench, 'content'),
    dropped: perKind((kind) => [...dropped[kind].keys()]),
  };
}
