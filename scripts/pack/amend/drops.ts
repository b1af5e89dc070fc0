import { GEOMETRIES } from '../compile/schema.js';
import { NOUNS, type AnyKind } from '../kinds.js';
import type { Planned } from '../makers/plan.js';
import type { Sources } from '../read/sources.js';
import type { Link } from '../references.js';
import type { Place, Report } from '../rule.js';
import type { Field, Schema } from '../types.js';
import type { Draft } from './draft.js';
import { holds, remove, set, type Content } from './edit.js';
import { droppedInUse, droppedReference } from './rules.js';

/** Everything while it is being amended. */
export interface Workbench {
  base: Schema;
  /** The amending pack's own files, and the references in them. */
  sources: Sources;
  links: Link[];
  /** The makers' presets. */
  derived: Planned[];
  /** Where each dropped thing was dropped. */
  dropped: Record<AnyKind, Map<string, Place>>;
  drafts: Record<AnyKind, Map<string, Draft>>;
  draftOf(kind: AnyKind, id: string): Draft;
}

/** The properties that hold ids: of which kind of thing, their name, and the kind of the ids. */
const HOLDERS: [AnyKind, string, AnyKind][] = [
  ['presets', 'fields', 'fields'],
  ['presets', 'moreFields', 'fields'],
  ['presets', 'replacement', 'presets'],
  ['categories', 'members', 'presets'],
];

/** iD looks these up by id, whether or not a preset lists them. */
const isNeededByID = (id: string, field: Field | undefined): boolean =>
  ['restrictions', 'layer', 'source', 'address', 'name'].includes(id) ||
  (field?.usage ?? 'preset') !== 'preset';

/** Takes what is dropped out of whatever holds it, and says where that is a loss or a mistake. */
export function settleDrops(bench: Workbench, report: Report): void {
  const { base, sources, links, dropped, drafts } = bench;
  const say = (kind: AnyKind, id: string, holder: string, ownFile?: string): void => {
    const place = dropped[kind].get(id);
    const subject = `The ${NOUNS[kind]} "${id}" is dropped`;
    if (place && ownFile) {
      const message = `${subject}, but ${ownFile} still refers to it. Remove that reference, or keep the ${NOUNS[kind]}.`;
      report(droppedReference, { ...place, message });
    } else if (place && kind !== 'fields') {
      const message = `${subject}, but ${holder} still refers to it, and loses it too.`;
      report(droppedInUse, { ...place, message });
    }
  };

  for (const [kind, name, target] of HOLDERS) {
    if (dropped[target].size === 0) continue;
    for (const id of Object.keys(base[kind]).filter((one) => !dropped[kind].has(one))) {
      const content = (drafts[kind].get(id)?.content ?? base[kind][id]) as Content;
      for (const gone of [content[name] ?? []].flat().map(String)) {
        if (!dropped[target].has(gone)) continue;
        const [draft, source] = [bench.draftOf(kind, id), sources[kind][id]];
        const isInSource =
          source && !source.file.pathOf && holds([Reflect.get(source.data, name)].flat(), gone);
        const ownFile = isInSource ? source.file : draft.isWritten(name, gone) && draft.file;
        say(target, gone, `the ${NOUNS[kind]} "${id}"`, ownFile ? ownFile.name : undefined);
        draft.content =
          name === 'replacement'
            ? set(draft.content, name, null)
            : remove(draft.content, name, [gone]);
        // A category cannot be without its list, even an empty one.
        if (kind === 'categories') draft.content = { members: [], ...draft.content };
      }
    }
  }

  for (const { source, from, to } of links) {
    if (to.aspect !== 'replacement' && !source.file.pathOf && !dropped[from.kind].has(from.id))
      say(to.kind, to.id, from.id, source.file.name);
  }
  for (const geometry of GEOMETRIES) {
    for (const id of base.defaults[geometry]) {
      const isOwn = sources.defaults?.data[geometry]?.includes(id);
      const ownFile = isOwn ? sources.defaults?.file.name : undefined;
      for (const kind of ['presets', 'categories'] as const)
        say(kind, id, `the default list for a ${geometry}`, ownFile);
    }
  }
  for (const [id, place] of dropped.fields) {
    const message = `iD looks the field "${id}" up by its id, and fails without it. Remove it from the presets' lists instead.`;
    if (isNeededByID(id, base.fields[id])) report(droppedReference, { ...place, message });
  }
}
