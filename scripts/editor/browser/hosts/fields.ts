// On a shared node the device's fields see the device alone, and write where it keeps each tag.
import {
  deviceAlone,
  isSharedNode,
  keyOnNode,
  withDevice,
  splitTags,
  type Tags,
  type Vocabulary,
} from '../../../tagging/index.js';
import { inTurn } from '../edits/actions.js';
import { isShared } from '../edits/names.js';
import type { Entity, FormField } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { adaptForm } from '../page/form.js';
import { hasDevice } from '../page/has-device.js';
import { isShownAsDevice } from './sides.js';

type Change = Readonly<Record<string, string | undefined>> | ((tags: Tags) => Tags);

function changed(tags: Tags, change: Change): Tags {
  if (typeof change === 'function') return change({ ...tags });
  const entries = Object.entries({ ...tags, ...change });
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => !!entry[1]));
}

function changedDevice(tags: Tags, change: Change, vocabulary: Vocabulary): Tags {
  if (!hasDevice({ tags }) || !isSharedNode(tags)) return changed(tags, change);
  return withDevice(tags, changed(deviceAlone(tags, vocabulary), change), vocabulary);
}

/** `ref` and `height` have no key of the device's. iD's Wikidata field writes a Wikipedia tag too. */
function canEdit(
  { key, keys = [], type }: FormField,
  { tags }: Entity,
  vocabulary: Vocabulary,
): boolean {
  return [key ?? [], keys].flat().every((each) => {
    const kept = keyOnNode(each, tags, vocabulary);
    return kept === each || (kept !== undefined && type !== 'wikidata');
  });
}

export function installDeviceFields(editor: Editor): void {
  const { context, iD } = editor;
  const redirected = new WeakSet<FormField>();

  /** iD marks a field as edited, and reverts it, by these keys. A new maker may have moved to another. */
  function keysOn(id: string, keys: string[]): string[] {
    const states = [context.hasEntity(id), context.history().base().hasEntity(id)];
    const { host } = splitTags(states[0]?.tags ?? {}, editor.vocabulary);
    return states
      .filter((state): state is Entity => isShared(state))
      .flatMap(({ tags }) => keys.flatMap((key) => keyOnNode(key, tags, editor.vocabulary) ?? []))
      .filter((key) => !Object.hasOwn(host, key));
  }

  function redirect(field: FormField, shared: Entity[]): FormField {
    if (redirected.has(field)) return field;
    redirected.add(field);
    const { allKeys } = field;
    const write = field.on('change');
    const keptKeys = (keys: string[]): string[] => shared.flatMap(({ id }) => keysOn(id, keys));
    const revert = field.on('revert');
    field.allKeys = (tags) => [...new Set([...allKeys(tags), ...keptKeys(allKeys(tags))])];
    return field
      .on('change', (change, onInput) =>
        write((tags: Tags) => changedDevice(tags, change as Change, editor.vocabulary), onInput),
      )
      .on('revert', (keys) => revert(keptKeys(keys as string[])));
  }

  adaptForm(editor, 'shared-node', (form) => {
    const shared = form.entityIDs.flatMap((id) => context.hasEntity(id) ?? []).filter(isShared);
    if (!shared.some((entity) => isShownAsDevice(editor, entity))) return form;
    const alone = shared.map(({ id, tags }) =>
      iD.actionChangeTags(id, deviceAlone(tags, editor.vocabulary)),
    );
    return {
      ...form,
      tags: iD.utilCombinedTags(form.entityIDs, inTurn(...alone)(context.graph())),
      fields: form.fields
        .filter((field) => shared.every((entity) => canEdit(field, entity, editor.vocabulary)))
        .map((field) => redirect(field, shared)),
    };
  });
}
