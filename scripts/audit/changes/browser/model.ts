// The page's changes, each with its alerts and with both its sides.
import { elementId } from '../../../osm/element.js';
import type { Tags } from '../../../tagging/index.js';
import { type Listed, searchText } from '../../browser/filters.js';
import type { Linked } from '../../browser/links.js';
import { at, findingsAt, type ShownFinding, tagsAt, tagsInWords } from '../../browser/tables.js';
import type { ChangesPageData, PageChange, PageSide } from '../page-data.js';
import { changedKeys, inFull } from '../wording.js';

export type PageAlert = ChangesPageData['alerts'][number];

export interface Item extends Listed, Linked {
  change: PageChange;
  vendor: string;
  operator: string;
  /** Indexes of the page's alerts. */
  alerts: number[];
  /** Where it stood and faced. For a re-added device, one of them is the other object's. */
  was?: PageSide;
  is?: PageSide;
  findings: ShownFinding[];
  settled: ShownFinding[];
  tags(side: 'before' | 'after'): Tags | undefined;
}

export function itemsOf(data: ChangesPageData): Item[] {
  const alertsById = new Map<string, number[]>();
  data.alerts.forEach(({ ids }, index) => {
    for (const id of ids) alertsById.set(id, [...(alertsById.get(id) ?? []), index]);
  });
  const byId = new Map<string | undefined, PageChange>(
    data.changes.map((change) => [elementId(change), change]),
  );

  return data.changes.map((change) => {
    const { type, id, guessedType, how, detail, changeset, before, after } = change;
    const [vendor, operator] = [at(data.names, change.vendor), at(data.names, change.operator)];
    const alerts = alertsById.get(elementId(change)) ?? [];
    const findings = findingsAt(data, change.findings);
    const tags: Item['tags'] = (side) => change[side] && tagsAt(data, change[side].tags);
    const values = {
      alert: alerts.map(String),
      how,
      detail: detail ? [detail] : [],
      key: how.includes('retagged') ? changedKeys(tags('before') ?? {}, tags('after') ?? {}) : [],
      rule: [...new Set(findings.map(({ rule }) => rule.id))],
      changeset: changeset ? [String(changeset)] : [],
      vendor: [vendor],
      operator: [operator],
    };
    return {
      ...{ type, id, guessedType, change, vendor, operator, alerts, findings, tags },
      position: after?.position ?? before?.position ?? null,
      was: how.includes('added') ? byId.get(change.replaces)?.before : before,
      is: how.includes('removed') ? byId.get(change.replacedBy)?.after : after,
      settled: findingsAt(data, change.settled),
      rows: [{ values }],
      text: searchText(() => [
        ...[elementId(change), inFull(change), vendor, ...values.changeset],
        ...tagsInWords(tags('before') ?? {}),
        ...tagsInWords(tags('after') ?? {}),
        ...findings.map(({ message }) => message),
      ]),
    };
  });
}

/** A moved device is drawn as that, whatever became of its tags. */
export const toneOf = ({ change }: Item): string => at(change.how, 0);
