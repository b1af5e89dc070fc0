import type { LeanAudit } from '../audit.js';

type Paint = (text: string) => string;

export interface ReportContext {
  /** What was audited, in words: file names, an area or a box. */
  subject: string;
  /** For the text report. */
  colors?: Record<'red' | 'yellow' | 'blue' | 'bold' | 'dim', Paint>;
  /** For the HTML report: the iD that its links open, if not openstreetmap.org's. */
  editorUrl?: string;
  /** Receives what the report had to leave out. */
  onNotice?: (message: string) => void;
}

/** Gives its text in pieces, which are made only as they are written. */
export type Report = (audit: LeanAudit, context: ReportContext) => Iterable<string>;
