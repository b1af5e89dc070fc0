// A choice in the list of presets never turns a host into a device, or a device's host into another.
import {
  DEVICE_KEY,
  isDeviceCandidate,
  isSharedNode,
  isSpeedCamera,
  separate,
  stateOf,
  valueOf,
  type Tags,
} from '../../../tagging/index.js';
import {
  addBeside,
  inTurn,
  isInUse,
  passPlaces,
  removeDevice,
  setDevice,
  split,
  type DeviceEdit,
} from '../edits/actions.js';
import { commit } from '../edits/commit.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { hostName, isShared, tagList } from '../edits/names.js';
import { replaceChoice } from '../edits/replace.js';
import { redrawForm } from '../id/insides.js';
import type { Action, Entity, LoadedPreset, Vec2 } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { focusCompass } from '../page/keyboard.js';
import { type NoticeChoice } from '../page/notice.js';
import { isShownAsDevice } from './sides.js';

/** What the choice does to one of the selected objects. */
interface Outcome extends DeviceEdit {
  notice?: string;
  dropped?: Tags;
  choice?: () => NoticeChoice;
  /** The choice was about the host. */
  isMeant?: boolean;
}

/** Where the mapper last clicked with Point, and the node that iD made of it. */
let lastPoint: { id: string; loc: Vec2 } | undefined;

/** The tags after iD's own change of preset, were they all that the object had. */
function withPreset(editor: Editor, { id }: Entity, tags: Tags, preset: LoadedPreset): Tags {
  const { context, iD } = editor;
  const graph = iD.actionChangeTags(id, tags)(context.graph());
  const former = iD.presetManager.match(graph.entity(id), graph);
  const changed = iD.actionChangePreset(id, former, preset)(graph).entity(id).tags;
  if (!hasDevice({ tags }) || stateOf(changed) !== undefined) return changed;
  // iD would make the device's maker the bench's, since that has a field for one too.
  const isLeftOver = (key: string): boolean =>
    /^(?:manufacturer|model)(?::|$)/.test(key) && changed[key] === tags[key];
  return Object.fromEntries(Object.entries(changed).filter(([key]) => !isLeftOver(key)));
}

function droppedTags(before: Tags, after: Tags): Tags {
  const isDropped = ([key, value]: [string, string]): boolean =>
    !Object.hasOwn(after, key) || (key === DEVICE_KEY && after[key] !== value);
  return Object.fromEntries(Object.entries(before).filter(isDropped));
}

/** Whether the object is something that a device's preset would destroy, or would put in a way. */
function isSomethingElse({ context, iD }: Editor, entity: Entity): boolean {
  const graph = context.graph();
  if (stateOf(entity.tags) !== undefined) return isSharedNode(entity.tags);
  if (!entity.hasInterestingTags()) return isInUse(entity, graph);
  return !(isDeviceCandidate(entity.tags) && iD.presetManager.match(entity, graph).isFallback());
}

/** Point snaps to a way that is a few pixels off. The device goes where the mapper clicked. */
function offTheWay({ iD }: Editor, { id, loc }: { id: string; loc: Vec2 }, tags: Tags): Outcome {
  const action = inTurn(
    (graph) =>
      graph
        .parentWays(graph.entity(id))
        .reduce((result, way) => result.replace(way.removeNode(id)), graph),
    iD.actionMoveNode(id, loc),
    iD.actionChangeTags(id, tags),
  );
  return { action, deviceId: id, isMeant: true };
}

function besideSomethingElse(editor: Editor, entity: Entity, preset: LoadedPreset): Outcome {
  const { context } = editor;
  const tags = preset.setTags({}, 'point', false, entity.loc);
  const isTagged = entity.hasInterestingTags();
  if (lastPoint?.id === entity.id && !isTagged) return offTheWay(editor, lastPoint, tags);
  const edit = addBeside(editor, entity, tags);
  const host = hostName(editor, entity, context.graph());
  return {
    ...edit,
    notice: editor.translator(HOST_MESSAGES)('host.beside', { host }),
    choice:
      isTagged && entity.loc ? () => replaceChoice(editor, entity.id, edit.deviceId) : undefined,
  };
}

/** The choice is made in the form of a host, or of a way that has a device's tags. */
function forHost(editor: Editor, entity: Entity, preset: LoadedPreset): Outcome {
  const { id } = entity;
  const { rest } = separate(entity, editor.vocabulary);
  const tags = withPreset(editor, entity, rest, preset);
  const device = Object.fromEntries(
    Object.entries(entity.tags).filter(([key, value]) => valueOf(rest, key) !== value),
  );
  const outcome = { deviceId: id, dropped: droppedTags(rest, tags), isMeant: true };
  const retag = (result: Tags): Action => editor.iD.actionChangeTags(id, result);
  const clashes = Object.keys(device).some((key) => Object.hasOwn(tags, key));
  if (!clashes) return { ...outcome, action: retag({ ...tags, ...device }) };
  // The host now needs `man_made` for itself.
  const notice = editor.translator(HOST_MESSAGES)('host.split.done');
  return { ...outcome, action: inTurn(split(editor, id).action, retag(tags)), notice };
}

