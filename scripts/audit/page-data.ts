// What the HTML report carries for its script. Tags and findings repeat a lot, so each is listed
// once and objects refer to it by its index.
import type { ElementType } from '../osm/element.js';
import type { Fix, RuleInfo } from '../tagging/index.js';
import type { AuditSummary } from './audit.js';

export const PAGE_DATA_ID = 'report-data';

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
  position: [lat: number, lon: number] | null,
  vendor: number,
  operator: number,
  tags: number[],
  findings: number[],
];

export interface PageData {
  editorUrl?: string;
  summary: AuditSummary;
  rules: PageRule[];
  /** Vendors and operators. The empty name stands for none. */
  names: string[];
  tags: [key: string, value: string][];
  findings: PageFinding[];
  /** The objects with a finding. */
  objects: PageObject[];
  /** Where the other devices are. */
  others: [lat: number, lon: number][];
}
