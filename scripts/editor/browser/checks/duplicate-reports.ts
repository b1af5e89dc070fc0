import {
  DUPLICATE_METRES,
  duplicateFinding,
  isDevice,
  isLikelyDuplicate,
  isSharedNode,
  metresBetween,
  readDevice,
  type PlacedDevice,
} from '../../../tagging/index.js';
import { valueOf } from '../../../tagging/tags.js';
import type { Editor } from '../editor.js';
import type { Entity } from '../id.js';
import type { IssueKit, Subject } from './id-issues.js';
import type { Report } from './issue-maker.js';
import type { CheckTexts } from './messages.js';
import { isReportedAsTooClose } from './stock-issues.js';

/** New nodes are numbered -1, -2, … and come after all that are saved. */
function age({ id }: Entity): number {
  const number = Number(id.slice(1));
  return number > 0 ? number : Number.MAX_SAFE_INTEGER / 2 - number;
}

const isNew = ({ id }: Entity): boolean => id.startsWith('n-');

function fixesFor(
  { context, iD }: Editor,
  t: CheckTexts,
  ids: { earlier: string; later: string },
): ReturnType<Report['fixes']> {
  const graph = context.graph();
  const [earlier, later] = [graph.hasEntity(ids.earlier), graph.hasEntity(ids.later)];
  const advice = {
    id: 'tell-apart',
    title: t('checks.duplicate.tell-apart'),
    icon: 'iD-operation-move',
  };
  if (!earlier || !later) return [advice];
  const isOnlyADevice =
    !isSharedNode(later.tags) &&
    graph.parentWays(later).length + graph.parentRelations(later).length === 0;
  if (!isOnlyADevice) return [advice];

  const perform = (annotation: string, tags = earlier.tags): void => {
    // iD validates at leisure, so either may have changed since the fix was offered.
    if ([earlier, later].some((each) => context.hasEntity(each.id) !== each)) return;
    context.perform(
      iD.actionChangeTags(earlier.id, tags),
      iD.actionDeleteNode(later.id),
      annotation,
    );
    context.enter(iD.modeSelect(context, [earlier.id]));
  };
  // On a shared node, the other's `direction` or `operator` would become the host's.
  const losesNothing =
    !isSharedNode(earlier.tags) &&
    Object.entries(later.tags).every(
      ([key, value]) => (valueOf(earlier.tags, key) ?? value) === value,
    );
  const merge = {
    id: 'merge',
    title: t('checks.duplicate.merge'),
    icon: 'iD-operation-merge',
    entityIds: [earlier.id],
    onClick: () => perform(t('checks.duplicate.merged'), { ...later.tags, ...earlier.tags }),
  };
  const remove = {
    id: 'delete',
    title: t('checks.duplicate.delete'),
    icon: 'iD-operation-delete',
    entityIds: [later.id],
    onClick: () => perform(t('checks.duplicate.deleted')),
  };
  return [...(losesNothing ? [merge] : []), ...(isNew(later) ? [remove] : []), advice];
}

/** The nearest device that this one probably repeats. One is enough, however many crowd there. */
export function duplicateReports(
  editor: Editor,
  t: CheckTexts,
  { entity, graph, earlier }: Subject,
  { labelOf }: IssueKit,
): Report[] {
  const { context, iD, vocabulary } = editor;
  if (!entity.loc || !isDevice(entity.tags)) return [];
  const around = iD.geoExtent(entity.loc).padByMeters(DUPLICATE_METRES * 1.1);
  const neighbours = context
    .history()
    .tree()
    .intersects(around, graph)
    .filter((other) => other.loc && other.id !== entity.id && isDevice(other.tags));
  if (neighbours.length === 0) return [];

  const placed = ({ id, tags, loc }: Entity): PlacedDevice => ({
    id: Number(id.slice(1)),
    device: readDevice(tags, vocabulary),
    lon: loc![0],
    lat: loc![1],
  });
  const here = placed(entity);
  const [nearest] = neighbours
    .map((other) => ({ other, there: placed(other) }))
    .filter(({ other, there }) =>
      isLikelyDuplicate(here, there, { justPlaced: isNew(entity) || isNew(other) }),
    )
    .map(({ other, there }) => ({ other, metres: metresBetween(here, there) }))
    .sort((a, b) => a.metres - b.metres);
  if (!nearest || isReportedAsTooClose(nearest.other, earlier)) return [];

  // Both devices must give the same issue.
  const [first, second] =
    age(entity) < age(nearest.other) ? [entity, nearest.other] : [nearest.other, entity];
  return [
    {
      finding: duplicateFinding(labelOf(first, graph), nearest.metres),
      entityIds: [second.id, first.id],
      fixes: () => fixesFor(editor, t, { earlier: first.id, later: second.id }),
    },
  ];
}