function onSharedNode(editor: Editor, entity: Entity, preset: LoadedPreset): Outcome {
  const { context, vocabulary } = editor;
  const t = editor.translator(HOST_MESSAGES);
  const { id } = entity;
  const { device: alone, rest: host } = separate(entity, vocabulary);
  if (hasDevice(preset)) {
    const tags = withPreset(editor, entity, alone, preset);
    return { ...setDevice(editor, id, tags), dropped: droppedTags(alone, tags) };
  }
  const name = hostName(editor, entity, context.graph());
  if (!isShownAsDevice(editor, entity)) return forHost(editor, entity, preset);
  if (preset.isFallback() || preset.matchScore(host) >= 0) {
    const notice = t('host.stays', { host: name });
    const dropped = droppedTags(entity.tags, host);
    return { action: removeDevice(editor, id), deviceId: id, notice, dropped };
  }
  const tags = withPreset(editor, entity, alone, preset);
  const notice = t('host.beside.other', { host: name, thing: preset.name() });
  return { ...split(editor, id, tags), notice, dropped: droppedTags(alone, tags) };
}

function outcomeFor(editor: Editor, entity: Entity, preset: LoadedPreset): Outcome {
  if (isShared(entity)) return onSharedNode(editor, entity, preset);
  if (hasDevice(entity) && entity.type !== 'node') return forHost(editor, entity, preset);
  if (hasDevice(preset) && isSomethingElse(editor, entity)) {
    return besideSomethingElse(editor, entity, preset);
  }
  const { id } = entity;
  const tags = withPreset(editor, entity, entity.tags, preset);
  const endsDevice = hasDevice(entity) && !hasDevice({ tags }) && !isSpeedCamera(tags);
  const action = inTurn(
    ...(endsDevice ? [passPlaces(editor, id)] : []),
    editor.iD.actionChangeTags(id, tags),
  );
  // With devices among the selection, the others are still meant to become what was chosen.
  const isMeant = !hasDevice(entity) && !hasDevice(preset);
  return { action, deviceId: id, dropped: droppedTags(entity.tags, tags), isMeant };
}

function noticeFor(editor: Editor, outcomes: Outcome[]): string {
  const t = editor.translator(HOST_MESSAGES);
  const dropped = new Set(outcomes.map(({ dropped = {} }) => tagList(dropped)).filter(Boolean));
  const texts = new Set(outcomes.flatMap(({ notice }) => notice ?? []));
  if (dropped.size > 0) texts.add(t('host.dropped', { tags: [...dropped].join('; ') }));
  return [...texts].join(' ');
}

export function installPresetChoice(editor: Editor): void {
  const { context, hooks, iD } = editor;

  const addedVertex = (): string => iD.t('operations.add.annotation.vertex');
  let wasAddingPoint = false;
  context.on('enter.preset-choice', () => {
    const [id] = context.selectedIDs();
    const isNew = id !== undefined && !context.history().base().hasEntity(id);
    if (wasAddingPoint && isNew && context.history().undoAnnotation() === addedVertex()) {
      lastPoint = { id, loc: context.map().mouseCoordinates() };
    } else if (id !== lastPoint?.id) lastPoint = undefined;
    wasAddingPoint = context.mode()?.id === 'add-point';
  });

  hooks.choosePreset = (preset, ids, showForm) => {
    const entities = ids.map((id) => context.entity(id));
    if (!hasDevice(preset) && !entities.some(hasDevice)) return false;
    const outcomes = entities.map((entity) => outcomeFor(editor, entity, preset));
    const selected = outcomes.map(({ deviceId }) => deviceId);
    commit(editor, {
      action: inTurn(...outcomes.map((outcome) => outcome.action)),
      annotation: iD.t('operations.change_tags.annotation'),
      select() {
        showForm();
        if (selected.join() !== ids.join()) context.enter(iD.modeSelect(context, selected));
        // iD looks for the new preset only once it has drawn the form.
        redrawForm(context);
        focusCompass(editor);
      },
      isMeant: outcomes.every(({ isMeant }) => isMeant),
      notice: noticeFor(editor, outcomes),
      choice: outcomes.length === 1 ? outcomes[0]?.choice?.() : undefined,
    });
    return true;
  };
}
