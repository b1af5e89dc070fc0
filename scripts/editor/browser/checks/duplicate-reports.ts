// Devices that may be mapped twice.
import {
  angleBetween,
  DUPLICATE_METRES,
  duplicateFinding,
  isDevice,
  isLikelyDuplicate,
  isSpeedCamera,
  lacksLens,
  metresBetween,
  middleOf,
  readDevice,
  stateOf,
  type Device,
  type PlacedDevice,
} from '../../../tagging/index.js';
import { mergeChoice, olderFirst, reviveChoice } from '../edits/merge.js';
import { replaceChoice } from '../edits/replace.js';
import { isNew } from '../id/new-objects.js';
import { withdrawTooClose } from '../id/stock-issues.js';
import type { Entity, IssueKit, Subject } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import type { Report } from './issue-maker.js';
import type { CheckTexts } from './messages.js';

/** While placing, the mapper is asked about what is this close: a phone's position is often off. */
const LIKE_DEVICE_METRES = 25;
const SPEED_CAMERA_METRES = 10;
const SAME_WAY_DEGREES = 30;

type Fixes = ReturnType<Report['fixes']>;

interface Neighbour {
  other: Entity;
  there: PlacedDevice;
  metres: number;
}

/** Deletes the new device, and selects what it repeated. */
function deleteFix(
  { context, iD }: Editor,
  title: string,
  id: string,
  keptId: string,
): Fixes[number] {
  const onClick = (): void => {
    if (!context.hasEntity(id) || !context.hasEntity(keptId)) return;
    iD.operationDelete(context, [id])();
    context.enter(iD.modeSelect(context, [keptId]));
  };
  return { id: 'delete', title, icon: 'iD-operation-delete', entityIds: [id], onClick };
}

function pairFixes(editor: Editor, t: CheckTexts, olderId: string, newerId: string): Fixes {
  const title = t('checks.duplicate.tell-apart');
  const advice = { id: 'tell-apart', title, icon: 'iD-operation-move' };
  const [older, newer] = [olderId, newerId].map((id) => editor.context.hasEntity(id));
  if (!older || !newer) return [advice];
  const { label, choose } = mergeChoice(editor, olderId, newerId);
  return [
    {
      id: 'merge',
      title: label,
      icon: 'iD-operation-merge',
      entityIds: [olderId],
      onClick: choose,
    },
    ...(isNew(newer.id) ? [deleteFix(editor, t('checks.duplicate.delete'), newerId, olderId)] : []),
    advice,
  ];
}

function speedCameraFixes(editor: Editor, t: CheckTexts, id: string, cameraId: string): Fixes {
  if (!editor.context.hasEntity(cameraId)) return [];
  const { label, choose } = replaceChoice(editor, cameraId, id);
  return [
    deleteFix(editor, t('checks.speed-camera.delete'), id, cameraId),
    { id: 'replace', title: label, entityIds: [cameraId], onClick: choose },
  ];
}

function reviveFixes(editor: Editor, offId: string, id: string): Fixes {
  if (![offId, id].every((each) => hasDevice(editor.context.hasEntity(each)))) return [];
  const { label, choose } = reviveChoice(editor, offId, id);
  return [{ id: 'revive', title: label, entityIds: [offId], onClick: choose }];
}

const mayShareMaker = (a: Device, b: Device): boolean =>
  (a.maker ?? b.maker) === (b.maker ?? a.maker);

/** Whether a device that was just placed may be this one, which is switched off. It need not be aimed yet. */
function mayBeBack(placed: Device, off: Device): boolean {
  if (stateOf(off.tags) !== 'disused' || placed.kind === undefined) return false;
  const areAimed = placed.sectors.length > 0 && off.sectors.length > 0;
  const known = { ...off, kind: off.kind ?? placed.kind };
  return areAimed
    ? isLike(placed, known)
    : placed.kind === known.kind && mayShareMaker(placed, off);
}

