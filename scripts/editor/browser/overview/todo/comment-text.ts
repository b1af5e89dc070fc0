// Puts a set of edits into words, for the changeset's comment.
import { groupBy } from '../../../../support/group-by.js';
import {
  lastChecked,
  metresBetween,
  separate,
  stateOf,
  valueOf,
  type Tags,
  type Vocabulary,
} from '../../../../tagging/index.js';
import { BESIDE_METRES } from '../../edits/beside.js';
import type { Fate } from '../../edits/fates.js';
import type { MapView, Thing, ThingChange } from '../../edits/map-view.js';
import { sideEffects, type SideEffect } from '../../edits/side-effects.js';
import type { Translate } from '../../page/editor.js';
import { hasDevice } from '../../page/has-device.js';
import { positionOf } from '../../page/position.js';
import type { TODO_MESSAGES } from './messages.js';

/** What the edits alone do not tell. */
export interface Background {
  saved: MapView;
  fates: ReadonlyMap<string, Fate>;
  vocabulary: Vocabulary;
  t: Translate<keyof typeof TODO_MESSAGES>;
  /** Names a device's kind, in the plural. */
  kindOf(tags: Tags): string;
}

// prettier-ignore
const ACTIONS = [
  'added', 'removed', 'merged', 'split', 'disused', 'revived', 'retagged', 'moved', 'confirmed',
] as const;
type Action = (typeof ACTIONS)[number];

/** What became of one device, which may have changed its node. */
interface Story {
  kind: string;
  actions: Action[];
  keys: string[];
  /** The objects that it accounts for. */
  ids: string[];
}

const KEYS_NAMED = 4;
const DATE_KEY = /^(check_date|survey:date)(:|$)/;

function changedKeys(base: Thing, head: Thing, vocabulary: Vocabulary): string[] {
  const [before, after] = [base, head].map((one) => separate(one, vocabulary).device) as [
    Tags,
    Tags,
  ];
  // A device that leaves its host takes the host's `level` along.
  const isAsBefore = (key: string): boolean =>
    valueOf(before, key) === valueOf(after, key) ||
    (key === 'level' && base.tags.level === head.tags.level);
  return Object.keys({ ...before, ...after }).filter(
    (key) => !DATE_KEY.test(key) && !isAsBefore(key),
  );
}

function hasMoved({ id, loc: from }: Thing, { id: laterId, loc: to }: Thing): boolean {
  if (id === laterId || !from || !to) return id === laterId && String(from) !== String(to);
  // A split puts the device just beside its host.
  return metresBetween(positionOf(from), positionOf(to)) > 1.1 * BESIDE_METRES;
}

function storyOf({ base, head }: ThingChange, { fates, vocabulary, kindOf }: Background): Story[] {
  // A device that is switched off is still a reader or a camera to the reader of the comment.
  const states = [head, base].filter((state) => hasDevice(state));
  const telling = states.find(({ tags }) => stateOf(tags) === 'in-use') ?? states[0];
  if (!telling) return [];
  const story = { kind: kindOf(telling.tags), keys: [], ids: states.map(({ id }) => id) };
  if (!hasDevice(base)) return [{ ...story, actions: ['added'] }];
  if (!hasDevice(head))
    return [{ ...story, actions: [fates.get(base.id)?.isMerged ? 'merged' : 'removed'] }];

  const keys = changedKeys(base, head, vocabulary);
  const state = stateOf(head.tags);
  const isSwitched = state !== stateOf(base.tags);
  const happened: Partial<Record<Action, boolean>> = {
    split: base.id !== head.id,
    disused: isSwitched && state === 'disused',
    revived: isSwitched && state === 'in-use',
    retagged: !isSwitched && keys.length > 0,
    moved: hasMoved(base, head),
    confirmed: !isSwitched && (lastChecked(head.tags) ?? '') > (lastChecked(base.tags) ?? ''),
  };
  const actions = ACTIONS.filter((action) => happened[action]);
  return actions.length > 0 ? [{ ...story, actions, keys }] : [];
}

/** Joins the two changes of a device that left one object for another. */
function followDevices(changes: ThingChange[], { fates }: Background): ThingChange[] {
  const arrivals = new Map(
    changes.flatMap(({ base, head }) =>
      hasDevice(head) && !hasDevice(base) ? [[head.id, head]] : [],
    ),
  );
  const heirs = new Map(
    changes.flatMap(({ base, head }) => {
      const fate = hasDevice(base) && !hasDevice(head) ? fates.get(base.id) : undefined;
      const heir = fate && !fate.isMerged && arrivals.get(fate.id);
      return heir ? [[base, heir]] : [];
    }),
  );
  const arrived = new Set<Thing | undefined>(heirs.values());
  return changes
    .filter(({ head }) => !arrived.has(head))
    .map(({ base, head }) => ({ base, head: heirs.get(base) ?? head }));
}

/** The keys that were changed most often. `manufacturer` stands for its `:wikidata` too. */
function keysOf(stories: Story[]): string {
  const counts = new Map<string, number>();
  for (const { keys } of stories) {
    for (const key of keys.filter((one) => !keys.some((other) => one === `${other}:wikidata`))) {
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  const keys = [...counts].sort((a, b) => b[1] - a[1]).map(([key]) => key);
  return [...keys.slice(0, KEYS_NAMED), ...(keys.length > KEYS_NAMED ? ['…'] : [])].join(', ');
}

function sentenceFor(kind: string, stories: Story[], { t }: Background): string {
  const actions = ACTIONS.flatMap((action) => {
    const own = stories.filter((story) => story.kind === kind && story.actions.includes(action));
    const isOne = own.length === 1 && (action === 'merged' || action === 'split');
    const id = isOne
      ? (`todo.comment.${action}.one` as const)
      : (`todo.comment.${action}` as const);
    return own.length > 0 ? t(id, { count: own.length, keys: keysOf(own) }) : [];
  });
  return t('todo.comment.kind', { kind, actions: actions.join(', ') });
}

/** What a reviewer could not guess from a count of other objects. */
const isNamed = (
  effect: SideEffect,
): effect is SideEffect & { what: Exclude<SideEffect['what'], 'members'> } =>
  effect.isHost === true || effect.what === 'reshaped' || effect.what === 'deviceless';

/** Empty if no device or host was edited. */
export function commentFor(changes: ThingChange[], background: Background): string {
  const { saved, vocabulary, t } = background;
  const stories = followDevices(changes, background).flatMap((one) => storyOf(one, background));
  const effects = sideEffects(saved, changes, vocabulary).filter(isNamed);
  const hosts = effects.filter(({ isHost }) => isHost).map(({ thing }) => thing.id);
  const told = new Set([...stories.flatMap(({ ids }) => ids), ...hosts]);
  if (told.size === 0) return '';

  const others = changes.length - told.size;
  return [
    ...[...new Set(stories.map(({ kind }) => kind))].map((kind) =>
      sentenceFor(kind, stories, background),
    ),
    ...[...groupBy(effects, ({ what }) => what)].map(([what, own]) =>
      t(`todo.comment.else.${what}`, { count: own.length }),
    ),
    ...(others > 0 ? [t('todo.comment.others', { count: others })] : []),
  ].join('. ');
}
