import { html } from '../../../support/browser/elements.js';
import { ruleTextId, type Finding, type Tags } from '../../../tagging/index.js';
import type { Entity, FixOptions, Issue, IssueKit, Renderer } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import type { CheckTexts } from './messages.js';

/** To iD all our rules are one, with one switch. A rule's id is the subtype of its issues. */
export const ISSUE_TYPE = 'surveillance';

export interface Report {
  finding: Pick<Finding, 'rule' | 'severity' | 'text'>;
  /** The first is the one that the message names. */
  entityIds: string[];
  hash?: string;
  /** Shown under the explanation, where one fix is certainly right. */
  change?: { before: Tags; after: Tags };
  fixes(): (Omit<FixOptions, 'title'> & { title: string })[];
}

const asText =
  (text: string): Renderer =>
  (selection) =>
    selection.node().append(html('span', {}, text));

/** Returns the function that dresses a finding as an ordinary iD issue. */
export function issueMaker(
  { iD }: Editor,
  t: CheckTexts,
  { Issue, Fix, labelOf }: IssueKit,
): (report: Report, entity: Entity) => Issue {
  function changeTable(before: Tags, after: Tags): Node[] {
    const rows = iD.utilTagDiff(before, after).map(({ type, display }) => {
      const cell = `tagDiff-cell tagDiff-cell-${type === '+' ? 'add' : 'remove'}`;
      return html('tr', { class: 'tagDiff-row' }, html('td', { class: cell }, display));
    });
    return [
      html('strong', {}, iD.t('issues.suggested')),
      html('table', { class: 'tagDiff-table' }, ...rows),
    ];
  }

  return ({ finding, entityIds, hash, change, fixes }, { loc }) =>
    new Issue({
      type: ISSUE_TYPE,
      subtype: finding.rule,
      // An error in iD cannot be ignored and blocks the upload, and only the mapper can be sure.
      severity: finding.severity === 'info' ? 'suggestion' : 'warning',
      entityIds,
      hash,
      loc,
      message: (context) => {
        const entity = context.hasEntity(entityIds[0]!);
        const feature = entity ? labelOf(entity, context.graph()) : '';
        const message = t(finding.text.id, finding.text.params);
        return asText(t('checks.issue', { feature, message }));
      },
      reference: (selection) =>
        selection
          .node()
          .replaceChildren(
            html('div', { class: 'issue-reference' }, t(ruleTextId(finding.rule, 'explanation'))),
            ...(change ? changeTable(change.before, change.after) : []),
          ),
      dynamicFixes: () => fixes().map((fix) => new Fix({ ...fix, title: asText(fix.title) })),
    });
}
