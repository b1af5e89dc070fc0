// Holds a story to the five rules of saving. It shares no code with the editor.
import type { StoryRecord } from '../record.js';
import { nothingLost, nothingTwice } from './arrived.js';
import { commentIsTrue } from './comment.js';
import { itEnds } from './ends.js';
import { Evidence, type Breach } from './evidence.js';
import { nothingOverwritten } from './overwritten.js';
import { onlyWhatWasShown } from './shown.js';
import { saysWhatIsTrue, successIsTrue } from './truth.js';

export type { Breach };

const CHECKS = [
  onlyWhatWasShown,
  nothingOverwritten,
  nothingLost,
  nothingTwice,
  itEnds,
  saysWhatIsTrue,
  successIsTrue,
  commentIsTrue,
];

export function judge(record: StoryRecord): Breach[] {
  const evidence = new Evidence(record);
  const breaches = CHECKS.flatMap((check) => [...check(evidence)]);
  return [...new Map(breaches.map((breach) => [breach.kind + breach.text, breach])).values()];
}
