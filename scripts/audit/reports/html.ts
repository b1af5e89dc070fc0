import { requireHeap } from '../../support/heap.js';
import type { AuditedObject } from '../audit.js';
import type { PageData, PageObject } from '../page-data.js';
import { greyDots, latLonOf, pageHtml, TableWriter } from './page.js';
import type { Report } from './report.js';

/** About how much a device takes while the page is put together, and how much more one with findings. */
const HEAP_BYTES = { device: 550, flagged: 700 };

export const htmlReport: Report = ({ summary, rules, flagged, sound }, { subject, editorUrl }) => {
  requireHeap(
    HEAP_BYTES.device * summary.objects + HEAP_BYTES.flagged * summary.objectsWithFindings,
    `An HTML report of ${subject}`,
  );
  const writer = new TableWriter(rules);
  const toPageObject = ({ element, device, findings }: AuditedObject): PageObject => [
    element.type,
    element.id,
    latLonOf(element),
    writer.name(device.maker),
    writer.name(device.operator),
    writer.tags(element.tags),
    writer.findings(findings),
    element.guessedType ? 1 : 0,
  ];
  const data: PageData = {
    editorUrl,
    summary,
    objects: Array.from(flagged(), toPageObject),
    others: greyDots(sound),
    ...writer.tables(),
  };
  const bundle = 'build/audit/browser';
  const page = pageHtml({
    bundle,
    title: 'Tagging audit',
    heading: 'Surveillance tagging audit',
    subject,
    data,
  });
  return [page];
};
