// Delete, Downgrade, Extract and Merge, as they apply to devices.
import {
  doubtfulKeys,
  isSharedNode,
  splitTags,
  withoutDevice,
  type Tags,
} from '../../../tagging/index.js';
import { inTurn, outlivesDevice, removeDevice, split } from '../edits/actions.js';
import { commit } from '../edits/commit.js';
import { mergeChoice } from '../edits/merge.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { hostName, isShared, tagList } from '../edits/names.js';
import type { Entity, Operation, Selection } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';

const text = (words: string) => () => (selection: Selection) => selection.node().append(words);

/** `stock`, with its name, icon and keys, but doing something else. */
function inPlaceOf(
  { context, iD }: Editor,
  stock: Operation,
  run: (event?: Event) => void,
  parts: Partial<Operation>,
): Operation {
  const operation = Object.assign(run, stock, parts);
  operation.behavior = iD.behaviorOperation(context).which(operation);
  return operation;
}

/** `words`, and which of the tags that `stay` the mapper may have taken for the device's. */
function withDoubts(editor: Editor, words: string, { tags }: Entity, stay: Tags): string {
  const { device } = splitTags(tags);
  const doubtful = Object.entries(stay).filter(
    ([key]) => doubtfulKeys(tags).includes(key) || (isSharedNode(tags) && key in device),
  );
  const list = tagList(Object.fromEntries(doubtful));
  const t = editor.translator(HOST_MESSAGES);
  return list ? `${words} ${t('host.stays.doubtful', { tags: list })}` : words;
}

function hostStays(editor: Editor, device: Entity): string {
  const host = hostName(editor, device, editor.context.graph());
  const words = editor.translator(HOST_MESSAGES)('host.stays', { host });
  return withDoubts(editor, words, device, withoutDevice(device.tags, editor.vocabulary));
}

function deviceIsBeside(editor: Editor, device: Entity): string {
  const host = hostName(editor, device, editor.context.graph());
  const words = editor.translator(HOST_MESSAGES)('host.beside', { host });
  return withDoubts(editor, words, device, splitTags(device.tags).host);
}

/** Takes the devices off their nodes, and leaves the rest of the selection to iD. One undo step. */
function removal(editor: Editor, whole: Operation, devices: Entity[], rest?: Operation): Operation {
  const { context } = editor;
  const t = editor.translator(HOST_MESSAGES);
  const run = (): void => {
    const notices = new Map(devices.map((device) => [device.id, hostStays(editor, device)]));
    const remove = inTurn(...devices.map(({ id }) => removeDevice(editor, id)));
    rest?.();
    const after = remove(context.graph());
    const stayed = [...notices].flatMap(([id, notice]) => (after.hasEntity(id) ? notice : []));
    commit(editor, {
      action: remove,
      annotation: rest ? whole.annotation() : t('host.remove.done'),
      joinsLastStep: rest !== undefined,
      // Were the host left selected, a second press of the key would delete it.
      select: [],
      notice: [...new Set(stayed)].join(' '),
    });
  };
  return inPlaceOf(editor, whole, run, {
    disabled: () => rest?.disabled() ?? false,
    tooltip: rest?.tooltip ?? text(t('host.remove.tip')),
    annotation: rest ? whole.annotation : () => t('host.remove.done'),
  });
}

/** Takes each device, and not its host, out of the node. */
function splitting(
  editor: Editor,
  whole: Operation,
  shared: Entity[],
  rest?: Operation,
): Operation {
  const { context } = editor;
  const t = editor.translator(HOST_MESSAGES);
  const run = (event?: Event): void => {
    const notices = new Set(shared.map((entity) => deviceIsBeside(editor, entity)));
    rest?.(event);
    const edits = shared.map(({ id }) => split(editor, id));
    const selected = [...(rest ? context.selectedIDs() : []), ...edits.map((e) => e.deviceId)];
    commit(editor, {
      action: inTurn(...edits.map((edit) => edit.action)),
      annotation: t('host.split.done'),
      joinsLastStep: rest !== undefined,
      select: selected,
      notice: [...notices].join(' '),
    });
  };
  return inPlaceOf(editor, whole, run, {
    available: () => rest?.available() ?? true,
    disabled: () => rest?.disabled() ?? false,
    tooltip: rest?.tooltip ?? text(t('host.split.tip')),
    annotation: () => t('host.split.done'),
  });
}

function merging(editor: Editor, whole: Operation, selected: Entity[]): Operation {
  const [first, second, ...others] = selected;
  const isPair = hasDevice(first) && hasDevice(second) && others.length === 0;
  const choice = isPair && first.loc && second.loc && mergeChoice(editor, first.id, second.id);
  const refusal = editor.translator(HOST_MESSAGES)('host.merge.refused');
  return inPlaceOf(editor, whole, () => choice && choice.choose(), {
    disabled: () => !choice && 'device',
    tooltip: text(choice ? choice.label : refusal),
  });
}

export function installOperations(editor: Editor): void {
  const { context, hooks } = editor;
  hooks.operation = (stock, ids) => {
    const whole = stock(ids);
    const selected = ids.flatMap((id) => context.hasEntity(id) ?? []);
    const devices = selected.filter(hasDevice);
    if (devices.length === 0) return whole;
    if (whole.id === 'merge') {
      return devices.some(({ loc }) => loc) ? merging(editor, whole, selected) : whole;
    }

    const isExtract = whole.id === 'extract';
    const ours = devices.filter((device) =>
      isExtract ? isShared(device) : outlivesDevice(device, context.graph()),
    );
    if (ours.length === 0) return whole;
    const others = ids.filter((id) => !ours.some((device) => device.id === id));
    const rest = others.length > 0 ? stock(others) : undefined;
    if (isExtract) return splitting(editor, whole, ours, rest);
    return removal(editor, whole, ours, rest?.available() ? rest : undefined);
  };
}
