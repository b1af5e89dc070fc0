import { isDeviceCandidate, MESSAGES } from '../../../tagging/index.js';
import { commit } from '../edits/commit.js';
import { nameValidation } from '../id/insides.js';
import { redirectStockFixes, withdrawTooClose } from '../id/stock-issues.js';
import type { Entity, Graph, Issue } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { duplicateReports } from './duplicate-reports.js';
import { ISSUE_TYPE, issueMaker } from './issue-maker.js';
import { CHECK_MESSAGES, type CheckTexts } from './messages.js';
import { installReviewRequest } from './review/index.js';
import { tagReports } from './tag-reports.js';
import { roadReports } from './way-reports.js';

/** Runs the rules of `audit` as one of iD's validators. */
export function installChecks(editor: Editor): void {
  void editor.started.then(() => installReviewRequest(editor));
  const t: CheckTexts = editor.translator<string>({ ...MESSAGES, ...CHECK_MESSAGES });

  editor.hooks.validations = (kit) => {
    void editor.iD.localizer
      .ensureLoaded()
      .then(() =>
        nameValidation(editor.iD, ISSUE_TYPE, { title: t('checks.title'), tip: t('checks.tip') }),
      );
    const toIssue = issueMaker(editor, t, kit);
    const validate = (entity: Entity, graph: Graph, earlier: Issue[]): Issue[] => {
      // A device on a lamp has a node of its own, at the lamp's very place.
      withdrawTooClose(
        earlier,
        (ids) => ids.filter((id) => hasDevice(graph.hasEntity(id))).length === 1,
      );
      if (!isDeviceCandidate(entity.tags)) return [];
      const subject = { entity, graph, earlier };
      const reports = [
        ...tagReports(editor, t, subject),
        ...roadReports(editor, t, subject, kit),
        ...duplicateReports(editor, t, subject, kit),
      ];
      // iD takes every tag of a shared node for the device's, so its fixes must ask too.
      if (hasDevice(entity)) {
        redirectStockFixes(earlier, (action, annotation) => commit(editor, { action, annotation }));
      }
      return reports.map((report) => toIssue(report, entity));
    };
    return [Object.assign(validate, { type: ISSUE_TYPE })];
  };
}
