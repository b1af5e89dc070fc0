// What the HTML report carries for its script. Tags and findings repeat a lot, so each is listed
// once and objects refer to it by its index.
import type { ElementType } from '../osm/element.js';
import type { Fix, RuleInfo } from '../tagging/index.js';
import type { AuditSummary } from './tally.js';

export const PAGE_DATA_ID = 'report-data';

export type LatLon = [lat: number, lon: number];
export type PageRule = Pick<RuleInfo, 'id' | 'severity' | 'title' | 'explanation'>;
export type PageFix = Omit<Fix, 'text'>;

export interface PageFinding {
  rule: number;
  key: string;
  message: string;
  fixes: PageFix[];
}

export type PageObject = [
  type: ElementType,
  id: number,
  position: LatLon | null,
  vendor: number,
  operator: number,
  tags: number[],
  findings: number[],
  guessedType: 0 | 1,
];

export interface PageTables {
  rules: PageRule[];
  /** Vendors and operators. The empty name stands for none. */
  names: string[];
  tags: [key: string, value: string][];
  findings: PageFinding[];
}

export interface PageData extends PageTables {
  editorUrl?: string;
  summary: AuditSummary;
  /** The objects with a finding. */
  objects: PageObject[];
  /** Where the other devices are. */
  others: LatLon[];
}
