// A maker's preset follows a change to its kind's preset or to its entry, and keeps what amendments
// have made of it. So only the difference that the change makes is carried over.
import { isDeepStrictEqual } from 'node:util';
import { MAKER_KEY, MODEL_KEY, wikidataKey } from '../../tagging/tags.js';
import { own, without } from '../by-id.js';
import { isObject } from '../read/validate.js';
import type { Field, SourcePreset } from '../types.js';
import type { Planned } from './plan.js';
import { makerPreset } from './preset.js';

function carriedList(before: unknown[], after: unknown[], current: unknown[]): unknown[] {
  const kept = current.filter((item) => after.includes(item) || !before.includes(item));
  const wanted = after.filter((item) => current.includes(item) || !before.includes(item));
  const staying = before.filter((item) => after.includes(item));
  const isInOrder = staying.every((item, index) => after[index] === item);
  return [...new Set(isInOrder ? [...kept, ...wanted] : [...wanted, ...kept])];
}

/** `current`, changed as `before` was to give `after`. */
function carried(before: unknown, after: unknown, current: unknown): unknown {
  if (isDeepStrictEqual(before, after)) return current;
  if (isDeepStrictEqual(before, current)) return after;
  const all = [before, after, current];
  if (all.some(Array.isArray)) {
    const [was = [], is = [], list = []] = all as (unknown[] | undefined)[];
    const items = carriedList(was, is, list);
    return items.length > 0 ? items : undefined;
  }
  if (!isObject(before) || !isObject(after) || !isObject(current)) return after;
  const members = Object.keys({ ...current, ...after }).map((name) => [
    name,
    carried(own(before, name), own(after, name), own(current, name)),
  ]);
  return Object.fromEntries(members.filter(([, value]) => value !== undefined));
}

/** What iD removes when a mapper changes to another preset. */
const removedBy = ({ removeTags, addTags, tags }: SourcePreset): SourcePreset['tags'] =>
  removeTags ?? addTags ?? tags;

/** What a maker's preset is made from. */
type Makings = [planned: Planned, parent: SourcePreset];

/** `preset`, whose references are expanded, once it is made from `after` instead of `before`. */
export function followed(
  preset: SourcePreset,
  before: Makings,
  after: Makings,
  fieldOf: (id: string) => Field | undefined,
): SourcePreset {
  const [was, is] = [before, after].map(([planned, parent]) => ({
    ...makerPreset(planned, parent, fieldOf),
    moreFields: parent.moreFields,
  }));
  const result = carried(was, is, preset) as SourcePreset;
  if (isDeepStrictEqual(before[1].removeTags, after[1].removeTags)) return result;
  // Whatever the kind's preset says, a maker's takes its maker and model with it.
  const [removed, removes] = [before, after].map(([, parent]) =>
    without(removedBy(parent), MAKER_KEY, wikidataKey(MAKER_KEY), MODEL_KEY),
  );
  const removeTags = carried(removed, removes, removedBy(result)) as SourcePreset['tags'];
  return { ...result, removeTags };
}
