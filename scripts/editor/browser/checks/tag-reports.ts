import {
  applyFix,
  checkTags,
  deviceOnWay,
  ruleTextId,
  valueOf,
  type Fix,
  type Position,
  type Text,
} from '../../../tagging/index.js';
import { commit } from '../edits/commit.js';
import { tagsAfterStockFixes } from '../id/stock-issues.js';
import type { Entity, Graph, Subject } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import type { Report } from './issue-maker.js';
import type { CheckTexts } from './messages.js';
import { toNodeFix } from './way-reports.js';

export function positionOf(entity: Entity, graph: Graph): Position {
  const [lon, lat] = entity.extent(graph).center();
  return { lat, lon };
}

/** The box above the form has already said that `direction` may be the host's. */
const withoutDoubt = (text: Text): Text =>
  text.id === ruleTextId('direction-missing', 'shared')
    ? { ...text, id: ruleTextId('direction-missing', 'message') }
    : text;

/** What the rules find in an object's tags, less what iD already offers to fix. */
export function tagReports(
  editor: Editor,
  t: CheckTexts,
  { entity, graph, earlier }: Subject,
): Report[] {
  const { context, iD, vocabulary } = editor;
  const { id, tags } = entity;
  const options = {
    position: positionOf(entity, graph),
    onWay: graph.parentWays(entity).length > 0,
    objectType: entity.type,
  };
  let findings = checkTags(tags, vocabulary, options);
  const fixedByID =
    findings.length > 0 ? tagsAfterStockFixes(entity, graph, earlier, context) : tags;
  if (fixedByID !== tags) {
    const left = checkTags(fixedByID, vocabulary, options);
    findings = findings.filter(({ rule, key }) =>
      left.some((f) => f.rule === rule && f.key === key),
    );
  }

  function apply(fix: Fix): void {
    const current = context.hasEntity(id)?.tags;
    // iD validates at leisure, so the mapper may have retyped a value since.
    const isUnchanged = (key: string): boolean =>
      valueOf(current ?? {}, key) === valueOf(tags, key);
    if (!current || ![...Object.keys(fix.set), ...fix.remove].every(isUnchanged)) return;
    commit(editor, {
      action: iD.actionChangeTags(id, applyFix(current, fix)),
      annotation: t('checks.annotation'),
      label: t(fix.text.id, fix.text.params),
    });
  }

  return findings.map((finding) => {
    const safe = finding.fixes.find((fix) => fix.safe);
    return {
      finding: { ...finding, text: withoutDoubt(finding.text) },
      entityIds: [id],
      // Ignoring one value does not silence the next.
      hash: `${finding.key}=${valueOf(tags, finding.key) ?? ''}`,
      change: safe && { before: tags, after: applyFix(tags, safe) },
      fixes: () =>
        finding.rule === deviceOnWay.id
          ? toNodeFix(editor, id)
          : finding.fixes.map((fix) => ({
              id: fix.title,
              title: t(fix.text.id, fix.text.params),
              icon: Object.keys(fix.set).length === 0 ? 'iD-operation-delete' : undefined,
              onClick: () => apply(fix),
            })),
    };
  });
}
