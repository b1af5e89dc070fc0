import type { OsmElement } from '../../../osm/element.js';
import { isDevice, readDevice, RULES } from '../../../tagging/index.js';
import { greyDots, latLonOf, pageHtml, TableWriter } from '../../reports/page.js';
import type { Change } from '../change.js';
import { deviceOf, namerOf } from '../classify.js';
import type { ChangesPageData, PageChange, PageSide } from '../page-data.js';
import { periodInWords } from '../wording.js';
import type { ChangesReport } from './report.js';

export const htmlReport: ChangesReport = ({ summary, changes, alerts }, context) => {
  const { vocabulary, editorUrl } = context;
  const found = new Set(
    changes.flatMap(({ findings, settled }) => [...findings, ...settled].map(({ rule }) => rule)),
  );
  const writer = new TableWriter(RULES.filter(({ id }) => found.has(id)));
  const sideOf = (element: OsmElement): PageSide => ({
    position: latLonOf(element),
    tags: writer.tags(element.tags),
    sectors: isDevice(element.tags)
      ? readDevice(element.tags, vocabulary).sectors.map(({ start, width }) => [start, width])
      : [],
  });
  function toPageChange(change: Change): PageChange {
    const { how, detail, metres, changeset, replaces, replacedBy, before, after } = change;
    const { type, id, guessedType } = namerOf(change);
    const { maker, operator } = deviceOf(change, vocabulary);
    return {
      ...{ type, id, guessedType, how, detail, metres, changeset, replaces, replacedBy },
      before: before && sideOf(before),
      after: after && sideOf(after),
      vendor: writer.name(maker),
      operator: writer.name(operator),
      findings: writer.findings(change.findings),
      settled: writer.findings(change.settled),
    };
  }
  const changed = new Set(changes.map(({ after }) => after));
  const data: ChangesPageData = {
    editorUrl,
    summary,
    changes: changes.map(toPageChange),
    alerts: alerts.map(({ rule, title, message, ids, earlierIds, changesets }) => ({
      rule,
      title,
      message,
      ids,
      earlierIds,
      changesets,
    })),
    others: greyDots(
      context.after.filter((element) => isDevice(element.tags) && !changed.has(element)),
    ),
    ...writer.tables(),
  };
  return pageHtml({
    bundle: 'build/audit/changes/browser',
    title: 'Changes',
    heading: 'Changes to surveillance devices',
    subject: [context.subject, periodInWords(context.dates)].filter(Boolean).join(', '),
    data,
  });
};
