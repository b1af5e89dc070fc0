// What the HTML report of changes carries for its script.
import type { ElementType } from '../../osm/element.js';
import type { LatLon, PageTables } from '../page-data.js';
import type { Alert, Change, ChangeSummary } from './change.js';

/** An object at one date. */
export interface PageSide {
  position: LatLon | null;
  tags: number[];
  sectors: [start: number, width: number][];
}

export interface PageChange extends Pick<
  Change,
  'how' | 'detail' | 'metres' | 'changeset' | 'replaces' | 'replacedBy'
> {
  type: ElementType;
  id: number;
  guessedType?: true;
  before?: PageSide;
  after?: PageSide;
  vendor: number;
  operator: number;
  findings: number[];
  settled: number[];
}

export interface ChangesPageData extends PageTables {
  editorUrl?: string;
  summary: ChangeSummary;
  changes: PageChange[];
  alerts: Pick<Alert, 'rule' | 'title' | 'message' | 'ids' | 'earlierIds' | 'changesets'>[];
  /** Where the unchanged devices are. */
  others: LatLon[];
}
