// Compares the map before and after, and lists what happened to everything that is not a device.
// `commit` asks about this list, the save screen shows it, and the suggested comment counts it.
import {
  DEVICE_ROLE,
  isFeature,
  isSharedNode,
  isSpeedCamera,
  separate,
  valueOf,
  type Tags,
  type Vocabulary,
} from '../../../tagging/index.js';
import type { Member } from '../id/types/index.js';
import { hasDevice } from '../page/has-device.js';
import { isDevicesPlace, type MapView, type Thing, type ThingChange } from './map-view.js';

export interface SideEffect {
  /** As it was before. */
  thing: Thing;
  /** `deviceless` is for a relation that has lost its only `device`. */
  what: 'removed' | 'changed' | 'moved' | 'reshaped' | 'members' | 'deviceless';
  /** The thing has or had a device on it. */
  isHost?: boolean;
  /** With their former values. */
  lost?: Tags;
  gained?: Tags;
}

interface Comparison {
  before: MapView;
  /** Undefined for what is deleted, or not loaded. */
  after(id: string): Thing | undefined;
  vocabulary: Vocabulary;
}

const isEmpty = (tags: Tags): boolean => Object.keys(tags).length === 0;

const notIn = (tags: Tags, other: Tags): Tags =>
  Object.fromEntries(Object.entries(tags).filter(([key, value]) => valueOf(other, key) !== value));

const hasMoved = (thing: Thing, now: Thing | undefined): boolean =>
  now !== undefined && String(thing.loc) !== String(now.loc);

function effectsOnItself(thing: Thing, { after, vocabulary }: Comparison): SideEffect[] {
  const now = after(thing.id);
  const { rest } = separate(thing, vocabulary);
  // A bare vertex counts through its ways. A bare way may be part of an area.
  if (isEmpty(rest) && (thing.loc || now || hasDevice(thing))) return [];
  const about = { thing, isHost: hasDevice(thing) || hasDevice(now) };
  const lost = notIn(rest, now?.tags ?? {});
  if (!now || (isSharedNode(rest) && !isSharedNode(now.tags) && hasDevice(now))) {
    return [{ ...about, what: 'removed', lost }];
  }
  const added = notIn(separate(now, vocabulary).rest, thing.tags);
  // Seeing the device on a lamp dates the lamp too, which is no change to it.
  const isSighting = about.isHost && now.loc && thing.tags.check_date === undefined;
  const gained = isSighting ? notIn(added, { check_date: now.tags.check_date ?? '' }) : added;
  const effects: SideEffect[] = [];
  if (!isEmpty(lost) || !isEmpty(gained)) effects.push({ ...about, what: 'changed', lost, gained });
  // A tag that we do not know is no reason to hold a device in its place.
  if (hasMoved(thing, now) && (!hasDevice(thing) || isFeature(rest)))
    effects.push({ ...about, what: 'moved' });
  return effects;
}

function effectsOnWay(way: Thing, { before, after }: Comparison): SideEffect[] {
  const nodes = after(way.id)?.nodes;
  if (!nodes) return [];
  const isBent = (id: string): boolean => {
    const node = before.hasEntity(id);
    return node !== undefined && hasMoved(node, after(id));
  };
  const isReshaped = String(nodes) !== String(way.nodes) || nodes.some(isBent);
  return isReshaped ? [{ thing: way, what: 'reshaped' }] : [];
}

const nameOf = ({ id, role }: Member): string => `${id} ${role}`;

function effectsOnRelation(relation: Thing, comparison: Comparison): SideEffect[] {
  const { before, after, vocabulary } = comparison;
  const [former = [], members] = [relation.members, after(relation.id)?.members];
  if (!members) return [];

  // A member that is not loaded may well be one.
  const isDevice = (thing: Thing | undefined): boolean =>
    !thing || hasDevice(thing) || isSpeedCamera(thing.tags);
  const hasOne = (list: Member[], find: Comparison['after']): boolean =>
    list.some(({ id, role }) => role === DEVICE_ROLE && isDevice(find(id)));
  if (hasOne(former, (id) => before.hasEntity(id)) && !hasOne(members, after)) {
    return [{ thing: relation, what: 'deviceless' }];
  }

  // Membership follows the device, so only the other members must stay.
  const others = former.filter((one) => !isDevicesPlace(one, relation, before, vocabulary));
  const names = others.map(nameOf);
  const left = members.filter((one) => names.includes(nameOf(one)) || !hasDevice(after(one.id)));
  return String(left.map(nameOf)) === String(names) ? [] : [{ thing: relation, what: 'members' }];
}

/** `changes` lead from the map `before` to the one after. What is new changes nothing that was there. */
export function sideEffects(
  before: MapView,
  changes: readonly ThingChange[],
  vocabulary: Vocabulary,
): SideEffect[] {
  const heads = new Map(changes.map(({ base, head }) => [(base ?? head)!.id, head]));
  const after = (id: string): Thing | undefined =>
    heads.has(id) ? heads.get(id) : before.hasEntity(id);
  const comparison = { before, after, vocabulary };

  const changed = changes.flatMap(({ base }) => base ?? []);
  const parents = changed.flatMap((one) => [
    ...before.parentWays(one),
    ...before.parentRelations(one),
  ]);
  const concerned = [...new Map([...parents, ...changed].map((one) => [one.id, one])).values()];
  return [
    ...changed.flatMap((thing) => effectsOnItself(thing, comparison)),
    ...concerned.flatMap((one) => (one.type === 'way' ? effectsOnWay(one, comparison) : [])),
    ...concerned.flatMap((one) => (one.members ? effectsOnRelation(one, comparison) : [])),
  ];
}
