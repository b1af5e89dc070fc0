// Puts a set of edits into words, for the changeset's comment.
import { lastChecked, stateOf, valueOf, type Tags } from '../../../../tagging/index.js';
import type { Entity } from '../../id/types/index.js';
import type { Translate } from '../../page/editor.js';
import { hasDevice } from '../../page/has-device.js';
import type { TODO_MESSAGES } from './messages.js';

type State = Pick<Entity, 'tags' | 'loc'>;

/** `base` is absent for a new object, and `head` for a deleted one. */
interface Change {
  base?: State;
  head?: State;
}

type Words = Translate<keyof typeof TODO_MESSAGES>;

const ACTIONS = [
  'added',
  'removed',
  'disused',
  'revived',
  'retagged',
  'moved',
  'confirmed',
] as const;
type Action = (typeof ACTIONS)[number];

const KEYS_NAMED = 4;
const DATE_KEY = /^(check_date|survey:date)(:|$)/;

function changedKeys({ base, head }: Change): string[] {
  const [before, after] = [base?.tags ?? {}, head?.tags ?? {}];
  return Object.keys({ ...before, ...after }).filter(
    (key) => !DATE_KEY.test(key) && valueOf(before, key) !== valueOf(after, key),
  );
}

function actionsOf(change: Change): Action[] {
  const { base, head } = change;
  if (!hasDevice(head)) return ['removed'];
  if (!hasDevice(base)) return ['added'];
  const state = stateOf(head.tags);
  if (state !== stateOf(base.tags)) return [state === 'disused' ? 'disused' : 'revived'];
  const happened: Partial<Record<Action, boolean>> = {
    retagged: changedKeys(change).length > 0,
    moved: String(base.loc) !== String(head.loc),
    confirmed: (lastChecked(head.tags) ?? '') > (lastChecked(base.tags) ?? ''),
  };
  return ACTIONS.filter((action) => happened[action]);
}

/** The keys that were changed most often. `manufacturer` stands for its `:wikidata` too. */
function keysOf(changes: Change[]): string {
  const counts = new Map<string, number>();
  for (const change of changes) {
    const keys = changedKeys(change);
    for (const key of keys.filter((one) => !keys.some((other) => one === `${other}:wikidata`))) {
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  const keys = [...counts].sort((a, b) => b[1] - a[1]).map(([key]) => key);
  return [...keys.slice(0, KEYS_NAMED), ...(keys.length > KEYS_NAMED ? ['…'] : [])].join(', ');
}

/** Empty if no device was edited. `kindOf` names a device's kind, in the plural. */
export function commentFor(changes: Change[], t: Words, kindOf: (tags: Tags) => string): string {
  const edits = changes.flatMap((change) => {
    // A device that is switched off is still a reader or a camera to the reader of the comment.
    const states = [change.head, change.base].filter((state) => hasDevice(state));
    const telling = states.find(({ tags }) => stateOf(tags) === 'in-use') ?? states[0];
    const actions = telling ? actionsOf(change) : [];
    return telling && actions.length > 0 ? { change, actions, kind: kindOf(telling.tags) } : [];
  });
  if (edits.length === 0) return '';

  const sentences = [...new Set(edits.map(({ kind }) => kind))].map((kind) => {
    const actions = ACTIONS.flatMap((action) => {
      const own = edits.filter((edit) => edit.kind === kind && edit.actions.includes(action));
      const keys = keysOf(own.map(({ change }) => change));
      return own.length > 0 ? t(`todo.comment.${action}`, { count: own.length, keys }) : [];
    });
    return t('todo.comment.kind', { kind, actions: actions.join(', ') });
  });
  const count = changes.length - edits.length;
  return [...sentences, ...(count > 0 ? [t('todo.comment.others', { count })] : [])].join('. ');
}
