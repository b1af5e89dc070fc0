// Delete, Downgrade, Extract and Merge, as they apply to devices.
import { separate } from '../../../tagging/index.js';
import { deleteDevice, inTurn, isInUse, outlivesDevice, removeDevice } from '../edits/actions.js';
import { commit, type Commit } from '../edits/commit.js';
import { isDeviceOnly } from '../edits/map-view.js';
import { mergeChoice } from '../edits/merge.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { hostStays } from '../edits/names.js';
import { splitting } from '../edits/split.js';
import type { Entity, Operation, Selection } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { showNotice } from '../page/notice.js';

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

const hasOtherTags = ({ vocabulary }: Editor, device: Entity): boolean =>
  Object.keys(separate(device, vocabulary).rest).length > 0;

/** Takes the devices off the map, and leaves the rest of the selection to iD. One undo step. */
function removal(editor: Editor, whole: Operation, devices: Entity[], rest?: Operation): Operation {
  const { context, iD } = editor;
  const t = editor.translator(HOST_MESSAGES);
  const editBy = (remove: typeof removeDevice): Commit => {
    const notices = devices.map((one) => ({
      id: one.id,
      text: hostStays(editor, one, 'host.stays'),
    }));
    return {
      action: inTurn(...devices.map(({ id }) => remove(editor, id))),
      annotation: rest ? undefined : t('host.remove.done'),
      select() {
        rest?.();
        // Were the host left selected, a second press of the key would delete it.
        context.enter(iD.modeBrowse(context));
        const texts = new Set(
          notices.filter(({ id }) => context.hasEntity(id)).map(({ text }) => text),
        );
        if (texts.size > 0) showNotice(editor, [...texts].join(' '));
      },
    };
  };
  const run = (): void => {
    // The key also works in the middle of a move, which is then given up.
    if (context.mode()?.id !== 'select')
      context.enter(iD.modeSelect(context, context.selectedIDs()));
    const hasMore = devices.some(
      (one) => !outlivesDevice(one, context.graph()) && hasOtherTags(editor, one),
    );
    commit(editor, {
      ...editBy(deleteDevice),
      label: hasMore ? t('host.remove.all') : undefined,
      sparing: { ...editBy(removeDevice), label: t('host.remove.only') },
    });
  };
  // Until its surroundings have loaded, nobody knows which ways and relations a node is in.
  const isTooEarly = (): boolean => whole.disabled() === 'not_downloaded';
  return inPlaceOf(editor, whole, run, {
    disabled: () => (isTooEarly() ? whole.disabled() : (rest?.disabled() ?? false)),
    tooltip: () => (isTooEarly() ? whole.tooltip : (rest?.tooltip ?? text(t('host.remove.tip'))))(),
    annotation: rest ? whole.annotation : () => t('host.remove.done'),
  });
}

/** Takes each device, and not its host, out of the object. */
function extraction(
  editor: Editor,
  whole: Operation,
  devices: Entity[],
  rest?: Operation,
): Operation {
  const { context, iD } = editor;
  const t = editor.translator(HOST_MESSAGES);
  const run = (event?: Event): void => {
    const edit = splitting(editor, devices);
    if (!rest) return commit(editor, edit);
    const select = (): void => {
      rest(event);
      context.enter(iD.modeSelect(context, [...context.selectedIDs(), ...edit.select]));
    };
    commit(editor, { ...edit, annotation: undefined, select });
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
    const graph = context.graph();
    const ours = devices.filter(
      (device) =>
        !isDeviceOnly(device, graph, editor.vocabulary) ||
        (!isExtract && (isInUse(device, graph) || hasOtherTags(editor, device))),
    );
    if (ours.length === 0) return whole;
    const others = ids.filter((id) => !ours.some((device) => device.id === id));
    const rest = others.length > 0 ? stock(others) : undefined;
    if (isExtract) return extraction(editor, whole, ours, rest);
    return removal(editor, whole, ours, rest?.available() ? rest : undefined);
  };
}