function isLike(a: Device, b: Device): boolean {
  const isSameWay = a.sectors.some((one) =>
    b.sectors.some((other) => angleBetween(middleOf(one), middleOf(other)) <= SAME_WAY_DEGREES),
  );
  return isSameWay && a.kind === b.kind && mayShareMaker(a, b);
}

/** The nearest device that this one may repeat, and for a new one also a speed camera or one that is off. */
export function duplicateReports(
  editor: Editor,
  t: CheckTexts,
  { entity, graph, earlier }: Subject,
  { labelOf }: IssueKit,
): Report[] {
  const { context, iD, vocabulary } = editor;
  if (!entity.loc || !isDevice(entity.tags)) return [];
  const reach = isNew(entity.id) ? LIKE_DEVICE_METRES : DUPLICATE_METRES;
  const around = context
    .history()
    .tree()
    .intersects(iD.geoExtent(entity.loc).padByMeters(reach * 1.1), graph)
    .filter((other) => other.loc && other.id !== entity.id)
    .filter((other) => hasDevice(other) || isSpeedCamera(other.tags));
  if (around.length === 0) return [];

  const placed = ({ id, tags, loc }: Entity): PlacedDevice => ({
    id: Number(id.slice(1)),
    device: readDevice(tags, vocabulary),
    lon: loc![0],
    lat: loc![1],
  });
  const here = placed(entity);
  const neighbours = around
    .map((other) => ({ other, there: placed(other) }))
    .map((each) => ({ ...each, metres: metresBetween(here, each.there) }))
    .sort((a, b) => a.metres - b.metres);
  const devices = neighbours.filter(({ other }) => isDevice(other.tags));
  const duplicates = devices.filter(({ other, there }) =>
    isLikelyDuplicate(here, there, { justPlaced: isNew(entity.id) || isNew(other.id) }),
  );
  // Moving them apart would keep a duplicate on the map.
  withdrawTooClose(earlier, (ids) => duplicates.some(({ other }) => ids.includes(other.id)));

  function question(rule: string, { other, metres }: Neighbour, fixes: Report['fixes']): Report {
    const params = { other: labelOf(other, graph), metres: metres.toFixed(0) };
    const text = { id: `rule.${rule}.message`, params };
    return {
      finding: { rule, severity: 'warning', text },
      entityIds: [entity.id, other.id],
      fixes,
    };
  }

  function duplicate({ other, metres }: Neighbour): Report {
    // Both devices must give the same issue.
    const [older, newer] = olderFirst(entity.id, other.id);
    return {
      finding: duplicateFinding(labelOf(graph.entity(older), graph), metres),
      entityIds: [newer, older],
      fixes: () => pairFixes(editor, t, older, newer),
    };
  }

  // One is enough, however many crowd there.
  const reports = duplicates.slice(0, 1).map(duplicate);
  if (!isNew(entity.id)) return reports;
  const like = devices.find(
    ({ other, there, metres }) =>
      metres <= LIKE_DEVICE_METRES &&
      olderFirst(entity.id, other.id)[0] === other.id &&
      isLike(here.device, there.device),
  );
  if (like && reports.length === 0) {
    const fixes = (): Fixes => pairFixes(editor, t, like.other.id, entity.id);
    reports.push(question('device-nearby', like, fixes));
  }
  const off = neighbours.find(
    ({ there, metres }) => metres <= LIKE_DEVICE_METRES && mayBeBack(here.device, there.device),
  );
  if (off) {
    reports.push(
      question('disused-nearby', off, () => reviveFixes(editor, off.other.id, entity.id)),
    );
  }
  const camera = neighbours.find(
    ({ other, metres }) => metres <= SPEED_CAMERA_METRES && isSpeedCamera(other.tags),
  );
  if (camera && !lacksLens(here.device.kind, editor.vocabulary)) {
    const fixes = (): Fixes => speedCameraFixes(editor, t, entity.id, camera.other.id);
    reports.push(question('speed-camera-nearby', camera, fixes));
  }
  return reports;
}
