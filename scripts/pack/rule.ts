import type { Path, SourceFile } from './source-file.js';

export type Severity = 'error' | 'warning';

/** One kind of authoring mistake. An error breaks iD or writes wrong tags; the rest are warnings. */
export interface Rule {
  id: string;
  severity: Severity;
  /** What it finds, for the manual. */
  summary: string;
  /** The file cannot be compiled, so switching the rule off would only drop it in silence. */
  alwaysOn?: true;
}

/** A place in a source file. Lines and columns are worked out only for what is reported. */
export interface Place {
  file: SourceFile;
  path?: Path;
  /** Point at the member's name rather than its value. */
  atKey?: boolean;
  /** For text that could not be parsed, in place of `path`. */
  offset?: number;
}

export interface Finding extends Place {
  message: string;
}

export type Report = (rule: Rule, finding: Finding) => void;
