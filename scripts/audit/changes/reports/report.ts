import type { OsmElement } from '../../../osm/element.js';
import type { Vocabulary } from '../../../tagging/index.js';
import type { ReportContext } from '../../reports/report.js';
import type { Comparison } from '../change.js';
import type { Dates } from '../wording.js';

export interface ChangesContext extends Pick<ReportContext, 'subject' | 'colors' | 'editorUrl'> {
  /** The area or box, in words, if one was given. */
  place?: string;
  dates?: Dates;
  /** For the HTML report, which draws bearings and the unchanged devices too. */
  vocabulary: Vocabulary;
  after: readonly OsmElement[];
}

/** Gives its text whole, or in pieces that are made only as they are written. */
export type ChangesReport = (
  comparison: Comparison,
  context: ChangesContext,
) => string | Generator<string>;
