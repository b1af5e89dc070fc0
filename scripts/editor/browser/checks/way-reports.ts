// A device that is part of a way, where it should have a node of its own.
import { isDevice } from '../../../tagging/index.js';
import { commit } from '../edits/commit.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { isShared } from '../edits/names.js';
import { splitting } from '../edits/split.js';
import type { Entity, IssueKit, Subject } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import type { Report } from './issue-maker.js';
import type { CheckTexts } from './messages.js';

function splitFix(editor: Editor, id: string, title: string): ReturnType<Report['fixes']> {
  const onClick = (): void => {
    const entity = editor.context.hasEntity(id);
    if (hasDevice(entity)) commit(editor, splitting(editor, [entity]));
  };
  return [{ id: 'split', title, icon: 'iD-operation-extract', onClick }];
}

/** For the rule `device-on-way`, which no change of tags mends. */
export const toNodeFix = (editor: Editor, id: string): ReturnType<Report['fixes']> =>
  splitFix(editor, id, editor.translator(HOST_MESSAGES)('host.way.split'));

/** A signal or a gantry belongs on its road, with whatever it carries. A square is no road. */
export function roadReports(
  editor: Editor,
  t: CheckTexts,
  { entity, graph }: Subject,
  { labelOf }: IssueKit,
): Report[] {
  if (!isDevice(entity.tags) || isShared(entity)) return [];
  const isRoad = (way: Entity): boolean => 'highway' in way.tags && way.geometry(graph) === 'line';
  const road = graph.parentWays(entity).find(isRoad);
  if (!road) return [];
  const text = { id: 'rule.device-on-road.message', params: { other: labelOf(road, graph) } };
  return [
    {
      finding: { rule: 'device-on-road', severity: 'warning', text },
      entityIds: [entity.id],
      fixes: () => splitFix(editor, entity.id, t('checks.road.split')),
    },
  ];
}
